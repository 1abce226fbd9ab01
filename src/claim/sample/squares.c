/* Symmetric, skew and positive definite matrices. */
#include "claim/sample/generators.h"

static void copy_upper_triangle(vdmd_qmat a, slong sign)
{
    for (slong i = 0; i < vdmd_qmat_rows(a); i++)
        for (slong j = 0; j < i; j++)
            fmpz_mul_si(fmpz_mat_entry(a->re, i, j), fmpz_mat_entry(a->re, j, i), sign);
}

void vdmd_make_symmetric(vdmd_qmat a)
{
    copy_upper_triangle(a, 1);
}

void vdmd_make_skew(vdmd_qmat a)
{
    copy_upper_triangle(a, -1);
    for (slong i = 0; i < vdmd_qmat_rows(a); i++)
        fmpz_zero(fmpz_mat_entry(a->re, i, i));
}

/* a = B' a B, often for a singular B; or for an orthogonal one, which keeps repeated eigenvalues.
 */
static void perhaps_transform(vdmd_qmat a, const vdmd_wish *wish, vdmd_random *random)
{
    slong style = vdmd_random_between(random, 0, wish->is_small ? 9 : 3);
    if (style > 1)
        return;
    vdmd_qmat b;
    vdmd_qmat_init(b);
    if (style == 0)
        vdmd_draw_matrix(b, wish, random);
    else
        vdmd_draw_orthogonal(b, wish, random);
    vdmd_qmat_mul(a, a, b);
    vdmd_qmat_adjoint_mul(a, b, a);
    vdmd_qmat_clear(b);
}

void vdmd_draw_symmetric(vdmd_qmat a, const vdmd_wish *wish, vdmd_random *random)
{
    vdmd_draw_matrix(a, wish, random);
    vdmd_make_symmetric(a);
    perhaps_transform(a, wish, random);
}

void vdmd_draw_skew(vdmd_qmat a, const vdmd_wish *wish, vdmd_random *random)
{
    vdmd_draw_matrix(a, wish, random);
    vdmd_make_skew(a);
    perhaps_transform(a, wish, random);
}

/* B' B + c I, where c is sometimes small, so that the matrix is nearly singular. */
void vdmd_draw_positive(vdmd_qmat a, const vdmd_wish *wish, vdmd_random *random)
{
    static const slong denominators[] = {1, 1, 2, 10, 1000};
    slong last = wish->is_small ? 0 : sizeof denominators / sizeof *denominators - 1;
    vdmd_qmat shift;
    vdmd_qmat_init(shift);
    vdmd_qmat_identity(shift, wish->rows);
    fmpz_set_si(shift->den, denominators[vdmd_random_between(random, 0, last)]);
    vdmd_draw_matrix(a, wish, random);
    vdmd_qmat_adjoint_mul(a, a, a);
    vdmd_qmat_add(a, a, shift);
    vdmd_qmat_clear(shift);
}
