/* A Runge-Kutta method and its stability function. */
#ifndef VDMD_RK_METHOD_H
#define VDMD_RK_METHOD_H

#include <veridmd/rk.h>

#include "rk/algebraic.h"

enum { VDMD_MOST_STAGES = 64 };

struct vdmd_method {
    slong stages;       /* 0 for exact sampling, which has none of the rest */
    qqbar_ptr a, b;     /* row-major; b is the row after A's last */
    qqbar_ptr embedded; /* the second weights of a pair, in the row after b; else NULL */
    slong *digits,
        longest_decimal; /* significant ones, of each entry as in `a`; 0 for no decimal */
    slong odd_stage, wrong_stage, linear_order;
    bool is_explicit;
    vdmd_apoly p, q;   /* R = P / Q in lowest terms */
    vdmd_apoly hidden; /* det(I - z A) / Q: poles of the stage equations that cancel in R */
    bool is_rational;  /* P and Q are */
    fmpq_poly_t p_exact, q_exact;
};

/* The tableau of a catalogue name as a literal, or NULL. */
const char *vdmd_catalogue_tableau(const char *name);

/* Fills P, Q and what follows from them, given A and b. */
void vdmd_method_analyse(vdmd_method *method);

/* What makes the entries so far irrational; {0} is nothing. */
enum { VDMD_MOST_ROOTS = 4 };
typedef struct {
    qqbar_struct at[VDMD_MOST_ROOTS];
    int count;
    ulong angles; /* the cosines are of multiples of pi over this, if it is not 0 */
} vdmd_roots;
/* A tableau's entry, and the digits of the longest decimal in it. NULL on success, else a phrase
 * that completes "'text' ...". */
const char *vdmd_parse_radicals(qqbar_t x, slong *digits, vdmd_span text, vdmd_roots *roots);
void vdmd_roots_clear(vdmd_roots *roots);

/* From the text of a literal or of a delimited file. */
vdmd_status vdmd_method_parse(vdmd_method **method, vdmd_span text, const char *name,
                              vdmd_context *ctx);

vdmd_status vdmd_method_require_tableau(const vdmd_method *method, vdmd_context *ctx);

/* These take z = h F. The first is VDMD_UNDEFINED if I - A (x) z is singular. */
vdmd_status vdmd_method_check_stages(const vdmd_method *method, const vdmd_qmat z,
                                     vdmd_context *ctx);
/* R(z) for a rational R, with the same check. */
vdmd_status vdmd_method_step_exact(vdmd_qmat a, const vdmd_method *method, const vdmd_qmat z,
                                   vdmd_context *ctx);
/* R(z) or exp(z), unchecked. False if this precision does not do. */
bool vdmd_method_step_balls(acb_mat_t a, const vdmd_method *method, const acb_mat_t z, slong prec);

/* value = f(z); the two must differ. */
void vdmd_polynomial_of_qmat(vdmd_qmat value, const fmpq_poly_t f, const vdmd_qmat z);
void vdmd_polynomial_of_balls(acb_mat_t value, const acb_poly_t f, const acb_mat_t z, slong prec);
/* Multiplication by x modulo a monic f, in the basis 1, x, x^2, ... */
void vdmd_companion(vdmd_qmat c, const fmpq_poly_t f);

/* Checks that F is square and real, and gives h F; h may be NULL for 1. */
vdmd_status vdmd_scaled_system(vdmd_qmat z, fmpq_t step, const vdmd_matrix *f, const vdmd_matrix *h,
                               vdmd_context *ctx);

#endif
