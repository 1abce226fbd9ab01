/* Exchanges among the members of a team. See "Shared rows" in docs/algorithms.md.
 *
 * Each exchange is a named step, and takes the status that the member has so far. It begins with an
 * agreement of fixed size, so a member that has failed or strayed is found out before any data
 * moves, and no member waits for ever. Afterwards all have one status, and on failure one message.
 */
#ifndef VDMD_CORE_TEAM_H
#define VDMD_CORE_TEAM_H

#include "core/context.h"

/* Hashes, each continuing from `so_far`. */
uint64_t vdmd_fingerprint_text(uint64_t so_far, const char *text);
uint64_t vdmd_fingerprint_numbers(uint64_t so_far, const slong *numbers, size_t count);

#define VDMD_FINGERPRINT(so_far, ...)                                                              \
    vdmd_fingerprint_numbers(so_far, (const slong[]){__VA_ARGS__},                                 \
                             sizeof((const slong[]){__VA_ARGS__}) / sizeof(slong))

/* VDMD_OK proves that all members are at this step, with that status and this fingerprint. */
vdmd_status vdmd_team_meet(const char *step, uint64_t fingerprint, vdmd_status status,
                           vdmd_context *ctx);

/* The values are unspecified on failure. */
vdmd_status vdmd_team_combine(int64_t *values, slong count, vdmd_combination how, const char *step,
                              vdmd_status status, vdmd_context *ctx);

/* Replaces the bytes by those of all members, in their order. */
vdmd_status vdmd_team_gather(vdmd_text *bytes, const char *step, vdmd_status status,
                             vdmd_context *ctx);

static inline bool vdmd_is_leader(const vdmd_context *ctx)
{
    return ctx->team.member == 0;
}

#endif
