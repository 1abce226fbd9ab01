/* veridmd: Dynamic Mode Decomposition in exact and ball arithmetic.
 *
 * Outputs come first and the context last. A function that returns a status sets its outputs to
 * NULL or 0 on failure, and leaves the reason in the context. An object returned through a pointer
 * to a pointer belongs to the caller; a const pointer is borrowed from the object it came from.
 * Indices start at 0.
 *
 * NULL: a function that returns a status gives VDMD_INVALID for an input that is NULL, unless it
 * says that this input is optional. Every ..._free accepts NULL. To the other functions a NULL
 * matrix is 0 x 0 and equal to nothing; their other objects, a context and an output must not be
 * NULL.
 *
 * The caller's rounding mode, flush-to-zero, traps and MPFR exponent range change no result. They
 * and the exception flags are as they were afterwards, and while a listener runs. */
#ifndef VERIDMD_H
#define VERIDMD_H

#include <veridmd/audit.h>
#include <veridmd/claim.h>
#include <veridmd/context.h>
#include <veridmd/dmd.h>
#include <veridmd/io.h>
#include <veridmd/mask.h>
#include <veridmd/matrix.h>
#include <veridmd/options.h>
#include <veridmd/rank.h>
#include <veridmd/report.h>
#include <veridmd/rk.h>
#include <veridmd/team.h>

#endif
