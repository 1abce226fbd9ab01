/* The context's fields, and how the library reports through it.
 *
 * A message names an option between backquotes, as in "raise `max_bits`", and never as a flag. The
 * caller has it spelled in its own way; see report/spelling.c. */
#ifndef VDMD_CORE_CONTEXT_H
#define VDMD_CORE_CONTEXT_H

#include <stdatomic.h>

#include <veridmd/team.h>

#include "core/compat.h"
#include "core/host.h"
#include "core/text.h"

typedef struct {
    vdmd_listener listener;
    void *user;
} vdmd_channel;

/* A file that is going to be written; see io/reserved.h. */
typedef struct {
    char *path, *purpose;
    bool is_input; /* something has tried to read it */
} vdmd_reservation;

/* What a name stands for in place of a file; see io/loan.h. */
typedef struct {
    char *name;
    const struct vdmd_matrix *matrix; /* NULL for an array */
    const void *entries;
    struct vdmd_npy *form;
} vdmd_loan;

/* See core/team.h. {0} is no team. */
typedef struct {
    slong member, members;
    vdmd_combiner combine;
    void *user;
    bool is_complete; /* each member has been found to have a number of its own */
    vdmd_status end;  /* not VDMD_OK once the members have lost step, for the reason below */
    char *last_words;
} vdmd_team;

struct vdmd_context {
    slong digits, max_bits, start_bits, threads;
    vdmd_channel notes, progress;
    char *error;
    vdmd_reservation *reservations;
    slong reservation_count;
    vdmd_loan *loans;
    slong loan_count;
    vdmd_team team;
    atomic_bool is_cancelled; /* never cleared during a call, so no checkpoint can lose it */
};

/* Replaces the message. An argument may be the old message, to put a place before it. */
void vdmd_set_error(vdmd_context *ctx, const char *format, ...) VDMD_PRINTF(2, 3);

/* Sets the message and yields the status. A macro, so that static analysis sees the status. */
#define vdmd_fail(ctx, status, ...) (vdmd_set_error(ctx, __VA_ARGS__), (vdmd_status)(status))

/* For an argument that is NULL. */
#define vdmd_missing(what, ctx) vdmd_fail(ctx, VDMD_INVALID, "%s is missing", what)

/* A checkpoint: VDMD_CANCELLED, with its message, once the context is cancelled; else VDMD_OK. */
vdmd_status vdmd_check_cancel(vdmd_context *ctx);

/* The status, unless the context is cancelled. A step that is optional may have swallowed a
 * checkpoint's status, so whatever hands out a result or a verdict passes its own through this. */
vdmd_status vdmd_unless_cancelled(vdmd_status status, vdmd_context *ctx);

/* For worker threads, which may not set a message. They skip their work, and whoever started them
 * must then meet a checkpoint before using it. */
static inline bool vdmd_is_cancelled(const vdmd_context *ctx)
{
    return atomic_load(&ctx->is_cancelled);
}

void vdmd_note(vdmd_context *ctx, const char *format, ...) VDMD_PRINTF(2, 3);
void vdmd_progress(vdmd_context *ctx, const char *format, ...) VDMD_PRINTF(2, 3);

#endif
