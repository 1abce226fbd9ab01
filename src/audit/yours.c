#include "audit/yours.h"

#include "audit/digits.h"
#include "certified/eigen.h"
#include "core/balls.h"
#include "core/options.h"
#include "core/precision.h"

#include <veridmd/dmd.h>

/* Enclosing the spectrum of a larger n x n matrix would take far longer than the audit. */
enum { LARGEST_ORDER_FOR_EIGENVALUES = 64 };

static bool is_vector(const vdmd_matrix *a)
{
    return FLINT_MIN(a->rows, a->columns) == 1;
}

static bool is_diagonal(const vdmd_matrix *a)
{
    bool is = a->rows == a->columns && a->rows > 0;
    for (slong i = 0; is && i < a->rows; i++)
        for (slong j = 0; is && j < a->columns; j++)
            is = i == j || (vdmd_entry_double(a, i, j, VDMD_RE) == 0 &&
                            vdmd_entry_double(a, i, j, VDMD_IM) == 0);
    return is;
}

static slong length(const vdmd_matrix *list)
{
    return FLINT_MAX(list->rows, list->columns);
}

static vdmd_status check_eigenvalues(const vdmd_yours *y, vdmd_context *ctx)
{
    if (y->list && !is_vector(y->list) && !is_diagonal(y->list))
        return vdmd_fail(ctx, VDMD_INVALID,
                         "your eigenvalues are %ld x %ld, but must be one row or one column, or a "
                         "diagonal matrix; write a complex one as 1+2i",
                         y->list->rows, y->list->columns);
    if (y->matrix && (y->matrix->rows != y->matrix->columns || y->matrix->rows == 0))
        return vdmd_fail(ctx, VDMD_INVALID, "your matrix is %ld x %ld, but must be square",
                         y->matrix->rows, y->matrix->columns);
    if (y->step && !y->list)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "`step` says that your eigenvalues are continuous; give `eigenvalues`");
    fmpq_t h;
    fmpq_init(h);
    vdmd_status status = y->step ? vdmd_matrix_get_step(h, y->step, ctx) : VDMD_OK;
    fmpq_clear(h);
    return status;
}

static vdmd_status refuse_modes(const vdmd_matrix *modes, const vdmd_model *data, vdmd_context *ctx)
{
    slong states = vdmd_model_states(data), delay = modes->rows / FLINT_MAX(1, states);
    vdmd_set_error(ctx, "your modes are %ld x %ld, but a mode is a column of %ld entries",
                   modes->rows, modes->columns, data->n);
    const char *so_far = vdmd_context_error(ctx);
    if (modes->columns == data->n)
        return vdmd_fail(ctx, VDMD_INVALID, "%s; if yours are rows, transpose them", so_far);
    if (modes->rows == data->sources[0]->columns)
        return vdmd_fail(ctx, VDMD_INVALID, "%s; snapshots are columns, or rows if `rows` is given",
                         so_far);
    if (modes->rows == delay * states && delay > 0 && delay < data->sources[0]->columns)
        return vdmd_fail(ctx, VDMD_INVALID, "%s; yours fit `delay` %ld", so_far, delay);
    return VDMD_INVALID;
}

static vdmd_status check_modes(const vdmd_yours *y, const vdmd_model *data, vdmd_context *ctx)
{
    if (y->modes && (y->modes->rows != data->n || y->modes->columns == 0))
        return refuse_modes(y->modes, data, ctx);
    if (!y->amplitudes)
        return VDMD_OK;
    if (!y->modes)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "`amplitudes` depend on the scale of the modes; give `modes` too");
    if (!is_vector(y->amplitudes) || length(y->amplitudes) != y->modes->columns)
        return vdmd_fail(
            ctx, VDMD_INVALID,
            "your amplitudes are %ld x %ld, but your modes need a row or a column of %ld",
            y->amplitudes->rows, y->amplitudes->columns, y->modes->columns);
    return VDMD_OK;
}

static vdmd_status agree_on_rank(slong *rank, slong shown, const char *what, vdmd_context *ctx)
{
    if (*rank != 0 && *rank != shown)
        return vdmd_fail(ctx, VDMD_INVALID, "%s is for rank %ld, but the rank is %ld", what, shown,
                         *rank);
    *rank = shown;
    return VDMD_OK;
}

/* A list of n eigenvalues may be that of A itself, whatever the rank. */
static vdmd_status take_rank(slong *rank, const vdmd_yours *y, slong n, vdmd_context *ctx)
{
    vdmd_status status = VDMD_OK;
    if (y->modes)
        status = agree_on_rank(rank, y->modes->columns, "your matrix of modes", ctx);
    if (status == VDMD_OK && y->is_reduced)
        status = agree_on_rank(rank, y->matrix->rows, "your reduced matrix", ctx);
    if (status == VDMD_OK && y->list && !(length(y->list) == n && *rank > 0 && *rank < n))
        status = agree_on_rank(rank, length(y->list), "your list of eigenvalues", ctx);
    return status;
}

vdmd_status vdmd_yours_read(vdmd_yours *yours, vdmd_problem *problem, const vdmd_options *options,
                            vdmd_context *ctx)
{
    *yours = (vdmd_yours){.list = vdmd_option_matrix(options, VDMD_OPTION_YOUR_EIGENVALUES),
                          .step = vdmd_option_matrix(options, VDMD_OPTION_STEP),
                          .matrix = vdmd_option_matrix(options, VDMD_OPTION_YOUR_MATRIX),
                          .modes = vdmd_option_matrix(options, VDMD_OPTION_YOUR_MODES),
                          .amplitudes = vdmd_option_matrix(options, VDMD_OPTION_YOUR_AMPLITUDES)};
    slong n = vdmd_model_all_rows(&problem->data);
    yours->is_reduced = yours->matrix && (yours->matrix->rows != n ||
                                          vdmd_option_number(options, VDMD_OPTION_REDUCED, 0));
    vdmd_status status = check_eigenvalues(yours, ctx);
    if (status == VDMD_OK)
        status = check_modes(yours, &problem->data, ctx);
    return status == VDMD_OK ? take_rank(&problem->rank, yours, n, ctx) : status;
}

unsigned vdmd_yours_parts(const vdmd_yours *yours)
{
    return (vdmd_yours_whole_matrix(yours) ? VDMD_MATRIX : 0) | (yours->modes ? VDMD_MODES : 0) |
           (yours->amplitudes ? VDMD_AMPLITUDES : 0);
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
    vdmd_status status = vdmd_matrix_get_balls(a, p->matrix, 0, 0, p->matrix->rows,
                                               p->matrix->columns, prec, p->ctx);
    if (status == VDMD_OK && !(vdmd_enclose_eigenvalues(&p->spectrum, NULL, a, prec, p->ctx) &&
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

static vdmd_status read_list(acb_mat_t values, const vdmd_yours *y, slong prec, vdmd_context *ctx)
{
    acb_mat_t given;
    arb_t h;
    vdmd_balls_init(given);
    arb_init(h);
    slong rows = y->list->rows, columns = y->list->columns;
    vdmd_status status = vdmd_matrix_get_balls(given, y->list, 0, 0, rows, columns, prec, ctx);
    if (y->step)
        vdmd_entry_ball(h, y->step, 0, 0, VDMD_RE, prec);
    vdmd_balls_resize(values, length(y->list), 1);
    for (slong k = 0; status == VDMD_OK && k < length(y->list); k++) {
        acb_ptr value = acb_mat_entry(values, k, 0);
        acb_set(value, acb_mat_entry(given, rows > 1 ? k : 0, columns > 1 ? k : 0));
        if (y->step) {
            acb_mul_arb(value, value, h, prec);
            acb_exp(value, value, prec);
        }
    }
    acb_mat_clear(given);
    arb_clear(h);
    return status;
}

vdmd_status vdmd_yours_values(acb_mat_t values, const vdmd_yours *yours, slong most_digits,
                              vdmd_context *ctx)
{
    slong prec = vdmd_comparison_bits(most_digits);
    vdmd_balls_resize(values, 0, 1);
    if (yours->list)
        return read_list(values, yours, prec, ctx);
    if (yours->matrix &&
        (yours->is_reduced || yours->matrix->rows <= LARGEST_ORDER_FOR_EIGENVALUES))
        return eigenvalues_of(values, yours->matrix, prec - FLINT_BITS, ctx);
    return VDMD_OK;
}
