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

# Names in JSON.
printf '%s' '{"\u03C9\/s": [[1]], "\ud835\udc65": [[2]], "\ud835 \\u0041": [[4]], "\u20ac": [[8]]}' >names.json
holds 'names.json:ω/s' 1
holds 'names.json:𝑥' 2
holds 'names.json:� \u0041' 4
holds 'names.json:€' 8
holds 'names.json:\u20ac' 8
says 2 'ω/s (1 x 1), 𝑥 (1 x 1)' pinv names.json

finish
