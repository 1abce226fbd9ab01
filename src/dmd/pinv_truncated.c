/* X_r^+, enclosed. With V a basis of the dominant subspace of the Gram matrix G and K = V* G V, it
 * is V K^-1 (X V)* for tall data, and the adjoint of V K^-1 (X* V)* for wide data. */
#include "certified/solve.h"
#include "certified/truncation.h"
#include "core/balls.h"
#include "core/limits.h"
#include "core/options.h"
#include "core/precision.h"
#include "dmd/rank_rule.h"
#include "product/ball_product.h"

typedef struct {
    vdmd_truncation t;
    const vdmd_matrix *x;
    acb_mat_t pinv;
    vdmd_context *ctx;
} computation;

/* p = X on entry. */
static bool invert(acb_mat_t p, const vdmd_truncation *t)
{
    if (!t->gram.is_tall)
        vdmd_balls_adjoint(p, p);
    vdmd_product(p, p, t->v, t->prec, t->threads);
    vdmd_balls_adjoint(p, p);
    if (!vdmd_solve(p, t->k, p, t->prec, t->threads))
        return false;
    vdmd_product(p, t->v, p, t->prec, t->threads);
    if (!t->gram.is_tall)
        vdmd_balls_adjoint(p, p);
    return true;
}

static vdmd_status attempt(void *state, slong prec)
{
    computation *c = state;
    vdmd_status status = vdmd_truncation_update(&c->t, prec, c->ctx);
    if (status == VDMD_OK)
        status = vdmd_matrix_get_balls(c->pinv, c->x, 0, 0, c->x->rows, c->x->columns, c->t.prec,
                                       c->ctx);
    if (status != VDMD_OK)
        return status;
    return invert(c->pinv, &c->t) && vdmd_balls_are_accurate(c->pinv, vdmd_goal_bits(c->ctx))
               ? VDMD_OK
               : VDMD_UNDECIDED;
}

static vdmd_status enclose(vdmd_matrix **pinv, const vdmd_matrix *x, const vdmd_problem *problem,
                           vdmd_context *ctx)
{
    computation c = {.x = x, .ctx = ctx};
    vdmd_balls_init(c.pinv);
    vdmd_truncation_init(&c.t, &problem->data, problem->rank, 0);
    vdmd_status status = vdmd_raise_precision(attempt, &c, "the truncated pseudoinverse", ctx);
    if (status == VDMD_OK)
        *pinv = vdmd_matrix_from_balls(c.pinv);
    vdmd_truncation_clear(&c.t);
    acb_mat_clear(c.pinv);
    return status;
}

/* The problem that has X on both sides, and of all the options just those of the rank. */
static vdmd_status read_problem(vdmd_problem *problem, const vdmd_matrix *x,
                                const vdmd_options *options, vdmd_context *ctx)
{
    vdmd_options *own = vdmd_options_new();
    vdmd_options_set_matrix(own, VDMD_OPTION_NEXT, x);
    vdmd_options_set_matrix(own, VDMD_OPTION_RANK_SHARE,
                            vdmd_option_matrix(options, VDMD_OPTION_RANK_SHARE));
    vdmd_options_set_number(own, VDMD_OPTION_RANK,
                            vdmd_option_number(options, VDMD_OPTION_RANK, 0));
    vdmd_options_set_number(own, VDMD_OPTION_RANK_RULE,
                            vdmd_option_number(options, VDMD_OPTION_RANK_RULE, VDMD_NO_RULE));
    vdmd_status status = vdmd_problem_init(problem, x, own, ctx);
    vdmd_options_free(own);
    if (status == VDMD_OK && !vdmd_problem_is_truncated(problem))
        return vdmd_fail(ctx, VDMD_INVALID, "a truncated pseudoinverse needs a `rank`");
    return status;
}

vdmd_status vdmd_pinv_truncated(vdmd_matrix **pinv, long *rank, const vdmd_matrix *x,
                                const vdmd_options *options, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *pinv = NULL;
    vdmd_problem problem = {0};
    vdmd_status status = vdmd_matrix_require_exact(x, "the matrix", ctx);
    if (status == VDMD_OK)
        status = vdmd_check_balls(x->columns, x->rows, 2, "the pseudoinverse", ctx);
    if (status == VDMD_OK)
        status = read_problem(&problem, x, options, ctx);
    if (status == VDMD_OK)
        status = vdmd_resolve_rank(&problem, ctx);
    if (status == VDMD_OK)
        status = enclose(pinv, x, &problem, ctx);
    if (rank)
        *rank = status == VDMD_OK ? problem.rank : 0;
    vdmd_problem_clear(&problem);
    return status;
}
