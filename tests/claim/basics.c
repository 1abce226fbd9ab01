/* Sums, arrangements, quantifiers and substitution. tests/claim/octave.sh compares more of them. */
#include "claim/texts.h"

TEST(sums_and_means_follow_a_dimension)
{
    TRUE_("sum([1 2; 3 4], 2) == [3; 7] && sum([1 2], 1) == [1 2] && sum([1 2; 3 4]) == [4 6]");
    TRUE_("mean([1 2; 3 4], 2) == [3; 7]/2 && mean([1 2i]) == 1/2 + 1i && sum([]) == 0");
    TRUE_("size(sum([], 2)) == [0 1] && size(mean(zeros(0, 3), 2)) == [0 1]");
    FAILS("mean([])", INVALID, "no mean");
    FAILS("sum(1, 3)", INVALID, "the dimension is 3");
}

TEST(entries_are_arranged_as_in_octave)
{
    PRINTS("reshape(1:6, 2, [])", "[1 3 5; 2 4 6]");
    PRINTS("reshape([1 2; 3 4], [1 4])", "[1 3 2 4]");
    PRINTS("[hankel(1:2), hankel([1 2], [9 3 4])]", "[1 2 1 2 3; 2 0 2 3 4]");
    PRINTS("[toeplitz([1i 2i]), toeplitz([1 2], [9 3 4])]", "[1i 2i 1 3 4; -2i 1i 2 1 3]");
    PRINTS("blkdiag(1, [], [2 3], zeros(1, 0))", "[1 0 0; 0 2 3; 0 0 0]");
    TRUE_("repmat([1 2], 2) == kron(ones(2), [1 2]) && numel(repmat(eye(2), 3, 0)) == 0");
    TRUE_("norm([1 2; 3 -4], Inf) == 7 && dmd([1 0; 0 2; 0 0], [3 4]) == [3 2 0]");
    FAILS("reshape(1:6, 4, [])", INVALID, "cannot reshape 1 x 6 to 4 x 1");
    FAILS("reshape(1:6, [], [])", INVALID, "one exact integer");
    FAILS("reshape(1:4, 2)", INVALID, "write reshape(A, n, m)");
    FAILS("hankel(eye(2))", INVALID, "must be a vector");
    FAILS("blkdiag()", INVALID, "1 or more arguments");
    FAILS("repmat(1:1000, 1e4, 1e3)", LIMIT, "limit");
    FAILS("1 < Inf", INVALID, "only names a norm");
    FAILS("dmd([1 2], [1 2 3])", INVALID, "as many columns");
}

TEST(comparisons_inside_all_and_any_act_on_entries)
{
    TRUE_("[1 0] != 0 && !all([1 0] != 0) && any([1 0] != 0) && !all([1 0]) && any(![1 0])");
    TRUE_("all(any(eye(2) == 1)) && !any(all(eye(2) == 1)) && all(any([1 1; 0 0] > 0, 1))");
    TRUE_("!all(any([1 1; 0 0] > 0, 2)) && all(all([1 2] < [3; 4])) && all([]) && !any([])");
    IS("assert any([pi 1] == [pi 1])", HOLDS, ENCLOSED);
    IS("assert all([pi 1] == [pi 2])", REFUTED, ENCLOSED);
    IS("assert all([pi 1] == [pi 1])", OPEN, ENCLOSED);
    IS("assert any(!([pi 1] == [pi 1]))", OPEN, ENCLOSED);
    EXCEPTS("symbol a b; assert all([a b] != 0)", "a b");
    PRINTS("all = [3 4]; any(all(2) == 4)", "true");
    FAILS("all(eye(2) == 1)", INVALID, "gives 1 x 2 truth values");
    FAILS("t = [1 0] != 0; all(t)", INVALID, "written right here");
    FAILS("all([1 2] < [1 2 3])", INVALID, "(1 x 2) < (1 x 3)");
    FAILS("all([1i 1] < 2)", INVALID, "no order");
}

TEST(isequal_wants_one_shape)
{
    TRUE_("isequal([1 2], 1:2, [1 2]) && !isequal([1 1], 1) && !isequal([1 2], [1; 2])");
    TRUE_("!isequal([], zeros(1, 0)) && isequal('a', 'a') && !isequal('a', 'b')");
    IS("assert isequal(pi, pi)", OPEN, ENCLOSED);
    IS("assert isequal(pi, pi, 3)", REFUTED, ENCLOSED);
    FAILS("isequal('a', 97)", INVALID, "all strings or all matrices");
}

TEST(subs_replaces_all_symbols_at_once)
{
    PRINTS("symbol a b; subs([a - b, a*1i], [a b], [b; a])", "[-a+b, (b)*1i]");
    PRINTS("A = symbolic(2, 2); subs(det(A), A, [1 2; 3 4])", "-2");
    EXCEPTS("symbol a b; assert subs(1/a, a, b - 1) * (b - 1) == 1", "a b-1");
    IS("symbol g; assert abs(subs(g^2, g, sqrt(2)) - 2) < 1e-30", HOLDS, SYMBOLIC);
    FAILS("symbol h; subs(pinv([h]) * h, h, 0)", INVALID, "h was taken to be non-zero");
    FAILS("symbol h; subs(h, 2*h, 1)", INVALID, "different symbols");
    FAILS("symbol h; subs(h, [h h], [1 2])", INVALID, "different symbols");
    FAILS("symbol h; subs(conj(h), h, 1i)", INVALID, "symbols are real");
    FAILS("symbol a b; subs(a + b, a, pi)", INVALID, "do not mix");
}

TEST(long_fractions_are_shown_rounded_in_a_witness)
{
    check_field("assert 1 + 10^-100 == 1", VDMD_WITNESS,
                "assert 1 + 10^-100 == 1\n% left side:  ~1.0000000000000000000\n% right side: 1\n"
                "% they differ by ~1.0000000000000000000e-100",
                HERE);
}

TEST(what_only_octave_has_gets_advice)
{
    FAILS("[U, S, V] = svd(1)", INVALID, "a function has one result");
    FAILS("x = 1; x += 1", INVALID, "in full");
    FAILS("all([1 2] > 0 | true)", INVALID, "only && and ||");
    FAILS("cond(1)", INVALID, "norm(A) * norm(inv(A))");
    FAILS("[1 2] < 3", INVALID, "all(...) and any(...)");
}
