/* Functions, branches, indices on results, and matrices that grow. */
#include "claim/texts.h"

TEST(a_function_sees_its_arguments_and_the_variables_of_its_making)
{
    PRINTS("a = 2; f = @(x, y) a*x + y; a = 100; x = 7; [f(3, 4), x]", "[10 7]");
    PRINTS("add = @(a) @(b) a + b; twice = @(f, x) f(f(x)); [add(1)(2), twice(add(5), 0)]",
           "[3 10]");
    PRINTS("f = @(A) rank(A); rank = 5; g = @() rank; [f(eye(2)), g()]", "[2 5]");
    PRINTS("v = 1:5; f = @(k) k - 1; v(f(end))", "4");
    PRINTS("f = @(A) A' * A; f", "@(A) A' * A");
    IS("r = pi; f = @(x) r*x\nassert f(1) > 3.14159265358979323846264338327950288419716939937510",
       HOLDS, ENCLOSED);
    IS(BLOCK("is_symmetric = @(A) A' == A; forall X in matrix(3, 2); assert is_symmetric(X*X')"),
       HOLDS, SAMPLED);
    check_field(BLOCK("forall f in {@(x) x, @(x) -x}; assert f(1) > 0"), VDMD_WITNESS,
                "f = @(x) -x\nassert f(1) > 0\n% left side:  -1\n% right side: 0", HERE);
}

TEST(a_misused_function_is_an_error)
{
    FAILS("f = @(x) x; f(1, 2)", INVALID, "takes 1 argument, not 2");
    FAILS("f = @(x) y", INVALID, "'y' is not defined");
    FAILS("f = @(x) x; x", INVALID, "'x' is not defined");
    FAILS("f = @(x, x) x", INVALID, "two parameters");
    FAILS("f = @pinv", INVALID, "as in @(A) pinv(A)");
    FAILS("f = @(x) x; f + 1", INVALID, "not a function");
    FAILS("f = @(x) x; f == f", INVALID, "cannot be compared");
    FAILS("f = @(x) x; f(1) = 2", INVALID, "f is a variable");
    FAILS("f = @(g) g(g); f(f)", LIMIT, "nested too deeply");
    FAILS("f = @(x) x; for k = 1:200, f = @(x) f(x); end", LIMIT, "built on each other");
}

TEST(one_branch_runs)
{
    PRINTS(
        "s = []; for k = 1:4, if k == 1, s(k) = 10; elseif k < 4, s(k) = 20; else s(k) = 30; end; "
        "end; s",
        "[10 20 20 30]");
    IS(BLOCK("forall A in matrix(2, 2)\nif det(A) != 0\nassert pinv(A) == inv(A)\nelse\n"
             "assert rank(A) < 2\nend"),
       HOLDS, SAMPLED);
    IS("if 1 > 2, assert true; else assert false; end", REFUTED, EXACT);
    IS("if 1 > 2, assert false; end", OPEN, EXACT);
    EXCEPTS("symbol h; if h == 0, x = 1; else x = 2; end\nassert x == 2", "h");
    FAILS("if 1, x = 1; end", INVALID, "expected a comparison");
    FAILS("if true, x = 1; else x = 2; else x = 3; end", INVALID, "the 'end' of the 'if'");
    FAILS("x = 1; else x = 2", INVALID, "not 'else'");
    FAILS(BLOCK("if true, assume false; end; assert true"), INVALID, "directly inside a block");
    CU_ASSERT(vdmd_claim_text_is_unfinished("if true\nx = 1\nelse"));
    CU_ASSERT(!vdmd_claim_text_is_unfinished("if true, x = 1; else x = 2; end"));
}

TEST(an_undecided_condition_leaves_its_branches_in_doubt)
{
    IS("x = 1; if pi == pi, x = 2; end\nassert x == 1", OPEN, ENCLOSED);
    IS("x = 1; if pi == pi, y = 2; end\nassert x == 1", HOLDS, ENCLOSED);
    IS(BLOCK("if pi == pi, assert false; end; assert true"), OPEN, ENCLOSED);
    IS(BLOCK("if pi == pi, x = 1/0; end; assert true"), OPEN, ENCLOSED);
    IS("x = 1; if pi + 1e-100 < pi, x = 2; end\nassert x == 1", HOLDS, ENCLOSED);
}

TEST(the_words_of_branches_may_name_variables)
{
    PRINTS("if = 2; else = [3 4]; elseif = 1; else(2) = if; else + elseif", "[4 3]");
}

TEST(any_result_takes_indices)
{
    PRINTS("A = [1 2; 3 4]; [inv(A)(1, :), size(A)(end), A'(2), (A*A)(4), [5 6](2), A(:)(2)]",
           "[-2 1 2 2 22 6 3]");
    PRINTS("[eye(1) (2)]", "[1 2]");
    FAILS("eye(2)(3, 1)", INVALID, "the index is 3");
    FAILS("2(1)", INVALID, "expected the end of the statement");
    FAILS("A = eye(2); A(1)(1) = 3", INVALID, "expected the end of the statement");
}

TEST(a_matrix_grows_by_assignment)
{
    PRINTS("v(3) = 1; v(end + 1) = 2i; v", "[0 0 1 2i]");
    PRINTS("v = [1; 2]; v(4) = 3; v", "[1; 2; 0; 3]");
    PRINTS("A = 1; A(2, 3) = 5; A", "[1 0 0; 0 0 5]");
    PRINTS("S = []; for k = 1:2, S(:, end + 1) = [k; -k]; end; S", "[1 2; -1 -2]");
    PRINTS("S(2, :) = [1; 2]; S", "[0 0; 1 2]");
    FAILS("A = eye(2); A(5) = 1", INVALID, "cannot grow by one index");
    FAILS("A = eye(2); A(:, 3) = [1 2 3]", INVALID, "cannot put 1 x 3");
    FAILS("A(1e6, 1e6) = 1", LIMIT, "limit");
    FAILS("A = eye(2); A(3, 1)", INVALID, "the index is 3");
}

TEST(increments_are_refused)
{
    FAILS("x = 1; ++x", INVALID, "there is no ++x");
    FAILS("x = 1; y = 2 * --x", INVALID, "there is no --x");
    FAILS("x = 1; x++", INVALID, "expected a value");
    PRINTS("x = 1; [- -x, --1, 1--x, +(+x)]", "[1 1 2 1]");
}
