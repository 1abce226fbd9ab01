/* Whole matrices as CSV, JSON or LaTeX. Long fractions take longer to print than to find, so rows
 * are rendered on several threads and written in order. */
#include <veridmd/mask.h>

#include "core/parallel.h"
#include "io/input.h"
#include "io/text/notation.h"

enum { ROWS_PER_THREAD = 16, BYTES_WORTH_THREADS = 1 << 14 };

typedef struct {
    const char *row_start, *between_entries, *row_end, *between_rows, *end, *missing;
} punctuation;

static punctuation punctuation_of(vdmd_notation notation)
{
    if (notation == VDMD_JSON)
        return (punctuation){"[", ", ", "]", ",\n   ", "]", "null"};
    if (notation == VDMD_LATEX)
        return (punctuation){"  ", " & ", "", " \\\\\n", "\n\\end{array}\\right]", "NaN"};
    return (punctuation){"", ",", "", "\n", "", "NaN"};
}

typedef struct {
    const vdmd_matrix *matrix;
    punctuation marks;
    slong first;
    vdmd_text *lines;
    vdmd_pen *pens;
} printing;

static void render_row(void *state, slong k, slong worker)
{
    const printing *p = state;
    vdmd_text *line = &p->lines[k];
    line->length = 0;
    vdmd_text_append(line, p->first + k > 0 ? p->marks.between_rows : "");
    vdmd_text_append(line, p->marks.row_start);
    for (slong j = 0; j < p->matrix->columns; j++) {
        vdmd_text_append(line, j > 0 ? p->marks.between_entries : "");
        if (vdmd_entry_is_missing(p->matrix, p->first + k, j))
            vdmd_text_append(line, p->marks.missing);
        else
            vdmd_pen_write(line, &p->pens[worker], p->matrix, p->first + k, j);
    }
    vdmd_text_append(line, p->marks.row_end);
}

static void print_opening(FILE *stream, const vdmd_matrix *matrix, vdmd_notation notation)
{
    vdmd_kind kind = vdmd_matrix_kind(matrix);
    if (notation == VDMD_JSON) {
        fputs("[", stream);
    } else if (notation == VDMD_LATEX) { /* amsmath's matrices stop at ten columns */
        fputs("\\left[\\begin{array}{", stream);
        for (slong j = 0; j < FLINT_MAX(1, matrix->columns); j++)
            fputc('r', stream);
        fputs("}\n", stream);
    } else if (kind != VDMD_EXACT) {
        fputs(kind == VDMD_FLOATING
                  ? "# floating\n"
                  : "# enclosed: each decimal is within one unit of its last digit\n",
              stream);
    }
}

vdmd_status vdmd_matrix_print(FILE *stream, const vdmd_matrix *matrix, vdmd_notation notation,
                              vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    if (!matrix || !stream)
        return vdmd_missing("the matrix or the stream", ctx);
    slong batch = ROWS_PER_THREAD * ctx->threads, threads = 1;
    printing p = {matrix, punctuation_of(notation), 0, vdmd_allocate(batch, sizeof(vdmd_text)),
                  vdmd_allocate(ctx->threads, sizeof(vdmd_pen))};
    /* A table that is rounded anyway should open in programs that know no fractions. */
    bool is_rounded = notation == VDMD_CSV && vdmd_matrix_kind(matrix) != VDMD_EXACT;
    for (slong k = 0; k < ctx->threads; k++)
        p.pens[k] =
            (vdmd_pen){.notation = notation, .digits = ctx->digits, .avoids_fractions = is_rounded};
    print_opening(stream, matrix, notation);
    for (slong count; p.first < matrix->rows && !ferror(stream) && !vdmd_is_cancelled(ctx);
         p.first += count) {
        count = FLINT_MIN(threads > 1 ? batch : 1, matrix->rows - p.first);
        vdmd_parallel_for(render_row, &p, count, threads);
        for (slong k = 0; k < count; k++)
            fwrite(p.lines[k].data, 1, p.lines[k].length, stream);
        threads = p.lines[0].length >= BYTES_WORTH_THREADS ? ctx->threads : 1;
    }
    fputs(p.marks.end, stream);
    vdmd_status status =
        ferror(stream) ? vdmd_fail_with_errno(ctx, "the output", "write") : vdmd_check_cancel(ctx);
    for (slong k = 0; k < batch; k++)
        vdmd_text_clear(&p.lines[k]);
    for (slong k = 0; k < ctx->threads; k++)
        vdmd_pen_clear(&p.pens[k]);
    flint_free(p.lines);
    flint_free(p.pens);
    return status;
}
