/* Advice at the end of a report. It changes no result and no exit code. */
#ifndef CLI_CLOSING_H
#define CLI_CLOSING_H

#include "cli/command.h"

/* On noise among the directions kept, and on a series that no linear map fits. */
void close_dmd(report *r, invocation *call, const vdmd_matrix *data, const vdmd_dmd *dmd);

#endif
