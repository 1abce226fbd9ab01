/* A guess at what the user computed. */
#ifndef VDMD_AUDIT_GUESS_H
#define VDMD_AUDIT_GUESS_H

#include "audit/variant.h"

typedef struct {
    vdmd_change change;
    bool is_centred;
    slong delay, tls, input_rank;
    slong rank; /* 0 for the default */
    vdmd_fit fit;
    bool has_other_step;
    char step[40]; /* that one, as a decimal; empty for none */
} vdmd_guess;

/* What the options say, with this rank in place of a rule. */
vdmd_guess vdmd_guess_as_given(const vdmd_options *options, slong rank);

/* The request that the guess stands for. Must be cleared even if it fails. */
vdmd_status vdmd_guess_apply(vdmd_variant *v, const vdmd_guess *guess, const vdmd_matrix *snapshots,
                             const vdmd_options *options, vdmd_context *ctx);

/* How it differs from the options, for vdmd_free. */
char *vdmd_guess_describe(const vdmd_guess *guess, const vdmd_options *options);

#endif
