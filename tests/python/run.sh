#!/usr/bin/env bash
# The Python package from the source tree, on the library that was just built: one test a file.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

export VERIDMD_LIBRARY=${LIBTOOL_ARCHIVE%/*}/.libs/libveridmd.so VERIDMD_PROOFS=$SOURCE_DIR/proofs
export PYTHONPATH=$SOURCE_DIR/python PYTHONDONTWRITEBYTECODE=1

passes() {
    "$python" -m pytest -q --tb=short -p no:cacheprovider "$1" >stdout 2>stderr
}

# Leaves those that are lost in stdout.
has_names() {
    "$python" "$SOURCE_DIR/tests/release/python_names.py" >names && ! grep -vxFf names "$1" >stdout
}

for python in python3 /usr/bin/python3 ''; do
    "$python" -c 'import numpy, pytest, sys; sys.exit(sys.version_info < (3, 10))' 2>/dev/null && break
done
if [ -z "$python" ]; then
    skip "Python 3.10, NumPy or pytest is missing"
elif [ ! -f "$VERIDMD_LIBRARY" ]; then
    skip "the shared library is not built"
else
    for file in "$SOURCE_DIR"/{tests/python,examples}/test_*.py; do
        check "${file##*/}" passes "$file"
    done
    for file in "$SOURCE_DIR"/tests/release/*/python.txt; do
        check "the names in ${file#"$SOURCE_DIR"/} are there" has_names "$file"
    done
fi

finish
