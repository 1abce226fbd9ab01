/* Pieces that the three kinds of certificate share. */
#ifndef VDMD_CLAIM_CERTIFICATE_H
#define VDMD_CLAIM_CERTIFICATE_H

#include <veridmd/claim.h>

#include "core/snapshots.h"

/* Claims are real, so complex data is written as [re -im; im re], which multiplies alike and whose
 * transpose is the adjoint. */
typedef struct {
    vdmd_text text;
    bool is_complex;
    vdmd_context *ctx;
} vdmd_certificate;

void vdmd_certificate_start(vdmd_certificate *c, const char *subject, bool is_complex,
                            vdmd_context *ctx);
/* Hands the text over on success, frees it otherwise, and passes the status on. */
vdmd_status vdmd_certificate_finish(char **text, vdmd_certificate *c, vdmd_status status);

/* "name = literal". The matrix is not empty. */
void vdmd_certificate_define(vdmd_certificate *c, const char *name, const vdmd_qmat a);
void vdmd_certificate_define_identity(vdmd_certificate *c, const char *name, slong n);

/* Defines X and P, and U and V if the rank is not 0; then proves P = X^+ and that rank. */
vdmd_status vdmd_certificate_prove_pinv(vdmd_certificate *c, const vdmd_qmat x);

#endif
