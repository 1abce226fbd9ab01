# VDMD_MPI
# Sets MPI_CFLAGS, MPI_LIBS and the conditional HAVE_MPI, and leaves CPPFLAGS and LIBS as they were,
# since only veridmd-mpi links MPI. The flags are the user's, or pkg-config's, or Open MPI's wrapper's.
AC_DEFUN([VDMD_MPI], [
  AC_ARG_WITH([mpi], [AS_HELP_STRING([--without-mpi], [do not build veridmd-mpi])], [], [with_mpi=check])
  AC_ARG_VAR([MPI_CFLAGS], [compiler flags for MPI])
  AC_ARG_VAR([MPI_LIBS], [linker flags for MPI])
  vdmd_has_mpi=no
  AS_IF([test "x$with_mpi" != xno], [
    for vdmd_package in mpi-c ompi-c mpich; do
      if test -z "$MPI_CFLAGS$MPI_LIBS" && ${PKG_CONFIG-pkg-config} --exists $vdmd_package 2>/dev/null; then
        MPI_CFLAGS=`${PKG_CONFIG-pkg-config} --cflags $vdmd_package`
        MPI_LIBS=`${PKG_CONFIG-pkg-config} --libs $vdmd_package`
      fi
    done
    if test -z "$MPI_CFLAGS$MPI_LIBS" && mpicc --showme:link >/dev/null 2>&1; then
      MPI_CFLAGS=`mpicc --showme:compile`
      MPI_LIBS=`mpicc --showme:link`
    fi
    vdmd_cppflags_before=$CPPFLAGS
    vdmd_libs_before=$LIBS
    CPPFLAGS="$CPPFLAGS $MPI_CFLAGS"
    LIBS="$MPI_LIBS $LIBS"
    AC_MSG_CHECKING([for MPI 3])
    AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <mpi.h>]],
                                    [[void (*volatile f)(void) = (void (*)(void))MPI_Ibcast; f();]])],
                   [vdmd_has_mpi=yes])
    AC_MSG_RESULT([$vdmd_has_mpi])
    CPPFLAGS=$vdmd_cppflags_before
    LIBS=$vdmd_libs_before
    AS_IF([test "$vdmd_has_mpi" = no && test "x$with_mpi" != xcheck],
          [AC_MSG_ERROR([MPI is missing (Debian packages: libopenmpi-dev, openmpi-bin)])])
  ])
  AM_CONDITIONAL([HAVE_MPI], [test "$vdmd_has_mpi" = yes])
])
