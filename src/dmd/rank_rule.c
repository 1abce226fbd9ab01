#include "dmd/rank_rule.h"

#include "dmd/rank_check.h"
#include "dmd/result.h"
#include "exact/linear.h"
#include "model/exact.h"
#include "model/decimals.h"

/* Few digits decide nearly all data. No number of them proves a tie, so unless the user names a
 * cap, the search ends early. */
enum { FIRST_DIGITS = 6, GROWTH = 4, USUAL_LAST_DIGITS = 384, BITS_PER_DIGIT = 4, GUARD_BITS = 64 };

typedef struct {
    vdmd_problem unranked;
    vdmd_rank_test test;
    vdmd_rank_range range;
    arb_ptr sigma;
    slong count;
    slong nonzero; /* the singular values from here on are proved to be 0 */
    slong prec;
    vdmd_context *ctx;
} search;

static bool is_decided(const search *s)
{
    return s->range.least == s->range.most;
}

static void test_balls(search *s)
{
    _arb_vec_zero(s->sigma + s->nonzero, s->count - s->nonzero);
    vdmd_rank_test_balls(&s->range, &s->test, s->sigma, s->count, s->prec);
}

static vdmd_status try_digits(search *s, slong digits)
{
    vdmd_dmd *dmd = vdmd_dmd_new(VDMD_SINGULAR_VALUES);
    slong users_digits = s->ctx->digits;
    s->ctx->digits = digits;
    vdmd_status status = vdmd_dmd_truncated(dmd, &s->unranked, s->ctx);
    s->ctx->digits = users_digits;
    if (status == VDMD_OK) {
        const vdmd_matrix *sigma = vdmd_dmd_part(dmd, VDMD_SINGULAR_VALUES);
        s->prec = BITS_PER_DIGIT * digits + GUARD_BITS;
        s->nonzero = FLINT_MIN(s->nonzero, sigma->rows);
        for (slong k = 0; k < s->nonzero; k++)
            vdmd_entry_ball(s->sigma + k, sigma, k, 0, VDMD_RE, s->prec);
        test_balls(s);
    }
    vdmd_dmd_free(dmd);
    return status;
}

static vdmd_status gram_from_products(vdmd_qmat gram, const search *s, bool is_of_z)
{
    vdmd_status status = vdmd_model_exact_products(gram, &s->unranked.data, s->ctx);
    slong *indices = vdmd_allocate(s->count, sizeof *indices);
    for (slong k = 0; k < s->count; k++)
        indices[k] = is_of_z ? vdmd_qmat_rows(gram) - s->count + k : k;
    if (status == VDMD_OK)
        vdmd_qmat_select(gram, gram, indices, s->count, indices, s->count);
    flint_free(indices);
    return status;
}

static vdmd_status gram_from_entries(vdmd_qmat gram, const search *s, bool is_of_z)
{
    const vdmd_model *data = &s->unranked.data;
    vdmd_status status = vdmd_model_get_block(
        gram, data, 0, is_of_z ? vdmd_model_first_of_z(data) : 0, data->n, data->m, s->ctx);
    if (status == VDMD_OK)
        vdmd_qmat_gram(gram, gram, vdmd_model_is_tall(data));
    return status;
}

/* Under total least squares the Gram matrix is irrational, but the rank of X still bounds. */
static vdmd_status test_gram(search *s, const vdmd_qmat gram)
{
    slong rank;
    vdmd_status status = vdmd_qmat_rank(&rank, gram, s->ctx);
    if (status != VDMD_OK)
        return status;
    s->nonzero = FLINT_MIN(s->nonzero, rank);
    s->range.most = FLINT_MIN(s->range.most, rank);
    s->range.least = FLINT_MIN(s->range.least, rank);
    test_balls(s);
    if (is_decided(s) || s->unranked.tls > 0)
        return VDMD_OK;
    return vdmd_rank_test_exactly(&s->range, &s->test, gram, s->ctx);
}

/* Data that is too large for this is left to the balls. */
static vdmd_status try_exactly(search *s)
{
    bool is_of_z = s->unranked.inputs;
    vdmd_qmat gram;
    vdmd_qmat_init(gram);
    vdmd_progress(s->ctx, "deciding the rank exactly");
    const vdmd_model *data = &s->unranked.data;
    vdmd_status status = vdmd_model_is_sliceable(data) || vdmd_model_is_shared(data)
                             ? gram_from_products(gram, s, is_of_z)
                             : gram_from_entries(gram, s, is_of_z);
    if (status == VDMD_OK) {
        vdmd_qmat_reduce(gram);
        status = test_gram(s, gram);
    }
    vdmd_qmat_clear(gram);
    return status == VDMD_LIMIT ? VDMD_OK : status;
}

static vdmd_status refuse_tie(const search *s)
{
    return vdmd_fail(s->ctx, VDMD_UNDECIDED,
                     "the rule for the `rank` meets its threshold in a tie that could not be "
                     "decided; give `rank` %ld or %ld, which lie on either side, or raise "
                     "`max_bits` in case the tie is only near",
                     FLINT_MAX(1, s->range.least), s->range.most);
}

static vdmd_status narrow(search *s)
{
    slong last = s->ctx->max_bits > 0 ? s->ctx->max_bits / BITS_PER_DIGIT : USUAL_LAST_DIGITS;
    vdmd_status status = try_digits(s, FIRST_DIGITS);
    if (status != VDMD_OK || is_decided(s))
        return status;
    slong digits = (slong)FIRST_DIGITS * GROWTH;
    status = try_digits(s, digits);
    if ((status == VDMD_OK || status == VDMD_UNDECIDED) && !is_decided(s))
        status = try_exactly(s);
    while (status == VDMD_OK && !is_decided(s) && digits < last) {
        digits = FLINT_MIN(digits * GROWTH, last);
        status = try_digits(s, digits);
    }
    if (status != VDMD_OK && status != VDMD_UNDECIDED)
        return status;
    return is_decided(s) ? VDMD_OK : refuse_tie(s);
}

static vdmd_status refuse_nothing(const search *s)
{
    if (s->test.kind == VDMD_ABOVE_LARGEST && fmpq_cmp_ui(s->test.factor, 1) >= 0)
        return vdmd_fail(s->ctx, VDMD_UNDEFINED,
                         "`rank` numerical keeps nothing: for this shape and stored type, "
                         "max(n, m) eps is 1 or more; give a number, a share or auto");
    return vdmd_fail(s->ctx, VDMD_UNDEFINED,
                     "every singular value is 0, so the rule for the `rank` keeps nothing");
}

vdmd_status vdmd_resolve_rank(vdmd_problem *problem, vdmd_context *ctx)
{
    if (problem->rule == VDMD_NO_RULE && !problem->share)
        return VDMD_OK;
    slong count = FLINT_MIN(vdmd_model_all_rows(&problem->data), problem->data.m);
    search s = {.unranked = *problem, .range = {0, count}, .count = count, .ctx = ctx};
    s.unranked.rule = VDMD_NO_RULE;
    s.unranked.share = NULL;
    s.nonzero = problem->tls > 0 ? FLINT_MIN(problem->tls, count) : count;
    s.sigma = _arb_vec_init(count);
    vdmd_rank_test_init(&s.test, problem);
    vdmd_status status = narrow(&s);
    if (status == VDMD_OK && s.range.most == 0)
        status = refuse_nothing(&s);
    if (status == VDMD_OK) {
        *problem = s.unranked;
        problem->rank = s.range.most;
    }
    vdmd_rank_test_clear(&s.test);
    _arb_vec_clear(s.sigma, count);
    return status;
}
