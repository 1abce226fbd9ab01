/* Making a method from a name, a text or a matrix. */
#include "rk/tableau.h"

#include <string.h>
#include <unistd.h>

#include "io/input.h"
#include "io/readers.h"
#include "rk/rounding.h"
#include "rk/rules.h"

static vdmd_method *new_method(slong stages)
{
    vdmd_method *method = vdmd_allocate(1, sizeof *method);
    method->stages = stages;
    method->a = _qqbar_vec_init((stages + 2) * stages + 1);
    method->digits = vdmd_allocate((stages + 2) * stages, sizeof *method->digits);
    method->b = method->a + stages * stages;
    fmpq_poly_init(method->p_exact);
    fmpq_poly_init(method->q_exact);
    return method;
}

void vdmd_method_free(vdmd_method *method)
{
    if (!method)
        return;
    _qqbar_vec_clear(method->a, (method->stages + 2) * method->stages + 1);
    VDMD_EACH(vdmd_apoly, vdmd_apoly_clear, &method->p, &method->q, &method->hidden);
    fmpq_poly_clear(method->p_exact);
    fmpq_poly_clear(method->q_exact);
    vdmd_free(method->digits);
    vdmd_free(method);
}

/* Whether c less the sum of its row is not 0; or, with `longest` digits, more than they explain. */
static bool is_odd_stage(const vdmd_tableau *tableau, slong row, slong longest)
{
    qqbar_t excess;
    arb_t ball;
    mag_t radius;
    qqbar_init(excess);
    arb_init(ball);
    mag_init(radius);
    qqbar_neg(excess, vdmd_tableau_at(tableau, row, 0));
    for (slong j = 1; j < tableau->columns; j++)
        qqbar_add(excess, excess, vdmd_tableau_at(tableau, row, j));
    qqbar_get_arb(ball, excess, FLINT_BITS);
    for (slong k = row * tableau->columns; k < (row + 1) * tableau->columns; k++) {
        vdmd_rounding_radius(radius, tableau->entries + k, tableau->digits[k], longest);
        arb_add_error_mag(ball, radius);
    }
    bool is_odd = !arb_contains_zero(ball);
    qqbar_clear(excess);
    arb_clear(ball);
    mag_clear(radius);
    return is_odd;
}

/* From 1; 0 if there is none. */
static slong first_odd_stage(const vdmd_tableau *tableau, slong longest)
{
    for (slong i = 0; tableau->columns > tableau->stages && i < tableau->stages; i++)
        if (is_odd_stage(tableau, i, longest))
            return i + 1;
    return 0;
}

static vdmd_method *build(const vdmd_tableau *tableau, vdmd_context *ctx)
{
    slong s = tableau->stages, front = tableau->columns - s;
    vdmd_method *method = new_method(s);
    for (slong k = 0; k < tableau->rows * s; k++) {
        slong written = k / s * tableau->columns + front + k % s;
        qqbar_set(method->a + k, tableau->entries + written);
        method->digits[k] = tableau->digits[written];
        method->longest_decimal = FLINT_MAX(method->longest_decimal, method->digits[k]);
    }
    method->embedded = tableau->rows == s + 2 ? method->b + s : NULL;
    method->odd_stage = first_odd_stage(tableau, 0);
    method->wrong_stage = first_odd_stage(tableau, method->longest_decimal);
    if (method->wrong_stage)
        vdmd_note(ctx, "%s: c%ld is not the sum of row %ld of A; the row sums are used",
                  tableau->name, method->wrong_stage, method->wrong_stage);
    vdmd_method_analyse(method);
    return method;
}

vdmd_status vdmd_method_from_matrix(vdmd_method **method, const vdmd_matrix *tableau,
                                    vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    vdmd_tableau read = {.name = "the tableau"};
    vdmd_status status = vdmd_tableau_from_matrix(&read, tableau, ctx);
    *method = status == VDMD_OK ? build(&read, ctx) : NULL;
    vdmd_tableau_clear(&read);
    return status;
}

vdmd_status vdmd_method_parse(vdmd_method **method, vdmd_span text, const char *name,
                              vdmd_context *ctx)
{
    vdmd_tableau read = {.name = name};
    vdmd_status status = vdmd_tableau_from_text(&read, text, ctx);
    *method = status == VDMD_OK ? build(&read, ctx) : NULL;
    vdmd_tableau_clear(&read);
    return status;
}

static vdmd_status from_any_format(vdmd_method **method, const char *source, vdmd_context *ctx)
{
    vdmd_matrix *tableau;
    vdmd_status status = vdmd_matrix_load(&tableau, source, NULL, ctx);
    if (status == VDMD_OK)
        status = vdmd_method_from_matrix(method, tableau, ctx);
    vdmd_matrix_free(tableau);
    return status;
}

/* Roots, a bar after c, or rows of several lengths: the matrix reader would only complain of them,
 * or skip them as titles. */
static bool is_meant_as_tableau(vdmd_span text)
{
    return strstr(text.start, "sqrt") || strstr(text.start, "cos(") || strstr(text.start, "sin(") ||
           vdmd_is_laid_out_as_in_books(text);
}

/* Plain text is tried first, since only there may entries hold roots or be left out. The size line
 * of Matrix Market would pass for a row. */
static vdmd_status from_text(vdmd_method **method, vdmd_span text, const char *source,
                             const char *name, vdmd_context *ctx)
{
    bool is_stdin = strcmp(source, "-") == 0;
    if (vdmd_span_starts_with(text, "%%MatrixMarket") && !is_stdin)
        return from_any_format(method, source, ctx);
    vdmd_status status = vdmd_method_parse(method, text, name, ctx);
    if (status == VDMD_OK || is_stdin || is_meant_as_tableau(text))
        return status;
    return from_any_format(method, source, ctx);
}

static vdmd_status from_source(vdmd_method **method, const char *source, vdmd_context *ctx)
{
    bool is_literal = vdmd_is_literal(source);
    vdmd_excerpt excerpt = vdmd_excerpt_of(vdmd_span_of(source));
    const char *name = is_literal ? excerpt.text : vdmd_input_name(source);
    vdmd_text text = {0};
    vdmd_status status = is_literal ? vdmd_decode_text(&text, vdmd_span_of(source), name, ctx)
                                    : vdmd_read_text(&text, source, ctx);
    vdmd_text_append(&text, "");
    if (status == VDMD_OK)
        status = from_text(method, (vdmd_span){text.data, text.length}, source, name, ctx);
    else if (strcmp(source, "-") != 0)
        status = from_any_format(method, source, ctx);
    vdmd_text_clear(&text);
    return status;
}

static vdmd_status refuse_name(const char *name, vdmd_context *ctx)
{
    const char *nearest = NULL;
    for (long k = 0; vdmd_method_name(k); k++)
        nearest = vdmd_nearer_name(name, nearest, vdmd_method_name(k));
    nearest = vdmd_nearer_name(name, nearest, "exact");
    return vdmd_fail(ctx, VDMD_INVALID,
                     "'%s' is neither a method nor a file; %s%s%s'veridmd rk' lists them", name,
                     nearest ? "did you mean '" : "", nearest ? nearest : "", nearest ? "'? " : "");
}

vdmd_status vdmd_method_load(vdmd_method **method, const char *source, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *method = NULL;
    if (!source)
        return vdmd_missing("the source", ctx);
    const char *tableau = vdmd_catalogue_tableau(source);
    *method = vdmd_span_is(vdmd_span_of(source), "exact") ? new_method(0) : NULL;
    if (*method)
        return VDMD_OK;
    if (tableau)
        return vdmd_method_parse(method, vdmd_span_of(tableau), source, ctx);
    if (!vdmd_is_literal(source) && strcmp(source, "-") != 0 && !strpbrk(source, "./") &&
        access(source, F_OK) != 0)
        return refuse_name(source, ctx);
    return from_source(method, source, ctx);
}
