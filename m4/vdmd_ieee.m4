# VDMD_IEEE_ARITHMETIC
# Exact products rest on doubles doing as the source says. The user's CFLAGS come last on each
# command line, so the flags that undo them are appended to CFLAGS itself.
AC_DEFUN([VDMD_IEEE_ARITHMETIC], [
  # Linking with -Ofast adds start-up code that would flush subnormals in each host program.
  CFLAGS=`echo " $CFLAGS " | sed 's/ -Ofast / -O3 /g'`
  LDFLAGS=`echo " $LDFLAGS " |
    sed 's/ -Ofast / -O3 /g; s/ -ffast-math / /g; s/ -funsafe-math-optimizations / /g'`
  # Fusing a*b + c on some machines only would make floating results differ between them.
  for vdmd_flag in -fno-fast-math -fno-unsafe-math-optimizations -fno-associative-math \
      -fno-reciprocal-math -fno-finite-math-only -fsigned-zeros -fno-single-precision-constant \
      -fexcess-precision=standard -ffp-contract=off; do
    vdmd_flags_before=$CFLAGS
    CFLAGS="$CFLAGS -Werror $vdmd_flag"
    AC_COMPILE_IFELSE([AC_LANG_SOURCE([[extern int nothing;]])],
                      [CFLAGS="$vdmd_flags_before $vdmd_flag"], [CFLAGS=$vdmd_flags_before])
  done
])
