/* A team of threads, which needs no MPI, and data to share among them. */
#ifndef TESTS_TEAM_THREADS_H
#define TESTS_TEAM_THREADS_H

#include <veridmd.h>

#include "core/matrix.h"

enum { MOST_MEMBERS = 6 };

typedef struct {
    long index;
    const long *borders; /* member k has the rows from borders[k] up to borders[k + 1] */
    vdmd_context *ctx;   /* which has joined the team */
} member;

typedef void member_work(const member *me, void *state);

/* Runs the work on each member, which may not use CUnit. False if they ever called the combiner
 * with different counts or combinations, or unequally often. */
bool run_team(member_work *work, void *state, long members, const long *borders);

/* The borders of even shares. */
void even_borders(long *borders, long rows, long members);

/* A copy of the member's rows of a matrix of doubles, for each of `layers`. For vdmd_matrix_free.
 */
vdmd_matrix *rows_of(const vdmd_matrix *whole, const member *me, long layers);

/* Seeded: three damped waves, plus noise of this size. */
vdmd_matrix *waves(long rows, long columns, double noise, bool is_complex);

#endif
