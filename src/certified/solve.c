#include "certified/solve.h"

#include "core/balls.h"

bool vdmd_solve(acb_mat_t x, const acb_mat_t a, const acb_mat_t b, slong prec, slong threads)
{
    (void)threads;
    return vdmd_balls_solve(x, a, b, prec);
}
