/* Statuses, settings and messages. */
#ifndef VERIDMD_CONTEXT_H
#define VERIDMD_CONTEXT_H

#if defined(__GNUC__)
#define VDMD_API __attribute__((visibility("default")))
#else
#define VDMD_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    VDMD_OK = 0,
    VDMD_INVALID = 1,   /* a malformed argument or input */
    VDMD_LIMIT = 2,     /* a documented size limit would be exceeded */
    VDMD_IO = 3,        /* a read or a write failed */
    VDMD_UNDEFINED = 4, /* proved: what was asked for does not exist */
    VDMD_UNDECIDED = 5, /* nothing was proved within the limits */
    VDMD_CANCELLED = 6, /* by vdmd_context_cancel; nothing is known */
    VDMD_UNSHARED = 7   /* this cannot be done on rows that are shared out; see team.h */
} vdmd_status;

typedef enum {
    VDMD_DIGITS = 0,     /* significant digits of enclosed results; 20 */
    VDMD_MAX_BITS = 1,   /* highest working precision; 0, the default, scales with the digits */
    VDMD_START_BITS = 2, /* first working precision; 0, the default, scales with the digits */
    VDMD_THREADS = 3     /* threads that one call may use; 1. Results do not depend on it */
} vdmd_setting;

/* Settings, callbacks and the last error. One thread at a time may use a context. */
typedef struct vdmd_context vdmd_context;

/* Receives one line, valid during the call, on the thread that called the library. */
typedef void (*vdmd_listener)(const char *line, void *user);

VDMD_API vdmd_context *vdmd_context_new(void);
VDMD_API void vdmd_context_free(vdmd_context *ctx);

/* VDMD_INVALID, with the setting unchanged, if the value is out of range. */
VDMD_API vdmd_status vdmd_context_set(vdmd_context *ctx, vdmd_setting setting, long value);
/* -1 for an unknown setting. */
VDMD_API long vdmd_context_get(const vdmd_context *ctx, vdmd_setting setting);

/* Notes tell what was skipped, rounded or looks mistaken. Without a listener they are dropped. */
VDMD_API void vdmd_context_on_note(vdmd_context *ctx, vdmd_listener listener, void *user);
/* Progress lines name the step that a long computation has reached. */
VDMD_API void vdmd_context_on_progress(vdmd_context *ctx, vdmd_listener listener, void *user);

/* Makes the call that runs with this context, and each later one that computes or reads, return
 * VDMD_CANCELLED at its next checkpoint. One operation of FLINT or LAPACK always runs to its end.
 * This alone may be called from any thread, from a signal handler or from a listener. */
VDMD_API void vdmd_context_cancel(vdmd_context *ctx);
/* Lets later calls run again. No call may be running with the context. */
VDMD_API void vdmd_context_resume(vdmd_context *ctx);

/* Place and cause of the last failure. Borrowed until the next call with this context. Errors and
 * notes name a setting or an option between backquotes: `max_bits` is VDMD_MAX_BITS, and `skip` is
 * VDMD_OPTION_SKIP. */
VDMD_API const char *vdmd_context_error(const vdmd_context *ctx);

/* Frees a string that the library handed over. */
VDMD_API void vdmd_free(void *memory);

/* Frees the calling thread's FLINT and MPFR caches. Call it before a thread ends. */
VDMD_API void vdmd_thread_cleanup(void);

/* For "did you mean": `other` if it is a plausible reading of `typed` and nearer than `best`, which
 * may be NULL; otherwise `best`. */
VDMD_API const char *vdmd_nearer_name(const char *typed, const char *best, const char *other);

/* "MAJOR.MINOR.PATCH", in static storage. */
VDMD_API const char *vdmd_version(void);

#ifdef __cplusplus
}
#endif

#endif
