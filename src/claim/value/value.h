/* The values of claims, and the operations on them.
 *
 * {0} is the unset value. An output is an initialised value and may alias an input. An operation
 * returns VDMD_UNDECIDED, with the reason in the context, where balls or symbols leave it open. */
#ifndef VDMD_CLAIM_VALUE_VALUE_H
#define VDMD_CLAIM_VALUE_VALUE_H

#include "claim/value/scalar.h"
#include "claim/syntax/tree.h"
#include "core/limits.h"
#include "core/matrix.h"

#define VDMD_MOST_VALUE_ENTRIES (VDMD_MOST_ENTRIES / 5)

typedef struct {
    vdmd_type type;
    slong rows, columns;
    vdmd_scalar *at; /* row-major */
    bool truth;
    char *text;    /* a string, or the reason for an unresolved value */
    unsigned uses; /* of a variable: the VDMD_USES bits of all that lies behind its value */
    vdmd_field *field;
    struct vdmd_closure *closure; /* of a function */
    slong token;                  /* of an unresolved value: what it stands for in a proof */
} vdmd_value;

#define VDMD_VALUES_CLEAR(...) VDMD_EACH(vdmd_value, vdmd_value_clear, __VA_ARGS__)

static inline vdmd_scalar *vdmd_value_at(const vdmd_value *a, slong row, slong column)
{
    return a->at + row * a->columns + column;
}

static inline slong vdmd_value_count(const vdmd_value *a)
{
    return a->rows * a->columns;
}

/* A view of entry k, counted along the rows. It must not be cleared or written to. */
static inline vdmd_value vdmd_value_entry(const vdmd_value *a, slong k)
{
    return (vdmd_value){a->type, 1, 1, a->at + k, .field = a->field};
}

static inline bool vdmd_value_is_matrix(const vdmd_value *a)
{
    return vdmd_operations_of(a->type) != NULL;
}

/* These three take a value of any type. */
static inline bool vdmd_value_is_exact(const vdmd_value *a)
{
    return vdmd_value_is_matrix(a) && vdmd_nature_of(a->type) == VDMD_NATURE_EXACT;
}

static inline bool vdmd_value_is_symbolic(const vdmd_value *a)
{
    return vdmd_value_is_matrix(a) && vdmd_nature_of(a->type) == VDMD_NATURE_SYMBOLIC;
}

static inline bool vdmd_value_is_enclosed(const vdmd_value *a)
{
    return vdmd_value_is_matrix(a) && vdmd_operations_of(a->type)->set_ball;
}

void vdmd_value_clear(vdmd_value *a);
void vdmd_values_free(vdmd_value *values, slong count);
/* Moves b into a if the status is VDMD_OK, clears b, and returns the status. */
vdmd_status vdmd_value_settle(vdmd_value *a, vdmd_value *b, vdmd_status status);
void vdmd_value_copy(vdmd_value *b, const vdmd_value *a);

/* The caller has checked the shape, for instance because it is that of another value. */
void vdmd_value_zero(vdmd_value *a, vdmd_type type, slong rows, slong columns, vdmd_field *field);
void vdmd_value_identity(vdmd_value *a, slong rows, slong columns, vdmd_field *field);
void vdmd_value_integer(vdmd_value *a, slong x, vdmd_field *field);
void vdmd_value_truth(vdmd_value *a, bool truth);
vdmd_status vdmd_value_check_shape(slong rows, slong columns, vdmd_field *field);
/* For a result whose entries are as long as those of a and b together. */
vdmd_status vdmd_value_check_size(slong rows, slong columns, const vdmd_value *a,
                                  const vdmd_value *b);

/* Conversions. The new type holds the values. */
void vdmd_value_promote(vdmd_value *a, vdmd_type type);
vdmd_status vdmd_value_common_type(vdmd_type *type, vdmd_type a, vdmd_type b, vdmd_field *field);
/* Copies of one type. x may be a, and y may be b. */
vdmd_status vdmd_value_unify(vdmd_value *x, vdmd_value *y, const vdmd_value *a,
                             const vdmd_value *b);
vdmd_answer vdmd_value_is_real(const vdmd_value *a);
/* Gives a matrix the least type that is known to hold it: exact if no symbol is left in it, and
 * real if each imaginary part is 0. Other values stay as they are. */
void vdmd_value_simplify(vdmd_value *a);
void vdmd_value_get_qmat(vdmd_qmat q, const vdmd_value *a);
void vdmd_value_set_qmat(vdmd_value *a, const vdmd_qmat q, vdmd_field *field);
/* From a matrix without symbols. */
void vdmd_value_get_balls(acb_mat_t balls, const vdmd_value *a);
void vdmd_value_set_balls(vdmd_value *a, const acb_mat_t balls, vdmd_field *field);
vdmd_matrix *vdmd_value_to_matrix(const vdmd_value *a);
/* VDMD_INVALID, naming `what`, unless it is one exact integer within the bounds. */
vdmd_status vdmd_value_get_integer(slong *x, const vdmd_value *a, slong low, slong high,
                                   const char *what, vdmd_field *field);
/* As claim text; cut short with "..." past `most` bytes. */
void vdmd_value_write(vdmd_text *text, const vdmd_value *a, size_t most);
/* Whether it is exact, with a fraction too long to read; and such a value, rounded. */
bool vdmd_value_is_long(const vdmd_value *a);
void vdmd_value_write_rounded(vdmd_text *text, const vdmd_value *a, size_t most);

/* The operations below take matrices only. */

/* A NULL list stands for 0, 1, 2, ... */
void vdmd_value_select(vdmd_value *b, const vdmd_value *a, const slong *rows, slong row_count,
                       const slong *columns, slong column_count);
/* Copies a block of the same type into a, with its corner at (row, column). */
void vdmd_value_place(vdmd_value *a, slong row, slong column, const vdmd_value *block);
void vdmd_value_transpose(vdmd_value *b, const vdmd_value *a);
void vdmd_value_take_part(vdmd_value *a, vdmd_complex_part part);
void vdmd_value_adjoint(vdmd_value *b, const vdmd_value *a);
/* Replaces each entry by the square of its modulus. */
void vdmd_value_square_moduli(vdmd_value *a);
/* Success leaves a real matrix. */
vdmd_status vdmd_value_require_order(vdmd_value *a);
/* Side by side or stacked; overwrites the parts. Empty parts are passed over, as in Octave. */
vdmd_status vdmd_value_join(vdmd_value *whole, vdmd_value *parts, slong count, bool is_stacked,
                            vdmd_field *field);

/* The error for shapes that do not fit the operator; and the shape of a result entry by entry. */
vdmd_status vdmd_value_clash(const vdmd_value *a, const char *op, const vdmd_value *b);
vdmd_status vdmd_value_broadcast(slong *rows, slong *columns, const vdmd_value *a, const char *op,
                                 const vdmd_value *b);
/* + - * / entry by entry, where a single row or column stands for as many as are needed. */
vdmd_status vdmd_value_each(vdmd_value *c, const vdmd_value *a, char op, const vdmd_value *b);
void vdmd_value_negate(vdmd_value *a);
vdmd_status vdmd_value_multiply(vdmd_value *c, const vdmd_value *a, const vdmd_value *b);
vdmd_status vdmd_value_kron(vdmd_value *c, const vdmd_value *a, const vdmd_value *b);
/* Any of the arithmetic operators with two operands. */
vdmd_status vdmd_value_arithmetic(vdmd_value *c, const vdmd_value *a, vdmd_operator op,
                                  const vdmd_value *b);
vdmd_status vdmd_value_compare(bool *truth, const vdmd_value *a, vdmd_operator op,
                               const vdmd_value *b);

vdmd_status vdmd_value_require_square(const vdmd_value *a, const char *what);
/* An empty matrix passes too. */
vdmd_status vdmd_value_require_vector(const vdmd_value *a, const char *what);
/* The output is another value. */
void vdmd_value_trace(vdmd_value *trace, const vdmd_value *a);
vdmd_status vdmd_value_rank(slong *rank, const vdmd_value *a);
vdmd_status vdmd_value_det(vdmd_value *det, const vdmd_value *a);
vdmd_status vdmd_value_inverse(vdmd_value *inverse, const vdmd_value *a);
vdmd_status vdmd_value_pinv(vdmd_value *pinv, const vdmd_value *a);
vdmd_status vdmd_value_kernel(vdmd_value *basis, const vdmd_value *a);

#endif
