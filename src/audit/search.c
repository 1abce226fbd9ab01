#include "audit/search.h"

#include <math.h>

#include "core/balls.h"
#include "floating/arrange.h"

enum {
    EVERY_DELAY_TO = 100,
    LONGEST_DELAY = 500,
    LONGEST_MIXED_DELAY = 12, /* that is also tried with centring and total least squares */
    FURTHER_RANKS = 20,
    SVDS_ALLOWED = 8
};
/* In floating operations: what is allowed however small the data, and matching two eigenvalues. */
static const double free_work = 1e10, work_of_pair = 3e3;
/* Below this share of the largest, a value in the user's result stands for 0. */
static const double negligible = 1e-7;

typedef struct {
    const vdmd_trial *base;
    const vdmd_matrix *snapshots;
    const vdmd_options *options;
    vdmd_matrix *compressed; /* NULL, or fewer states with the same inner products */
    vdmd_matrix *spectrum;   /* NULL, or the eigenvalues of the user's reduced matrix */
    vdmd_guess given, best;
    double least, enough, digits, work_left;
} search;

static double work_of_svd(double rows, double columns)
{
    return 10 * rows * columns * fmin(rows, columns);
}

static bool is_over(const search *s)
{
    return (s->digits >= s->least && s->digits >= s->enough) || vdmd_is_cancelled(s->base->ctx);
}

static bool afford(search *s, const vdmd_guess *guess, const vdmd_matrix *data)
{
    double rows = (double)data->rows * (double)guess->delay, rank = (double)s->base->problem.rank;
    double columns = (double)(data->columns - guess->delay + 1);
    double work =
        work_of_svd(guess->tls > 0 ? 2 * rows : rows, columns) + work_of_pair * rank * rank;
    if (columns < 1 || work > s->work_left)
        return false;
    s->work_left -= work;
    return true;
}

/* A later guess must gain a digit, so that the plainest of equal ones wins. */
static void try_guess(search *s, vdmd_guess guess)
{
    bool compresses = s->compressed && guess.change == VDMD_AS_GIVEN && guess.rank == s->given.rank;
    const vdmd_matrix *data = compresses ? s->compressed : s->snapshots;
    if (is_over(s) || !afford(s, &guess, data))
        return;
    vdmd_context *ctx = s->base->ctx;
    vdmd_variant v;
    vdmd_trial t = {0};
    vdmd_status status = vdmd_guess_apply(&v, &guess, data, s->options, ctx);
    if (s->spectrum) {
        vdmd_options_set_matrix(v.options, VDMD_OPTION_YOUR_MATRIX, NULL);
        vdmd_options_set_matrix(v.options, VDMD_OPTION_YOUR_EIGENVALUES, s->spectrum);
    }
    bool is_new = status == VDMD_OK && (guess.change == VDMD_AS_GIVEN || v.has_changed);
    if (is_new &&
        vdmd_trial_open(&t, v.snapshots, v.options, s->base->most_digits, ctx) == VDMD_OK) {
        double digits = vdmd_screen(&guess, &t, fmax(s->least, s->digits + 1));
        if (digits > s->digits && !(s->spectrum && guess.has_other_step)) {
            s->digits = digits;
            s->best = guess;
        }
    }
    vdmd_trial_close(&t);
    vdmd_variant_clear(&v);
}

static slong rank_of_list(const vdmd_trial *t)
{
    acb_mat_t values;
    mag_t level, size;
    vdmd_balls_init(values);
    VDMD_EACH(mag_struct, mag_init, level, size);
    vdmd_yours_values(values, &t->yours, t->most_digits, t->ctx);
    acb_mat_bound_inf_norm(level, values);
    slong rank = 0;
    for (slong k = 0; k < acb_mat_nrows(values); k++) {
        acb_get_mag(size, acb_mat_entry(values, k, 0));
        rank += mag_get_d(size) > negligible * mag_get_d(level);
    }
    acb_mat_clear(values);
    VDMD_EACH(mag_struct, mag_clear, level, size);
    return rank;
}

static void try_rank(search *s, slong rank)
{
    vdmd_guess guess = s->given;
    guess.rank = rank;
    if (rank > 0 && rank != s->base->problem.rank)
        try_guess(s, guess);
}

/* An n x n matrix shows its rank at a gap in its singular values, unless it has all that X allows.
 */
static void try_ranks_of_matrix(search *s, const vdmd_matrix *matrix)
{
    vdmd_doubles a;
    double *sigma = vdmd_allocate(matrix->rows, sizeof *sigma);
    if (vdmd_doubles_from_matrix(&a, matrix, matrix->is_complex, s->base->ctx) == VDMD_OK &&
        vdmd_doubles_svd(NULL, sigma, NULL, &a) == VDMD_OK) {
        slong rank = vdmd_count_above_noise(sigma, a.rows, a.rows), gap = 1;
        for (slong k = 2; k < rank; k++)
            if (sigma[k - 1] / sigma[k] > sigma[gap - 1] / sigma[gap])
                gap = k;
        try_rank(s, rank);
        try_rank(s, gap);
        try_rank(s, vdmd_route_basis(&s->base->svd)->count);
    }
    vdmd_doubles_free(&a);
    flint_free(sigma);
}

static void try_ranks(search *s)
{
    const vdmd_yours *yours = &s->base->yours;
    if (yours->modes || yours->is_reduced)
        return;
    if (yours->matrix)
        try_ranks_of_matrix(s, yours->matrix);
    else if (FLINT_MAX(yours->list->rows, yours->list->columns) == s->base->problem.data.n)
        try_rank(s, rank_of_list(s->base));
}

/* With and without centring, and with and without total least squares at the rank. */
static void try_mixtures(search *s, slong delay)
{
    for (int k = delay == s->given.delay; k < 4; k++) {
        vdmd_guess guess = s->given;
        guess.delay = delay;
        guess.is_centred = s->given.is_centred != (k % 2 == 1);
        if (k >= 2)
            guess.tls = s->given.tls > 0 ? 0 : s->base->problem.rank;
        if (k == 0 || delay <= LONGEST_MIXED_DELAY || delay == s->given.delay)
            try_guess(s, guess);
    }
}

static void try_change(search *s, vdmd_change change)
{
    vdmd_guess guess = s->given;
    guess.change = change;
    try_guess(s, guess);
}

static void try_delays(search *s, slong first, slong last, slong stride)
{
    const vdmd_yours *yours = &s->base->yours;
    if (yours->modes || vdmd_yours_whole_matrix(yours) || s->base->problem.data.sources[1])
        return; /* their shapes have settled the delay */
    for (slong delay = first; delay <= last; delay += stride)
        if (delay != s->given.delay)
            try_mixtures(s, delay);
}

/* None, and then those from the rank up, where a sensible one lies. */
static void try_input_ranks(search *s)
{
    const vdmd_problem *problem = &s->base->problem;
    slong most = FLINT_MIN(problem->data.n + problem->inputs->rows, problem->data.m);
    vdmd_guess guess = s->given;
    guess.input_rank = 0;
    if (s->given.input_rank > 0)
        try_guess(s, guess);
    slong last = FLINT_MIN(most - 1, problem->rank + FURTHER_RANKS);
    for (guess.input_rank = problem->rank; guess.input_rank <= last; guess.input_rank++)
        try_guess(s, guess);
}

static void try_all(search *s)
{
    const vdmd_problem *problem = &s->base->problem;
    try_guess(s, s->given);
    try_ranks(s);
    if (problem->inputs)
        try_input_ranks(s);
    try_mixtures(s, s->given.delay);
    if (!problem->inputs && !problem->data.b)
        try_change(s, VDMD_TRANSPOSE);
    if (problem->data.is_complex)
        try_change(s, VDMD_CONJUGATE);
    try_delays(s, 1, 2, 1);
    try_change(s, VDMD_ROUND_TO_SINGLE);
    try_delays(s, 3, LONGEST_MIXED_DELAY, 1);
    vdmd_guess guess = s->given;
    for (guess.tls = problem->rank; guess.tls <= problem->rank + FURTHER_RANKS; guess.tls++)
        if (guess.tls > problem->rank || s->given.tls > 0)
            try_guess(s, guess);
    try_delays(s, LONGEST_MIXED_DELAY + 1, EVERY_DELAY_TO, 1);
    try_delays(s, EVERY_DELAY_TO + 10, LONGEST_DELAY, 10);
}

/* Sigma V* for the snapshots U Sigma V*. Every model but that of a known B has the same eigenvalues
 * for it, and rows below double's noise can go as well. */
static vdmd_matrix *compress(const vdmd_matrix *snapshots, slong rank, vdmd_context *ctx)
{
    vdmd_double_dmd svd = {0};
    vdmd_matrix *compressed = NULL;
    vdmd_status status = vdmd_doubles_from_matrix(&svd.data, snapshots, snapshots->is_complex, ctx);
    svd.x = svd.data;
    if (status == VDMD_OK && vdmd_double_dmd_decompose(&svd, true, ctx) == VDMD_OK) {
        slong seen = vdmd_count_above_noise(svd.sigma, svd.u.columns, svd.u.columns);
        vdmd_doubles u =
            vdmd_doubles_columns(&svd.u, 0, FLINT_MIN(FLINT_MAX(seen, rank), svd.u.columns));
        vdmd_doubles coordinates = vdmd_doubles_product(&u, &svd.data, "*N");
        compressed = vdmd_doubles_release(&coordinates);
    }
    vdmd_double_dmd_clear(&svd);
    return compressed;
}

static vdmd_matrix *spectrum_of_matrix(const vdmd_trial *t)
{
    acb_mat_t values;
    vdmd_balls_init(values);
    bool is_found = vdmd_yours_values(values, &t->yours, t->most_digits, t->ctx) == VDMD_OK;
    vdmd_matrix *spectrum = is_found ? vdmd_matrix_from_balls(values) : NULL;
    acb_mat_clear(values);
    return spectrum;
}

static bool suits_compression(const vdmd_trial *t, const vdmd_matrix *snapshots)
{
    const vdmd_yours *y = &t->yours;
    bool lists_zeros = y->list && FLINT_MAX(y->list->rows, y->list->columns) > t->problem.rank;
    return snapshots->rows > snapshots->columns && !vdmd_yours_parts(y) && !lists_zeros &&
           !t->problem.data.sources[1] && !t->problem.data.b;
}

bool vdmd_search(vdmd_guess *best, const vdmd_trial *t, const vdmd_matrix *snapshots,
                 const vdmd_options *options, double least, double enough)
{
    const vdmd_model *data = &t->problem.data;
    search s = {t,
                snapshots,
                options,
                .given = vdmd_guess_as_given(options, t->problem.rank),
                .least = least,
                .enough = enough,
                .work_left =
                    free_work + SVDS_ALLOWED * work_of_svd((double)data->n, (double)data->m)};
    vdmd_progress(t->ctx, "looking for a model that your result fits");
    if (suits_compression(t, snapshots))
        s.compressed = compress(snapshots, t->problem.rank, t->ctx);
    if (t->yours.is_reduced && !t->yours.list)
        s.spectrum = spectrum_of_matrix(t);
    if (!t->yours.is_reduced || s.spectrum)
        try_all(&s);
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, s.compressed, s.spectrum);
    *best = s.best;
    return s.digits >= least;
}
