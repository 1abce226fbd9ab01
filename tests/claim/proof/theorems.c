/* What is proved, what is not, and what a user is told. Sampling is off, so a false statement here
 * can be stopped by nothing but the checker. */
#include <string.h>

#include <veridmd/claim.h>

#include "support/harness.h"

#define SIZES "forall n in 1:3, m in 1:3, k in 1:3; "
#define SQUARE SIZES "forall A in matrix(n, n), B in matrix(n, n); I = eye(n); "
#define PLAIN SIZES "forall X in matrix(n, m), Z in matrix(n, m); "
#define VECTORS SIZES "forall x in matrix(n, 1), y in matrix(n, 1); "
#define ORBIT SQUARE "forall x in matrix(n, 1); S = trajectory(A, x, m); X = S(:, 1:m); "
#define COMPLEX                                                                                    \
    SIZES "forall X in complex_matrix(n, m), Z in complex_matrix(n, m), "                          \
          "A in complex_matrix(n, n), x in complex_matrix(n, 1), y in complex_matrix(n, 1); "
#define STEP "forall h in rational(1/10, 1); "
#define COUNT(array) (sizeof(array) / sizeof *(array))

/* For a theorem, all that qualifies it. For anything else, a part of the reason. */
typedef struct {
    const char *body, *expected;
} example;

static const example theorems[] = {
    {PLAIN "assert pinv(X') == pinv(X)' && pinv(pinv(X)) == X", ""},
    {PLAIN "assert projector(X) * X == X && dmd(X, Z) == Z * X' * pinv(X*X')", ""},
    {PLAIN "forall T in orthogonal(n); assert T \\ dmd(T*X, T*Z) * T == dmd(X, Z)", ""},
    {SIZES "forall X in matrix(n, m, n); assert X / X == eye(n)", ""},
    {SIZES "forall X in matrix(n + 1, n); assert X \\ X == pinv(X) * X", ""},
    {PLAIN "M = [X, Z]; assert M*M' == X*X' + Z*Z' && M(:, m+1:end) == Z", ""},
    {PLAIN "assert [X; zeros(k, m)]' * [Z; zeros(k, m)] == X'*Z", ""},
    {PLAIN "assert size([X, Z], 2) == 2*m", ""},
    {SIZES "forall X in matrix(2, m); assert [0 1; 1 0] * [0 1; 1 0] * X == X", ""},
    {SIZES "forall X in matrix(n, m + 1); assert [X(:, 1), X(:, 2:end)] == X", ""},
    {PLAIN "Y = X(:, 1:k); assert projector(X) * Y == Y", "m - k >= 0"},
    {SQUARE
     "forall x in matrix(n, 1); S = trajectory(A, x, m); assert dmd(S) == A*projector(S(:, 1:m))",
     ""},
    {SQUARE "forall i in 0:3; assert (A^i)' == (A')^i", ""},
    {SQUARE "forall i in 0:3, j in 0:3; assert A^i * A^j == A^(i + j)", ""},
    {SQUARE "forall i in 0:3; assume A*A == 0; assert (I + A)^i == I + i*A", ""},
    {SQUARE "forall i in 0:3, T in invertible(n); assert T^-i * T^i == I", ""},
    {SQUARE STEP "assert rkstep(\"heun\", A, h) == I + h*A + h^2*A^2/2", ""},
    {SQUARE STEP "symbol a; assert rkstep([0 0; a 0; 0 1], A, h) == I + h*A + a*h^2*A^2", ""},
    {SQUARE STEP "assert pinv(h*A) == pinv(A)/h", "h"},
    {SQUARE STEP "assume h*A == 0; assert A == 0", "h"},
    {SQUARE STEP "assume h > 0 && h*A == 0; assert A == 0", ""},
    {SQUARE STEP "assume h != 0; assert pinv(h*A) == pinv(A)/h", ""},
    {SQUARE STEP "assert pinv(h*A) * (h*A) * (h*A)' == h*A'", ""},
    {PLAIN "assert pinv(X*X'/m) == m*pinv(X*X')", ""},
    {SQUARE "forall j in 0:2; assert pinv(A/j) == j*pinv(A)", "j"},
    {SQUARE STEP "symbol a, b, c; assume det(I - a*h*A) != 0 && det(I - c*h*A) != 0;"
                 "R = rkstep([a 0; b c; 1/2 1/2], A, h); assert R*A == A*R",
     ""},
    {ORBIT "assert S(:, 2) == A*x && dmd(S)*x == A*x && X(:, 1) == S(:, 1)", ""},
    {ORBIT "assert S(:, 3:m+1) == A^2 * S(:, 1:m-1)", ""},
    {ORBIT "assert (rank(S) == rank(X)) == (rank([X, A*X]) == rank(X))", ""},
    {SIZES "forall S in matrix(n, m + 1); assert [S(:, 2:m), S(:, m+1)] == S(:, 2:m+1)", ""},
    {VECTORS "assume x != 0; H = eye(n) - 2*x*x'/(x'*x); assert H'*H == eye(n)", ""},
    {VECTORS "assume norm(x - y) > 0; assert x' != y'", ""},
    {"forall a in 0:3, k in a:3, A in matrix(3, 5); assume k == a; assert size(A(:, 2:k), 2) == k "
     "- 1",
     "a - 1 >= 0 && 5 - a >= 0"},
    {SQUARE "forall h in {2, 3}; assert A/(h - 1)*(h - 1) == A", "h-1"},
    {SQUARE "forall i in 0:3, T in invertible(n); assert inv(T^i) == inv(T)^i", ""},
    {SQUARE "forall h in -1:1; assert h != 0 || h*A == 0", ""},
    {SQUARE "forall h in -1:1; assume h == 0; assert h*A == 0", ""},
    {SQUARE "assert A*B != I || B*A == I", ""},
    {SQUARE "assert (det(A) != 0) == (rank(A) == n)", ""},
    {SQUARE "assert !(A == B && A*B != B*A)", ""},
    {SQUARE "assume A*B - B*A == A'*A; assert A == 0", ""},
    {SQUARE "assert det(I + A'*A) != 0", ""},
    {SQUARE "assume norm(A, 1) < 2; assert trace(A*B) == trace(B*A)", ""},
    {PLAIN "assume X'*X + Z'*Z == 0; assert X == 0", ""},
    {PLAIN "P = projector(X); Q = projector(Z); assert P*pinv(P + Q)*Q == Q*pinv(P + Q)*P", ""},
    {PLAIN "assert rank(X'*X) == rank(X) && rank(X) <= m && rank(X*Z') <= rank(X)", ""},
    {PLAIN "assume rank(X*Z') == rank(X); assert projector(X*Z') == projector(X)", ""},
    {PLAIN
     "forall M in matrix(n, n); assert norm(Z - dmd(X, Z)*X, \"fro\") <= norm(Z - M*X, \"fro\")",
     ""},
    {VECTORS "assert x'*y == y'*x && norm(x + y)^2 + norm(x - y)^2 == 2*norm(x)^2 + 2*norm(y)^2",
     ""},
    {VECTORS "assume det(1 + y'*x) != 0; assert inv(eye(n) + x*y') == eye(n) - x*y'/(1 + y'*x)",
     ""},
    {PLAIN "fit = @(Y) dmd(X, Y); X = Z; assert fit(Z) + fit(X) == 2*fit(Z)", ""},
    {PLAIN "twice = @(f, Y) f(f(Y)); assert twice(@(M) pinv(M)', X) == X", ""},
    {PLAIN "assert [X, Z](:, m+1:end) == Z && pinv(X)'(1, :) == pinv(X')(1, :)", ""},
    {PLAIN "forall U in matrix(k, m); assert dmd([X; U], Z) == Z*pinv([X; U])", ""},
    {SIZES "forall S in symmetric(n); assert pinv(S)' == pinv(S) && S*pinv(S) == pinv(S)*S", ""},
    {SIZES "forall K in skew(n); I = eye(n); Q = (I - K)/(I + K); assert Q'*Q == I", ""},
    {VECTORS "forall K in skew(n); assert x'*K*x == 0", ""},
    {SIZES "forall P in projection(n); assert (eye(n) - 2*P)^2 == eye(n) && trace(P) == rank(P)",
     ""},
    {SIZES "forall U in orthogonal(n, k); assert pinv(U) == U' && rank(U) == k", ""},
    {VECTORS "forall A in positive(n); assert x'*A*x >= 0 && x'*inv(A)*x >= 0 && trace(A) >= 0",
     ""},
    {VECTORS "forall A in positive(n); assume x'*A*x == 0; assert x == 0", ""},
    {SIZES "forall A in positive(n), B in positive(n); assert trace(A*B) >= 0", ""},
    {VECTORS "forall A in positive(n); assert norm(sqrtm(A)*x)^2 == x'*A*x", ""},
    {COMPLEX "assert pinv(X') == pinv(X)' && pinv(X) == X'*pinv(X*X') && rank(X'*X) == rank(X)",
     ""},
    {COMPLEX "assert norm(Z - dmd(X, Z)*X, \"fro\") <= norm(Z - A*X, \"fro\")", ""},
    {COMPLEX "assume X'*X == 0; assert X == 0", ""},
    {COMPLEX "assert norm(x - y)^2 >= 0 && x'*y + y'*x <= x'*x + y'*y && rank(X) <= n", ""},
};

static const example others[] = {
    {COMPLEX "assert x'*y == y'*x", "no proof"},
    {COMPLEX "assert trace(A') == trace(A)", "no proof"},
    {COMPLEX "assert 2*x'*y <= x'*x + y'*y", "no proof"},
    {COMPLEX "assert trace(A) <= trace(A) + x'*x", "no proof"},
    {COMPLEX "assume A' == -A; assert x'*A*x == 0", "no proof"},
    {COMPLEX "assert trace(A) <= 0 || trace(A) >= 0", "no proof"},
    {COMPLEX "assert X.' == X'", "knows ' but not .'"},
    {COMPLEX "assert (1i*X)' == 1i*X'", "exact real numbers"},
    {SQUARE "forall h in {1, 1i}; assert (h*A)' == h*A'", "only exact numbers"},
    {SIZES "forall P in projection(n); assert P' == P", "no proof"},
    {SIZES "forall U in orthogonal(n, k); assert U*U' == eye(n)", "no proof"},
    {VECTORS "forall S in symmetric(n); assert x'*S*x >= 0", "no proof"},
    {SIZES "forall A in positive(n), B in positive(n); assert A*B == B*A", "no proof"},
    {SQUARE "assert sqrtm(A)^2 == A", "only for A in positive(n)"},
    {PLAIN "f = @(Y) Y - X; X = Z; assert f(X) == 0", "no proof"},
    {PLAIN "if n == 1, assert X == X; end", "cannot follow an if"},
    {SQUARE "symbol h; assert subs(h, h, 1)*A == A", "does not know the function subs"},
    {"forall n in 1:1, A in matrix(n, n), B in matrix(n, n); assert A*B == B*A", "B*A + A*B == 0"},
    {SQUARE "forall i in 1:3; assume A*A == A; assert A^i == A", "for i = 0"},
    {SQUARE "forall i in 0:1; assert A^i == A^(2*i)", "in the step"},
    {SQUARE "forall i in -1:1; assert A^i == A^i", "an exponent is"},
    {SQUARE "forall i in 0:3; assume A^i == I; assert B^i == I", "no proof"},
    {SQUARE "assert n != 5", "leaves out the case n-5 = 0"},
    {SIZES "assert n <= 5", "no order"},
    {PLAIN "assert dmd(X, Z)*X == Z", "Z*pinv(X)*X - Z == 0"},
    {PLAIN "assert X \\ Z == pinv(X)*Z", "that the inverse here exists"},
    {PLAIN "assert rank(X) == rank(Z)", "no proof"},
    {PLAIN "assert norm(X, \"fro\") <= norm(projector(Z)*X, \"fro\")", ">= 0"},
    {PLAIN "assert norm(X) >= 0", "a proof knows norm"},
    {SIZES "forall S in matrix(n, m + 1); X = S(:, 2:m+1); assert X(:, 1) == S(:, 1)", "no proof"},
    {PLAIN "assume X != 0; assert pinv(X)*X == eye(m)", "only for vectors"},
    {VECTORS "assume x != 0; assert x*pinv(x) == eye(n)", "no proof"},
    {VECTORS "assume norm(x) >= 0; assert x != 0", "no proof"},
    {SQUARE "forall i in 0:3; assert A^-i * A^i == I", "that the inverse here exists"},
    {SQUARE "forall i in 0:3; Y = zeros(2*i, 1) \\ zeros(2*i, 1); assert A^i == I",
     "the inverse here"},
    {SQUARE "forall i in 0:3; assert zeros(2*i, 1) \\ zeros(2*i, 1) == 0 && A^i == I",
     "the inverse here"},
    {"forall a in {0, 1/2}; T = [a 0 0; 1 1 0; 0 1/2 1/2; 0 1 0];"
     "assert rkstep(T, 1/3, 1) == 1 + T(4, :) * inv(eye(3) - T(1:3, :)/3) * ones(3, 1)/3",
     "like a pair"},
    {SQUARE STEP "assert h != 0 || A == 0", "just what an implication in it is about"},
    {PLAIN "assert X + 1 == 1 + X", "does not act on entries"},
    {PLAIN "assert X.*Z == Z.*X", "does not act on the entries"},
    {PLAIN "K = kron(X, Z); assert K == K", "2:87: a proof does not know the function kron"},
    {PLAIN "Y = X; Y(1, 1) = 0; assert Y == X", "cannot assign to a part"},
    {PLAIN "assume kron(X, Z) == 0; assert X == 0", "this hypothesis was left out"},
    {PLAIN "assert X != 0 || Z*X' == 0; assert Z*X' == 0", "no proof"},
    {PLAIN "assert X == Z; assume X == Z", "no proof"},
    {PLAIN "for j = 1:2; assert X == X; end", "cannot follow a loop"},
    {PLAIN "forall T in invertible(k); assume T == 0; assert X == 0", "no proof"},
    {SQUARE "assert inv(A)*A == inv(A)*A", "that the inverse here exists"},
    {SQUARE "assume A*B - B*A == I; assert A == A", "may contradict each other"},
    {SQUARE "forall h in 0:0, T in invertible(n); assume h*T == 0; assert A == 0",
     "the case h = 0"},
    {SQUARE "pinv = A; assert pinv(A) == A", "two indices"},
    {SQUARE "forall method in {\"euler\"}; assert rkstep(method, A, 1) == I + A", "for each"},
    {VECTORS "assert (x'*y) * eye(n) == (y'*x) * eye(n)", "can scale only"},
};

static const vdmd_outcome *judged(vdmd_checker **checker, const char *body)
{
    vdmd_options *options = vdmd_options_new();
    vdmd_text text = {0};
    vdmd_options_set_number(options, VDMD_OPTION_NO_SAMPLING, 1);
    vdmd_text_printf(&text, "theorem \"t\"\n%s\nend", body);
    REQUIRE_OK(vdmd_checker_new(checker, options, test_ctx));
    REQUIRE_OK(vdmd_checker_run(*checker, text.data, "test", test_ctx));
    vdmd_text_clear(&text);
    vdmd_options_free(options);
    return vdmd_checker_outcome(*checker, 0);
}

static void check_example(bool is_right, const example *it, const char *found)
{
    vdmd_text message = {0};
    vdmd_text_printf(&message, "%s gave: %s", it->body, found ? found : "a proof");
    CU_assertImplementation(is_right, __LINE__, message.data, __FILE__, "", CU_FALSE);
    vdmd_text_clear(&message);
}

TEST(each_construct_is_understood)
{
    for (const example *it = theorems; it < theorems + COUNT(theorems); it++) {
        vdmd_checker *checker;
        const vdmd_outcome *outcome = judged(&checker, it->body);
        const char *sizes = vdmd_outcome_text(outcome, VDMD_SIZES);
        vdmd_text found = {0};
        vdmd_text_append(&found, sizes ? sizes : "");
        for (long k = 0; vdmd_outcome_exception(outcome, k); k++)
            vdmd_text_append(&found, vdmd_outcome_exception(outcome, k));
        if (vdmd_outcome_grade(outcome) != VDMD_GRADE_PROVED)
            vdmd_text_append(&found, vdmd_outcome_text(outcome, VDMD_REASON));
        check_example(strcmp(found.data, it->expected) == 0, it, found.data);
        vdmd_text_clear(&found);
        vdmd_checker_free(checker);
    }
}

TEST(what_is_not_proved_says_why)
{
    for (const example *it = others; it < others + COUNT(others); it++) {
        vdmd_checker *checker;
        const vdmd_outcome *outcome = judged(&checker, it->body);
        const char *reason = vdmd_outcome_text(outcome, VDMD_REASON);
        check_example(reason && strstr(reason, it->expected), it, reason);
        CU_ASSERT(vdmd_outcome_grade(outcome) != VDMD_GRADE_PROVED);
        CU_ASSERT(vdmd_outcome_text(outcome, VDMD_PROOF) == NULL);
        vdmd_checker_free(checker);
    }
}
