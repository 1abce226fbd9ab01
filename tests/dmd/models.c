/* Every model, and their combinations, against the textbook computation. */
#include <stdio.h>

#include <veridmd/dmd.h>

#include "dmd/textbook.h"
#include "support/harness.h"
#include "support/matrices.h"

enum { STEPS = 9, INPUTS = 2, MOST_TRANSFORMED = 9, AGREEING_BITS = 55, TEXTBOOK_ERROR_BITS = 150 };

typedef struct {
    settings s;
    textbook t;
    vdmd_options *options;
    vdmd_random *random;
    bool is_complex, is_binary;
    vdmd_matrix *made[8];
    int made_count;
} trial;

/* Multiples of 1/1024, stored as doubles or as fractions. The trial frees them. */
static const vdmd_matrix *noise(trial *it, slong rows, slong columns, bool is_complex)
{
    vdmd_matrix **matrix = &it->made[it->made_count++];
    double *values = vdmd_allocate(2 * rows * columns, sizeof *values);
    for (slong k = 0; k < 2 * rows * columns; k++)
        values[k] = (double)vdmd_random_between(it->random, -3000, 5000) / 1024;
    REQUIRE_OK(vdmd_matrix_from_doubles(matrix, values, rows, columns,
                                        is_complex ? VDMD_COMPLEX : 0, test_ctx));
    flint_free(values);
    if (it->is_binary)
        return *matrix;
    vdmd_qmat exact;
    vdmd_qmat_init(exact);
    REQUIRE_OK(vdmd_matrix_get_qmat(exact, *matrix, "noise", test_ctx));
    vdmd_matrix_free(*matrix);
    fmpz_mul_ui(exact->den, exact->den, 3);
    *matrix = vdmd_matrix_from_qmat(exact, 1);
    vdmd_qmat_clear(exact);
    return *matrix;
}

static void check_small(const acb_mat_t error, const acb_mat_t scale)
{
    CU_ASSERT(vdmd_balls_exponent(error) <
              FLINT_MAX(vdmd_balls_exponent(scale), 0) - AGREEING_BITS);
}

/* Widened by far less than its radii, each ball must hold the textbook's value. */
static void check_encloses(const acb_mat_t balls, const acb_mat_t truth)
{
    REQUIRE(acb_mat_nrows(balls) == acb_mat_nrows(truth) &&
            acb_mat_ncols(balls) == acb_mat_ncols(truth));
    acb_mat_t wide;
    mag_t slack;
    vdmd_balls_init(wide);
    mag_init(slack);
    vdmd_balls_set(wide, truth);
    mag_set_ui_2exp_si(slack, 1, FLINT_MAX(vdmd_balls_exponent(truth), 0) - TEXTBOOK_ERROR_BITS);
    acb_mat_add_error_mag(wide, slack);
    CU_ASSERT(acb_mat_overlaps(balls, wide));
    acb_mat_sub(wide, balls, truth, TEXTBOOK_BITS);
    check_small(wide, truth);
    acb_mat_clear(wide);
    mag_clear(slack);
}

static void balls_of(acb_mat_t balls, const vdmd_matrix *matrix)
{
    REQUIRE(matrix);
    REQUIRE_OK(vdmd_matrix_get_balls(balls, matrix, 0, 0, matrix->rows, matrix->columns,
                                     TEXTBOOK_BITS, test_ctx));
}

static void check_matrix(const vdmd_matrix *matrix, const acb_mat_t truth)
{
    acb_mat_t balls;
    vdmd_balls_init(balls);
    balls_of(balls, matrix);
    check_encloses(balls, truth);
    acb_mat_clear(balls);
}

static void check_singular_values(const vdmd_dmd *dmd, const textbook *t)
{
    acb_mat_t ours, truth;
    VDMD_BALLS(vdmd_balls_init, ours, truth);
    balls_of(ours, vdmd_dmd_part(dmd, VDMD_SINGULAR_VALUES));
    acb_mat_mul_entrywise(ours, ours, ours, TEXTBOOK_BITS);
    squared_singular_values(truth, t->ranked);
    check_encloses(ours, truth);
    VDMD_BALLS(acb_mat_clear, ours, truth);
}

static void check_residual(const vdmd_dmd *dmd, const trial *it)
{
    const textbook *t = &it->t;
    acb_mat_t missed, truth;
    vdmd_balls_init(missed);
    acb_mat_init(truth, 2, 1);
    vdmd_balls_set(missed, t->z);
    subtract_product(missed, t->a, t->x);
    if (it->s.inputs && !it->s.input_matrix)
        subtract_product(missed, t->b, t->u);
    arb_ptr absolute = acb_realref(acb_mat_entry(truth, 0, 0)),
            relative = acb_realref(acb_mat_entry(truth, 1, 0));
    acb_mat_frobenius_norm(absolute, missed, TEXTBOOK_BITS);
    acb_mat_frobenius_norm(relative, t->z, TEXTBOOK_BITS);
    arb_div(relative, absolute, relative, TEXTBOOK_BITS);
    check_matrix(vdmd_dmd_part(dmd, VDMD_RESIDUAL), truth);
    VDMD_BALLS(acb_mat_clear, missed, truth);
}

static void scale_columns(acb_mat_t modes, const acb_mat_t lambda)
{
    for (slong i = 0; i < acb_mat_nrows(modes); i++)
        for (slong j = 0; j < acb_mat_ncols(modes); j++)
            acb_mul(acb_mat_entry(modes, i, j), acb_mat_entry(modes, i, j),
                    acb_mat_entry(lambda, j, 0), TEXTBOOK_BITS);
}

/* The gradient of the sum of |x_k - modes Lambda^k b|^2 is 0. This changes the modes. */
static void check_least_squares(acb_mat_t modes, const acb_mat_t lambda, const acb_mat_t b,
                                const textbook *t, slong count)
{
    acb_mat_t gradient, missed, adjoint, scale;
    VDMD_BALLS(vdmd_balls_init, missed, adjoint, scale);
    acb_mat_init(gradient, acb_mat_nrows(b), 1);
    for (slong k = 0; k < count; k++) {
        vdmd_balls_block(missed, k == 0 ? t->x : t->z, 0, FLINT_MAX(k - 1, 0), acb_mat_nrows(modes),
                         1);
        vdmd_balls_adjoint(adjoint, modes);
        times(scale, adjoint, t->x);
        subtract_product(missed, modes, b);
        subtract_product(gradient, adjoint, missed);
        scale_columns(modes, lambda);
    }
    check_small(gradient, scale);
    VDMD_BALLS(acb_mat_clear, gradient, missed, adjoint, scale);
}

static void check_modes(const vdmd_dmd *dmd, const trial *it)
{
    const textbook *t = &it->t;
    acb_mat_t modes, lambda, b, moved, error;
    VDMD_BALLS(vdmd_balls_init, modes, lambda, b, moved, error);
    midpoints_of(modes, vdmd_dmd_part(dmd, VDMD_MODES));
    midpoints_of(lambda, vdmd_dmd_part(dmd, VDMD_SPECTRUM));
    midpoints_of(b, vdmd_dmd_part(dmd, VDMD_AMPLITUDES));
    vdmd_balls_set(moved, modes);
    scale_columns(moved, lambda);
    vdmd_balls_set(error, moved);
    subtract_product(error, t->a, modes);
    check_small(error, moved);
    if (it->s.fit == VDMD_NO_FIT) {
        vdmd_balls_block(error, t->x, 0, 0, acb_mat_nrows(modes), 1);
        times(error, t->a, error);
        subtract_product(error, moved, b);
        check_small(error, t->x);
    } else {
        check_least_squares(modes, lambda, b, t,
                            it->s.fit == VDMD_FIT_ALL ? acb_mat_ncols(t->z) + 1 : 1);
    }
    VDMD_BALLS(acb_mat_clear, modes, lambda, b, moved, error);
}

static void check_dmd(const trial *it)
{
    vdmd_dmd *dmd;
    unsigned parts = VDMD_MATRIX | VDMD_MODES | VDMD_AMPLITUDES | VDMD_SINGULAR_VALUES |
                     VDMD_RESIDUAL | VDMD_INPUT_MATRIX;
    REQUIRE_OK(vdmd_dmd_compute(&dmd, it->s.snapshots, parts, it->options, test_ctx));
    bool is_exact = vdmd_matrix_kind(vdmd_dmd_part(dmd, VDMD_MATRIX)) == VDMD_EXACT;
    CU_ASSERT_EQUAL(is_exact, it->s.rank == 0 && it->s.tls == 0);
    check_matrix(vdmd_dmd_part(dmd, VDMD_MATRIX), it->t.a);
    if (it->s.inputs)
        check_matrix(vdmd_dmd_part(dmd, VDMD_INPUT_MATRIX), it->t.b);
    check_singular_values(dmd, &it->t);
    check_residual(dmd, it);
    check_modes(dmd, it);
    vdmd_dmd_free(dmd);
}

/* x' = mean_z + A (x - mean_x) + B u, on the delayed state. */
static void step_by_step(acb_mat_t truth, const textbook *t, const acb_mat_t given,
                         const acb_mat_t future)
{
    slong n = acb_mat_nrows(given), delay = acb_mat_ncols(given);
    acb_mat_t x, part;
    acb_mat_init(x, n * delay, 1);
    vdmd_balls_init(part);
    vdmd_balls_resize(truth, n, delay + STEPS);
    vdmd_balls_place(truth, 0, 0, given);
    for (slong i = 0; i < n * delay; i++)
        acb_set(acb_mat_entry(x, i, 0), acb_mat_entry(given, i % n, i / n));
    for (slong k = 0; k < STEPS; k++) {
        acb_mat_sub(x, x, t->mean_x, TEXTBOOK_BITS);
        times(x, t->a, x);
        acb_mat_add(x, x, t->mean_z, TEXTBOOK_BITS);
        if (!acb_mat_is_empty(future)) {
            vdmd_balls_block(part, future, 0, k, INPUTS, 1);
            times(part, t->b, part);
            acb_mat_add(x, x, part, TEXTBOOK_BITS);
        }
        vdmd_balls_block(part, x, n * (delay - 1), 0, n, 1);
        vdmd_balls_place(truth, 0, delay + k, part);
    }
    VDMD_BALLS(acb_mat_clear, x, part);
}

static void check_trajectory(const trial *it, const vdmd_matrix *x0, const acb_mat_t truth)
{
    vdmd_matrix *trajectory;
    REQUIRE_OK(vdmd_predict(&trajectory, NULL, it->s.snapshots, x0, STEPS, it->options, test_ctx));
    check_matrix(trajectory, truth);
    vdmd_matrix_free(trajectory);
}

/* A unitary transform changes no prediction. */
static void add_transform(trial *it)
{
    vdmd_qmat q;
    vdmd_qmat_init(q);
    random_unitary(q, acb_mat_nrows(it->t.x), it->is_complex, it->random);
    it->made[it->made_count] = vdmd_matrix_from_qmat(q, 1);
    vdmd_options_set_matrix(it->options, VDMD_OPTION_TRANSFORM, it->made[it->made_count++]);
    vdmd_qmat_clear(q);
}

static void check_prediction(trial *it)
{
    const vdmd_matrix *x0 =
        noise(it, it->s.snapshots->rows, FLINT_MAX(it->s.delay, 1), it->is_complex);
    const vdmd_matrix *u = it->s.inputs ? noise(it, INPUTS, STEPS, false) : NULL;
    vdmd_options_set_matrix(it->options, VDMD_OPTION_FUTURE_INPUTS, u);
    vdmd_options_set_number(it->options, VDMD_OPTION_FIT, VDMD_NO_FIT);
    acb_mat_t given, future, truth;
    VDMD_BALLS(vdmd_balls_init, given, future, truth);
    midpoints_of(given, x0);
    if (u)
        midpoints_of(future, u);
    step_by_step(truth, &it->t, given, future);
    check_trajectory(it, x0, truth);
    if (acb_mat_nrows(it->t.x) <= MOST_TRANSFORMED) {
        add_transform(it);
        check_trajectory(it, x0, truth);
    }
    VDMD_BALLS(acb_mat_clear, given, future, truth);
}

static vdmd_options *options_of(const settings *s)
{
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_number(options, VDMD_OPTION_RANK, s->rank);
    vdmd_options_set_number(options, VDMD_OPTION_DELAY, FLINT_MAX(s->delay, 1));
    vdmd_options_set_number(options, VDMD_OPTION_TLS, s->tls);
    vdmd_options_set_number(options, VDMD_OPTION_INPUT_RANK, s->input_rank);
    vdmd_options_set_number(options, VDMD_OPTION_CENTER, s->is_centred);
    vdmd_options_set_number(options, VDMD_OPTION_PROJECTED, s->is_projected);
    vdmd_options_set_number(options, VDMD_OPTION_FIT, s->fit);
    vdmd_options_set_matrix(options, VDMD_OPTION_NEXT, s->next);
    vdmd_options_set_matrix(options, VDMD_OPTION_INPUTS, s->inputs);
    vdmd_options_set_matrix(options, VDMD_OPTION_INPUT_MATRIX, s->input_matrix);
    return options;
}

enum { PAIRS = 1, DRIVEN = 2, KNOWN_B = 4, COMPLEX_INPUTS = 8 };

/* Frees what the trial has made. */
static void run(trial *it, slong states, slong snapshots, int extras)
{
    settings *s = &it->s;
    s->snapshots = noise(it, states, snapshots, it->is_complex);
    if (extras & PAIRS)
        s->next = noise(it, states, snapshots, it->is_complex);
    if (extras & (DRIVEN | KNOWN_B))
        s->inputs = noise(it, INPUTS, snapshots, extras & COMPLEX_INPUTS);
    if (extras & KNOWN_B)
        s->input_matrix = noise(it, states * FLINT_MAX(s->delay, 1), INPUTS, it->is_complex);
    unsigned failures = CU_get_number_of_failures();
    it->options = options_of(s);
    textbook_init(&it->t, s);
    check_dmd(it);
    check_prediction(it);
    if (CU_get_number_of_failures() > failures)
        printf("# %ld x %ld, rank %ld, delay %ld, tls %ld, centred %d, projected %d, fit %d, "
               "extras %d\n",
               states, snapshots, s->rank, s->delay, s->tls, s->is_centred, s->is_projected, s->fit,
               extras);
    textbook_clear(&it->t);
    vdmd_options_free(it->options);
    while (it->made_count > 0)
        vdmd_matrix_free(it->made[--it->made_count]);
}

static bool toss(vdmd_random *random, int sides)
{
    return vdmd_random_between(random, 1, sides) == 1;
}

/* Any options that go together. */
static int draw_model(settings *s, bool is_truncated, vdmd_random *random)
{
    const int drives[] = {0, 0, 0, KNOWN_B, DRIVEN, DRIVEN};
    int extras = drives[vdmd_random_between(random, 0, 5)];
    extras |= toss(random, 4) ? PAIRS : 0;
    extras |= toss(random, 4) ? COMPLEX_INPUTS : 0;
    s->delay = extras & PAIRS ? 1 : vdmd_random_between(random, 1, 2);
    s->is_centred =
        (is_truncated || !(extras & PAIRS)) && toss(random, 2); /* or X would lack full rank */
    s->is_projected = toss(random, 2);
    s->fit = (vdmd_fit)vdmd_random_between(
        random, VDMD_NO_FIT, extras & (PAIRS | DRIVEN | KNOWN_B) ? VDMD_FIT_FIRST : VDMD_FIT_ALL);
    if (!is_truncated)
        return extras;
    s->tls = extras & DRIVEN || toss(random, 2) ? 0 : vdmd_random_between(random, 3, 4);
    s->rank = s->tls > 0 && toss(random, 2) ? 0 : vdmd_random_between(random, 1, 3);
    s->input_rank = extras & DRIVEN && toss(random, 2) ? 4 : 0;
    return extras;
}

static void run_drawn(int count, slong states, slong snapshots, bool is_truncated, uint64_t seed)
{
    vdmd_random random = {seed};
    for (int k = 0; k < count; k++) {
        trial it = {.random = &random, .is_complex = k % 3 == 2, .is_binary = k % 4 < 3};
        int extras = draw_model(&it.s, is_truncated, &random);
        run(&it, states, snapshots, extras);
    }
}

TEST(exact_models_of_tall_data)
{
    run_drawn(60, 7, 5, false, 1);
}

TEST(exact_models_of_wide_data)
{
    run_drawn(60, 2, 11, false, 2);
}

TEST(truncated_models_of_tall_data)
{
    run_drawn(80, 9, 8, true, 3);
}

TEST(truncated_models_of_wide_data)
{
    run_drawn(80, 3, 14, true, 4);
}

TEST(models_whose_gram_matrix_is_sliced)
{
    run_drawn(8, 22, 19, true, 5);
    vdmd_random random = {6};
    const settings wide[] = {{.rank = 3, .delay = 17, .is_centred = true, .fit = VDMD_FIT_ALL},
                             {.rank = 2, .delay = 16, .tls = 3}};
    for (int k = 0; k < 2; k++)
        run(&(trial){wide[k], .random = &random, .is_complex = k == 0, .is_binary = true}, 1, 70,
            0);
    run(&(trial){{.rank = 3, .input_rank = 7}, .random = &random, .is_binary = true}, 16, 40,
        DRIVEN);
}

TEST(models_whose_modes_are_streamed)
{
    const struct {
        settings s;
        slong states;
        int extras;
    } cases[] = {{{.rank = 3, .is_centred = true, .fit = VDMD_FIT_ALL}, 256, 0},
                 {{.rank = 2, .delay = 2, .tls = 3, .is_centred = true}, 130, 0},
                 {{.rank = 3, .is_centred = true}, 256, DRIVEN | COMPLEX_INPUTS | PAIRS},
                 {{.rank = 2, .is_centred = true, .is_projected = true}, 256, PAIRS}};
    vdmd_random random = {7};
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++)
        run(&(trial){cases[k].s, .random = &random, .is_binary = true}, cases[k].states, 7,
            cases[k].extras);
}

TEST(a_long_fit_is_enclosed_while_the_matrix_stays_exact)
{
    vdmd_random random = {8};
    for (slong states = 1; states <= 2; states++)
        run(&(trial){{.fit = VDMD_FIT_ALL}, .random = &random, .is_binary = true}, states, 900, 0);
}
