#!/usr/bin/env bash
# gzip, OpenFOAM's files, arrays as NumPy prints them, and escapes in JSON.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

fixtures=$SOURCE_DIR/tests/io/fixtures
base='[1 2 3; -4 0 6]'

is_inverse_of() {
    [ "$status" = 0 ] && veridmd pinv "$1" --format csv | cmp -s - stdout
}

# holds SOURCE MATRIX OPTIONS...
holds() {
    run pinv "$1" --format csv "${@:3}"
    check "$1 ${*:3} holds $2" is_inverse_of "$2"
}

# gzip.
for name in base-fortran.npy base.npz base-4.mat base-zipped.mat sparse-csr.npz struct-t.mat; do
    gzip -c "$fixtures/$name" >packed
    holds packed "$base"
    holds - "$base" < <(cat packed)
done
gzip -c "$fixtures/two.npz" >two.gz
holds two.gz:a "$base"
for extension in csv json tex mtx; do
    veridmd pinv '[2 0; 0 4]' -o out.$extension >stdout 2>stderr
    gzip out.$extension
    holds out.$extension.gz '[0.5 0; 0 0.25]'
done
if veridmd pinv '[2 0; 0 4]' -o out.h5 >stdout 2>stderr; then
    holds - '[0.5 0; 0 0.25]' < <(cat out.h5)
    holds - '[0.5 0; 0 0.25]' < <(gzip <out.h5)
else
    skip 'built without HDF5'
fi
{ printf '1,2,3\n-' | gzip && gzip </dev/null && printf '4,0,6\n' | gzip; } >members.gz
holds members.gz "$base"
{ cat members.gz && head -c 100 /dev/zero; } >padded.gz
holds padded.gz "$base"
head -c -3 members.gz >cut.gz
says 2 'gzip member 3 is cut short' pinv cut.gz
{ head -c -8 members.gz && printf 'abcd' && tail -c 4 members.gz; } >changed.gz
says 2 'gzip member 3 is damaged (incorrect data check)' pinv changed.gz
{ cat members.gz && echo 7,8,9; } >appended.gz
says 2 'gzip member 4 is damaged' pinv appended.gz
gzip <members.gz >twice.gz
says 2 'holds another' pinv twice.gz
tar -czf archive.tgz members.gz
says 2 'tar archive' pinv archive.tgz
head -c 4000000 /dev/zero | gzip >zeros.gz
for _ in {1..70}; do cat zeros.gz; done >bomb.gz
says 2 'decompression bomb' pinv bomb.gz

# A member whose shape promises more than it stores.
cp "$fixtures/struct-t.mat" short.mat
printf '\4' | dd of=short.mat bs=1 seek=228 conv=notrunc 2>stderr
says 2 'the data of run.u is damaged' pinv short.mat
holds short.mat:t '[0.5 1.5 2.5]'

# OpenFOAM's probes.
heading='# Probe 0 (0.1 0 0)\n# Probe 1 (0.3 0 0)\n#  Probe  0  1\n#   Time\n'
printf '%b' "$heading" '  0.5  (1 2 3)  (4 5e-1 6)\n  0.75  (7 8 -9)  (0 1 2)\n' >U
holds U '[1 2 3 4 0.5 6; 7 8 -9 0 1 2]'
holds U '[0.5 1 4; 0.75 7 0]' --columns 1,2,5
holds U '[0.5 1 2 3 4 0.5 6; 0.75 7 8 -9 0 1 2]' --labels no
says 0 'skipped the Time column' pinv U
says 0 'give --rows' dmd U
head -c -4 U >U-cut
says 2 'U-cut:6: the values or parentheses differ' pinv U-cut
printf '%b' "$heading" '0.5 1 1\n1 2 3\n1.5 4 9\n' >p
gives 0 '.matrix == [["2", "0"], ["0", "3"]]' dmd p --rows
holds p '[1 1; 2 3; 4 9]' --columns 2:end
printf '# Probe 0 (0 0 0)\n# Time 0\n1 (1 2 3 4 5 6 7 8 9)\n' >tensor
holds tensor '[1 2 3 4 5 6 7 8 9]'
printf '# x 0.1\n# y 0\n# z 0\n# Time\n1 (3)\n2 (4)\n' >spherical
holds spherical '[3; 4]'
printf '%b' "$heading" '1 (1 2 3) (-1e+300 -1e+300 -1e+300)\n' >outside
says 2 'outside the mesh' pinv outside
holds outside '[1 2 3]' --columns 2:4
printf '# Time\n1 (2 -3i)\n' >complex
holds complex '[1 2-3i]'
printf '# Time u\n1 3\n2 5\n' >plain
holds plain '[1 3; 2 5]'

# Large files are read in the same way.
{ printf '%b' "$heading" && seq -f '%g 1.5 2.5 3.5 4.5 5.5 6.5 7.5' 9000; } >long-p
prints 0 holds check -e 'A = load("long-p"); assert A(9000, 1) == 1.5'
yes ' 0.10E+01 0.20E+01 0.30E+01 0.40E+01 0.50E+01 0.60E+01-0.70E+01' | head -n 4000 >long.dat
prints 0 holds check -e 'A = load("long.dat"); assert A(4000, 7) == -7'

# field FILE VALUE [FORMAT]: writes one of OpenFOAM's fields.
field() {
    printf '%b\n' '/*---*\\\n  internalField uniform 9;\n\\*---*/' \
        "FoamFile\n{\n    format ${3:-ascii};\n    location \"0.5\";\n}\n// * * //" \
        'dimensions [0 1 -1 0 0 0 0];\nsources { internalField uniform 8; }' "internalField $2;" \
        'boundaryField { wall { value nonuniform List<scalar> 2(7 7); } }' >"$1"
}
field vectors 'nonuniform List<vector>\n2\n(\n(1 2 3) // first\n(-4 0 6e0)\n)\n'
holds vectors "$base"
holds vectors '[1 2; -4 0]' --columns 1:2
gzip vectors
holds vectors.gz "$base"
field scalars 'nonuniform List<scalar> 3(0.1 2 -3)'
holds scalars '[0.1; 2; -3]'
field alike 'nonuniform List<symmTensor> 2{(1 2 3 4 5 6)}'
holds alike '[1 2 3 4 5 6; 1 2 3 4 5 6]'
while IFS='|' read -r value complaint; do
    field bad "$value"
    says 2 "$complaint" pinv bad
done <<'END'
uniform (0 0 0)|does not tell the number of cells
$start|macros and directives
nonuniform List<scalar> 3(1 2)|bad:12: expected a number at ')'
nonuniform List<scalar> 1(1 2)|the end of the list
nonuniform List<scalar> 900000(1 2)|cut short
nonuniform List<vector> 2((1 2 3) (4 5))|expected a number
nonuniform List<vector> 2((1 2 3) (4 5 6 7))|the ) of a value
nonuniform List<scalar> 2(1 x)|row 2, column 1: 'x'
END
field binary 'nonuniform List<scalar> 1(\0\0\0\0\0\0\0\0)' binary
says 2 'foamFormatConvert' pinv binary

# shown TEXT MATRIX: NumPy's text, in a file and as an argument.
shown() {
    printf '%b\n' "$1" >shown.txt
    holds shown.txt "$2"
    holds "$(cat shown.txt)" "$2"
}
shown '[[ 1.  2.  3.]\n [-4.  0.  6.]]' "$base"
shown '[[ 1.e+00  2.e+00\n   3.e+00]\n [-4.e+00  0.e+00\n   6.e+00]]' "$base"
shown 'array([[ 1.,  2.,  3.],\n       [-4.,  0.,  6.]],\n      dtype=float32)' "$base"
shown '[array([1, 2, 3]), array([-4,  0,  6], shape=(3,), dtype=int8)]' "$base"
shown 'matrix([[ True, False]])' '[1 0]'
shown '[[  1.  +2.j     3.5-10.25j]\n [100.  +0.j     0.  +0.1j ]]' '[1+2i 3.5-10.25i; 100 0.1i]'
shown 'array([1. +2.j , 3.5-1.5j])' '[1+2i 3.5-1.5i]'
shown '[1. +2.j  3.5-1.5j]' '[1+2i 3.5-1.5i]'
shown '[1 +2j 3 -1j]' '[1, 2i, 3, -i]'
shown '[[[0 1]\n  [2 3]]\n\n [[4 5]\n  [6 8]]]' '[0 1; 2 3; 4 5; 6 8]'
holds shown.txt '[0 4; 1 5; 2 6; 3 8]' --rows
shown "[$(echo {100..117})\n 118 119]" "[$(echo {100..119})]"
shown "[$(echo {100..117})\n $(echo {118..135})]" "[$(echo {100..117}); $(echo {118..135})]"
says 0 'if NumPy wrapped one vector' pinv shown.txt
says 2 'row 2 has 1 value' pinv $'[1 2\n 3]'
for text in '[0 1 ... 8 9]' $'[[0 1]\n ...\n [8 9]]' 'array([0, 1, ..., 8, 9])' '[[0, ..., 9]]'; do
    says 2 'numpy.save' pinv "$text"
done
says 2 'a row of length 1' pinv '[[1 2] [3]]'
says 2 'complete array' pinv '[[1 2] [3 4]'
says 2 'the [ of a row' pinv '[[1 2] 3]'
says 2 'a comma' pinv 'array([1, 2 3])'
says 2 'the end' pinv '[[1 2]] [[3 4]]'

# Names in JSON.
printf '%s' '{"\u03C9\/s": [[1]], "\ud835\udc65": [[2]], "\ud835 \\u0041": [[4]], "\u20ac": [[8]]}' >names.json
holds 'names.json:ω/s' 1
holds 'names.json:𝑥' 2
holds 'names.json:� \u0041' 4
holds 'names.json:€' 8
holds 'names.json:\u20ac' 8
says 2 'ω/s (1 x 1), 𝑥 (1 x 1)' pinv names.json

finish
