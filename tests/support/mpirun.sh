# shellcheck shell=bash
# Starts Open MPI's ranks on this machine alone.

launcher=(timeout 300 mpirun --quiet --oversubscribe --mca pml ob1 --mca btl 'self,vader'
    --mca oob_tcp_if_include lo --mca mpi_yield_when_idle 1 --mca odls_base_sigkill_timeout 0)
[ "$(id -u)" = 0 ] && launcher+=(--allow-run-as-root)
