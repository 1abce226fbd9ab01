/* The report as a LaTeX fragment that needs no package. */

#include "report/escape.h"
#include "report/writers.h"

static void put_element(FILE *out, const vdmd_matrix *vector, long k, long digits)
{
    char *text = vdmd_format_element(vector, k, VDMD_LATEX, digits);
    fprintf(out, "$%s$", text);
    vdmd_free(text);
}

static void put_scalar(FILE *out, const item *it, long digits)
{
    if (it->kind == ITEM_ENTRY) {
        put_element(out, it->matrix, it->row, digits);
        return;
    }
    char *text = it->kind == ITEM_POLYNOMIAL ? vdmd_polynomial_text(it, VDMD_LATEX, digits)
                                             : vdmd_plain_text(it);
    if (it->kind == ITEM_POLYNOMIAL)
        fprintf(out, "$%s$", text);
    else
        vdmd_put_latex_text(out, text);
    vdmd_free(text);
}

static void put_row(FILE *out, const item *record, bool is_heading, long digits)
{
    const char *separator = "  ";
    for (const item *it = record->first; it; it = it->next)
        if (it->label) {
            fputs(separator, out);
            if (is_heading)
                vdmd_put_latex_text(out, it->label);
            else
                put_scalar(out, it, digits);
            separator = " & ";
        }
    fputs(is_heading ? " \\\\ \\hline\n" : " \\\\\n", out);
}

static void put_table(FILE *out, const item *list, long digits)
{
    fputs("\n\n\\begin{tabular}{", out);
    for (const item *it = list->first->first; it; it = it->next)
        if (it->label)
            fputs(it->kind <= ITEM_DIGITS ? "r" : "l", out);
    fputs("}\n", out);
    put_row(out, list->first, true, digits);
    for (const item *record = list->first; record; record = record->next)
        put_row(out, record, false, digits);
    fputs("\\end{tabular}", out);
}

static void put_remark(FILE *out, const item *it)
{
    if (!it->text || it->kind == ITEM_STRING)
        return;
    fputs(" (", out);
    vdmd_put_latex_text(out, it->text);
    fputs(")", out);
}

static void put_item(FILE *out, const item *it, vdmd_context *ctx)
{
    long digits = vdmd_context_get(ctx, VDMD_DIGITS);
    fputs("\\noindent ", out);
    vdmd_put_latex_text(out, it->label);
    fputs(*it->label ? ": " : "", out);
    if (it->kind == ITEM_MATRIX) {
        fputs("\n\\[\n", out);
        vdmd_matrix_print(out, it->matrix, VDMD_LATEX, ctx);
        fputs("\n\\]", out);
    } else if (it->kind == ITEM_LIST) {
        put_table(out, it, digits);
    } else if (it->kind == ITEM_VECTOR) {
        for (long k = 0; k < vdmd_vector_length(it->matrix); k++) {
            fputs(k ? ",\n" : "", out);
            put_element(out, it->matrix, k, digits);
        }
    } else {
        put_scalar(out, it, digits);
        put_remark(out, it);
    }
    fputs("\n\n", out);
}

void vdmd_write_latex(FILE *out, const vdmd_report *r, vdmd_context *ctx)
{
    fputs("% \\sim marks an enclosed value, proved to within one unit of its last digit.\n", out);
    for (const item *it = r->root.first; it; it = it->next)
        if (vdmd_is_shown(it))
            put_item(out, it, ctx);
}
