/* Arrays and matrices that the host has lent under a name, to be read in place of a file. */
#ifndef VDMD_IO_LOAN_H
#define VDMD_IO_LOAN_H

#include "io/readers.h"

/* The latest of that name, or NULL. */
const vdmd_loan *vdmd_find_loan(const char *name, const vdmd_context *ctx);

/* Fails as a vdmd_reader does. */
vdmd_status vdmd_read_loan(vdmd_matrix **matrix, const vdmd_loan *loan,
                           const vdmd_reading *reading);

#endif
