/* The notes on many files of one kind, each said once. */
#ifndef VDMD_IO_SNAPSHOTS_DIGEST_H
#define VDMD_IO_SNAPSHOTS_DIGEST_H

#include "core/context.h"

typedef struct {
    vdmd_context *ctx;
    vdmd_channel listener; /* the caller's */
    const char *source;    /* the one being read; the caller keeps this up to date */
    struct vdmd_digest_entry {
        char *first, *gist;
        const char *last_source;
        slong files;
    } * at;
    slong count, unsaid;
} vdmd_digest;

/* Between these two the context's notes are held back. */
void vdmd_digest_start(vdmd_digest *digest, vdmd_context *ctx);
void vdmd_digest_finish(vdmd_digest *digest);

#endif
