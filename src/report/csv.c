/* The report as CSV: one matrix as it is, or else one line for each value, under its JSON path. */

#include "report/escape.h"
#include "report/writers.h"

static void put_component(FILE *out, const char *path, const vdmd_matrix *matrix, long i, long j,
                          vdmd_component part, long digits)
{
    vdmd_kind kind = vdmd_entry_kind(matrix, i, j, part);
    char *value = vdmd_entry_string(matrix, i, j, part, digits), *radius = NULL;
    if (kind == VDMD_ENCLOSED)
        vdmd_free(vdmd_entry_decimal(&radius, matrix, i, j, part, digits));
    fprintf(out, "%s,%s,%s,%s\n", path, vdmd_kind_name(kind), value, radius ? radius : "");
    vdmd_free(value);
    vdmd_free(radius);
}

static void put_entry(FILE *out, const char *path, const vdmd_matrix *matrix, long i, long j,
                      long digits)
{
    if (vdmd_entry_is_missing(matrix, i, j)) {
        fprintf(out, "%s,none,,\n", path);
        return;
    }
    if (!vdmd_matrix_is_complex(matrix)) {
        put_component(out, path, matrix, i, j, VDMD_RE, digits);
        return;
    }
    for (vdmd_component part = VDMD_RE; part <= VDMD_IM; part++) {
        char *inner = vdmd_format_string("%s.%s", path, part == VDMD_RE ? "re" : "im");
        put_component(out, inner, matrix, i, j, part, digits);
        vdmd_free(inner);
    }
}

static void put_entries(FILE *out, const char *path, const item *it, long digits)
{
    for (long i = 0; i < vdmd_matrix_rows(it->matrix); i++)
        for (long j = 0; j < vdmd_matrix_columns(it->matrix); j++) {
            char *inner = it->kind == ITEM_MATRIX ? vdmd_format_string("%s[%ld][%ld]", path, i, j)
                                                  : vdmd_format_string("%s[%ld]", path, i + j);
            put_entry(out, inner, it->matrix, i, j, digits);
            vdmd_free(inner);
        }
}

static void put_plain(FILE *out, const char *path, const item *it)
{
    static const char *const kinds[] = {"none", "flag", "count", "digits", "text"};
    fprintf(out, "%s,%s,", path, kinds[it->kind]);
    if (it->kind == ITEM_STRING)
        vdmd_put_csv_string(out, it->text);
    else if (it->kind == ITEM_FLAG)
        fputs(it->number != 0 ? "true" : "false", out);
    else if (it->kind != ITEM_NOTHING)
        fprintf(out, "%.*f", it->kind == ITEM_DIGITS, it->number);
    fputs(",\n", out);
}

static void put_item(FILE *out, const char *path, const item *it, long digits)
{
    if (it->kind <= ITEM_STRING)
        put_plain(out, path, it);
    else if (it->kind == ITEM_ENTRY)
        put_entry(out, path, it->matrix, it->row, 0, digits);
    else if (it->kind == ITEM_COMPONENT)
        put_component(out, path, it->matrix, it->row, 0, it->component, digits);
    else if (it->kind <= ITEM_MATRIX)
        put_entries(out, path, it, digits);
    long index = 0;
    for (const item *member = it->first; member; member = member->next)
        if (it->kind == ITEM_LIST || member->key) {
            char *inner = it->kind == ITEM_LIST ? vdmd_format_string("%s[%ld]", path, index++)
                                                : vdmd_format_string("%s.%s", path, member->key);
            put_item(out, inner, member, digits);
            vdmd_free(inner);
        }
}

void vdmd_write_csv(FILE *out, const vdmd_report *r, vdmd_context *ctx)
{
    if (r->sole_matrix) {
        vdmd_matrix_print(out, r->sole_matrix, VDMD_CSV, ctx);
        fputc('\n', out);
        return;
    }
    fputs("key,kind,value,radius\n", out);
    for (const item *it = r->root.first; it; it = it->next)
        if (it->key)
            put_item(out, it->key, it, vdmd_context_get(ctx, VDMD_DIGITS));
}
