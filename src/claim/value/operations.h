/* A scalar, and the table of operations that each of its types fills in.
 *
 * A new scalar is 0. An output is an initialised scalar, and may alias an input. */
#ifndef VDMD_CLAIM_VALUE_OPERATIONS_H
#define VDMD_CLAIM_VALUE_OPERATIONS_H

#include <veridmd/dmd.h>

#include "claim/value/field.h"

typedef struct vdmd_scalar_operations vdmd_scalar_operations;

/* The complex types lie on the heap, so that they do not make a fraction larger. */
typedef union vdmd_scalar {
    fmpq rational;
    arb_struct ball;
    fmpz_mpoly_q_struct symbolic;
    acb_ptr complex_ball;
    struct vdmd_algebraic *algebraic;
    struct {
        const vdmd_scalar_operations *real; /* of its two parts */
        union vdmd_scalar *at;
    } pair;
} vdmd_scalar;

/* How a type holds its numbers, which decides the algorithms for its matrices. A switch on it lists
 * every member, so that the compiler finds each place that a new one must reach. Where two meet,
 * the result has the later one. */
typedef enum {
    VDMD_NATURE_EXACT,
    VDMD_NATURE_ENCLOSED,
    VDMD_NATURE_ALGEBRAIC,
    VDMD_NATURE_SYMBOLIC
} vdmd_nature;

typedef enum { VDMD_SUM, VDMD_DIFFERENCE, VDMD_PRODUCT, VDMD_QUOTIENT } vdmd_scalar_operator;

typedef enum { VDMD_REAL_PART, VDMD_IMAGINARY_PART, VDMD_CONJUGATE } vdmd_complex_part;

struct vdmd_scalar_operations {
    vdmd_nature nature;

    void (*init)(vdmd_scalar *x, const vdmd_field *field);
    void (*clear)(vdmd_scalar *x, const vdmd_field *field);
    void (*set)(vdmd_scalar *y, const vdmd_scalar *x, const vdmd_field *field);
    /* For a real type, im is 0. */
    void (*set_fraction)(vdmd_scalar *y, const fmpq_t re, const fmpq_t im, const vdmd_field *field);
    /* False unless both parts of x are known to be fractions. */
    bool (*get_fraction)(fmpq_t re, fmpq_t im, const vdmd_scalar *x, const vdmd_field *field);
    /* Sets the field's has_overflowed instead, if it is too large. The divisor is not 0. */
    void (*apply)(vdmd_scalar *z, const vdmd_scalar *x, vdmd_scalar_operator op,
                  const vdmd_scalar *y, vdmd_field *field);
    /* For a symbolic x, "no" means "not identically". */
    vdmd_answer (*is_zero)(const vdmd_scalar *x, const vdmd_field *field);
    /* In the type's own unit: bits of a fraction, terms of a rational function, 1 for a ball. */
    slong (*size)(const vdmd_scalar *x, const vdmd_field *field);
    double (*bits_per_unit)(const vdmd_field *field);
    /* As claim text, with "~" before what is not exact. */
    void (*write)(vdmd_text *text, const vdmd_scalar *x, const vdmd_field *field);
    /* Neither scalar is 0. */
    bool (*is_better_pivot)(const vdmd_scalar *x, const vdmd_scalar *best, const vdmd_field *field);

    /* All but the symbolic types. */
    void (*get_ball)(acb_t ball, const vdmd_scalar *x, const vdmd_field *field);
    vdmd_answer (*are_equal)(const vdmd_scalar *x, const vdmd_scalar *y, const vdmd_field *field);
    /* Of those, the ones that vdmd_value_simplify leaves real numbers in. */
    vdmd_answer (*is_less)(const vdmd_scalar *x, const vdmd_scalar *y, const vdmd_field *field);

    /* The enclosed and algebraic types. */
    void (*set_ball)(vdmd_scalar *y, const acb_t ball, const vdmd_field *field);

    /* The symbolic types: a polynomial that is 0 just where x is. */
    void (*zero_set)(fmpz_mpoly_t polynomial, const vdmd_scalar *x, vdmd_field *field);

    /* The complex types. A part keeps the type. */
    vdmd_answer (*is_real)(const vdmd_scalar *x, const vdmd_field *field);
    void (*take_part)(vdmd_scalar *x, vdmd_complex_part part, vdmd_field *field);
};

extern const vdmd_scalar_operations vdmd_rational_operations, vdmd_ball_operations,
    vdmd_symbolic_operations, vdmd_complex_rational_operations, vdmd_complex_ball_operations,
    vdmd_complex_symbolic_operations, vdmd_algebraic_operations;

static const fmpq_t vdmd_zero_fraction = {{0, 1}};

static inline vdmd_answer vdmd_answer_of(bool truth)
{
    return truth ? VDMD_YES : VDMD_NO;
}

/* From what proves it, and what disproves it. */
static inline vdmd_answer vdmd_answer_from(bool is_proved, bool is_disproved)
{
    return is_proved || is_disproved ? vdmd_answer_of(is_proved) : VDMD_UNKNOWN;
}

#endif
