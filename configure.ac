AC_INIT([veridmd], [1.1.0])
AC_CONFIG_SRCDIR([include/veridmd.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_REQUIRE_AUX_FILE([tap-driver.sh])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
VDMD_IEEE_ARITHMETIC
AC_PROG_AWK
AM_PROG_AR
AC_SYS_LARGEFILE
LT_INIT([pic-only])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat compiler warnings as errors])])
WARNING_CFLAGS="-Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wformat=2 -Wvla"
# GCC 11 and 12 misjudge the size of a struct passed as an array of one, as all FLINT types are.
AC_COMPILE_IFELSE([AC_LANG_PROGRAM([[#if __GNUC__ < 11 || defined(__clang__)
  #error not affected
  #endif]])], [WARNING_CFLAGS="$WARNING_CFLAGS -Wno-stringop-overread -Wno-stringop-overflow"])
AS_IF([test "x$enable_werror" = xyes], [WARNING_CFLAGS="$WARNING_CFLAGS -Werror"])
AC_SUBST([WARNING_CFLAGS])

VDMD_REQUIRE([the C maths library], [math.h], [ilogb], [m], [libc6-dev])
VDMD_REQUIRE([POSIX threads], [pthread.h], [pthread_create], [pthread], [libc6-dev])
VDMD_REQUIRE([GMP], [gmp.h], [__gmpz_init], [gmp], [libgmp-dev])
VDMD_REQUIRE([MPFR], [mpfr.h], [mpfr_init2], [mpfr], [libmpfr-dev])
VDMD_REQUIRE_FLINT
VDMD_REQUIRE([CBLAS], [cblas.h], [cblas_dgemm], [openblas blas cblas], [libopenblas-dev])
VDMD_REQUIRE([LAPACKE], [lapacke.h], [LAPACKE_dgesdd], [lapacke], [liblapacke-dev])
VDMD_REQUIRE([zlib], [zlib.h], [inflate], [z], [zlib1g-dev])
VDMD_REQUIRE([libzip], [zip.h], [zip_open], [zip], [libzip-dev])
VDMD_REQUIRE([libmatio], [matio.h], [Mat_Open], [matio], [libmatio-dev])
VDMD_REQUIRE([xxHash 0.8], [xxhash.h], [XXH3_64bits], [xxhash], [libxxhash-dev])
VDMD_REQUIRE([dlsym], [dlfcn.h], [dlsym], [dl], [libc6-dev])
VDMD_STOP_IF_MISSING
VDMD_OPTIONAL([hdf5], [HDF5], [hdf5.h], [H5Dget_num_chunks], [libhdf5-dev])
VDMD_OPTIONAL([netcdf], [NETCDF], [netcdf.h], [nc_inq_unlimdims], [libnetcdf-dev])
# Only the command has a prompt, so the library does not link libedit.
vdmd_library_libs=$LIBS
VDMD_OPTIONAL([edit], [LIBEDIT], [editline/readline.h], [readline], [libedit-dev],
              [the calculator will have no line editing])
AS_IF([test "x$LIBS" = "x$vdmd_library_libs"], [LIBEDIT_LIBS=])
LIBS=$vdmd_library_libs
VDMD_MPI
AC_CHECK_HEADER([xxh_x86dispatch.h], [AC_CHECK_FUNCS([XXH3_64bits_dispatch])])
AC_CHECK_FUNCS([openblas_set_num_threads])

AC_CHECK_HEADER([CUnit/CUnit.h], [],
                [AC_MSG_WARN([make check needs CUnit (Debian package: libcunit1-dev)])])

AC_CONFIG_FILES([Makefile veridmd.pc])
AC_OUTPUT
