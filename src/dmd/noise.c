/* "Advice on the rank" in docs/algorithms.md explains the constants. */
#include "dmd/noise.h"

#include <math.h>

#include "dmd/grain.h"
#include "dmd/result.h"
#include "floating/rank.h"
#include "model/problem.h"

/* In less data than this, a gap or a flat tail says nothing of noise. */
enum { LEAST_ENTRIES = 100, LEAST_VALUES = 6 };
enum { CLEAR_GAP = 20, OVER_OTHER_GAPS = 5, SIGNAL_OVER_FLOOR = 3, STRAY_OVER_FLOOR = 2 };
enum { MOST_SENSORS = 32, COLUMNS_TO_LOOK_AT = 10000, STATE_OVER_LEVEL = 10 };

typedef struct {
    const double *sigma;
    slong count; /* that are given and not 0 */
    slong size;  /* min(n, m) */
    double n, m;
} spectrum;

static slong count_above(const spectrum *s, double threshold)
{
    slong above = 0;
    while (above < s->count && s->sigma[above] > threshold)
        above++;
    return above;
}

static double norm_from(const spectrum *s, slong first)
{
    double norm = 0;
    for (slong k = first; k < s->count; k++)
        norm = hypot(norm, s->sigma[k]);
    return norm;
}

/* Centring shrinks X but not its rounding, hence the size of the stored entries. */
static double rounding_level(const spectrum *s, const vdmd_grain *grain, bool is_centred)
{
    double stored = is_centred ? grain->size * sqrt(s->n * s->m) : 0;
    double norm = fmax(norm_from(s, 0), stored);
    double of_double =
        ldexp(fmax(s->n, s->m) * fmax(s->sigma[0], stored), -vdmd_fraction_bits(VDMD_FLOAT64));
    switch (grain->rounding) {
    case VDMD_FLOAT64_ROUNDING:
        return of_double;
    case VDMD_FLOAT32_ROUNDING:
        return ldexp(norm, -vdmd_fraction_bits(VDMD_FLOAT32));
    case VDMD_FLOAT16_ROUNDING:
        return ldexp(norm, -vdmd_fraction_bits(VDMD_FLOAT16));
    case VDMD_DECIMAL_ROUNDING:
        return fmax(of_double, grain->unit * (sqrt(s->n) + sqrt(s->m)));
    default:
        return 0;
    }
}

/* Floats round each state by its own size. With few states, as of sensors in different units, one
 * that is not far above the level may be all signal. In a field, such states are its quiet parts.
 */
static bool has_state_near(const vdmd_model *data, double level)
{
    slong columns = FLINT_MIN(data->m, COLUMNS_TO_LOOK_AT);
    double *row = vdmd_allocate(2 * columns, sizeof *row);
    bool has = false;
    for (slong i = 0;
         !has && vdmd_model_all_rows(data) <= FLINT_MIN(data->m, MOST_SENSORS) && i < data->n;
         i++) {
        vdmd_block block = {i,       0, 1, columns, row, data->is_complex ? row + columns : NULL,
                            columns, 1};
        if (!vdmd_model_read(data, &block))
            break;
        double norm = 0;
        for (slong j = 0; j < 2 * columns; j++)
            norm = hypot(norm, row[j]);
        has = norm > 0 && norm < STATE_OVER_LEVEL * level;
    }
    flint_free(row);
    return has;
}

static double gap_after(const spectrum *s, slong rank)
{
    return s->sigma[rank - 1] / s->sigma[rank];
}

/* The rank above a floor that is as flat as white noise of this shape would be, or 0. */
static slong rank_above_floor(const spectrum *s)
{
    double beta = fmin(s->n, s->m) / fmax(s->n, s->m), spread = 0.6 * sqrt(beta);
    double omega = ((0.56 * beta - 0.95) * beta + 1.82) * beta + 1.43;
    double threshold = omega * s->sigma[s->size / 2];
    slong rank = count_above(s, threshold), tail = s->count - rank;
    if (2 * rank >= s->size || s->sigma[0] < SIGNAL_OVER_FLOOR * threshold)
        return 0;
    double quartiles = s->sigma[rank + tail / 4] / s->sigma[s->count - 1 - tail / 4];
    if (quartiles > 1.3 * (1 + spread) / (1 - spread))
        return 0;
    /* Noise that is not quite white has a few values just above the threshold. */
    slong sure = count_above(s, STRAY_OVER_FLOOR * threshold);
    return gap_after(s, sure) >= CLEAR_GAP ? sure : rank;
}

/* A gap after the first value is usually a mean, and the last value of a square matrix may be
 * small by chance. 0 if there is no other. */
static slong rank_before_gap(const spectrum *s)
{
    slong rank = 0;
    double later = 1;
    for (slong r = FLINT_MIN(s->count - 1, s->size - 2); r >= 2; r--) {
        if (gap_after(s, r) >= fmax(CLEAR_GAP, OVER_OTHER_GAPS * fmax(later, gap_after(s, r - 1))))
            rank = r;
        later = fmax(later, gap_after(s, r));
    }
    return rank;
}

static vdmd_noise finding(vdmd_noise_kind kind, slong rank, const spectrum *s)
{
    return (vdmd_noise){kind, rank, gap_after(s, rank), norm_from(s, rank) / norm_from(s, 0)};
}

vdmd_noise vdmd_noise_of(const double *sigma, slong count, const vdmd_model *data,
                         vdmd_context *ctx)
{
    slong n = vdmd_model_all_rows(data);
    spectrum s = {sigma, count, FLINT_MIN(n, data->m), (double)n, (double)data->m};
    s.count = count_above(&s, 0);
    if (s.count < 2 || !isfinite(sigma[0]))
        return (vdmd_noise){0};
    vdmd_grain grain = vdmd_grain_of(data->sources[0], ctx);
    spectrum unrounded = s;
    double level = rounding_level(&s, &grain, data->means);
    if (grain.rounding != VDMD_DECIMAL_ROUNDING && has_state_near(data, level))
        return (vdmd_noise){0};
    unrounded.count = count_above(&s, level);
    bool is_ample = s.size >= LEAST_VALUES && s.n * s.m >= LEAST_ENTRIES;
    bool may_have_floor = is_ample && count == s.size && 4 * unrounded.count >= 3 * s.size;
    slong rank = may_have_floor ? rank_above_floor(&unrounded) : 0;
    if (rank > 0)
        return finding(VDMD_NOISE_FLOOR, rank, &s);
    if (unrounded.count > 0 && unrounded.count < s.count)
        return finding(grain.rounding, unrounded.count, &s);
    rank = is_ample ? rank_before_gap(&s) : 0;
    return rank > 0 ? finding(VDMD_CLEAR_GAP, rank, &s) : (vdmd_noise){0};
}

static vdmd_status read_values(double *sigma, slong *count, const vdmd_matrix *given,
                               vdmd_context *ctx)
{
    if (given->columns != 1 || given->rows > *count || given->is_complex)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "the singular values must be a real column of at most %ld", *count);
    *count = given->rows;
    arb_t ball;
    arb_init(ball);
    for (slong k = 0; k < *count; k++) {
        vdmd_entry_ball(ball, given, k, 0, VDMD_RE, FLINT_BITS);
        sigma[k] = arb_is_positive(ball) ? arf_get_d(arb_midref(ball), ARF_RND_NEAR) : 0;
    }
    arb_clear(ball);
    return VDMD_OK;
}

/* QR in double would depend on how the rows are shared out, and the Gram matrix does not. */
static vdmd_status enclose_values(double *sigma, slong *count, const vdmd_model *data,
                                  vdmd_context *ctx)
{
    vdmd_problem plain = vdmd_problem_of(data, 0);
    vdmd_dmd *dmd = vdmd_dmd_new(VDMD_SINGULAR_VALUES);
    vdmd_status status = vdmd_dmd_truncated(dmd, &plain, ctx);
    if (status == VDMD_OK)
        status = read_values(sigma, count, vdmd_dmd_part(dmd, VDMD_SINGULAR_VALUES), ctx);
    vdmd_dmd_free(dmd);
    return status;
}

static vdmd_status find_values(double *sigma, slong *count, const vdmd_model *data,
                               const vdmd_matrix *given, vdmd_context *ctx)
{
    if (given)
        return read_values(sigma, count, given, ctx);
    return vdmd_model_is_shared(data) ? enclose_values(sigma, count, data, ctx)
                                      : vdmd_streamed_singular_values(sigma, data, ctx);
}

static vdmd_status look(vdmd_noise *noise, const vdmd_model *data, const vdmd_matrix *given,
                        slong exact_rank, vdmd_context *ctx)
{
    slong count = FLINT_MIN(vdmd_model_all_rows(data), data->m);
    double *sigma = vdmd_allocate(count, sizeof *sigma);
    vdmd_status status = find_values(sigma, &count, data, given, ctx);
    /* In double, a value that is not 0 may come out as 0, and the other way round. */
    for (slong k = 1; exact_rank > 0 && k < count; k++)
        sigma[k] = k < exact_rank ? fmax(sigma[k], ldexp(sigma[0], -200)) : 0;
    if (status == VDMD_OK)
        *noise = vdmd_noise_of(sigma, count, data, ctx);
    flint_free(sigma);
    return status;
}

vdmd_status vdmd_find_noise(vdmd_noise *noise, const vdmd_matrix *snapshots,
                            const vdmd_matrix *singular_values, long exact_rank,
                            const vdmd_options *options, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *noise = (vdmd_noise){0};
    vdmd_problem problem;
    vdmd_status status = vdmd_problem_init_shared(&problem, snapshots, options, ctx);
    if (status == VDMD_OK)
        status = look(noise, &problem.data, singular_values, exact_rank, ctx);
    vdmd_problem_clear(&problem);
    return vdmd_conclude(snapshots, 0, status, ctx);
}
