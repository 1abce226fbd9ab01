if HAVE_MPI
bin_PROGRAMS += veridmd-mpi
endif
veridmd_mpi_SOURCES = src/mpi/main.c
veridmd_mpi_CPPFLAGS = $(AM_CPPFLAGS) $(MPI_CFLAGS)
veridmd_mpi_LDADD = $(veridmd_LDADD) $(MPI_LIBS)
veridmd_mpi_LDFLAGS = $(veridmd_LDFLAGS)

SCRIPT_TESTS += tests/mpi/mpi.sh
EXTRA_DIST += tests/mpi/make_data.py
