# VDMD_OPTIONAL(LIBRARY, PREFIX, HEADER, FUNCTION, DEBIAN-PACKAGE, [WHAT-IS-LOST])
# Adds the library and defines HAVE_PREFIX, or else warns. --with-LIBRARY makes it a must, and
# --without-LIBRARY leaves it out. Its flags are PREFIX_CFLAGS and PREFIX_LIBS, or pkg-config's.
AC_DEFUN([VDMD_OPTIONAL], [
  AC_ARG_WITH([$1], [AS_HELP_STRING([--without-$1], [build without lib$1])], [], [with_$1=check])
  AC_ARG_VAR([$2_CFLAGS], [compiler flags for lib$1])
  AC_ARG_VAR([$2_LIBS], [linker flags for lib$1])
  AS_IF([test "x$with_$1" != xno], [
    vdmd_cppflags_before=$CPPFLAGS
    vdmd_libs_before=$LIBS
    test -n "$$2_CFLAGS" || $2_CFLAGS=`${PKG_CONFIG-pkg-config} --cflags $1 2>/dev/null`
    test -n "$$2_LIBS" || $2_LIBS=`${PKG_CONFIG-pkg-config} --libs $1 2>/dev/null || echo -l$1`
    CPPFLAGS="$CPPFLAGS $$2_CFLAGS"
    LIBS="$$2_LIBS $LIBS"
    AC_MSG_CHECKING([for lib$1])
    AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <$3>]],
                                    [[void (*volatile f)(void) = (void (*)(void))$4; f();]])], [
      AC_MSG_RESULT([yes])
      AC_DEFINE([HAVE_$2], [1], [Define if lib$1 is used.])
    ], [
      AC_MSG_RESULT([no])
      CPPFLAGS=$vdmd_cppflags_before
      LIBS=$vdmd_libs_before
      AS_IF([test "x$with_$1" = xcheck],
            [AC_MSG_WARN([lib$1 is missing, so m4_default([$6], [its files will be refused]) (Debian package: $5)])],
            [AC_MSG_ERROR([lib$1 is missing (Debian package: $5)])])
    ])
  ])
])
