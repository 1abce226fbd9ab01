/* The report as CSV: one matrix as it is, or else one line for each value, under its JSON path. */
#include <stdlib.h>

#include "report/escape.h"
#include "report/report.h"

static void put_component(const char *path, const vdmd_matrix *matrix, long i, long j,
                          vdmd_component part, long digits)
{
    vdmd_kind kind = vdmd_entry_kind(matrix, i, j, part);
    char *value = vdmd_entry_string(matrix, i, j, part, digits), *radius = NULL;
    if (kind == VDMD_ENCLOSED)
        vdmd_free(vdmd_entry_decimal(&radius, matrix, i, j, part, digits));
    printf("%s,%s,%s,%s\n", path, kind_name(kind), value, radius ? radius : "");
    vdmd_free(value);
    vdmd_free(radius);
}

static void put_entry(const char *path, const vdmd_matrix *matrix, long i, long j, long digits)
{
    if (vdmd_entry_is_missing(matrix, i, j)) {
        printf("%s,none,,\n", path);
        return;
    }
    if (!vdmd_matrix_is_complex(matrix)) {
        put_component(path, matrix, i, j, VDMD_RE, digits);
        return;
    }
    for (vdmd_component part = VDMD_RE; part <= VDMD_IM; part++) {
        char *inner = format_string("%s.%s", path, part == VDMD_RE ? "re" : "im");
        put_component(inner, matrix, i, j, part, digits);
        free(inner);
    }
}

static void put_entries(const char *path, const item *it, long digits)
{
    for (long i = 0; i < vdmd_matrix_rows(it->matrix); i++)
        for (long j = 0; j < vdmd_matrix_columns(it->matrix); j++) {
            char *inner = it->kind == ITEM_MATRIX ? format_string("%s[%ld][%ld]", path, i, j)
                                                  : format_string("%s[%ld]", path, i + j);
            put_entry(inner, it->matrix, i, j, digits);
            free(inner);
        }
}

static void put_plain(const char *path, const item *it)
{
    static const char *const kinds[] = {"none", "flag", "count", "digits", "text"};
    printf("%s,%s,", path, kinds[it->kind]);
    if (it->kind == ITEM_STRING)
        put_csv_string(stdout, it->text);
    else if (it->kind == ITEM_FLAG)
        fputs(it->number != 0 ? "true" : "false", stdout);
    else if (it->kind != ITEM_NOTHING)
        printf("%.*f", it->kind == ITEM_DIGITS, it->number);
    puts(",");
}

static void put_item(const char *path, const item *it, long digits)
{
    if (it->kind <= ITEM_STRING)
        put_plain(path, it);
    else if (it->kind == ITEM_ENTRY)
        put_entry(path, it->matrix, it->row, 0, digits);
    else if (it->kind == ITEM_COMPONENT)
        put_component(path, it->matrix, it->row, 0, it->component, digits);
    else if (it->kind <= ITEM_MATRIX)
        put_entries(path, it, digits);
    long index = 0;
    for (const item *member = it->first; member; member = member->next)
        if (it->kind == ITEM_LIST || member->key) {
            char *inner = it->kind == ITEM_LIST ? format_string("%s[%ld]", path, index++)
                                                : format_string("%s.%s", path, member->key);
            put_item(inner, member, digits);
            free(inner);
        }
}

void write_csv(const report *r, vdmd_context *ctx)
{
    if (r->sole_matrix) {
        vdmd_matrix_print(stdout, r->sole_matrix, VDMD_CSV, ctx); /* main checks the stream */
        putchar('\n');
        return;
    }
    puts("key,kind,value,radius");
    for (const item *it = r->root.first; it; it = it->next)
        if (it->key)
            put_item(it->key, it, vdmd_context_get(ctx, VDMD_DIGITS));
}
