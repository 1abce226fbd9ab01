/* Matrices built as S J S^-1, whose eigenvalues and eigenvectors are known exactly. */
#include "certified/eigen.h"
#include "certified/solve_scaling.h"
#include "core/balls.h"
#include "core/random.h"
#include "support/harness.h"

enum { EXACT = 20000, LONGEST = 60 };

/* The eigenvalues are the column `values`, and column k of `vectors` belongs to value k. */
typedef struct {
    acb_mat_t m, values, vectors;
} known;

/* For a real matrix the first values are conjugate pairs. Value 2 is 2^-tie from value 0. */
static void known_init(known *it, slong r, bool is_complex, slong tie, vdmd_random *random)
{
    acb_mat_init(it->m, r, r);
    acb_mat_init(it->values, r, 1);
    acb_mat_init(it->vectors, r, r);
    acb_mat_one(it->vectors);
    slong paired = is_complex ? 0 : 2 * vdmd_random_between(random, 0, r / 2);
    for (slong k = 0; k < r; k++) {
        acb_ptr z = acb_mat_entry(it->values, k, 0);
        acb_set_si_si(z, 10 * k + vdmd_random_between(random, 1, 9),
                      is_complex || k < paired ? vdmd_random_between(random, 1, 99) : 0);
        if (k == 2 && paired != 2 && tie > 0) {
            acb_mul_2exp_si(z, z, -tie);
            acb_add(z, z, acb_mat_entry(it->values, 0, 0), EXACT);
        }
        acb_set(acb_mat_entry(it->m, k, k), z);
    }
    for (slong k = 0; k < paired; k += 2) {
        acb_srcptr z = acb_mat_entry(it->values, k, 0);
        acb_conj(acb_mat_entry(it->values, k + 1, 0), z);
        acb_set_arb(acb_mat_entry(it->m, k, k), acb_realref(z));
        acb_set_arb(acb_mat_entry(it->m, k + 1, k + 1), acb_realref(z));
        acb_set_arb(acb_mat_entry(it->m, k, k + 1), acb_imagref(z));
        acb_neg(acb_mat_entry(it->m, k + 1, k), acb_mat_entry(it->m, k, k + 1));
        acb_one(acb_mat_entry(it->vectors, k, k + 1));
        acb_set_si_si(acb_mat_entry(it->vectors, k + 1, k), 0, 1);
        acb_set_si_si(acb_mat_entry(it->vectors, k + 1, k + 1), 0, -1);
    }
}

static void known_clear(known *it)
{
    VDMD_BALLS(acb_mat_clear, it->m, it->values, it->vectors);
}

/* Similarities that add a multiple of one row to another, all exact. */
static void mix(known *it, bool is_complex, vdmd_random *random)
{
    slong r = acb_mat_nrows(it->m);
    acb_t c;
    acb_init(c);
    for (slong step = 0; step < 4 * r; step++) {
        slong i = step % r, j = (i + vdmd_random_between(random, 1, r - 1)) % r;
        acb_set_si_si(c, vdmd_random_between(random, -7, 7), is_complex ? step % 3 : 0);
        acb_mul_2exp_si(c, c, -3);
        for (slong k = 0; k < r; k++) {
            acb_addmul(acb_mat_entry(it->m, i, k), c, acb_mat_entry(it->m, j, k), EXACT);
            acb_addmul(acb_mat_entry(it->vectors, i, k), c, acb_mat_entry(it->vectors, j, k),
                       EXACT);
        }
        for (slong k = 0; k < r; k++)
            acb_submul(acb_mat_entry(it->m, k, j), c, acb_mat_entry(it->m, k, i), EXACT);
    }
    acb_clear(c);
}

/* Far from normal, and below the range of double. */
static void grade(known *it, slong step)
{
    slong rows[LONGEST], columns[LONGEST];
    for (slong k = 0; k < LONGEST; k++) {
        rows[k] = step * k;
        columns[k] = -step * k - 1070;
    }
    vdmd_scale_lines(it->m, rows, columns);
    vdmd_scale_lines(it->vectors, rows, NULL);
    acb_mat_scalar_mul_2exp_si(it->values, it->values, -1070);
}

static void round_entries(acb_mat_t m, slong prec)
{
    for (slong i = 0; i < acb_mat_nrows(m); i++)
        for (slong j = 0; j < acb_mat_ncols(m); j++)
            acb_set_round(acb_mat_entry(m, i, j), acb_mat_entry(m, i, j), prec);
}

/* Whether column k of w may be a multiple of column j of the truth, and is not 0. */
static bool is_parallel(const acb_mat_t w, slong k, const acb_mat_t truth, slong j)
{
    slong r = acb_mat_nrows(w);
    acb_t minor;
    acb_init(minor);
    bool is = true;
    for (slong a = 0; a < r; a++) {
        slong b = (a + 1) % r;
        acb_mul(minor, acb_mat_entry(w, a, k), acb_mat_entry(truth, b, j), EXACT);
        acb_submul(minor, acb_mat_entry(w, b, k), acb_mat_entry(truth, a, j), EXACT);
        is = is && acb_contains_zero(minor);
    }
    acb_clear(minor);
    return is;
}

static void check(const vdmd_spectrum *spectrum, const acb_mat_t w, const known *it)
{
    CU_ASSERT_EQUAL(vdmd_spectrum_size(spectrum), acb_mat_nrows(it->m));
    for (slong k = 0; k < spectrum->count; k++) {
        slong held = 0;
        for (slong j = 0; j < acb_mat_nrows(it->m); j++)
            if (acb_contains(spectrum->at[k].ball, acb_mat_entry(it->values, j, 0))) {
                held++;
                CU_ASSERT(acb_mat_is_empty(w) || is_parallel(w, k, it->vectors, j));
            }
        CU_ASSERT_EQUAL(held, spectrum->at[k].multiplicity);
    }
}

TEST(enclosed_eigenpairs_hold_the_truth_at_any_precision)
{
    vdmd_random random = {21};
    vdmd_spectrum spectrum = {0};
    acb_mat_t w;
    vdmd_balls_init(w);
    int with_vectors = 0;
    for (int trial = 0; trial < 300; trial++) {
        slong r = vdmd_random_between(&random, 2, trial % 10 > 1 ? 8 : 22);
        slong prec = vdmd_random_between(&random, 8, 200);
        known it;
        known_init(&it, r, trial % 2, trial % 3 ? 0 : vdmd_random_between(&random, 1, 90), &random);
        mix(&it, trial % 2, &random);
        if (trial % 7 < 3)
            grade(&it, trial % 7 * 100);
        if (trial % 11 > 2)
            round_entries(it.m, prec);
        if (vdmd_enclose_eigenvalues(&spectrum, w, it.m, prec, test_ctx))
            check(&spectrum, w, &it);
        with_vectors += !acb_mat_is_empty(w);
        known_clear(&it);
    }
    CU_ASSERT(with_vectors > 220);
    vdmd_spectrum_clear(&spectrum);
    acb_mat_clear(w);
}

TEST(double_starts_a_sharp_diagonalisation_that_is_the_same_on_two_threads)
{
    vdmd_random random = {22};
    acb_mat_t t, w, other_t, other_w;
    VDMD_BALLS(vdmd_balls_init, t, w, other_t, other_w);
    for (int trial = 0; trial < 4; trial++) {
        known it;
        known_init(&it, 50, trial % 2, trial / 2 * 20, &random);
        mix(&it, trial % 2, &random);
        test_ctx->threads = 1;
        REQUIRE(vdmd_diagonalise_from_double(t, w, it.m, 300, test_ctx));
        test_ctx->threads = 2;
        REQUIRE(vdmd_diagonalise_from_double(other_t, other_w, it.m, 300, test_ctx));
        CU_ASSERT(acb_mat_equal(t, other_t) && acb_mat_equal(w, other_w));
        vdmd_balls_mul(other_t, w, t, 1000);
        vdmd_balls_mul(other_w, it.m, w, 1000);
        CU_ASSERT(acb_mat_overlaps(other_t, other_w));
        for (slong k = 0; k < 50; k++)
            acb_zero(acb_mat_entry(t, k, k));
        CU_ASSERT(vdmd_balls_exponent(t) < -260);
        known_clear(&it);
    }
    VDMD_BALLS(acb_mat_clear, t, w, other_t, other_w);
}

/* The first `blocks` blocks, of this length, get the eigenvalue 3. */
static void add_jordan_blocks(known *it, slong blocks, slong length)
{
    for (slong k = 0; k < blocks * length; k++) {
        acb_set_si(acb_mat_entry(it->values, k, 0), 3);
        acb_set_si(acb_mat_entry(it->m, k, k), 3);
        if (k % length > 0)
            acb_one(acb_mat_entry(it->m, k - 1, k));
    }
}

TEST(a_jordan_block_gets_its_share_of_the_bits)
{
    const struct {
        slong order, blocks, length, bits;
    } cases[] = {{20, 1, 20, 35}, {20, 1, 14, 50}, {14, 2, 6, 60}, {9, 1, 3, 280}, {12, 6, 2, 400}};
    vdmd_random random = {23};
    vdmd_spectrum spectrum = {0};
    acb_mat_t w;
    vdmd_balls_init(w);
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        known it;
        known_init(&it, cases[k].order, true, 0, &random);
        add_jordan_blocks(&it, cases[k].blocks, cases[k].length);
        mix(&it, k % 2, &random);
        acb_add_error_mag(acb_mat_entry(it.m, 0, 0), &(mag_struct){-999, MAG_ONE_HALF});
        REQUIRE(vdmd_enclose_eigenvalues(&spectrum, w, it.m, 1000, test_ctx));
        check(&spectrum, w, &it);
        CU_ASSERT(vdmd_spectrum_is_accurate(&spectrum, cases[k].bits / 2));
        known_clear(&it);
    }
    vdmd_spectrum_clear(&spectrum);
    acb_mat_clear(w);
}

TEST(the_polynomial_encloses_an_exact_multiple_root_sharply)
{
    vdmd_random random = {24};
    acb_mat_t t;
    vdmd_balls_init(t);
    for (slong order = 2; order < 12; order++) {
        known it;
        known_init(&it, order, true, 0, &random);
        add_jordan_blocks(&it, 1, order);
        REQUIRE(vdmd_weierstrass_matrix(t, it.m, 600, test_ctx));
        for (slong k = 0; k < order; k++)
            acb_sub_ui(acb_mat_entry(t, k, k), acb_mat_entry(t, k, k), 3, 600);
        CU_ASSERT(vdmd_balls_exponent(t) < 12 - 600 / order);
        known_clear(&it);
    }
    acb_mat_clear(t);
}

TEST(blocks_of_unlike_lengths_at_one_eigenvalue_get_a_narrow_box)
{
    vdmd_random random = {25};
    vdmd_spectrum spectrum = {0};
    acb_mat_t w;
    vdmd_balls_init(w);
    for (int trial = 0; trial < 40; trial++) {
        known it;
        known_init(&it, 5, true, 0, &random);
        add_jordan_blocks(&it, 2, 2);
        acb_zero(acb_mat_entry(it.m, 2, 3));
        for (slong k = 0; k < 25; k++)
            mag_set_ui_2exp_si(arb_radref(acb_realref(acb_mat_entry(it.m, k / 5, k % 5))), 1, -990);
        if (trial % 4 > 0)
            mix(&it, false, &random);
        REQUIRE(vdmd_enclose_eigenvalues(&spectrum, w, it.m, 1000 + trial, test_ctx));
        check(&spectrum, w, &it);
        for (slong k = 0; k < spectrum.count; k++)
            CU_ASSERT(acb_rel_accuracy_bits(spectrum.at[k].ball) > 40);
        known_clear(&it);
    }
    vdmd_spectrum_clear(&spectrum);
    acb_mat_clear(w);
}
