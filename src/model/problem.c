#include "model/problem.h"

#include "core/limits.h"
#include "core/options.h"
#include "model/means.h"

enum { MEANS, INPUTS, INPUT_MATRIX };

void vdmd_problem_clear(vdmd_problem *problem)
{
    for (int k = MEANS; k <= INPUT_MATRIX; k++)
        vdmd_matrix_free(problem->owned[k]);
}

static vdmd_status read_count(slong *count, const vdmd_options *options, vdmd_number_option option,
                              const char *what, vdmd_context *ctx)
{
    *count = vdmd_option_number(options, option, 0);
    if (*count < 0)
        return vdmd_fail(ctx, VDMD_INVALID, "%s must be positive, not %ld", what, *count);
    return VDMD_OK;
}

static vdmd_status check_share(const vdmd_matrix *share, vdmd_context *ctx)
{
    fmpq_t value;
    fmpq_init(value);
    bool is_share = share->rows == 1 && share->columns == 1 && !share->is_complex &&
                    vdmd_entry_fmpq(value, share, 0, 0, VDMD_RE) && fmpq_sgn(value) > 0 &&
                    fmpq_cmp_ui(value, 1) < 0;
    fmpq_clear(value);
    if (!is_share)
        return vdmd_fail(ctx, VDMD_INVALID, "a share for the `rank` must lie between 0 and 1");
    return VDMD_OK;
}

static vdmd_status read_rank(vdmd_problem *p, const vdmd_options *options, vdmd_context *ctx)
{
    long rule = vdmd_option_number(options, VDMD_OPTION_RANK_RULE, VDMD_NO_RULE);
    if (rule < VDMD_NO_RULE || rule > VDMD_RULE_NUMERICAL)
        return vdmd_fail(ctx, VDMD_INVALID, "unknown rule %ld for the `rank`", rule);
    p->rule = (vdmd_rank_rule)rule;
    p->share = vdmd_option_matrix(options, VDMD_OPTION_RANK_SHARE);
    vdmd_status status = read_count(&p->rank, options, VDMD_OPTION_RANK, "the rank", ctx);
    if (status == VDMD_OK && (p->rank > 0) + (p->rule != VDMD_NO_RULE) + (p->share != NULL) > 1)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "give the `rank` as a number, a share or a rule, not as two");
    return status == VDMD_OK && p->share ? check_share(p->share, ctx) : status;
}

static vdmd_status read_variant(vdmd_problem *p, const vdmd_options *options, vdmd_context *ctx)
{
    long fit = vdmd_option_number(options, VDMD_OPTION_FIT, VDMD_NO_FIT);
    if (fit < VDMD_NO_FIT || fit > VDMD_FIT_ALL)
        return vdmd_fail(ctx, VDMD_INVALID, "unknown `fit` %ld", fit);
    p->fit = (vdmd_fit)fit;
    p->is_projected = vdmd_option_number(options, VDMD_OPTION_PROJECTED, 0) != 0;
    vdmd_status status = read_count(&p->tls, options, VDMD_OPTION_TLS, "`tls`", ctx);
    if (status == VDMD_OK)
        status = read_count(&p->input_rank, options, VDMD_OPTION_INPUT_RANK, "`input_rank`", ctx);
    return status;
}

static vdmd_status add_delays(vdmd_problem *p, const vdmd_options *options, vdmd_context *ctx)
{
    slong delay = vdmd_option_number(options, VDMD_OPTION_DELAY, 1), snapshots = p->data.columns;
    if (delay < 1)
        return vdmd_fail(ctx, VDMD_INVALID, "`delay` must be positive, not %ld", delay);
    if (delay == 1)
        return VDMD_OK;
    if (p->data.sources[1])
        return vdmd_fail(ctx, VDMD_INVALID,
                         "`delay` needs one trajectory, and `next` gives separate pairs");
    if (delay >= snapshots)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "`delay` %ld needs at least %ld snapshots, and there are %ld", delay,
                         delay + (delay < WORD_MAX), snapshots);
    vdmd_status status =
        vdmd_check_shape(p->data.n, delay, VDMD_MOST_DOUBLES, "a delayed snapshot", ctx);
    if (status == VDMD_OK)
        p->data = vdmd_model_delayed(&p->data, delay);
    return status;
}

static vdmd_status refuse_inputs(slong each, slong count, slong given, const char *what,
                                 vdmd_context *ctx)
{
    bool looks_transposed = each == given || each == given + 1;
    return vdmd_fail(ctx, VDMD_INVALID,
                     "%s cover %ld steps with %ld each, but %ld steps need %ld or %ld%s; a step is "
                     "a column, or a row under `rows`",
                     what, count, each, given, given, given + 1,
                     looks_transposed ? ", so they look transposed" : "");
}

vdmd_status vdmd_read_inputs(vdmd_matrix **u, const vdmd_matrix *inputs, slong given, slong first,
                             const char *what, vdmd_context *ctx)
{
    vdmd_qmat exact;
    vdmd_qmat_init(exact);
    *u = NULL;
    vdmd_status status = vdmd_matrix_get_qmat(exact, inputs, what, ctx);
    if (status == VDMD_OK && inputs->columns == 1 && given > 1)
        vdmd_qmat_transpose(exact, exact);
    slong count = vdmd_qmat_columns(exact);
    if (status == VDMD_OK && (inputs->rows == 0 || count < given || count > given + 1))
        status = refuse_inputs(vdmd_qmat_rows(exact), count, given, what, ctx);
    if (status == VDMD_OK) {
        vdmd_qmat_column_range(exact, exact, first, given - first);
        *u = vdmd_matrix_from_qmat(exact, ctx->threads);
    }
    vdmd_qmat_clear(exact);
    return status;
}

static vdmd_status add_known_matrix(vdmd_problem *p, const vdmd_matrix *b, vdmd_context *ctx)
{
    const vdmd_matrix *u = p->owned[INPUTS];
    vdmd_qmat exact;
    vdmd_qmat_init(exact);
    vdmd_status status = VDMD_OK;
    if (u->rows == 1 && b->rows == 1)
        status = vdmd_matrix_get_vector(exact, b, p->data.n, "B", ctx);
    else if (b->rows != p->data.n || b->columns != u->rows)
        status = vdmd_fail(ctx, VDMD_INVALID,
                           "B is %ld x %ld, but the states%s and inputs make it %ld x %ld",
                           vdmd_matrix_all_rows(b), b->columns,
                           vdmd_model_delay(&p->data) > 1 ? " with their delays" : "",
                           vdmd_rows_due(b, p->data.n), u->rows);
    else
        status = vdmd_matrix_get_qmat(exact, b, "B", ctx);
    if (status == VDMD_OK) {
        p->owned[INPUT_MATRIX] = vdmd_matrix_from_qmat(exact, ctx->threads);
        p->data = vdmd_model_forced(&p->data, p->owned[INPUT_MATRIX], u);
    }
    vdmd_qmat_clear(exact);
    return status;
}

/* Input k drives snapshot k + 1, so a delayed column takes that of its newest snapshot. */
static vdmd_status add_inputs(vdmd_problem *p, const vdmd_options *options, vdmd_context *ctx)
{
    const vdmd_matrix *u = vdmd_option_matrix(options, VDMD_OPTION_INPUTS);
    const vdmd_matrix *b = vdmd_option_matrix(options, VDMD_OPTION_INPUT_MATRIX);
    if (!u)
        return b ? vdmd_fail(ctx, VDMD_INVALID, "`input_matrix` needs the `inputs` that it acts on")
                 : VDMD_OK;
    slong first = vdmd_model_delay(&p->data) - 1;
    vdmd_status status =
        vdmd_read_inputs(&p->owned[INPUTS], u, p->data.m + first, first, "the inputs", ctx);
    if (status == VDMD_OK && b)
        return add_known_matrix(p, b, ctx);
    p->inputs = p->owned[INPUTS];
    return status;
}

static const char *find_conflict(const vdmd_problem *p)
{
    bool has_inputs = p->inputs || p->data.b;
    if (p->inputs && p->tls > 0)
        return "`tls` needs a known `input_matrix`: it is not defined for finding B too";
    if (p->input_rank > 0 && !p->inputs)
        return "`input_rank` truncates [X; U], so it needs `inputs` and no `input_matrix`";
    if (p->fit == VDMD_FIT_ALL && has_inputs)
        return "snapshots that `inputs` drive are no sum of modes; use `fit` first";
    if (p->fit == VDMD_FIT_ALL && p->data.sources[1])
        return "pairs from `next` have no order in time; use `fit` first";
    if (p->tls > 0 && p->rank > p->tls)
        return "the `rank` exceeds `tls`, which leaves no more directions than it names";
    return NULL;
}

static vdmd_status read_problem(vdmd_problem *problem, const vdmd_matrix *snapshots,
                                const vdmd_options *options, vdmd_context *ctx)
{
    *problem = (vdmd_problem){0};
    vdmd_status status = vdmd_model_init(&problem->data, snapshots,
                                         vdmd_option_matrix(options, VDMD_OPTION_NEXT), ctx);
    if (status == VDMD_OK)
        status = read_rank(problem, options, ctx);
    if (status == VDMD_OK)
        status = read_variant(problem, options, ctx);
    if (status == VDMD_OK)
        status = add_delays(problem, options, ctx);
    if (status == VDMD_OK)
        status = add_inputs(problem, options, ctx);
    if (status == VDMD_OK && find_conflict(problem))
        status = vdmd_fail(ctx, VDMD_INVALID, "%s", find_conflict(problem));
    if (status == VDMD_OK && vdmd_option_number(options, VDMD_OPTION_CENTER, 0))
        status = vdmd_model_find_means(&problem->owned[MEANS], &problem->data, ctx);
    problem->data.means = problem->owned[MEANS];
    return status;
}

vdmd_status vdmd_problem_init(vdmd_problem *problem, const vdmd_matrix *snapshots,
                              const vdmd_options *options, vdmd_context *ctx)
{
    *problem = (vdmd_problem){0};
    if (vdmd_matrix_is_shared(snapshots))
        return vdmd_require_all_rows(&snapshots->share, "this computation", ctx);
    return read_problem(problem, snapshots, options, ctx);
}

static uint64_t fingerprint_of_fractions(uint64_t so_far, const vdmd_matrix *a)
{
    fmpq_t value;
    fmpq_init(value);
    for (slong k = 0; a && k < 2 * a->rows * a->columns; k++) {
        vdmd_entry_fmpq(value, a, k / 2 / a->columns, k / 2 % a->columns, (vdmd_component)(k % 2));
        char *text = fmpq_get_str(NULL, 16, value);
        so_far = vdmd_fingerprint_text(so_far, text);
        flint_free(text);
    }
    fmpq_clear(value);
    return so_far;
}

/* All that must be the same on every member. */
static uint64_t fingerprint_of(const vdmd_problem *p, const vdmd_options *options,
                               const vdmd_context *ctx)
{
    const vdmd_model *data = &p->data;
    uint64_t numbers = VDMD_FINGERPRINT(0, data->m, data->columns, data->delay, data->means != NULL,
                                        data->b != NULL, data->sources[1] != NULL, p->rank, p->rule,
                                        p->input_rank, p->tls, p->is_projected, p->fit, ctx->digits,
                                        ctx->max_bits, ctx->start_bits);
    uint64_t so_far = fingerprint_of_fractions(numbers, p->share);
    so_far = fingerprint_of_fractions(so_far, p->owned[INPUTS]);
    return fingerprint_of_fractions(so_far, vdmd_option_matrix(options, VDMD_OPTION_FUTURE_INPUTS));
}

vdmd_status vdmd_problem_init_shared(vdmd_problem *problem, const vdmd_matrix *snapshots,
                                     const vdmd_options *options, vdmd_context *ctx)
{
    vdmd_status status = read_problem(problem, snapshots, options, ctx);
    if (!vdmd_matrix_is_shared(snapshots))
        return status;
    uint64_t fingerprint = status == VDMD_OK ? fingerprint_of(problem, options, ctx) : 0;
    status = vdmd_team_meet("the options of the model", fingerprint, status, ctx);
    if (status != VDMD_OK)
        return status;
    /* The rows of B may be complex on one member alone. */
    return vdmd_share_any(&problem->data.is_complex, &snapshots->share, "the kind of B", status,
                          ctx);
}
