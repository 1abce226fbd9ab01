/* Auditing a result that the user's own program computed. */
#include <float.h>

#include "audit/audit.h"
#include "certified/eigen.h"
#include "core/balls.h"
#include "core/options.h"
#include "core/precision.h"

/* Enclosing the spectrum of a larger n x n matrix would take far longer than the audit. */
enum { LARGEST_ORDER_FOR_EIGENVALUES = 64 };
/* A similarity keeps the eigenvalues, and roundoff seldom spares them by this much. */
enum { TELLING_DIGITS = 3 };

static bool is_plainly_reduced(const vdmd_options *options, slong n)
{
    const vdmd_matrix *matrix = vdmd_option_matrix(options, VDMD_OPTION_YOUR_MATRIX);
    return matrix && (matrix->rows != n || vdmd_option_number(options, VDMD_OPTION_REDUCED, 0));
}

static vdmd_status agree_on_rank(slong *rank, slong shown, const char *what, vdmd_context *ctx)
{
    if (*rank != 0 && *rank != shown)
        return vdmd_fail(ctx, VDMD_INVALID, "%s is for rank %ld, but the rank is %ld", what, shown,
                         *rank);
    *rank = shown;
    return VDMD_OK;
}

vdmd_status vdmd_yours_rank(slong *rank, const vdmd_options *options, slong n, vdmd_context *ctx)
{
    const vdmd_matrix *values = vdmd_option_matrix(options, VDMD_OPTION_YOUR_EIGENVALUES);
    const vdmd_matrix *matrix = vdmd_option_matrix(options, VDMD_OPTION_YOUR_MATRIX);
    if (values && FLINT_MIN(values->rows, values->columns) != 1)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "your eigenvalues are %ld x %ld, but must be one row or one column; write "
                         "a complex one as 1+2i",
                         values->rows, values->columns);
    if (matrix && (matrix->rows != matrix->columns || matrix->rows == 0))
        return vdmd_fail(ctx, VDMD_INVALID, "your matrix is %ld x %ld, but must be square",
                         matrix->rows, matrix->columns);
    vdmd_status status = VDMD_OK;
    if (values)
        status =
            agree_on_rank(rank, values->rows * values->columns, "your list of eigenvalues", ctx);
    if (status == VDMD_OK && is_plainly_reduced(options, n))
        status = agree_on_rank(rank, matrix->rows, "your reduced matrix", ctx);
    return status;
}

bool vdmd_yours_needs_matrix(const vdmd_options *options, slong n)
{
    return vdmd_option_matrix(options, VDMD_OPTION_YOUR_MATRIX) && !is_plainly_reduced(options, n);
}

static vdmd_status enclose_whole(acb_mat_t balls, const vdmd_matrix *matrix, slong prec,
                                 vdmd_context *ctx)
{
    return vdmd_matrix_get_balls(balls, matrix, 0, 0, matrix->rows, matrix->columns, prec, ctx);
}

typedef struct {
    const vdmd_matrix *matrix;
    vdmd_spectrum spectrum;
    slong goal;
    vdmd_context *ctx;
} eigenproblem;

static vdmd_status attempt_eigenvalues(void *state, slong prec)
{
    eigenproblem *p = state;
    acb_mat_t a;
    vdmd_balls_init(a);
    vdmd_status status = enclose_whole(a, p->matrix, prec, p->ctx);
    if (status == VDMD_OK &&
        !(vdmd_enclose_eigenvalues(&p->spectrum, NULL, a, prec, p->ctx->threads) &&
          vdmd_spectrum_is_accurate(&p->spectrum, p->goal)))
        status = VDMD_UNDECIDED;
    acb_mat_clear(a);
    return status;
}

/* The true eigenvalues of the user's matrix, so that no error of ours is laid at their door. */
static vdmd_status eigenvalues_of(acb_mat_t values, const vdmd_matrix *matrix, slong goal,
                                  vdmd_context *ctx)
{
    eigenproblem p = {.matrix = matrix, .goal = goal, .ctx = ctx};
    vdmd_status status =
        vdmd_raise_precision(attempt_eigenvalues, &p, "the eigenvalues of your matrix", ctx);
    vdmd_spectrum_get_repeated(values, &p.spectrum);
    vdmd_spectrum_clear(&p.spectrum);
    return status;
}

static vdmd_status score_matrix(double *digits, const vdmd_audit *audit, const vdmd_matrix *matrix,
                                vdmd_context *ctx)
{
    slong prec = vdmd_comparison_bits(audit->most_digits);
    acb_mat_t computed, truth;
    VDMD_BALLS(vdmd_balls_init, computed, truth);
    vdmd_status status = enclose_whole(computed, matrix, prec, ctx);
    if (status == VDMD_OK)
        status = enclose_whole(truth, vdmd_dmd_part(audit->reference, VDMD_MATRIX), prec, ctx);
    if (status == VDMD_OK)
        *digits = vdmd_matrix_digits(computed, truth, audit->most_digits);
    VDMD_BALLS(acb_mat_clear, computed, truth);
    return status;
}

static vdmd_status score_values(vdmd_score *score, const vdmd_audit *audit,
                                const vdmd_matrix *listed, const vdmd_matrix *matrix,
                                vdmd_context *ctx)
{
    slong prec = vdmd_comparison_bits(audit->most_digits);
    acb_mat_t values;
    vdmd_balls_init(values);
    vdmd_status status = listed ? enclose_whole(values, listed, prec, ctx)
                                : eigenvalues_of(values, matrix, prec - FLINT_BITS, ctx);
    if (acb_mat_ncols(values) > 1) {
        vdmd_balls_adjoint(values, values);
        acb_mat_conjugate(values, values);
    }
    if (status == VDMD_OK)
        vdmd_score_eigenvalues(score, values, &audit->reference->spectrum, audit->most_digits);
    acb_mat_clear(values);
    return status;
}

/* At rank n the size does not tell A from the reduced matrix, so the entries must. */
static vdmd_status recognise(bool *is_reduced, const vdmd_matrix *matrix, const vdmd_audit *audit,
                             const vdmd_double_dmd *doubles, vdmd_context *ctx)
{
    if (*is_reduced || audit->reference->rank != matrix->rows)
        return VDMD_OK;
    vdmd_status status = vdmd_yours_is_reduced(
        is_reduced, matrix, vdmd_dmd_part(audit->reference, VDMD_MATRIX), doubles, ctx);
    if (*is_reduced)
        vdmd_note(ctx, "your matrix is not A but fits the reduced matrix U* A U, so it is audited "
                       "through its eigenvalues");
    return status;
}

vdmd_status vdmd_audit_yours(vdmd_audit *audit, const vdmd_options *options,
                             const vdmd_double_dmd *doubles, vdmd_context *ctx)
{
    const vdmd_matrix *listed = vdmd_option_matrix(options, VDMD_OPTION_YOUR_EIGENVALUES);
    const vdmd_matrix *matrix = vdmd_option_matrix(options, VDMD_OPTION_YOUR_MATRIX);
    if (!listed && !matrix)
        return VDMD_OK;
    bool is_reduced = is_plainly_reduced(options, doubles->x.rows);
    vdmd_status status = matrix ? recognise(&is_reduced, matrix, audit, doubles, ctx) : VDMD_OK;
    if (status != VDMD_OK)
        return status;
    if (listed && is_reduced)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "a reduced matrix is audited through its eigenvalues; give it or the list "
                         "of eigenvalues, not both");
    vdmd_algorithm *yours = vdmd_audit_add(audit, "yours", DBL_MANT_DIG);
    if (matrix && !is_reduced)
        status = score_matrix(&yours->matrix_digits, audit, matrix, ctx);
    if (status == VDMD_OK &&
        (listed || is_reduced || matrix->rows <= LARGEST_ORDER_FOR_EIGENVALUES))
        status = score_values(&yours->score, audit, listed, matrix, ctx);
    if (status == VDMD_OK && !listed && audit->reference->rank == doubles->x.rows &&
        yours->score.worst > yours->matrix_digits + TELLING_DIGITS)
        vdmd_note(ctx, "the eigenvalues of your matrix are far better than its entries; if it is "
                       "U* A U and not A, give `reduced`");
    return status;
}
