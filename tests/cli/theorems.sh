#!/usr/bin/env bash
# Theorems as a user meets them: verdicts, options, and certificates.
# shellcheck source=tests/support/cli.sh
. "$SOURCE_DIR/tests/support/cli.sh"

matrices='forall n in 1:3, m in 1:3, X in matrix(n, m), Z in matrix(n, m)'
true_one="$matrices; assert pinv(X') == pinv(X)'; end"
false_one="$matrices; assert dmd(X, Z)*X == Z; end"
small_only='forall n in 1:1, A in matrix(n, n), B in matrix(n, n); assert A*B == B*A; end'

gives 0 '.claims[0] | .grade == "proved" and .instances == 100 and .sizes == null' \
    check -e "theorem 't'; $true_one"
gives 0 '.claims[0] | .grade == "proved" and .instances == 0' \
    check --no-sampling -e "theorem 't'; $true_one"
gives 1 '.claims[0].verdict == "refuted"' check -e "theorem 't'; $false_one"
gives 3 '.claims[0].verdict == "undecided"' check --no-sampling -e "theorem 't'; $false_one"
prints 3 'it holds on the' check -e "theorem 't'; $small_only"
prints 0 '(for m - k >= 0)' check -e "theorem 't'; $matrices, k in 1:m
    assert projector(X) * X(:, 1:k) == X(:, 1:k); end"
prints 3 'holds if it is written as a claim' check -e "theorem 't'; F = symbolic(2, 2); assert F == F; end"

gives 0 '.claims[0].grade == "sampled"' check -e "claim 't'; $true_one"
gives 0 '.claims[0].grade == "proved"' check --prove -e "claim 't'; $true_one"
gives 0 '.claims[0] | .grade == "sampled" and (.notes[0] | startswith("not proved"))' \
    check --prove -e "claim 't'; $small_only"
gives 0 '.claims[0].verdict == "refuted"' check --prove -e "refute 't'; $false_one"

# The new keywords are still names.
prints 0 '[2; 4]' check -e "theorem = [1 2]; proof = 2; theorem ' * proof"
prints 0 'proved' check -e 'theorem "t"; forall n in 1:2, proof in matrix(n, n); theorem = proof
    proof = 1; assert theorem == proof * theorem; end'
says 2 'blocks do not nest' check -e "claim 'a'; theorem 'b'; $true_one; end"

cat >above.claim <<'END'
symbol h
unused = 5
two = 1; two = two + 1
theorem "It reads ""two"" \\ h"
  forall n in 1:3, A in matrix(n, n)
  assert pinv(two*h*A) == pinv(A) / (2*h)
end
END
prints 0 'except where h = 0' check above.claim --certificate proof.claim
cp stdout first
run check proof.claim
check "a certificate stands alone, and gives the same verdict" cmp -s first stdout
check "it leaves out what the theorem does not read" test "$(grep -c unused proof.claim)" = 0
run check proof.claim --certificate again.claim
check "a certificate of a certificate is the same" cmp -s proof.claim again.claim

sed '/shows/d' proof.claim >short.claim
prints 3 'the proof is rejected' check short.claim
sed 's/(2\*h)$/(3*h)/' proof.claim >false.claim
prints 1 'refuted' check false.claim
sed 's/by given/by magic/' proof.claim >broken.claim
says 2 'expected given, sum' check broken.claim
sed 's/^proof 1/proof 2/' proof.claim >later.claim
says 2 'format 1 only' check later.claim

says 2 '--prove' check -e "claim 't'; $true_one" --certificate none.claim
says 1 'was not written' check -e "theorem 't'; $false_one" --certificate none.claim
check "no proof leaves no file" test ! -e none.claim
says 1 'only the theorems that were proved' \
    check -e "theorem 'a'; $true_one; theorem 'b'; $false_one" --certificate some.claim
prints 0 '1 claim: 1 as stated' check some.claim
cp above.claim kept.claim
run check above.claim --certificate above.claim
check "a certificate does not replace its source" test "$status" = 2
check "which stays whole" cmp -s above.claim kept.claim

finish
