/* Preloaded into veridmd-mpi, this counts what rank 0 hands to MPI, through MPI's profiling
 * interface. It prints the number of reductions and their bytes on standard error. */
#include <stdio.h>

#include <mpi.h>

static long calls, bytes;

int MPI_Allreduce(const void *sendbuf, void *recvbuf, int count, MPI_Datatype datatype, MPI_Op op,
                  MPI_Comm comm)
{
    int size;
    PMPI_Type_size(datatype, &size);
    calls++;
    bytes += (long)count * size;
    return PMPI_Allreduce(sendbuf, recvbuf, count, datatype, op, comm);
}

int MPI_Finalize(void)
{
    int rank;
    PMPI_Comm_rank(MPI_COMM_WORLD, &rank);
    if (rank == 0)
        fprintf(stderr, "%ld %ld\n", calls, bytes);
    return PMPI_Finalize();
}
