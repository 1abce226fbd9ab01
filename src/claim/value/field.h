/* The three kinds of scalar in a claim, behind one set of operations. */
#ifndef VDMD_CLAIM_VALUE_FIELD_H
#define VDMD_CLAIM_VALUE_FIELD_H

#include <veridmd/dmd.h>

#include "core/context.h"

typedef enum {
    VDMD_UNSET,
    VDMD_RATIONAL,
    VDMD_BALL,
    VDMD_SYMBOLIC,
    VDMD_TRUTH,
    VDMD_STRING,
    VDMD_UNRESOLVED /* its computation was undecided */
} vdmd_type;

typedef union {
    fmpq rational;
    arb_struct ball;
    fmpz_mpoly_q_struct symbolic;
} vdmd_scalar;

enum { VDMD_MOST_SYMBOLS = 64 };

/* A symbolic computation describes all real values of the symbols at which no exception vanishes.
 * So whoever relies on a rational function not being 0 must record it. */
typedef struct {
    fmpz_mpoly_ctx_t ring;
    char *symbols[VDMD_MOST_SYMBOLS];
    slong symbol_count;
    fmpz_mpoly_struct *exceptions;
    slong exception_count;
    slong prec;
    bool has_overflowed; /* an operation was skipped as too large; results are void */
    vdmd_context *ctx;
} vdmd_field;

void vdmd_field_init(vdmd_field *field);
void vdmd_field_clear(vdmd_field *field);
/* Forgets the symbols and exceptions past these counts. */
void vdmd_field_rewind(vdmd_field *field, slong symbols, slong exceptions);

/* x is symbolic. VDMD_LIMIT. */
vdmd_status vdmd_field_new_symbol(vdmd_scalar *x, const char *name, vdmd_field *field);
/* Records that x was taken to be non-zero, if it is symbolic. */
void vdmd_field_exclude(vdmd_field *field, const vdmd_scalar *x, vdmd_type type);
char *vdmd_field_describe(const vdmd_field *field, const fmpz_mpoly_t polynomial);

/* The type is RATIONAL, BALL or SYMBOLIC. A new scalar is 0. Outputs may alias inputs. */
void vdmd_scalar_init(vdmd_scalar *x, vdmd_type type, const vdmd_field *field);
void vdmd_scalar_clear(vdmd_scalar *x, vdmd_type type, const vdmd_field *field);
void vdmd_scalar_set(vdmd_scalar *y, const vdmd_scalar *x, vdmd_type type, const vdmd_field *field);
void vdmd_scalar_set_fmpq(vdmd_scalar *y, const fmpq_t x, vdmd_type type, const vdmd_field *field);
void vdmd_scalar_set_si(vdmd_scalar *y, slong x, vdmd_type type, const vdmd_field *field);
/* `op` is one of + - * /. The caller has made sure of the divisor. */
void vdmd_scalar_apply(vdmd_scalar *z, const vdmd_scalar *x, char op, const vdmd_scalar *y,
                       vdmd_type type, vdmd_field *field);

/* For a symbolic x, "no" means "not identically". */
vdmd_answer vdmd_scalar_is_zero(const vdmd_scalar *x, vdmd_type type, const vdmd_field *field);
/* Bits of a rational, terms of a rational function; 1 for a ball. */
slong vdmd_scalar_size(const vdmd_scalar *x, vdmd_type type, const vdmd_field *field);
void vdmd_scalar_write(vdmd_text *text, const vdmd_scalar *x, vdmd_type type,
                       const vdmd_field *field);

#endif
