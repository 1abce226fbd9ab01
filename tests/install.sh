#!/usr/bin/env bash
# An installation, as its users meet it. `make installcheck` sets the paths.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"
export PKG_CONFIG_PATH=$LIBDIR/pkgconfig
export LD_LIBRARY_PATH=$LIBDIR${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
unset VERIDMD_PROOFS
includes=$(pkg-config --variable=includedir veridmd)
read -ra compiler <<<"$CC"
read -ra flags < <(pkg-config --cflags --libs veridmd)
read -ra static_flags < <(pkg-config --static --cflags --libs veridmd)

gives 0 "(.claims | length) > 50 and all(.claims[]; .file | startswith(\"$PROOFS\"))" check --paper
prints 0 'use --rank 2' audit "$SOURCE_DIR/examples/two-modes.npy" --rank 4

exports_what_the_headers_declare() {
    nm -D --defined-only "$LIBDIR/libveridmd.so" | awk '{ print $3 }' | sort >exported
    cat "$includes"/veridmd/*.h | grep '^VDMD_API' | grep -o 'vdmd_[a-z_]*(' | tr -d '(' | sort >declared
    [ -s declared ] && diff exported declared >stdout
}
check "the shared library exports what the headers declare, and no more" exports_what_the_headers_declare

archive_has_only_our_prefix() {
    nm -g --defined-only "$LIBDIR/libveridmd.a" | awk 'NF == 3 { print $3 }' >archived
    grep -q '^vdmd_' archived && ! grep -v '^vdmd_' archived >stdout
}
check "each global symbol of the static library starts with vdmd_" archive_has_only_our_prefix

strict=(-Wall -Wextra -pedantic -Werror -fsyntax-only "-I$includes")
for header in "$includes/veridmd.h" "$includes"/veridmd/*.h; do
    check "${header##*/} compiles alone as C" "${compiler[@]}" -std=c99 "${strict[@]}" -x c "$header"
    check "${header##*/} compiles alone as C++" "${CXX:-c++}" "${strict[@]}" -x c++ "$header"
done

# example_prints NAME PATTERN FLAGS...
example_prints() {
    "${compiler[@]}" "$SOURCE_DIR/examples/$1.c" "${@:3}" -o example 2>stderr &&
        ./example >stdout && grep -Eq "$2" stdout
}
check "certify_identity.c runs" example_prints certify_identity '^proved' "${flags[@]}"
check "audit_array.c runs" example_prints audit_array '^svd: ([6-9]|1[0-6])\.' "${flags[@]}"
check "it links statically too" example_prints audit_array '^rank 3' \
    "${static_flags[@]/#-lveridmd/-l:libveridmd.a}"

# The third of three ranks has no rows.
solver_finds_its_eigenvalues() {
    # shellcheck source=tests/support/mpirun.sh
    . "$SOURCE_DIR/tests/support/mpirun.sh"
    mpicc "$SOURCE_DIR/examples/solver_mpi.c" "${flags[@]}" -o solver 2>stderr &&
        "${launcher[@]}" -n 3 ./solver >stdout 2>stderr </dev/null &&
        [ "$(grep -v '^#' stdout | xargs printf '%.15f ')" = '0.750000000000000 0.500000000000000 ' ]
}
if mpirun --version 2>&1 | grep -q 'Open MPI' && command -v mpicc >/dev/null; then
    check "solver_mpi.c runs" solver_finds_its_eigenvalues
else
    skip "Open MPI is missing"
fi

check "the manual page has the options" grep -qF '.B \-\-min\-digits D' "$MANUAL"

# completes EXPECTED WORDS...
completes() {
    # shellcheck source=share/completions/veridmd
    . "$COMPLETION"
    COMP_WORDS=("$VERIDMD" "${@:2}")
    COMP_CWORD=$(($# - 1))
    _veridmd "$VERIDMD" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
    [ "${COMPREPLY[*]}" = "$1" ]
}
check "commands complete" completes 'pinv predict' p
check "options complete" completes --min-digits audit --mi
check "methods complete" completes 'gauss2 gauss3' identify --method ga

finish
