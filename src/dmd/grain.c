#include "dmd/grain.h"

#include <math.h>
#include <string.h>

#include "core/random.h"

enum {
    SAMPLES = 1024,
    RUN = 16,
    SPARE_BITS = 4, /* a rounded number nearly always reaches this near the end of its type */
    LEAST_DECIMAL_SAMPLES = 24, /* fewer were probably typed, and are meant exactly */
    LEAST_DIGITS = 3,
    LEAST_DIGITS_OF_DOUBLE = 16,
    MOST_DIGITS_OF_DOUBLE = 21
};

/* A component that is not 0. */
typedef struct {
    double value;
    slong digits, places; /* significant, and after the point; WORD_MAX if they never end */
} sample;

static void count_digits(sample *it, const fmpq_t value)
{
    fmpz_t rest, factor;
    fmpz_init_set(rest, fmpq_denref(value));
    fmpz_init_set_ui(factor, 5);
    slong twos = (slong)fmpz_val2(rest), fives = fmpz_remove(rest, rest, factor);
    fmpz_tdiv_q_2exp(rest, rest, twos);
    it->digits = it->places = WORD_MAX;
    if (fmpz_is_one(rest) && isnormal(it->value)) {
        fmpz_set_ui(factor, 10);
        it->places = FLINT_MAX(twos, fives);
        if (it->places == 0)
            it->places = -fmpz_remove(rest, fmpq_numref(value), factor);
        it->digits = it->places + (slong)floor(log10(fabs(it->value))) + 1;
    }
    VDMD_EACH(fmpz, fmpz_clear, rest, factor);
}

/* Fills a run of a row, whose place is among those of all members. The others add zeros to it. */
static bool read_run(const vdmd_block *run, const vdmd_matrix *matrix, vdmd_context *ctx)
{
    const vdmd_share *share = &matrix->share;
    if (!share->is_shared)
        return vdmd_matrix_read(matrix, run);
    vdmd_block mine = *run;
    int64_t bits[2 * RUN];
    mine.row = vdmd_row_at_place(share, run->row);
    bool is_read = mine.row < 0 || vdmd_matrix_read(matrix, &mine);
    memcpy(bits, run->re, sizeof bits);
    vdmd_status status = vdmd_team_combine(bits, sizeof bits / sizeof *bits, VDMD_TEAM_SUM,
                                           "a sample of the entries",
                                           is_read ? VDMD_OK : vdmd_matrix_unreadable(ctx), ctx);
    memcpy(run->re, bits, sizeof bits);
    return status == VDMD_OK;
}

/* Each read of a large file is slow, so the sample is of short runs along a row. */
static slong take_samples(sample *samples, const vdmd_matrix *matrix, vdmd_context *ctx)
{
    slong run = FLINT_MIN(RUN, matrix->columns), count = 0;
    slong runs_in_row = matrix->columns / run, runs = vdmd_matrix_all_rows(matrix) * runs_in_row;
    bool takes_all = runs * run <= SAMPLES;
    vdmd_random random = {1};
    fmpq_t exact;
    fmpq_init(exact);
    for (slong k = 0; k < FLINT_MIN(runs, SAMPLES / run); k++) {
        slong at = takes_all ? k : vdmd_random_between(&random, 0, runs - 1);
        double re[2 * RUN] = {0}, *im = re + RUN;
        vdmd_block block = {at / runs_in_row, at % runs_in_row * run, 1, run, re, im, RUN, 1};
        if (!read_run(&block, matrix, ctx))
            break;
        for (slong j = 0; j < run; j++) {
            vdmd_component part = fabs(im[j]) > fabs(re[j]) ? VDMD_IM : VDMD_RE;
            samples[count] = (sample){part == VDMD_IM ? im[j] : re[j], WORD_MAX, WORD_MAX};
            if (matrix->storage == VDMD_STORED_RATIONAL &&
                vdmd_entry_fmpq(exact, matrix, block.row, block.column + j, part))
                count_digits(&samples[count], exact);
            count += samples[count].value != 0;
        }
    }
    fmpq_clear(exact);
    return count;
}

static bool fits_bits(const sample *samples, slong count, int bits)
{
    for (slong k = 0; k < count; k++) {
        int exponent;
        double scaled = ldexp(frexp(samples[k].value, &exponent), bits);
        if (scaled != floor(scaled))
            return false;
    }
    return true;
}

/* Singles that were widened or printed in full are singles still. */
static vdmd_noise_kind binary_rounding(const sample *samples, slong count, vdmd_stored_type type)
{
    int single = vdmd_fraction_bits(VDMD_FLOAT32) + 1;
    if (type == VDMD_FLOAT64 && count >= LEAST_DECIMAL_SAMPLES && fits_bits(samples, count, single))
        type = VDMD_FLOAT32;
    if (fits_bits(samples, count, vdmd_fraction_bits(type) + 1 - SPARE_BITS))
        return VDMD_NOTHING_SEEN;
    static const vdmd_noise_kind kinds[] = {[VDMD_FLOAT64] = VDMD_FLOAT64_ROUNDING,
                                            [VDMD_FLOAT32] = VDMD_FLOAT32_ROUNDING,
                                            [VDMD_FLOAT16] = VDMD_FLOAT16_ROUNDING};
    return kinds[type];
}

/* A format fixes the places or the significant digits, and most numbers then use all of them. */
static void read_decimals(vdmd_grain *grain, const sample *samples, slong count)
{
    slong digits = 0, places = WORD_MIN, full = 0;
    for (slong k = 0; k < count; k++) {
        digits = FLINT_MAX(digits, samples[k].digits);
        places = FLINT_MAX(places, samples[k].places);
    }
    if (digits > MOST_DIGITS_OF_DOUBLE || places <= 0)
        return;
    if (digits >= LEAST_DIGITS_OF_DOUBLE) {
        grain->rounding = binary_rounding(samples, count, VDMD_FLOAT64);
        return;
    }
    for (slong k = 0; k < count; k++) {
        slong last = FLINT_MIN(places, samples[k].places + digits - samples[k].digits);
        full += samples[k].places >= last - 1;
        grain->unit = hypot(grain->unit, pow(10, (double)-last) / sqrt((double)count));
    }
    if (count >= LEAST_DECIMAL_SAMPLES && digits >= LEAST_DIGITS && 4 * full >= 3 * count)
        grain->rounding = VDMD_DECIMAL_ROUNDING;
}

vdmd_grain vdmd_grain_of(const vdmd_matrix *matrix, vdmd_context *ctx)
{
    sample *samples = vdmd_allocate(SAMPLES, sizeof *samples);
    slong count = take_samples(samples, matrix, ctx);
    vdmd_grain grain = {VDMD_NOTHING_SEEN, 0, 0};
    for (slong k = 0; k < count; k++)
        grain.size = hypot(grain.size, samples[k].value / sqrt((double)count));
    if (matrix->storage == VDMD_STORED_BINARY)
        grain.rounding = binary_rounding(samples, count, matrix->stored_type);
    else
        read_decimals(&grain, samples, count);
    flint_free(samples);
    return grain;
}
