/* The report as a LaTeX fragment that needs no package. */
#include <stdlib.h>

#include "report/escape.h"
#include "report/report.h"

static void put_element(const vdmd_matrix *vector, long k, long digits)
{
    char *text = format_element(vector, k, VDMD_LATEX, digits);
    printf("$%s$", text);
    vdmd_free(text);
}

static void put_scalar(const item *it, long digits)
{
    if (it->kind == ITEM_ENTRY) {
        put_element(it->matrix, it->row, digits);
        return;
    }
    char *text =
        it->kind == ITEM_POLYNOMIAL ? polynomial_text(it, VDMD_LATEX, digits) : plain_text(it);
    if (it->kind == ITEM_POLYNOMIAL)
        printf("$%s$", text);
    else
        put_latex_text(stdout, text);
    free(text);
}

static void put_row(const item *record, bool is_heading, long digits)
{
    const char *separator = "  ";
    for (const item *it = record->first; it; it = it->next)
        if (it->label) {
            fputs(separator, stdout);
            if (is_heading)
                put_latex_text(stdout, it->label);
            else
                put_scalar(it, digits);
            separator = " & ";
        }
    puts(is_heading ? " \\\\ \\hline" : " \\\\");
}

static void put_table(const item *list, long digits)
{
    fputs("\n\n\\begin{tabular}{", stdout);
    for (const item *it = list->first->first; it; it = it->next)
        if (it->label)
            fputs(it->kind <= ITEM_DIGITS ? "r" : "l", stdout);
    puts("}");
    put_row(list->first, true, digits);
    for (const item *record = list->first; record; record = record->next)
        put_row(record, false, digits);
    fputs("\\end{tabular}", stdout);
}

static void put_remark(const item *it)
{
    if (!it->text || it->kind == ITEM_STRING)
        return;
    fputs(" (", stdout);
    put_latex_text(stdout, it->text);
    fputs(")", stdout);
}

static void put_item(const item *it, vdmd_context *ctx)
{
    long digits = vdmd_context_get(ctx, VDMD_DIGITS);
    fputs("\\noindent ", stdout);
    put_latex_text(stdout, it->label);
    fputs(*it->label ? ": " : "", stdout);
    if (it->kind == ITEM_MATRIX) {
        puts("\n\\[");
        vdmd_matrix_print(stdout, it->matrix, VDMD_LATEX, ctx); /* main checks the stream */
        fputs("\n\\]", stdout);
    } else if (it->kind == ITEM_LIST) {
        put_table(it, digits);
    } else if (it->kind == ITEM_VECTOR) {
        for (long k = 0; k < vector_length(it->matrix); k++) {
            fputs(k ? ",\n" : "", stdout);
            put_element(it->matrix, k, digits);
        }
    } else {
        put_scalar(it, digits);
        put_remark(it);
    }
    puts("\n");
}

void write_latex(const report *r, vdmd_context *ctx)
{
    puts("% \\sim marks an enclosed value, proved to within one unit of its last digit.");
    for (const item *it = r->root.first; it; it = it->next)
        if (is_shown(it))
            put_item(it, ctx);
}
