/* veridmd: Dynamic Mode Decomposition in exact and ball arithmetic.
 *
 * Outputs come first and the context last. A function that returns a status sets its outputs to
 * NULL or 0 on failure, and leaves the reason in the context. An object returned through a pointer
 * to a pointer belongs to the caller; a const pointer is borrowed from the object it came from.
 * Every ..._free accepts NULL. Indices start at 0. */
#ifndef VERIDMD_H
#define VERIDMD_H

#include <veridmd/audit.h>
#include <veridmd/claim.h>
#include <veridmd/context.h>
#include <veridmd/dmd.h>
#include <veridmd/io.h>
#include <veridmd/matrix.h>
#include <veridmd/options.h>
#include <veridmd/rk.h>

#endif
