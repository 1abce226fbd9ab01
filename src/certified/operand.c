#include "certified/operand.h"

#include "core/balls.h"
#include "product/ball_product.h"

bool vdmd_operand_is_real(const vdmd_operand *a)
{
    return a->balls ? acb_mat_is_real(a->balls) : a->fixed.parts == 1;
}

void vdmd_operand_times(acb_mat_t c, const vdmd_operand *a, const acb_mat_t b, slong prec,
                        slong threads)
{
    if (a->balls)
        vdmd_product(c, a->balls, b, prec, threads);
    else
        vdmd_fixed_times_balls(c, &a->fixed, b, prec, threads);
}

void vdmd_operand_get_entry(acb_t entry, const vdmd_operand *a, slong row, slong column)
{
    if (a->balls)
        acb_set(entry, acb_mat_entry(a->balls, row, column));
    else
        vdmd_fixed_get_entry(entry, &a->fixed, row, column);
}

void vdmd_operand_get_balls(acb_mat_t balls, const vdmd_operand *a, slong threads)
{
    if (a->balls)
        vdmd_balls_set(balls, a->balls);
    else
        vdmd_fixed_get_balls(balls, &a->fixed, threads);
}
