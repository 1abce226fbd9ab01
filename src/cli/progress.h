/* A status line on a terminal, for work that lasts more than two seconds. */
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include <veridmd.h>

/* Does nothing unless standard error is a terminal. */
void progress_start(vdmd_context *ctx);
/* Erases the line, so that something else can be printed. */
void progress_erase(void);
void progress_stop(void);

#endif
