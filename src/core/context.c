#include "core/context.h"

#include "core/limits.h"

enum { DEFAULT_DIGITS = 20 };

vdmd_context *vdmd_context_new(void)
{
    vdmd_context *ctx = vdmd_allocate(1, sizeof *ctx);
    ctx->digits = DEFAULT_DIGITS;
    ctx->threads = 1;
    return ctx;
}

void vdmd_context_free(vdmd_context *ctx)
{
    if (!ctx)
        return;
    for (slong k = 0; k < ctx->reservation_count; k++) {
        vdmd_free(ctx->reservations[k].path);
        vdmd_free(ctx->reservations[k].purpose);
    }
    vdmd_free(ctx->reservations);
    for (slong k = 0; k < ctx->loan_count; k++) {
        vdmd_free(ctx->loans[k].name);
        vdmd_free(ctx->loans[k].form);
    }
    vdmd_free(ctx->loans);
    vdmd_free(ctx->team.last_words);
    vdmd_free(ctx->error);
    vdmd_free(ctx);
}

static vdmd_status set_within(slong *field, long value, long low, long high, const char *what,
                              vdmd_context *ctx)
{
    if (value < low || value > high)
        return vdmd_fail(ctx, VDMD_INVALID, "%s must be from %ld to %ld, not %ld", what, low, high,
                         value);
    *field = value;
    return VDMD_OK;
}

static vdmd_status set_bits(slong *field, long value, vdmd_context *ctx)
{
    return set_within(field, value, value == 0 ? 0 : VDMD_LEAST_PRECISION, VDMD_MOST_PRECISION,
                      "the precision in bits", ctx);
}

vdmd_status vdmd_context_set(vdmd_context *ctx, vdmd_setting setting, long value)
{
    VDMD_ENTER_LIBRARY;
    switch (setting) {
    case VDMD_DIGITS:
        return set_within(&ctx->digits, value, 1, VDMD_MOST_DIGITS, "the number of digits", ctx);
    case VDMD_MAX_BITS:
        return set_bits(&ctx->max_bits, value, ctx);
    case VDMD_START_BITS:
        return set_bits(&ctx->start_bits, value, ctx);
    case VDMD_THREADS:
        return set_within(&ctx->threads, value, 1, VDMD_MOST_THREADS, "the number of threads", ctx);
    }
    return vdmd_fail(ctx, VDMD_INVALID, "unknown setting %d", (int)setting);
}

long vdmd_context_get(const vdmd_context *ctx, vdmd_setting setting)
{
    switch (setting) {
    case VDMD_DIGITS:
        return ctx->digits;
    case VDMD_MAX_BITS:
        return ctx->max_bits;
    case VDMD_START_BITS:
        return ctx->start_bits;
    case VDMD_THREADS:
        return ctx->threads;
    }
    return -1;
}

void vdmd_context_on_note(vdmd_context *ctx, vdmd_listener listener, void *user)
{
    ctx->notes = (vdmd_channel){listener, user};
}

void vdmd_context_on_progress(vdmd_context *ctx, vdmd_listener listener, void *user)
{
    ctx->progress = (vdmd_channel){listener, user};
}

_Static_assert(ATOMIC_BOOL_LOCK_FREE == 2, "a signal handler may set only a lock-free flag");

void vdmd_context_cancel(vdmd_context *ctx)
{
    atomic_store(&ctx->is_cancelled, true);
}

void vdmd_context_resume(vdmd_context *ctx)
{
    atomic_store(&ctx->is_cancelled, false);
}

vdmd_status vdmd_unless_cancelled(vdmd_status status, vdmd_context *ctx)
{
    return vdmd_is_cancelled(ctx) ? vdmd_fail(ctx, VDMD_CANCELLED, "cancelled") : status;
}

vdmd_status vdmd_check_cancel(vdmd_context *ctx)
{
    return vdmd_unless_cancelled(VDMD_OK, ctx);
}

const char *vdmd_context_error(const vdmd_context *ctx)
{
    return ctx->error ? ctx->error : "";
}

void vdmd_set_error(vdmd_context *ctx, const char *format, ...)
{
    vdmd_text message = {0};
    va_list arguments;
    va_start(arguments, format);
    vdmd_text_vprintf(&message, format, arguments);
    va_end(arguments);
    vdmd_free(ctx->error);
    ctx->error = vdmd_text_release(&message);
}

VDMD_PRINTF(2, 0) static void tell(vdmd_channel channel, const char *format, va_list arguments)
{
    if (!channel.listener)
        return;
    vdmd_text line = {0};
    vdmd_text_vprintf(&line, format, arguments);
    vdmd_host *host = vdmd_host_suspend();
    channel.listener(line.data, channel.user);
    vdmd_host_resume(host);
    vdmd_text_clear(&line);
}

void vdmd_note(vdmd_context *ctx, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    tell(ctx->notes, format, arguments);
    va_end(arguments);
}

void vdmd_progress(vdmd_context *ctx, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    tell(ctx->progress, format, arguments);
    va_end(arguments);
}

void vdmd_thread_cleanup(void)
{
    flint_cleanup();
}

const char *vdmd_version(void)
{
    return PACKAGE_VERSION;
}
