/* The only place that knows FLINT 2.9 (with Arb and Calcium beside it) from FLINT 3.
 *
 * Use the entry accessors only: the matrix structs changed in 3.3. Include <lapacke.h> and
 * <complex.h> after this header, because their macro I breaks FLINT 2.9's mpoly.h. */
#ifndef VDMD_CORE_COMPAT_H
#define VDMD_CORE_COMPAT_H

/* configure undoes these flags, but make CFLAGS=... goes past it. */
#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) ||     \
    __FINITE_MATH_ONLY__ > 0
#error "veridmd needs IEEE 754 arithmetic; give CFLAGS to configure, which undoes fast-math flags"
#endif

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include <gmp.h>
#include <mpfr.h>

#include <flint/flint.h>
#include <flint/ulong_extras.h>
#include <flint/fmpz.h>
#include <flint/fmpz_vec.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpq.h>
#include <flint/fmpq_vec.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpq_poly.h>
#include <flint/nmod.h>
#include <flint/nmod_vec.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

#if __FLINT_VERSION >= 3
#include <flint/mag.h>
#include <flint/arf.h>
#include <flint/arb.h>
#include <flint/arb_mat.h>
#include <flint/arb_poly.h>
#include <flint/arb_fmpz_poly.h>
#include <flint/acb.h>
#include <flint/acb_mat.h>
#include <flint/acb_poly.h>
#include <flint/qqbar.h>
#include <flint/fmpz_mpoly_q.h>
#else
#include <mag.h>
#include <arf.h>
#include <arb.h>
#include <arb_mat.h>
#include <arb_poly.h>
#include <arb_fmpz_poly.h>
#include <acb.h>
#include <acb_mat.h>
#include <acb_poly.h>
#include <calcium/qqbar.h>
#include <calcium/fmpz_mpoly_q.h>
#endif

/* Calls an init or clear function on several variables of one FLINT-style type. */
#define VDMD_EACH(type, function, ...)                                                             \
    do {                                                                                           \
        type *each_[] /* NOLINT(bugprone-macro-parentheses): a type */ = {__VA_ARGS__};            \
        for (size_t k_ = 0; k_ < sizeof each_ / sizeof(type *); k_++)                              \
            function(each_[k_]);                                                                   \
    } while (0)

/* Room for one more than `count` elements, in an array that only this function has grown. */
static inline void *vdmd_with_room(void *array, slong count, size_t size)
{
    bool is_full = (count & (count - 1)) == 0;
    return is_full || !array ? flint_realloc(array, (size_t)(2 * count + 1) * size) : array;
}

/* Zeroed memory from FLINT's allocator, which never returns NULL. A count of 0 is allowed. */
static inline void *vdmd_allocate(slong count, size_t size)
{
    return flint_calloc(count > 0 ? (size_t)count : 1, size);
}

#endif
