/* The audit's result, and the steps that fill it. */
#ifndef VDMD_AUDIT_AUDIT_H
#define VDMD_AUDIT_AUDIT_H

#include <veridmd/audit.h>

#include "audit/digits.h"
#include "dmd/result.h"
#include "floating/dmd.h"

enum { VDMD_MOST_PRECISIONS = 16 };

typedef struct {
    const char *name;
    slong bits;
    vdmd_score score; /* its digits are NULL if no eigenvalues were measured */
    double roundoff_digits, matrix_digits;
} vdmd_algorithm;

struct vdmd_audit {
    vdmd_dmd *reference;
    slong most_digits; /* to which the reference is known */
    slong ranks[VDMD_PROVED_RANK + 1];
    double input_digits;
    vdmd_algorithm algorithms[VDMD_MOST_PRECISIONS + 3];
    slong count;
};

/* Appends an algorithm of which nothing is measured yet. */
vdmd_algorithm *vdmd_audit_add(vdmd_audit *audit, const char *name, slong bits);

/* The certified DMD at this rank to audit->most_digits; exact if that is cheap and the same. */
vdmd_status vdmd_audit_certify(vdmd_dmd **dmd, const vdmd_audit *audit, const vdmd_model *data,
                               slong rank, unsigned parts, vdmd_context *ctx);
/* The two ranks that come from the reference's singular values. */
void vdmd_audit_count_ranks(vdmd_audit *audit, const vdmd_model *data);
/* The DMD of the data rounded to double, and input_digits. *rounded stays NULL if rounding changes
 * nothing, or leaves no DMD of this rank. */
vdmd_status vdmd_audit_input(vdmd_dmd **rounded, vdmd_audit *audit, const vdmd_model *data,
                             const vdmd_double_dmd *doubles, vdmd_context *ctx);

/* Checks the shapes of the user's result, and takes the rank from it if *rank is 0. */
vdmd_status vdmd_yours_rank(slong *rank, const vdmd_options *options, slong n, vdmd_context *ctx);
/* Whether the user's matrix is to be compared with A itself. */
bool vdmd_yours_needs_matrix(const vdmd_options *options, slong n);
/* Whether an n x n matrix is far nearer to U* A U than to A. It decides only what is measured. */
vdmd_status vdmd_yours_is_reduced(bool *is_reduced, const vdmd_matrix *yours, const vdmd_matrix *a,
                                  const vdmd_double_dmd *doubles, vdmd_context *ctx);
vdmd_status vdmd_audit_yours(vdmd_audit *audit, const vdmd_options *options,
                             const vdmd_double_dmd *doubles, vdmd_context *ctx);

#endif
