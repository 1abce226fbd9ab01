/* What an expression translates to, and the operators and functions on such operands. */
#ifndef VDMD_CLAIM_PROOF_TRANSLATION_OPERAND_H
#define VDMD_CLAIM_PROOF_TRANSLATION_OPERAND_H

#include "claim/proof/translation/matrices.h"

/* operand.c. Each "as" declines an operand of another kind, and no "is" does. */
static inline vdmd_operand vdmd_operand_of(vdmd_operand_kind kind, const vdmd_poly *poly)
{
    return (vdmd_operand){poly ? kind : VDMD_FAILED_OPERAND, poly, NULL};
}
vdmd_operand vdmd_known(const vdmd_value *value);
/* Takes over the coefficient. */
vdmd_operand vdmd_known_number(vdmd_translation *t, vdmd_coefficient c);

/* An operand as the value of a variable, and back. One that failed holds the complaint. */
void vdmd_store_operand(vdmd_value *variable, vdmd_translation *t, vdmd_operand x,
                        const char *complaint);
vdmd_operand vdmd_stored_operand(vdmd_translation *t, const vdmd_value *variable);

/* A rational or symbolic matrix; one of 1 x 1; and that one 0. */
bool vdmd_is_exact(vdmd_operand x);
bool vdmd_is_number(vdmd_operand x);
bool vdmd_is_number_zero(vdmd_operand x);
/* A number that is linear in the whole symbols, with whole coefficients. */
bool vdmd_is_linear(vdmd_linear *form, const vdmd_translation *t, vdmd_operand x);

const vdmd_poly *vdmd_as_matrix(vdmd_translation *t, vdmd_operand x);
const vdmd_poly *vdmd_as_trace(vdmd_translation *t, vdmd_operand x);
/* -1 on failure. */
slong vdmd_as_size(vdmd_translation *t, vdmd_operand x);

/* operators.c */
vdmd_operand vdmd_apply_operator(vdmd_translation *t, vdmd_operand x, vdmd_operator op,
                                 vdmd_operand y);
vdmd_operand vdmd_transpose_operand(vdmd_translation *t, vdmd_operand x);
vdmd_operand vdmd_join_operands(vdmd_translation *t, const vdmd_operand *parts, slong count,
                                bool is_stacked);
/* Some columns, or some rows. */
const vdmd_poly *vdmd_slice(vdmd_translation *t, const vdmd_poly *whole, slong offset, slong count,
                            bool is_columns);

/* functions.c */
vdmd_operand vdmd_apply_function(vdmd_translation *t, const char *name,
                                 const vdmd_operand *arguments, slong count);
/* step.c: rkstep(method, F, h). */
vdmd_operand vdmd_step_operand(vdmd_translation *t, const vdmd_operand *arguments, slong count);

/* expression.c */
vdmd_operand vdmd_translate_expression(vdmd_translation *t, const vdmd_node *node);
/* The value of an expression without letters, or else NULL with no complaint. */
const vdmd_value *vdmd_try_evaluating(vdmd_translation *t, const vdmd_node *node);

/* comparison.c */
/* That the comparison is true, or that it is false. */
void vdmd_state_comparison(vdmd_translation *t, vdmd_role role, const vdmd_node *node, bool truth);
void vdmd_state_rank(vdmd_translation *t, vdmd_role role, const vdmd_poly *p, vdmd_operand rank);

/* logic.c */
/* Gives what can be translated of the condition. False if it cannot have this truth value. */
bool vdmd_suppose(vdmd_translation *t, const vdmd_node *node, bool truth);
void vdmd_demand(vdmd_translation *t, const vdmd_node *node, bool truth);

#endif
