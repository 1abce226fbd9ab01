/* Pieces that the three kinds of certificate share. */
#ifndef VDMD_CLAIM_CERTIFICATE_CERTIFICATE_H
#define VDMD_CLAIM_CERTIFICATE_CERTIFICATE_H

#include <veridmd/claim.h>

#include "model/model.h"
#include "model/exact.h"

typedef struct {
    vdmd_text text;
    vdmd_context *ctx;
} vdmd_certificate;

void vdmd_certificate_start(vdmd_certificate *c, const char *subject, vdmd_context *ctx);
/* Hands the text over on success, frees it otherwise, and passes the status on. */
vdmd_status vdmd_certificate_finish(char **text, vdmd_certificate *c, vdmd_status status);

/* "name = literal". The matrix is not empty. */
void vdmd_certificate_define(vdmd_certificate *c, const char *name, const vdmd_qmat a);
/* The same for a result, which must be exact. */
vdmd_status vdmd_certificate_define_result(vdmd_certificate *c, const char *name,
                                           const vdmd_matrix *result);

/* Defines X, P and r, and unless r is 0 also U, V and the identity Ir; then proves that P = X^+ and
 * that X has rank r. */
vdmd_status vdmd_certificate_prove_pinv(vdmd_certificate *c, const vdmd_qmat x, const vdmd_qmat p);

/* Starts a certificate with X, Z and P, and proves the DMD's rank, closedness and consistency. */
vdmd_status vdmd_certificate_start_fit(vdmd_certificate *c, const char *subject,
                                       const vdmd_dmd *dmd, const vdmd_model *data,
                                       vdmd_context *ctx);

#endif
