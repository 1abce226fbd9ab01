# VDMD_REQUIRE(NAME, HEADER, FUNCTION, LIBRARIES, DEBIAN-PACKAGE)
# Adds the library to LIBS, or leaves its package for VDMD_STOP_IF_MISSING to name.
AC_DEFUN([VDMD_REQUIRE], [
  vdmd_found=yes
  AC_CHECK_HEADER([$2], [], [vdmd_found=no])
  AC_SEARCH_LIBS([$3], [$4], [], [vdmd_found=no])
  AS_IF([test $vdmd_found = no], [vdmd_missing="$vdmd_missing
$1 is missing (Debian package: $5)"])
])

# All at once, so that one round of installing is enough.
AC_DEFUN([VDMD_STOP_IF_MISSING], [
  AS_IF([test -n "$vdmd_missing"], [AC_MSG_ERROR([veridmd cannot be built:$vdmd_missing])])
])

# FLINT 3 holds Arb and Calcium; beside FLINT 2.9 they are libraries of their own.
# flint.pc is not consulted, because that of 3.0.1 omits -lflint.
AC_DEFUN([VDMD_REQUIRE_FLINT], [
  VDMD_REQUIRE([FLINT], [flint/flint.h], [fmpz_mat_init], [flint], [libflint-dev])
  AS_IF([test $vdmd_found = yes], [VDMD_REQUIRE_ARB])
])

AC_DEFUN([VDMD_REQUIRE_ARB], [
  AC_COMPILE_IFELSE([AC_LANG_PROGRAM([[#include <flint/flint.h>
    #if __FLINT_RELEASE < 20900
    #error too old
    #endif]])], [], [AC_MSG_ERROR([FLINT 2.9 or later is needed (Debian package: libflint-dev)])])
  AC_COMPILE_IFELSE([AC_LANG_PROGRAM([[#include <flint/flint.h>
    #if __FLINT_VERSION < 3
    #error Arb is separate
    #endif]])], [], [
    VDMD_REQUIRE([Arb], [arb_mat.h], [arb_mat_init], [flint-arb arb], [libflint-arb-dev])
    VDMD_REQUIRE([Calcium], [calcium/qqbar.h], [qqbar_init], [calcium],
                 [libcalcium-dev and libantic-dev])
  ])
])
