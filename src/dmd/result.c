#include "dmd/result.h"

#include "core/balls.h"
#include "core/choice.h"
#include "core/share_balls.h"

vdmd_dmd *vdmd_dmd_new(unsigned wanted)
{
    vdmd_dmd *dmd = vdmd_allocate(1, sizeof *dmd);
    dmd->wanted = wanted;
    dmd->is_closed = dmd->is_consistent = dmd->has_eigenbasis = VDMD_UNKNOWN;
    fmpq_init(dmd->step);
    return dmd;
}

void vdmd_dmd_free(vdmd_dmd *dmd)
{
    if (!dmd)
        return;
    for (int k = 0; k < VDMD_PART_COUNT; k++)
        vdmd_matrix_free(dmd->parts[k]);
    vdmd_spectrum_clear(&dmd->spectrum);
    fmpq_clear(dmd->step);
    vdmd_free(dmd);
}

long vdmd_dmd_rank(const vdmd_dmd *dmd)
{
    return dmd->rank;
}

bool vdmd_dmd_is_truncated(const vdmd_dmd *dmd)
{
    return dmd->is_truncated;
}

const vdmd_matrix *vdmd_dmd_part(const vdmd_dmd *dmd, vdmd_part part)
{
    for (int k = 0; k < VDMD_PART_COUNT; k++)
        if (part == 1U << k)
            return dmd->parts[k];
    return NULL;
}

long vdmd_dmd_multiplicity(const vdmd_dmd *dmd, long index)
{
    return index >= 0 && index < dmd->spectrum.count ? dmd->spectrum.at[index].multiplicity : 0;
}

vdmd_answer vdmd_dmd_is_closed(const vdmd_dmd *dmd)
{
    return dmd->is_closed;
}

vdmd_answer vdmd_dmd_is_consistent(const vdmd_dmd *dmd)
{
    return dmd->is_consistent;
}

vdmd_answer vdmd_dmd_has_eigenbasis(const vdmd_dmd *dmd)
{
    return dmd->has_eigenbasis;
}

bool vdmd_dmd_has_simple_nonzero_spectrum(const vdmd_dmd *dmd)
{
    const vdmd_spectrum *spectrum = &dmd->spectrum;
    for (slong k = 0; k < spectrum->count; k++)
        if (spectrum->at[k].multiplicity > 1 || acb_contains_zero(spectrum->at[k].ball))
            return false;
    return true;
}

void vdmd_dmd_store(vdmd_dmd *dmd, vdmd_part part, vdmd_matrix *matrix)
{
    vdmd_matrix **slot = &dmd->parts[__builtin_ctz(part)];
    vdmd_matrix_free(*slot);
    *slot = matrix;
}

vdmd_status vdmd_dmd_store_balls(vdmd_dmd *dmd, vdmd_part part, const acb_mat_t balls, slong goal)
{
    if (!vdmd_balls_are_accurate(balls, goal))
        return VDMD_UNDECIDED;
    vdmd_dmd_store(dmd, part, vdmd_matrix_from_balls(balls));
    return VDMD_OK;
}

vdmd_status vdmd_dmd_store_rows(vdmd_dmd *dmd, vdmd_part part, const acb_mat_t balls,
                                const vdmd_share *share, slong goal, vdmd_context *ctx)
{
    vdmd_status status = vdmd_share_check_accuracy(balls, goal, share, ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_matrix *rows = vdmd_matrix_from_balls(balls);
    rows->share = *share;
    vdmd_dmd_store(dmd, part, rows);
    return VDMD_OK;
}

/* The relative residual has the natural scale 1, and the absolute one is as accurate as it is. */
vdmd_status vdmd_dmd_store_residual(vdmd_dmd *dmd, const acb_mat_t residual, slong goal)
{
    mag_t one;
    mag_init(one);
    mag_one(one);
    bool accurate = vdmd_ball_is_accurate(acb_realref(acb_mat_entry(residual, 1, 0)), one, goal);
    mag_clear(one);
    if (accurate)
        vdmd_dmd_store(dmd, VDMD_RESIDUAL, vdmd_matrix_from_balls(residual));
    return accurate ? VDMD_OK : VDMD_UNDECIDED;
}

static vdmd_status store_continuous(vdmd_dmd *dmd, slong goal, slong prec)
{
    const vdmd_spectrum *spectrum = &dmd->spectrum;
    acb_mat_t rates;
    acb_mat_init(rates, spectrum->count, 1);
    for (slong k = 0; k < spectrum->count; k++) {
        acb_ptr rate = acb_mat_entry(rates, k, 0);
        if (!acb_contains_zero(spectrum->at[k].ball))
            vdmd_logarithm(rate, spectrum->at[k].ball, prec);
        acb_mul_fmpz(rate, rate, fmpq_denref(dmd->step), prec);
        acb_div_fmpz(rate, rate, fmpq_numref(dmd->step), prec);
    }
    bool accurate = vdmd_balls_are_accurate(rates, goal);
    for (slong k = 0; k < spectrum->count; k++)
        if (acb_contains_zero(spectrum->at[k].ball))
            arb_indeterminate(acb_realref(acb_mat_entry(rates, k, 0)));
    vdmd_dmd_store(dmd, VDMD_CONTINUOUS, vdmd_matrix_from_balls(rates));
    acb_mat_clear(rates);
    return accurate ? VDMD_OK : VDMD_UNDECIDED;
}

static vdmd_matrix *with_repeats(const vdmd_spectrum *distinct)
{
    vdmd_spectrum borrowed = {vdmd_allocate(vdmd_spectrum_size(distinct), sizeof *borrowed.at), 0};
    for (slong k = 0; k < distinct->count; k++)
        for (slong copy = 0; copy < distinct->at[k].multiplicity; copy++)
            borrowed.at[borrowed.count++] = distinct->at[k];
    vdmd_matrix *column = vdmd_spectrum_to_matrix(&borrowed);
    vdmd_free(borrowed.at);
    return column;
}

vdmd_status vdmd_dmd_store_spectrum(vdmd_dmd *dmd, slong goal, slong prec)
{
    if (!vdmd_spectrum_is_accurate(&dmd->spectrum, goal))
        return VDMD_UNDECIDED;
    vdmd_dmd_store(dmd, VDMD_EIGENVALUES, vdmd_spectrum_to_matrix(&dmd->spectrum));
    vdmd_dmd_store(dmd, VDMD_SPECTRUM, with_repeats(&dmd->spectrum));
    return dmd->wanted & VDMD_CONTINUOUS ? store_continuous(dmd, goal, prec) : VDMD_OK;
}
