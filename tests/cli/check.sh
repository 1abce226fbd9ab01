#!/usr/bin/env bash
# The check command.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

cat >tour.claim <<'END'
% Comments start with % or #.
claim "Off the data, a change of basis matters"
  S = [1 2 3; 0 0 0]
  T = [1 0; 1 1]
  assert dmd(S) == [8 0; 0 0] / 5
  assert inv(T) * dmd(T*S) * T != dmd(S)
end
claim "Row spaces"
  forall n in 1:6, m in 1:6, X in matrix(n, m), T in invertible(n)
  assert pinv(T*X) * (T*X) == pinv(X) * X
end
refute "Products"
  forall A in matrix(2, 3), B in matrix(3, 2)
  assert pinv(A*B) == pinv(B) * pinv(A)
end
claim "Heun"
  symbol h
  assert rkstep("heun", 0, h) == rkstep("heun", -2/h, h)
end
END
gives 0 '[.claims[] | [.line, .verdict, .grade, .as_stated]] == [[2, "holds", "exact", true],
    [8, "holds", "sampled", true], [12, "refuted", "exact", true], [16, "holds", "symbolic", true]]' \
    check tour.claim
gives 0 '[.claims[2].witness | split("assert")[0] | scan("[0-9]+") | tonumber] | max <= 2' \
    check tour.claim
jq -r '.claims[2].witness' stdout >witness.claim
prints 1 'refuted' check witness.claim
prints 0 '1..4' check tour.claim --format tap
prints 0 'claims[3]' check tour.claim --format csv
prints 0 'Heun' check tour.claim --format latex

sed 's/\[8 0/[9 0/' tour.claim >changed.claim
prints 1 'left side:  [8/5 0; 0 0]' check changed.claim
prints 1 'right side: [9/5 0; 0 0]' check changed.claim
prints 1 'not ok 1' check changed.claim --format tap

prints 3 'undecided' check -e 'assert exp(1) * exp(1) == exp(2)'
prints 1 'undecided' check -e 'assert exp(1) * exp(1) == exp(2)' -e 'assert 1 == 2'
prints 0 'h = 0' check -e 'symbol h; assert pinv([h]) * h == 1'
prints 0 '1/6' check -e '1/2 - 1/3'
prints 0 '1/6' check <<<'1/2 - 1/3'
gives 0 '.claims[0].instances == 7' check --trials 7 -e \
    'claim "c"; forall X in matrix(2, 2); assert X - X == 0; end'

# Stored refutations rest on the plain draws, so a seed gives these in every version.
run check --seed 5 -e 'claim "c"
    forall n in 1:1000, h in rational(0, 1), A in matrix(2, 3), T in invertible(2), Q in orthogonal(2)
    assume n > 900 && rank(A) == 2 && Q(1)*Q(2) != 0; assert 1/0 == 1; end'
check 'the draws of seed 5' [ "$(tail -n 5 stderr | xargs)" = \
    'n = 1000 h = 0 A = [-2 3 0; -1 1 2] T = [3 0; 2 3] Q = [-12/13 -5/13; -5/13 12/13]' ]

# Passes that would be hollow.
prints 1 'refuted' check -e "claim \"x\"; forall A in matrix(4,4); assume A' == -A; assert A == 0; end"
prints 1 'refuted' check -e \
    "claim \"x\"; forall A in matrix(4,4); assume A'*A == eye(4); assert A' == A; end"
prints 1 'refuted' check -e \
    "claim \"x\"; forall A in matrix(4,4); assume A'*A == A*A'; assert A' == A; end"
prints 1 'refuted' check -e \
    'claim "x"; forall n in 1:6, m in 1:6, k in 1:6; assert [n m k] != [2 3 4]; end'
idle='claim "x"; assert true; for k = 3:1; assert false; end; end'
prints 0 'line 1: this assertion never ran: assert false' check -e "$idle"
prints 0 '# line 1: this assertion never ran' check -e "$idle" --format tap
gives 0 '.claims[0] | .verdict == "holds" and .never_ran == [1] and (.notes | length) == 1' \
    check -e "$idle"
gives 0 '.claims[0] | .verdict == "holds" and .notes == [] and .exhausted == false' check -e \
    'claim "x"; forall A in matrix(3,3); assert A*null(A) == 0; end'
gives 0 '.claims[0] | [.grade, .instances, .distinct_instances, .structured_instances, .exhausted]
    == ["sampled", 100, 216, 0, true]' check -e \
    'claim "x"; forall n in 1:6, m in 1:6, k in 1:6; assert n*m*k > 0; end'
# A number of trials that is given bounds the exhaustion too.
square='claim "x"; forall n in 1:20, m in 1:20; assert n*m > 0; end'
gives 0 '.claims[0] | .exhausted == false and .distinct_instances <= 100' check --trials 100 -e "$square"
gives 0 '.claims[0].exhausted == false' check --trials 399 -e "$square"
gives 0 '.claims[0] | .exhausted and .distinct_instances == 400' check --trials 400 -e "$square"
prints 0 'exhausted: 10001 distinct' check --trials 10001 -e \
    'claim "x"; forall n in 0:10000; assert n >= 0; end'

printf 'x = 1\nassert [1 2] * [3 4] == x\n' >shapes.claim
says 2 'shapes.claim:2:14' check shapes.claim
says 2 '1 x 2' check shapes.claim
says 2 'limit' check -e 'eye(10^9)'
says 2 'limit' check -e '2^(10^12)'
says 2 'do not determine' check -e 'identify([1 1], "heun", 1)'
says 2 'exact snapshots' check -e 'identify([1 pi], "euler", 1)'
says 2 'missing.claim' check missing.claim
mkdir empty
says 2 'empty' check empty

mkdir nested
echo '1,2' >nested/row.csv
echo 'assert load("row.csv") == [1 2]' >nested/load.claim
prints 0 'holds' check nested
VERIDMD_PROOFS=nested prints 0 'holds' check --paper

# The command's flags stand in the library's errors, and a title stays as it is.
says 3 'raise --max-bits or lower --digits' dmd '[1 2 4 9; 1 3 9 20]' --rank 1 --max-bits 32
# shellcheck disable=SC2016 # backquotes are the text under test
prints 0 'The `rank` of 1' check -e 'claim "The `rank` of 1"; assert rank(1) == 1; end'

finish
