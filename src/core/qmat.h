/* The working form of an exact matrix: Gaussian integers over one denominator.
 *
 * Outputs are initialised matrices of any shape; they take the shape of the result and may alias
 * inputs. Results are not reduced: call vdmd_qmat_reduce where entries would otherwise grow. */
#ifndef VDMD_CORE_QMAT_H
#define VDMD_CORE_QMAT_H

#include "core/compat.h"

typedef struct {
    fmpz_mat_t re, im; /* im has the shape of re if is_complex, and is 0 x 0 otherwise */
    fmpz_t den;        /* positive */
    bool is_complex;
} vdmd_qmat_struct;

typedef vdmd_qmat_struct vdmd_qmat[1];

#define VDMD_QMATS(function, ...) VDMD_EACH(vdmd_qmat_struct, function, __VA_ARGS__)

static inline slong vdmd_qmat_rows(const vdmd_qmat a)
{
    return fmpz_mat_nrows(a->re);
}

static inline slong vdmd_qmat_columns(const vdmd_qmat a)
{
    return fmpz_mat_ncols(a->re);
}

/* 0 x 0. */
void vdmd_qmat_init(vdmd_qmat a);
void vdmd_qmat_clear(vdmd_qmat a);
void vdmd_qmat_swap(vdmd_qmat a, vdmd_qmat b);

void vdmd_qmat_zero(vdmd_qmat a, slong rows, slong columns, bool is_complex);
void vdmd_qmat_identity(vdmd_qmat a, slong n);
void vdmd_qmat_set(vdmd_qmat b, const vdmd_qmat a);
/* Gives a real matrix a zero imaginary part that can be written to. */
void vdmd_qmat_make_complex(vdmd_qmat a);

/* The listed rows and columns; a NULL list stands for 0, 1, 2, ... */
void vdmd_qmat_select(vdmd_qmat b, const vdmd_qmat a, const slong *rows, slong row_count,
                      const slong *columns, slong column_count);
void vdmd_qmat_column_range(vdmd_qmat b, const vdmd_qmat a, slong first, slong count);
/* c = [a b] */
void vdmd_qmat_beside(vdmd_qmat c, const vdmd_qmat a, const vdmd_qmat b);
/* c = [a; b] */
void vdmd_qmat_above(vdmd_qmat c, const vdmd_qmat a, const vdmd_qmat b);
void vdmd_qmat_transpose(vdmd_qmat b, const vdmd_qmat a);
/* The conjugate transpose. */
void vdmd_qmat_adjoint(vdmd_qmat b, const vdmd_qmat a);

bool vdmd_qmat_is_zero(const vdmd_qmat a);
bool vdmd_qmat_equal(const vdmd_qmat a, const vdmd_qmat b);
/* Bits of the largest numerator. */
slong vdmd_qmat_bits(const vdmd_qmat a);

void vdmd_qmat_add(vdmd_qmat c, const vdmd_qmat a, const vdmd_qmat b);
void vdmd_qmat_sub(vdmd_qmat c, const vdmd_qmat a, const vdmd_qmat b);
void vdmd_qmat_mul(vdmd_qmat c, const vdmd_qmat a, const vdmd_qmat b);
void vdmd_qmat_mul_threaded(vdmd_qmat c, const vdmd_qmat a, const vdmd_qmat b, slong threads);
/* c = a* b and c = a b* */
void vdmd_qmat_adjoint_mul(vdmd_qmat c, const vdmd_qmat a, const vdmd_qmat b);
void vdmd_qmat_mul_adjoint(vdmd_qmat c, const vdmd_qmat a, const vdmd_qmat b);
/* a* a if `of_columns`, and else a a* */
void vdmd_qmat_gram(vdmd_qmat g, const vdmd_qmat a, bool of_columns);
/* The real part of trace(a* b). */
void vdmd_qmat_inner_product(fmpq_t product, const vdmd_qmat a, const vdmd_qmat b);
/* b = (re + i im) a; im may be NULL. */
void vdmd_qmat_scale(vdmd_qmat b, const vdmd_qmat a, const fmpq_t re, const fmpq_t im);

/* Cancels what all numerators share with the denominator, and drops a zero imaginary part. */
void vdmd_qmat_reduce(vdmd_qmat a);

/* im may be NULL. */
void vdmd_qmat_set_fmpq_mat(vdmd_qmat a, const fmpq_mat_t re, const fmpq_mat_t im);
/* Entries in lowest terms. The outputs must have the shape of a; im may be NULL. */
void vdmd_qmat_get_fmpq_mat(fmpq_mat_t re, fmpq_mat_t im, const vdmd_qmat a, slong threads);
void vdmd_qmat_get_entry(fmpq_t re, fmpq_t im, const vdmd_qmat a, slong row, slong column);
void vdmd_qmat_get_balls(acb_mat_t balls, const vdmd_qmat a, slong prec);

#endif
