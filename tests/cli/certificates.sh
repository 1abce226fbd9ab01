#!/usr/bin/env bash
# A certificate holds, names no routine that it certifies, and fails once tampered with.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

names_no_routine() {
    ! sed 's/%.*//; s/"[^"]*"//' good.claim | grep -Eq '\b(pinv|inv|rank|dmd|det|rkstep|null)\b|[\\^]'
}

# The first number in the assignment to a variable gets another digit in front.
fails_when_tampered() {
    sed -E "0,/^( *$1 = \\[?-?)([0-9])/s//\\11\\2/" good.claim >bad.claim
    run check bad.claim
    ! cmp -s good.claim bad.claim && [ "$status" = 1 ]
}

# certifies VARIABLES ARGS...
certifies() {
    rm -f good.claim
    run "${@:2}" --certificate good.claim
    prints 0 '0 not as stated, 0 undecided' check good.claim
    check "the certificate of ${*:2} names no routine" names_no_routine
    for variable in $1; do
        check "tampering with $variable fails" fails_when_tampered "$variable"
    done
}

certifies 'X P r' pinv '[1 2; 1 2; 3 6]'
certifies 'X P' pinv '[1 i 2; 0 3 1-i]'
certifies 'P' pinv '[0 0 0]'
certifies 'X P Z A c' dmd '[1 2 3; 0 0 0]'
certifies 'Z A c' dmd '[1 0 2 5; 0 1 1 7; 3 1 4 1; 1 1 0 0]'
certifies 'X P Z A c' dmd '[1 i 2; 0 3 1-i; 2 2 i]'
certifies 'A c' dmd '[1 i 2 5; 0 3 1-i 2]'
certifies 'Z F' identify '[1 1 0; 0 1 3]' --method implicit-midpoint --step 1/10
certifies 'F' identify '[1 1]' --method heun --step 1/10

says 2 '--rank' dmd '[1 2 3; 0 1 0]' --rank 1 --certificate none.claim
says 2 'exact' identify '[1 2]' --method heun --step 1 --certificate none.claim
check "a refused certificate leaves no file" test ! -e none.claim

finish
