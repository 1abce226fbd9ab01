# shellcheck shell=bash
# Small binary fixtures, written without NumPy.

# The bytes of a double, from a whole number below 4096, nan or inf.
double_bytes() {
    local top=0 power=0 size=${1#-}
    case $size in
    nan) top=$((0x7ff800)) ;;
    inf) top=$((0x7ff000)) ;;
    0) ;;
    *)
        while ((size >> (power + 1))); do power=$((power + 1)); done
        top=$(((1023 + power) << 12 | (size << (12 - power) & 4095)))
        ;;
    esac
    [ "$size" = "$1" ] || top=$((top | 1 << 23))
    printf '\\0\\0\\0\\0\\0\\x%02x\\x%02x\\x%02x' $((top & 255)) $((top >> 8 & 255)) $((top >> 16))
}

# npy_header TYPE SHAPE
npy_header() {
    printf '\x93NUMPY\x01\x00\x76\x00%-117s\n' "{'descr': '<$1', 'fortran_order': False, 'shape': ($2)}"
}

doubles() {
    local value
    for value; do printf '%b' "$(double_bytes "$value")"; done
}

# npy FILE SHAPE VALUE...
npy() {
    { npy_header f8 "$2" && doubles "${@:3}"; } >"$1"
}
