/* A thread draws the line, since one call into LAPACK or FLINT may itself last minutes. */
#include "cli/progress.h"

#include <pthread.h>
#include <time.h>
#include <unistd.h>

#include "cli/flags.h"

enum { QUIET_TICKS = 8, TICKS_PER_SECOND = 4, LINE_BYTES = 68, NANOSECONDS = 1000000000 };

static struct {
    pthread_mutex_t lock;
    pthread_cond_t stopped;
    pthread_t thread;
    bool is_running, is_shown;
    char line[LINE_BYTES];
} ticker = {.lock = PTHREAD_MUTEX_INITIALIZER, .stopped = PTHREAD_COND_INITIALIZER};

static void remember(const char *line, void *unused)
{
    (void)unused;
    char *text = with_flags(line);
    pthread_mutex_lock(&ticker.lock);
    snprintf(ticker.line, sizeof ticker.line, "%s", text);
    pthread_mutex_unlock(&ticker.lock);
    vdmd_free(text);
}

static void *tick(void *unused)
{
    struct timespec due;
    clock_gettime(CLOCK_REALTIME, &due);
    pthread_mutex_lock(&ticker.lock);
    for (long ticks = 1; ticker.is_running; ticks++) {
        due.tv_nsec += NANOSECONDS / TICKS_PER_SECOND;
        due.tv_sec += due.tv_nsec / NANOSECONDS;
        due.tv_nsec %= NANOSECONDS;
        while (ticker.is_running &&
               pthread_cond_timedwait(&ticker.stopped, &ticker.lock, &due) == 0)
            continue;
        if (ticker.is_running && ticks >= QUIET_TICKS) {
            fprintf(stderr, "\r\033[K%ld s: %s", ticks / TICKS_PER_SECOND, ticker.line);
            ticker.is_shown = true;
        }
    }
    pthread_mutex_unlock(&ticker.lock);
    return unused;
}

void progress_start(vdmd_context *ctx)
{
    if (!isatty(STDERR_FILENO) || ticker.is_running)
        return;
    remember("working", NULL);
    vdmd_context_on_progress(ctx, remember, NULL);
    ticker.is_running = true;
    if (pthread_create(&ticker.thread, NULL, tick, NULL) != 0)
        ticker.is_running = false;
}

void progress_erase(void)
{
    pthread_mutex_lock(&ticker.lock);
    if (ticker.is_shown)
        fputs("\r\033[K", stderr);
    ticker.is_shown = false;
    pthread_mutex_unlock(&ticker.lock);
}

void progress_stop(void)
{
    pthread_mutex_lock(&ticker.lock);
    bool was_running = ticker.is_running;
    ticker.is_running = false;
    pthread_cond_signal(&ticker.stopped);
    pthread_mutex_unlock(&ticker.lock);
    if (was_running)
        pthread_join(ticker.thread, NULL);
    progress_erase();
}
