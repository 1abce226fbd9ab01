/* The certified eigenvalues of snapshots whose states lie on many processes.
 *
 *     mpicc solver_mpi.c $(pkg-config --cflags --libs veridmd) && mpirun -n 3 ./a.out */
#include <stdio.h>
#include <stdlib.h>

#include <mpi.h>
#include <veridmd.h>

enum { STATES = 2000, SNAPSHOTS = 8, MODES = 2 };

static bool combine(int64_t *values, long count, vdmd_combination how, void *communicator)
{
    return MPI_Allreduce(MPI_IN_PLACE, values, (int)count, MPI_INT64_T,
                         how == VDMD_TEAM_SUM ? MPI_SUM : MPI_MAX,
                         *(MPI_Comm *)communicator) == MPI_SUCCESS;
}

/* Stands for a solver: two modes that decay by 3/4 and by 1/2, on `count` states from `first`. */
static double *simulate(long first, long count)
{
    double *values = count > 0 ? malloc(count * SNAPSHOTS * sizeof *values) : NULL;
    for (long i = 0; values && i < count; i++) {
        double slow = 1, fast = (double)(first + i);
        for (int k = 0; k < SNAPSHOTS; k++, slow *= 0.75, fast *= 0.5)
            values[k * count + i] = slow + fast;
    }
    return values;
}

static vdmd_status share_snapshots(vdmd_matrix **mine, int member, int members, vdmd_context *ctx)
{
    long first, count;
    vdmd_even_share(&first, &count, STATES, member, members);
    double *values = simulate(first, count);
    vdmd_status status =
        vdmd_matrix_from_doubles(mine, values, count, SNAPSHOTS, VDMD_COLUMN_MAJOR, ctx);
    free(values);
    /* That may have failed here alone, and the others must not wait. */
    status = vdmd_team_agree(status == VDMD_OK ? NULL : vdmd_context_error(ctx), ctx);
    return status == VDMD_OK ? vdmd_matrix_share(*mine, ctx) : status;
}

static vdmd_status analyse(int member, int members, vdmd_context *ctx)
{
    vdmd_matrix *mine = NULL;
    vdmd_dmd *dmd = NULL;
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_number(options, VDMD_OPTION_RANK, MODES);
    vdmd_status status = share_snapshots(&mine, member, members, ctx);
    if (status == VDMD_OK)
        status = vdmd_dmd_compute(&dmd, mine, VDMD_EIGENVALUES | VDMD_MODES, options, ctx);
    /* Each member has all the eigenvalues, and its own rows of the modes. */
    if (status == VDMD_OK && member == 0)
        status = vdmd_matrix_print(stdout, vdmd_dmd_part(dmd, VDMD_EIGENVALUES), VDMD_CSV, ctx);
    vdmd_dmd_free(dmd);
    vdmd_options_free(options);
    vdmd_matrix_free(mine);
    return status;
}

int main(int argc, char **argv)
{
    int member, members;
    MPI_Init(&argc, &argv);
    MPI_Comm everyone = MPI_COMM_WORLD;
    MPI_Comm_rank(everyone, &member);
    MPI_Comm_size(everyone, &members);
    vdmd_context *ctx = vdmd_context_new();
    vdmd_status status = vdmd_team_join(member, members, combine, (void *)&everyone, ctx);
    if (status == VDMD_OK)
        status = analyse(member, members, ctx);
    if (member == 0 && status != VDMD_OK)
        fprintf(stderr, "%s\n", vdmd_context_error(ctx));
    vdmd_context_free(ctx);
    MPI_Finalize();
    return status == VDMD_OK ? 0 : 1;
}
