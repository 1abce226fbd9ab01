/* What the scalars of one computation share: the precision, the symbols and their exceptions. */
#ifndef VDMD_CLAIM_VALUE_FIELD_H
#define VDMD_CLAIM_VALUE_FIELD_H

#include "core/context.h"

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
    bool is_algebraic;   /* roots and eigenvalues are to be exact too; see algebraic.h */
    bool has_outgrown_algebra;
    double algebra_spent;
    vdmd_context *ctx;
} vdmd_field;

void vdmd_field_init(vdmd_field *field);
void vdmd_field_clear(vdmd_field *field);
/* Forgets the symbols and exceptions past these counts, and the work that was done. */
void vdmd_field_rewind(vdmd_field *field, slong symbols, slong exceptions);

/* VDMD_LIMIT. */
vdmd_status vdmd_field_new_symbol(fmpz_mpoly_q_t x, const char *name, vdmd_field *field);
/* Records that the polynomial was taken to be non-zero. */
void vdmd_field_exclude(vdmd_field *field, const fmpz_mpoly_t polynomial);
char *vdmd_field_describe(const vdmd_field *field, const fmpz_mpoly_t polynomial);

#endif
