#include <string.h>

#include "claim/texts.h"

TEST(precedence_and_spacing_follow_octave)
{
    PRINTS("[-2^2, 2^-1, 2^3^2, 2^-1^2, -1+2, 1-2-3, 12/2/3, 2\\6*2]", "[-4 1/2 64 1/4 1 -4 2 6]");
    PRINTS("a = 5; [1 -2, 1 - 2, 1-2, a (1), a(1), a' a', 1 + -2]", "[1 -2 -1 -1 5 1 5 5 5 -1]");
    PRINTS("[1 2\n3 ... the rest is ignored\n4]' % so is this", "[1 3; 2 4]");
    PRINTS("[1:3+1, 5:-2:1, 1:0]", "[1 2 3 4 5 3 1]");
    PRINTS("[1./[2 4], [2 3].^2, 2.^[1 2], [1 2].*[3 4], 0.1 + .2, 1e-2]",
           "[1/2 1/4 4 9 2 4 3 8 3/10 1/100]");
    PRINTS("[1 2] + [10; 20]", "[11 12; 21 22]");
    PRINTS("a = 1\n%{\na = 2\n  #{\n  #}\na = 3\n%}\na %{", "1");
    IS(BLOCK("forall s in {1 -1}; assert s >= 0"), REFUTED, EXACT);
    PRINTS("true || false && false", "true");
    PRINTS("'it''s \"so\"'", "\"it's \\\"so\\\"\"");
    PRINTS("\"a\"\"b\\\"c\\\\\"", "\"a\\\"b\\\"c\\\\\"");
}

TEST(indexing)
{
    PRINTS("A = [1 2 3; 4 5 6]; [A(2, end), A(end), A(3), A(1, end-1:end), A(:)']",
           "[6 6 2 2 3 1 4 2 5 3 6]");
    PRINTS("v = [7; 8; 9]; w = [3 1]; v(w(1:end))", "[9; 7]");
    PRINTS("A = zeros(2); A(:, 2) = [1 2]; A(1) = 5; A", "[5 1; 0 2]");
    PRINTS("s = 0; for c = [1 2; 3 4], s = s + c; end; s", "[3; 7]");
}

TEST(built_in_functions)
{
    TRUE_("det([1 2; 3 4]/2) == -1/2 && trace([1 2; 3 4]) == 5 && rank([1 2; 2 4]) == 1 && det([]) "
          "== 1");
    TRUE_("null([1 2; 2 4]) == [-2; 1] && size(null(eye(2))) == [2 0] && size(ones(size([1 2])), "
          "2) == 2");
    TRUE_("kron([1 2], [1; 3]) == [1 2; 3 6] && diag([1 2; 3 4]) == [1; 4] && diag(7, -1) == [0 0; "
          "7 0]");
    TRUE_("[2 0; 0 4] \\ [2; 2] == [1; 1/2] && [1; 1] \\ [1; 3] == 2 && [2 2] / [2 0; 0 4] == [1 "
          "1/2]");
    TRUE_("[1 1; 0 1]^-3 == [1 -3; 0 1] && (-1)^(10^12) == 1 && sqrt(4/9) == 2/3 && abs([-1 2]) == "
          "[1 2]");
    TRUE_("norm([3 4]) == 5 && norm([1 -2; 3 4], 1) == 6 && norm([1 -2; 3 4], 'inf') == 7 && "
          "norm([1 -2], 1) == 3");
    TRUE_("sum([1 2; 3 4]) == [4 6] && max([1 5; 3 4]) == [3 5] && min(2, -1) == -1 && nchoosek(5, "
          "2) == 10");
    TRUE_("rkstep([0 0 0; 1 1 0; 0 1/2 1/2], 3, 1) == 17/2 && dmd([1 2], [2 3]) == 8/5");
    PRINTS("norm([1 1; 0 1])", "~1.6180339887498948482"); /* the golden ratio */
    PRINTS("[2^(1/2), exp(1), pi, max(pi, 3), det([pi 0; 0 2])/2]",
           "[~1.4142135623730950488 ~2.7182818284590452354 ~3.1415926535897932385 "
           "~3.1415926535897932385 "
           "~3.1415926535897932385]");
    IS("assert abs(rkstep('sdirk2', -1, 1/100) - rkstep('exact', -1, 1/100)) < 1e-7", HOLDS,
       ENCLOSED);
}

#define UNSURE "sqrt(2)^2 == 2"

TEST(balls_never_prove_equality)
{
    IS("assert " UNSURE, OPEN, ENCLOSED);
    IS("assert sqrt(2)^2 != 2", OPEN, ENCLOSED);
    IS("assert sqrt(2)^2 <= 2", OPEN, ENCLOSED);
    IS("assert sqrt(2)^2 == 2 + 1e-200", REFUTED, ENCLOSED);
    IS("x = sqrt(2)\nassert x^2 < 2 + 1e-200", HOLDS, ENCLOSED);
    IS("assert rank([pi pi; pi pi]) == 1", OPEN, ENCLOSED);
    IS("assert rank([pi pi; pi pi + 1e-100]) == 2", HOLDS, ENCLOSED);
    IS("r = rank([pi pi; pi pi])\nassert r > 0", OPEN, ENCLOSED);
    IS("assert 1/(pi - pi) > 0", OPEN, ENCLOSED);
    IS("assert sqrt(pi - pi) < 1", OPEN, ENCLOSED);
    IS("assert norm([pi 1] * null([pi 1])) < 1e-50", HOLDS, ENCLOSED);
    IS("assert truncated_dmd([pi 0 1; 0 pi 1], 1) != 7", OPEN, ENCLOSED);
    IS("N = null([sqrt(2)^2 - 2 + 1e-200, 1]); assert N(1) < 0", HOLDS, ENCLOSED);
    IS("x = pi\nassert 1 < 2", HOLDS, EXACT);
}

TEST(undecided_passes_through_logic_soundly)
{
    IS("assert !(" UNSURE ")", OPEN, ENCLOSED);
    IS("assert " UNSURE " && true", OPEN, ENCLOSED);
    IS("assert false || " UNSURE, OPEN, ENCLOSED);
    IS("assert " UNSURE " && false", REFUTED, ENCLOSED);
    IS("assert " UNSURE " || true", HOLDS, ENCLOSED);
    IS("assert (" UNSURE ") == false", OPEN, ENCLOSED);
    IS(BLOCK("assume " UNSURE "; assert false"), OPEN, ENCLOSED);
    IS(BLOCK("assert " UNSURE "; assert false"), REFUTED, ENCLOSED);
    IS(BLOCK("assert " UNSURE "; assert true"), OPEN, ENCLOSED);
    IS(BLOCK("assume false; assert true"), OPEN, EXACT);
    IS(BLOCK("for k = 1:0, assert true, end"), OPEN, EXACT);
    IS(BLOCK("for k = 1:rank([pi pi; pi pi]), assert true, end"), OPEN, ENCLOSED);
}

TEST(symbols_list_what_they_assume)
{
    EXCEPTS("symbol h; assert pinv([h])*h == 1", "h");
    EXCEPTS("symbol h; assert (h^2 - 1)/(h - 1) == h + 1", "h-1");
    EXCEPTS("symbol h; assert h != 2", "h-2");
    EXCEPTS("symbol h; assert !(h == 2)", "h-2");
    EXCEPTS("symbol h; assert [h 1] != [2 2]", "");
    EXCEPTS("symbol h; r = rank([h 0; 0 1]); assert r == 2", "h");
    EXCEPTS("symbol h; assert null([h 1]) == [-1/h; 1]", "h");
    EXCEPTS("symbol h; assert h^-1 * h == 1", "h");
    EXCEPTS("symbol a b; assert det([a b; b a]) == a^2 - b^2 && det([a a; b b]) == 0", "");
    EXCEPTS("symbol h; assert rkstep('implicit-euler', 1, h) * (1 - h) == 1", "h-1");
    EXCEPTS(BLOCK("forall n in 0:1; symbol h; assume n*h == 0; assert n == 0"), "h");
    IS("symbol h; assert (h + 1)^2 == h^2 + 1", REFUTED, SYMBOLIC);
    IS("symbol h; assert h^2 >= 0", OPEN, SYMBOLIC);
    IS(BLOCK("symbol h; assume h == 0; assert h == 0"), OPEN, SYMBOLIC);
    PRINTS("symbol h; [1/h, h]", "[(1)/(h), h]");
}

TEST(generators_stay_in_their_domains_and_reach_the_corners)
{
    IS(BLOCK("forall n in 0:4, Q in orthogonal(n), T in invertible(n), r in 0:5, X in matrix(n, 3, "
             "r), h in "
             "rational(1/3, 2), k in [2 7]\nassert Q'*Q == eye(n) && rank(T) == n && rank(X) == r\n"
             "assert 1/3 <= h && h <= 2 && (k == 2 || k == 7)"),
       HOLDS, SAMPLED);
    IS(BLOCK("forall A in matrix(4, 4); assert A != 0"), REFUTED, EXACT);
    IS(BLOCK("forall A in matrix(4, 4); assume A^3 != 0; assert A^4 != 0"), REFUTED, EXACT);
    IS(BLOCK("forall A in matrix(5, 2); assume rank(A) > 0; assert A(:, 1) != A(:, 2)"), REFUTED,
       EXACT);
    IS(BLOCK("forall n in 1:10, m in 1:10; assert [n m] != [7 9]"), REFUTED, EXACT);
    IS(BLOCK("forall h in rational(-3, 5); assert h != 0"), REFUTED, EXACT);
    IS(BLOCK("forall n in 1:10^6; assume n == 77; assert true"), OPEN, SAMPLED);
    IS(BLOCK("forall n in 1:2; assert sqrt(n)^2 == n"), OPEN, SAMPLED);
}

TEST(counterexamples_are_shrunk_and_can_be_pasted_back)
{
    check_field(BLOCK("forall n in 1:10^9; assert n < 1000"), VDMD_WITNESS,
                "n = 1000\nassert n < 1000\n% left side:  1000\n% right side: 1000", HERE);
    check_field(BLOCK("forall x in {sqrt(2), 1}; assert !(x > 1.2) || false"), VDMD_WITNESS,
                "x = sqrt(2)\nassert !(x > 1.2) || false\n% left side:  ~1.4142135623730950488\n% "
                "right side: 6/5",
                HERE);
    vdmd_checker *checker;
    const char *witness = vdmd_outcome_text(
        outcome_of(
            &checker,
            "c = 2\n" BLOCK("forall n in 1:6, A in matrix(n, n), B in invertible(n)\nC = c*A*B\n"
                            "assume A != 0; assert C == c*B*A")),
        VDMD_WITNESS);
    CU_ASSERT_PTR_NOT_NULL(strstr(witness, "n = 2\n"));
    IS(witness, REFUTED, EXACT);
    vdmd_checker_free(checker);
}

TEST(errors_name_the_line_the_column_and_the_cause)
{
    FAILS("A = [1 2 3]\nassert A*A == 1", INVALID,
          "t:2:9: the shapes clash in (1 x 3) * (1 x 3)\n  assert A*A == 1\n          ^");
    FAILS("assert [1 2] == [1; 2]", INVALID, "t:1:14: cannot compare 1 x 2 with 2 x 1");
    FAILS("[1 2; 3]", INVALID, "cannot put 1 x 1 below 1 x 2");
    FAILS("assert pniv(1) == 1", INVALID, "t:1:8: 'pniv' is not defined; did you mean 'pinv'?");
    FAILS("assert 1 = 1", INVALID, "equality is ==");
    FAILS("assert 1", INVALID, "expected a comparison");
    FAILS("assert 1 < 2 < 3", INVALID, "not a truth value");
    FAILS("refute 'r'\nassert 1/0 == 1\nend", INVALID, "t:2:9: division by zero");
    FAILS("refute 'r'\nassert false\nassert typo\nend", INVALID, "t:3:8");
    FAILS(BLOCK("x = 1"), INVALID, "asserts nothing");
    FAILS(BLOCK("1 == 1"), INVALID, "is 'assert' missing?");
    FAILS("claim 'c'\nassert true", INVALID, "the 'end' of the block");
    FAILS("forall n in 1:2", INVALID, "inside a block");
    FAILS(BLOCK("x = 1; assert true") "\nx", INVALID, "no value here");
    FAILS(BLOCK("forall A in matrix(2, 2); assert inv(A)*A == eye(2)"), INVALID,
          "on this instance");
    FAILS("A = [1 2]; A(3)", INVALID, "the index is 3");
    FAILS("2x", INVALID, "'2x' is not a number");
    FAILS("'open", INVALID, "not closed");
    FAILS("pinv(1, 2)", INVALID, "takes 1 argument, not 2");
    FAILS("symbol h; expm(h)", INVALID, "without symbols");
    FAILS("symbol h; h * pi", INVALID, "do not mix");
    FAILS("rkstep('huen', 1, 1)", INVALID, "did you mean 'heun'");
    FAILS("rkstep([0 0; 0 1; 1 0], 1, 1)", INVALID, "Assumption 2.3");
    FAILS("rkstep([0 0 0; 1/2 0 0; -1 2 0], 1, 1)", INVALID, "is the row b missing?");
    FAILS("truncated_dmd([1 0 1; 0 1 1], 1)", INVALID, "exactly equal");
    FAILS("1/(pi - pi)", UNDECIDED, "may be 0");
}

TEST(what_is_too_large_is_refused)
{
    FAILS("eye(10^9)", INVALID, "outside the limits");
    FAILS("2^(10^12)", LIMIT, "the limit is");
    FAILS("1:10^12", LIMIT, "the limit is");
    FAILS("kron(ones(100), ones(100))", LIMIT, "the limit is");
    FAILS("symbol h; h^(10^9)", LIMIT, "limit");
    FAILS("symbolic(9)", LIMIT, "64 symbols");
    const char *const pieces[] = {"(", "[", "-", "1+", "for k = 1\n"};
    for (size_t k = 0; k < sizeof pieces / sizeof *pieces; k++) {
        vdmd_text deep = {0};
        for (int level = 0; level < 5000; level++)
            vdmd_text_append(&deep, pieces[k]);
        FAILS(deep.data, LIMIT, "the limit is");
        vdmd_text_clear(&deep);
    }
}

TEST(a_prompt_reads_on_inside_blocks_and_brackets_only)
{
    CU_ASSERT(vdmd_claim_text_is_unfinished("claim 'c'\nassert x == 1\n"));
    CU_ASSERT(vdmd_claim_text_is_unfinished("A = [1 2\n"));
    CU_ASSERT_FALSE(vdmd_claim_text_is_unfinished("A = [1 2]\n"));
    CU_ASSERT_FALSE(vdmd_claim_text_is_unfinished("A = )\n"));
}
