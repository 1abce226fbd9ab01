/* The report as one JSON object. */
#include "report/escape.h"
#include "report/writers.h"

static void put_and_free(FILE *out, char *text)
{
    fputs(text, out);
    vdmd_free(text);
}

static void put_value(FILE *out, const item *it, int depth, vdmd_context *ctx);

/* The two outer levels get a line for each member. */
static void put_members(FILE *out, const item *parent, bool has_keys, int depth, vdmd_context *ctx)
{
    bool is_first = true, has_lines = depth == 0 || (depth == 1 && !has_keys);
    fputc(has_keys ? '{' : '[', out);
    for (const item *it = parent->first; it; it = it->next) {
        if (has_keys && !it->key)
            continue;
        if (!is_first)
            fputs(has_lines ? "," : ", ", out);
        if (has_lines)
            fprintf(out, "\n%*s", 2 * depth + 2, "");
        if (has_keys)
            fprintf(out, "\"%s\": ", it->key);
        put_value(out, it, depth + 1, ctx);
        is_first = false;
    }
    if (has_lines && !is_first)
        fprintf(out, "\n%*s", 2 * depth, "");
    fputc(has_keys ? '}' : ']', out);
}

static void put_value(FILE *out, const item *it, int depth, vdmd_context *ctx)
{
    long digits = vdmd_context_get(ctx, VDMD_DIGITS);
    switch (it->kind) {
    case ITEM_NOTHING:
        fputs("null", out);
        break;
    case ITEM_FLAG:
        fputs(it->number != 0 ? "true" : "false", out);
        break;
    case ITEM_COUNT:
    case ITEM_DIGITS:
        fprintf(out, "%.*f", it->kind == ITEM_DIGITS, it->number);
        break;
    case ITEM_STRING:
        vdmd_put_json_string(out, it->text);
        break;
    case ITEM_ENTRY:
        put_and_free(out, vdmd_format_element(it->matrix, it->row, VDMD_JSON, digits));
        break;
    case ITEM_COMPONENT:
        put_and_free(
            out, vdmd_component_format(it->matrix, it->row, 0, it->component, VDMD_JSON, digits));
        break;
    case ITEM_VECTOR:
    case ITEM_POLYNOMIAL:
        fputc('[', out);
        for (long k = 0; k < vdmd_vector_length(it->matrix); k++) {
            fputs(k ? ", " : "", out);
            put_and_free(out, vdmd_format_element(it->matrix, k, VDMD_JSON, digits));
        }
        fputc(']', out);
        break;
    case ITEM_MATRIX:
        vdmd_matrix_print(out, it->matrix, VDMD_JSON, ctx);
        break;
    case ITEM_LIST:
    case ITEM_RECORD:
        put_members(out, it, it->kind == ITEM_RECORD, depth, ctx);
    }
}

void vdmd_write_json(FILE *out, const vdmd_report *r, vdmd_context *ctx)
{
    put_members(out, &r->root, true, 0, ctx);
    fputc('\n', out);
}
