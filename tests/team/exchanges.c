/* Each exchange against the same question asked of all the rows at once. */
#include "core/balls.h"
#include "core/choice.h"
#include "core/share_balls.h"
#include "core/share_sums.h"
#include "support/harness.h"
#include "support/matrices.h"
#include "team/threads.h"

enum { MEMBERS = 3, ROWS = 9, ROUNDS = 200 };
static const long borders[] = {0, 4, 4, ROWS};

static vdmd_share share_of(const member *me)
{
    long first = borders[me->index];
    return (vdmd_share){true, first, borders[me->index + 1] - first, ROWS, 1};
}

TEST(stripes_cover_each_row_once_and_begin_with_each_layer)
{
    vdmd_share share = {true, 2048, 1500, 5000, 3};
    slong row = 0;
    for (slong k = 0; k < vdmd_stripe_count(&share); k++) {
        vdmd_stripe stripe = vdmd_stripe_at(&share, k);
        slong within, place = vdmd_place_of_row(&share, row);
        CU_ASSERT(stripe.first == row && place % share.total % VDMD_SHARE_ROWS == 0);
        CU_ASSERT(vdmd_row_at_place(&share, place) == row);
        row += stripe.rows;
        CU_ASSERT(vdmd_stripe_of_row(&within, &share, row - 1) == k && within == stripe.rows - 1);
    }
    CU_ASSERT(row == 4500 && vdmd_row_at_place(&share, 2047) == -1);
}

typedef struct {
    vdmd_qmat terms[MEMBERS];
    acb_mat_t totals[MEMBERS];
} summing;

static void sum_terms(const member *me, void *state)
{
    summing *it = state;
    vdmd_share share = share_of(me);
    vdmd_ball_sum sum;
    vdmd_qmat_get_balls(it->totals[me->index], it->terms[me->index], 90);
    vdmd_ball_sum_init(&sum, 3, 2);
    vdmd_ball_sum_add(&sum, it->totals[me->index]);
    vdmd_ball_sum_finish(it->totals[me->index], &sum, 70, &share, "balls", VDMD_OK, me->ctx);
    vdmd_share_sum_qmat(it->terms[me->index], &share, "fractions", VDMD_OK, me->ctx);
}

TEST(sums_are_exact_or_enclose_the_exact_one)
{
    vdmd_random random = {19};
    summing it;
    vdmd_qmat truth;
    vdmd_qmat_init(truth);
    vdmd_qmat_zero(truth, 3, 2, false);
    for (int k = 0; k < MEMBERS; k++) {
        vdmd_qmat_init(it.terms[k]);
        vdmd_balls_init(it.totals[k]);
        random_qmat(it.terms[k], 3, 2, 1000000, k == 1, &random);
        fmpz_mat_scalar_mul_2exp(it.terms[k]->re, it.terms[k]->re, 45 * (ulong)k);
        fmpz_mul_ui(it.terms[k]->den, it.terms[k]->den, 7 + 4 * (ulong)k);
        vdmd_qmat_add(truth, truth, it.terms[k]);
    }
    REQUIRE(run_team(sum_terms, &it, MEMBERS, borders));
    for (int k = MEMBERS - 1; k >= 0; k--) {
        vdmd_matrix *total = vdmd_matrix_from_balls(it.totals[k]);
        CU_ASSERT(vdmd_qmat_equal(it.terms[k], truth) && acb_mat_equal(it.totals[k], it.totals[0]));
        CU_ASSERT(encloses(total, truth) && vdmd_balls_are_accurate(it.totals[k], 60));
        vdmd_matrix_free(total);
        vdmd_qmat_clear(it.terms[k]);
        acb_mat_clear(it.totals[k]);
    }
    vdmd_qmat_clear(truth);
}

typedef struct {
    arb_ptr moduli;
    slong places[ROUNDS][MEMBERS]; /* -1 where undecided */
} choosing;

static void choose_in_each_round(const member *me, void *state)
{
    choosing *it = state;
    vdmd_share share = share_of(me);
    for (slong round = 0; round < ROUNDS; round++) {
        vdmd_placed_balls mine = {0};
        for (slong i = share.first; i < share.first + share.held; i++)
            arb_set(vdmd_placed_balls_add(&mine, i), it->moduli + round * ROWS + i);
        it->places[round][me->index] = -1;
        vdmd_share_first_largest(&it->places[round][me->index], &mine, 128, &share, me->ctx);
        vdmd_placed_balls_clear(&mine);
    }
}

/* Differences and radii lie on both sides of the margin of the choice. */
TEST(the_largest_entry_is_chosen_as_one_process_would)
{
    const slong count = (slong)ROUNDS * ROWS;
    vdmd_random random = {7};
    choosing it = {.moduli = _arb_vec_init(count)};
    for (slong k = 0; k < count; k++) {
        arb_set_si(it.moduli + k, vdmd_random_between(&random, 0, 12));
        arb_mul_2exp_si(it.moduli + k, it.moduli + k, -VDMD_MARGIN_BITS);
        arb_add_ui(it.moduli + k, it.moduli + k, 1, 200);
        arb_add_error_2exp_si(it.moduli + k, vdmd_random_between(&random, -125, -100));
    }
    REQUIRE(run_team(choose_in_each_round, &it, MEMBERS, borders));
    int decided = 0;
    for (slong round = 0, index; round < ROUNDS; round++) {
        bool is_proved = vdmd_first_largest(&index, it.moduli + round * ROWS, ROWS, 128);
        decided += is_proved;
        for (int k = 0; k < MEMBERS; k++)
            CU_ASSERT(it.places[round][k] == (is_proved ? index : -1));
    }
    CU_ASSERT(decided > ROUNDS / 2 && decided < ROUNDS);
    _arb_vec_clear(it.moduli, count);
}
