/* The report as one JSON object. */
#include "report/escape.h"
#include "report/report.h"

static void put_and_free(char *text)
{
    fputs(text, stdout);
    vdmd_free(text);
}

static void put_value(const item *it, int depth, vdmd_context *ctx);

/* The two outer levels get a line for each member. */
static void put_members(const item *parent, bool has_keys, int depth, vdmd_context *ctx)
{
    bool is_first = true, has_lines = depth == 0 || (depth == 1 && !has_keys);
    putchar(has_keys ? '{' : '[');
    for (const item *it = parent->first; it; it = it->next) {
        if (has_keys && !it->key)
            continue;
        if (!is_first)
            fputs(has_lines ? "," : ", ", stdout);
        if (has_lines)
            printf("\n%*s", 2 * depth + 2, "");
        if (has_keys)
            printf("\"%s\": ", it->key);
        put_value(it, depth + 1, ctx);
        is_first = false;
    }
    if (has_lines && !is_first)
        printf("\n%*s", 2 * depth, "");
    putchar(has_keys ? '}' : ']');
}

static void put_value(const item *it, int depth, vdmd_context *ctx)
{
    long digits = vdmd_context_get(ctx, VDMD_DIGITS);
    switch (it->kind) {
    case ITEM_NOTHING:
        fputs("null", stdout);
        break;
    case ITEM_FLAG:
        fputs(it->number != 0 ? "true" : "false", stdout);
        break;
    case ITEM_COUNT:
    case ITEM_DIGITS:
        printf("%.*f", it->kind == ITEM_DIGITS, it->number);
        break;
    case ITEM_STRING:
        put_json_string(stdout, it->text);
        break;
    case ITEM_ENTRY:
        put_and_free(format_element(it->matrix, it->row, VDMD_JSON, digits));
        break;
    case ITEM_COMPONENT:
        put_and_free(
            vdmd_component_format(it->matrix, it->row, 0, it->component, VDMD_JSON, digits));
        break;
    case ITEM_VECTOR:
    case ITEM_POLYNOMIAL:
        putchar('[');
        for (long k = 0; k < vector_length(it->matrix); k++) {
            fputs(k ? ", " : "", stdout);
            put_and_free(format_element(it->matrix, k, VDMD_JSON, digits));
        }
        putchar(']');
        break;
    case ITEM_MATRIX:
        vdmd_matrix_print(stdout, it->matrix, VDMD_JSON, ctx); /* main checks the stream */
        break;
    case ITEM_LIST:
    case ITEM_RECORD:
        put_members(it, it->kind == ITEM_RECORD, depth, ctx);
    }
}

void write_json(const report *r, vdmd_context *ctx)
{
    put_members(&r->root, true, 0, ctx);
    putchar('\n');
}
