#include "team/threads.h"

#include <math.h>
#include <pthread.h>

#include "core/random.h"

typedef struct {
    int64_t *values;
    long count; /* 0 once the member has ended */
    vdmd_combination how;
} offer;

typedef struct {
    long members;
    pthread_barrier_t barrier;
    offer offers[MOST_MEMBERS];
    bool has_strayed, have_all_ended;
    member_work *work;
    void *state;
} table;

typedef struct {
    table *table;
    member member;
    pthread_t thread;
} seat;

static void combine_offers(table *t)
{
    const offer *first = t->offers, *end = first + t->members;
    t->have_all_ended = true;
    for (const offer *it = first; it < end; it++) {
        t->has_strayed = t->has_strayed || it->count != first->count || it->how != first->how;
        t->have_all_ended = t->have_all_ended && it->count == 0;
    }
    for (long k = 0; !t->has_strayed && k < first->count; k++) {
        int64_t value = first->values[k];
        for (const offer *it = first + 1; it < end; it++)
            value = first->how == VDMD_TEAM_SUM ? value + it->values[k]
                                                : FLINT_MAX(value, it->values[k]);
        for (const offer *it = first; it < end; it++)
            it->values[k] = value;
    }
}

static bool combine(int64_t *values, long count, vdmd_combination how, void *user)
{
    const seat *mine = user;
    table *t = mine->table;
    t->offers[mine->member.index].values = values;
    t->offers[mine->member.index].count = count;
    t->offers[mine->member.index].how = how;
    pthread_barrier_wait(&t->barrier);
    if (mine->member.index == 0)
        combine_offers(t);
    pthread_barrier_wait(&t->barrier);
    return !t->has_strayed;
}

/* A member that has ended stays at the table, so what would hang an MPI job fails the test. */
static void *take_part(void *argument)
{
    seat *mine = argument;
    mine->member.ctx = vdmd_context_new();
    vdmd_team_join(mine->member.index, mine->table->members, combine, mine, mine->member.ctx);
    mine->table->work(&mine->member, mine->table->state);
    do
        combine(NULL, 0, VDMD_TEAM_SUM, mine);
    while (!mine->table->have_all_ended);
    vdmd_context_free(mine->member.ctx);
    vdmd_thread_cleanup();
    return NULL;
}

bool run_team(member_work *work, void *state, long members, const long *borders)
{
    table t = {.members = members, .work = work, .state = state};
    seat seats[MOST_MEMBERS];
    pthread_barrier_init(&t.barrier, NULL, (unsigned)members);
    for (long k = 0; k < members; k++) {
        seats[k] = (seat){&t, .member = {k, borders, NULL}};
        pthread_create(&seats[k].thread, NULL, take_part, &seats[k]);
    }
    for (long k = 0; k < members; k++)
        pthread_join(seats[k].thread, NULL);
    pthread_barrier_destroy(&t.barrier);
    return !t.has_strayed;
}

void even_borders(long *borders, long rows, long members)
{
    for (long k = 0, count; k < members; k++) {
        vdmd_even_share(&borders[k], &count, rows, k, members);
        borders[k + 1] = borders[k] + count;
    }
}

vdmd_matrix *rows_of(const vdmd_matrix *whole, const member *me, long layers)
{
    if (!whole)
        return NULL;
    long first = me->borders[me->index], held = me->borders[me->index + 1] - first;
    int layout = whole->is_complex ? VDMD_COMPLEX : VDMD_ROW_MAJOR;
    long width = whole->columns * (whole->is_complex ? 2 : 1);
    double *values = vdmd_allocate(layers * held * width, sizeof *values);
    for (long k = 0; k < layers; k++) {
        vdmd_block block =
            vdmd_block_of_array(values + k * held * width, held, whole->columns, layout);
        block.row = k * (whole->rows / layers) + first;
        vdmd_matrix_read(whole, &block);
    }
    return vdmd_matrix_adopt_doubles(values, layers * held, whole->columns, layout);
}

static double wave_at(double x, double t, double phase)
{
    double sum = 0;
    for (int k = 1; k <= 3; k++)
        sum += (1 + x) * exp(-0.02 * k * t) * cos(k * (7 * x * x + 0.3 * t + phase)) / k;
    return sum;
}

vdmd_matrix *waves(long rows, long columns, double noise, bool is_complex)
{
    long parts = is_complex ? 2 : 1;
    double *values = vdmd_allocate(rows * columns * parts, sizeof *values);
    vdmd_random random = {(ulong)(rows + columns)};
    for (long k = 0; k < rows * columns * parts; k++) {
        long row = k / parts / columns, column = k / parts % columns;
        values[k] = wave_at((double)row / (double)rows, (double)column, (double)(1 + k % parts)) +
                    noise * (double)vdmd_random_between(&random, -1000000, 1000000) / 1000000;
    }
    return vdmd_matrix_adopt_doubles(values, rows, columns, is_complex ? VDMD_COMPLEX : 0);
}
