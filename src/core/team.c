#include "core/team.h"

#include <string.h>

enum { MOST_MEMBERS = 1 << 20, MOST_AT_ONCE = 1 << 20 };

vdmd_status vdmd_team_join(long member, long members, vdmd_combiner combine, void *user,
                           vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    if (!combine)
        return vdmd_missing("the function that combines", ctx);
    if (member < 0 || member >= members || members > MOST_MEMBERS)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "there is no member %ld of %ld; they count from 0, and are at most %d",
                         member, members, MOST_MEMBERS);
    vdmd_free(ctx->team.last_words);
    ctx->team = (vdmd_team){member, members, combine, .user = user};
    return VDMD_OK;
}

/* The constants are those of Fowler, Noll and Vo's hash. */
static uint64_t mix(uint64_t so_far, const void *bytes, size_t count)
{
    uint64_t hash = so_far ^ 0xcbf29ce484222325U;
    for (size_t k = 0; k < count; k++)
        hash = (hash ^ ((const unsigned char *)bytes)[k]) * 0x100000001b3U;
    return hash;
}

uint64_t vdmd_fingerprint_text(uint64_t so_far, const char *text)
{
    return mix(so_far, text, strlen(text) + 1);
}

uint64_t vdmd_fingerprint_numbers(uint64_t so_far, const slong *numbers, size_t count)
{
    return mix(so_far, numbers, count * sizeof *numbers);
}

/* Makes the context's message the answer to every later exchange. */
static vdmd_status disband(vdmd_status status, vdmd_context *ctx)
{
    ctx->team.end = status;
    vdmd_free(ctx->team.last_words);
    ctx->team.last_words = vdmd_string_copy(vdmd_context_error(ctx));
    return status;
}

static vdmd_status exchange(int64_t *values, slong count, vdmd_combination how, vdmd_context *ctx)
{
    const vdmd_team *team = &ctx->team;
    bool is_done = true;
    vdmd_host *host = vdmd_host_suspend();
    for (slong at = 0; is_done && at < count; at += MOST_AT_ONCE)
        is_done = team->combine(values + at, FLINT_MIN(MOST_AT_ONCE, count - at), how, team->user);
    vdmd_host_resume(host);
    if (is_done)
        return VDMD_OK;
    return disband(vdmd_fail(ctx, VDMD_IO, "the exchange with the other members failed"), ctx);
}

/* Each member puts its bytes into words of its own, which are 0 on the others. */
static vdmd_status concatenate(vdmd_text *bytes, vdmd_context *ctx)
{
    const slong word = sizeof(int64_t);
    slong members = ctx->team.members;
    int64_t *lengths = vdmd_allocate(members, sizeof *lengths);
    slong *starts = vdmd_allocate(members + 1, sizeof *starts);
    lengths[ctx->team.member] = (int64_t)bytes->length;
    vdmd_status status = exchange(lengths, members, VDMD_TEAM_SUM, ctx);
    for (slong k = 0; status == VDMD_OK && k < members; k++)
        starts[k + 1] = starts[k] + (lengths[k] + word - 1) / word;
    int64_t *words = vdmd_allocate(starts[members], sizeof *words);
    if (status == VDMD_OK && bytes->length > 0)
        memcpy(words + starts[ctx->team.member], bytes->data, bytes->length);
    if (status == VDMD_OK)
        status = exchange(words, starts[members], VDMD_TEAM_SUM, ctx);
    vdmd_text_clear(bytes);
    for (slong k = 0; status == VDMD_OK && k < members; k++)
        vdmd_text_append_bytes(bytes, (const char *)(words + starts[k]), (size_t)lengths[k]);
    flint_free(words);
    flint_free(starts);
    flint_free(lengths);
    return status;
}

/* Gives all members the status and the message of one. A failed read or write may be that member's
 * own trouble, so it is named, unless it leads or all have failed. */
static vdmd_status hear_from(slong member, bool is_alone, vdmd_status status, vdmd_context *ctx)
{
    vdmd_text words = {0};
    if (member == ctx->team.member) {
        vdmd_text_printf(&words, "%c%s", '0' + (int)status, vdmd_context_error(ctx));
        if (is_alone && member > 0 && status == VDMD_IO)
            vdmd_text_printf(&words, " (in process %ld)", member);
    }
    status = concatenate(&words, ctx);
    if (status == VDMD_OK)
        status = vdmd_fail(ctx, words.data[0] - '0', "%s", words.data + 1);
    vdmd_text_clear(&words);
    return status;
}

/* Maxima of a value and of its negative show whether it is the same on all members. */
enum { STEP, MINUS_STEP, CONTENT, MINUS_CONTENT, GRAVEST, HAS_SOUND_MEMBER, AGREEMENT_WORDS };

/* An error outweighs "undecided", and an earlier member a later one. 0 for success. */
static int64_t gravity_of(vdmd_status status, slong member)
{
    if (status == VDMD_OK)
        return 0;
    return (status == VDMD_UNDECIDED ? 1 : 2) * (int64_t)MOST_MEMBERS + MOST_MEMBERS - 1 - member;
}

static vdmd_status refuse_difference(const char *step, vdmd_context *ctx)
{
    vdmd_set_error(ctx,
                   "the processes differ at %s; give all the same options and files, and on "
                   "processors of different kinds the same OPENBLAS_CORETYPE",
                   step);
    return disband(VDMD_INVALID, ctx);
}

/* Later exchanges give each member the words at its number, so two of one number would mix. */
static vdmd_status call_roll(vdmd_context *ctx)
{
    slong members = ctx->team.members;
    int64_t most[] = {members, -members};
    if (exchange(most, 2, VDMD_TEAM_MAXIMUM, ctx) != VDMD_OK)
        return ctx->team.end;
    if (most[0] != -most[1])
        return disband(
            vdmd_fail(ctx, VDMD_INVALID, "the members have joined teams of different sizes"), ctx);
    int64_t *present = vdmd_allocate(members, sizeof *present);
    present[ctx->team.member] = 1;
    vdmd_status status = exchange(present, members, VDMD_TEAM_SUM, ctx);
    for (slong k = 0; status == VDMD_OK && k < members; k++)
        if (present[k] != 1)
            status = disband(vdmd_fail(ctx, VDMD_INVALID, "%ld processes have joined as member %ld",
                                       (slong)present[k], k),
                             ctx);
    flint_free(present);
    ctx->team.is_complete = status == VDMD_OK;
    return status;
}

vdmd_status vdmd_team_meet(const char *step, uint64_t fingerprint, vdmd_status status,
                           vdmd_context *ctx)
{
    const vdmd_team *team = &ctx->team;
    if (team->members == 0)
        return vdmd_fail(ctx, VDMD_INVALID, "the context has joined no team");
    if (team->end != VDMD_OK)
        return vdmd_fail(ctx, team->end, "%s", team->last_words);
    if (!team->is_complete && call_roll(ctx) != VDMD_OK)
        return team->end;
    int64_t name = (int64_t)(vdmd_fingerprint_text(0, step) / 2);
    int64_t content = (int64_t)(fingerprint / 2);
    int64_t most[AGREEMENT_WORDS] = {
        name, -name, content, -content, gravity_of(status, team->member), status == VDMD_OK};
    if (exchange(most, AGREEMENT_WORDS, VDMD_TEAM_MAXIMUM, ctx) != VDMD_OK)
        return team->end;
    bool is_one_step = most[STEP] == -most[MINUS_STEP];
    if (most[GRAVEST] == 0)
        return is_one_step && most[CONTENT] == -most[MINUS_CONTENT] ? VDMD_OK
                                                                    : refuse_difference(step, ctx);
    status = hear_from(MOST_MEMBERS - 1 - most[GRAVEST] % MOST_MEMBERS, most[HAS_SOUND_MEMBER],
                       status, ctx);
    if (is_one_step)
        return status;
    return status == VDMD_UNDECIDED ? refuse_difference(step, ctx) : disband(status, ctx);
}

vdmd_status vdmd_team_combine(int64_t *values, slong count, vdmd_combination how, const char *step,
                              vdmd_status status, vdmd_context *ctx)
{
    status = vdmd_team_meet(step, VDMD_FINGERPRINT(0, count, how), status, ctx);
    return status == VDMD_OK ? exchange(values, count, how, ctx) : status;
}

vdmd_status vdmd_team_gather(vdmd_text *bytes, const char *step, vdmd_status status,
                             vdmd_context *ctx)
{
    status = vdmd_team_meet(step, VDMD_FINGERPRINT(0, -1), status, ctx);
    return status == VDMD_OK ? concatenate(bytes, ctx) : status;
}

vdmd_status vdmd_team_agree(const char *failure, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    vdmd_status status = failure ? vdmd_fail(ctx, VDMD_INVALID, "%s", failure) : VDMD_OK;
    return vdmd_team_meet("the caller's agreement", 0, status, ctx);
}
