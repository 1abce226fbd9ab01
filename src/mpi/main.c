/* veridmd-mpi: the command, with the processes of an MPI job as its team. */
#include <time.h>

#include <mpi.h>

#include "cli/command.h"

static bool combine(int64_t *values, long count, vdmd_combination how, void *unused)
{
    (void)unused;
    return MPI_Allreduce(MPI_IN_PLACE, values, (int)count, MPI_INT64_T,
                         how == VDMD_TEAM_SUM ? MPI_SUM : MPI_MAX, MPI_COMM_WORLD) == MPI_SUCCESS;
}

/* Rank 0 may go on alone for long, and a blocking call would keep the others' processors busy. */
static int await_exit_code(int exit_code)
{
    const struct timespec pause = {.tv_nsec = 2000000};
    MPI_Request request;
    MPI_Ibcast(&exit_code, 1, MPI_INT, 0, MPI_COMM_WORLD, &request);
    for (int is_done = 0; !is_done;) {
        MPI_Request_get_status(request, &is_done, MPI_STATUS_IGNORE);
        if (!is_done)
            nanosleep(&pause, NULL);
    }
    MPI_Wait(&request, MPI_STATUS_IGNORE);
    return exit_code;
}

/* MPI ends the job itself if one of its calls fails. Only this thread makes any. */
int main(int argc, char **argv)
{
    int provided, rank, size;
    MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &size);
    int exit_code = await_exit_code(run_program(argc, argv, &(team){rank, size, combine}));
    MPI_Finalize();
    return exit_code;
}
