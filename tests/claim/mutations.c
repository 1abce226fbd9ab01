/* A claim that holds for a wrong formula, or without its hypothesis, shows nothing. So each claim
 * and theorem in proofs/ is spoilt in several ways, and must then fail. For a theorem, the lack of
 * a proof is not enough: it too must meet a counterexample. */
#include <glob.h>
#include <string.h>

#include <veridmd/claim.h>

#include "io/input.h"
#include "support/harness.h"

/* The claim whose title contains `title`, with the first `from` in it replaced by `to`. */
typedef struct {
    const char *title, *from, *to;
} mutation;

/* Slips in formulas, and hypotheses that are neither an `assume` nor a domain's name. */
static const mutation slips[] = {
    {"minimises the residual", "A = dmd(X, Z)", "A = 9/10 * dmd(X, Z)"},
    {"so small a norm", "A = dmd(X, Z)", "A = 9/10 * dmd(X, Z)"},
    {"so small a norm", "A = dmd(X, Z)", "A = dmd(X, Z) + (eye(n) - projector(X))/100"},
    {"with the sign (-1)^rho", "(-1)^rho * ", ""},
    {"for up to three stages", "A^rho", "(A.^rho)"},
    {"for up to three stages", "A^rho", "A'^rho"},
    {"the same for implicit methods", "U(2:n, 1) = 0", ""},
    {"an eigenvector of F", "^2/2", "^2"},
    {"sdirk2 has order 2 to", "\"sdirk2\"", "\"trapezoidal\""},
    {"if X has rank n", "rank(S(:, 1:m))", "rank(S)"},
    {"a stall at the last", "rank(S) ==", "rank(A*X) =="},
    {"close the span", "n:6", "max(1, n-1):6"},
    {"Lemma 3.11\"", "beta - alpha", "beta + alpha"},
    {"midpoint, corrected", "2/h", "1/(2*h)"},
    {"a stall at some i < m", "0:m-1", "0:m"},
    {"a stall at some i < m", "x0, m-1)", "x0, max(0, m-2))"},
    {"rank X = n exactly when", " && m >= n", ""},
    {"rank X = n exactly when", "is_controllable && ", ""},
    {"solves the differential equation", "4*(I - E)", "3*(I - E)"},
    {"solves the differential equation", "4*(I - E)", "-4*E"},
    {"solves the differential equation", "^(k-1)", "^k"},
    {"has dimension 5", "3*eye(10)/2", "5*eye(10)/2"},
    {"if x0 has no zero entry", "x(6)", "x(5)"},
    {"on the span, the flow", "trajectory(A,", "trajectory(A + 1e-40,"},
    {"for a nilpotent F", "+ h*F", "- h*F"},
    {"for a nilpotent F", "S * [a; b; c; 0]", "[a; b; c]"},
    {"inside the reachable space", "inside, 100) - flow", "inside + outside, 100) - flow"},
    {"outside it", "N) * outside", "N) * inside"},
};

/* A `refute` must fail for the reason that it names: with that put right, it holds. */
static const mutation repairs[] = {
    {"for every step (Assumption", "-3:3", "-3:0"},
    {"Remark 2.4 as printed", "h^(rho+1)", "(-1)^rho * h^(rho+1)"},
    {"An eigenvector of A_h", "-20", "-19"},
    {"a31 flipped", "; 1 2 0", "; -1 2 0"},
    {"always fits the data", "matrix(1, 3)", "matrix(3, 3, 3)"},
    {"for a singular T", "T in matrix(n, n)", "T in invertible(n)"},
    {"with neither hypothesis", "invertible", "orthogonal"},
    {"pinv(T*X) as printed", "[1 2; 1 2]", "[1 2; 1 2]'"},
    {"has least norm", "invertible", "orthogonal"},
    {"that A did not make", "assert", "S(:, 2) = A*S(:, 1); assert"},
    {"without controllability", "assert", "assume rank(trajectory(A, x0, n-1)) == n; assert"},
    {"3.7 without invariance", "assert", "assume rank([x0, A*x0]) == rank(x0); assert"},
    {"without the kernel condition", "[0 0; 1 0]", "[1 0; 0 0]"},
    {"Remark 3.8 as printed", "assert", "X = [X, A*X]; assert"},
    {"reproduced off the span", "A * [0; 0; 1] == flow * [0; 0; 1]",
     "norm((A - flow) * [0; 1; 0]) < 1e-50"},
    {"a span that is not closed", "assert", "assume rank([x0, Ah*x0]) == rank(x0); assert"},
    {"serves the whole span", "10^9 * x0", "x0"},
    {"serves every horizon", "exp(200*h) - dmd([1, rkstep(\"heun\", 1, h)])^200",
     "exp(8*h) - dmd([1, rkstep(\"heun\", 1, h)])^8"},
    {"for data of lower rank", "assert", "assume rank([x0, F*x0]) == 2; assert"},
    {"implicit midpoint, as printed", "1/(2*h)", "2/h"},
    {"for a one-stage method", "\"euler\", 0, h) == rkstep(\"euler\"",
     "\"heun\", 0, h) == rkstep(\"heun\""},
    {"Section 4 as printed", "1 1 1 1 1]", "1 1 1 1 0]"},
    {"so is (A_h, x0)", "-2/h", "-1/h"},
};

/* Where any matrix would do in place of the call that starts with `from`, for the reason `to`. */
static const mutation harmless[] = {
    {"so small a norm", "projector(", "it only steers the samples towards minimisers"},
};

static const char *const subjects[] = {"dmd(",  "truncated_dmd(", "pinv(",    "projector(",
                                       "expm(", "rkstep(",        "identify("};

#define COUNT(array) (sizeof(array) / sizeof *(array))

typedef struct {
    const char *prelude; /* what precedes it outside any block */
    const char *text, *title, *body;
    long wrong_formulas;
} claim;

/* A wrong formula must show in an ordinary run. Some hypotheses matter only on rare instances. */
enum { USUAL_TRIALS = 100, MANY_TRIALS = 5000 };

static long slip_uses[COUNT(slips)];

/* An error counts as VDMD_VALUE, which no block gives. */
static vdmd_verdict verdict_with(const claim *c, vdmd_span from, const char *to, long trials)
{
    vdmd_text text = {0};
    vdmd_text_printf(&text, "%s%.*s%s%s", c->prelude, (int)(from.start - c->text), c->text, to,
                     from.start + from.length);
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_number(options, VDMD_OPTION_TRIALS, trials);
    vdmd_checker *checker;
    REQUIRE_OK(vdmd_checker_new(&checker, options, test_ctx));
    vdmd_verdict verdict = VDMD_VALUE;
    if (vdmd_checker_run(checker, text.data, "mutant", test_ctx) == VDMD_OK)
        verdict = vdmd_outcome_verdict(vdmd_checker_outcome(checker, 0));
    vdmd_checker_free(checker);
    vdmd_options_free(options);
    vdmd_text_clear(&text);
    return verdict;
}

/* Without a hypothesis, a formula may have no value on some instance. That shows the need too. */
static void check_fails(const claim *c, vdmd_span from, const char *to, bool lacks_hypothesis)
{
    long trials = lacks_hypothesis ? MANY_TRIALS : USUAL_TRIALS;
    vdmd_text message = {0};
    vdmd_verdict verdict = verdict_with(c, from, to, trials);
    bool is_undefined =
        verdict == VDMD_VALUE && strstr(vdmd_context_error(test_ctx), "on this instance");
    vdmd_text_printf(&message, "%s is not refuted with '%s' for '%.*s'", c->title, to,
                     (int)from.length, from.start);
    CU_assertImplementation(verdict == VDMD_REFUTED || (lacks_hypothesis && is_undefined), __LINE__,
                            message.data, __FILE__, "", CU_FALSE);
    vdmd_text_clear(&message);
}

static vdmd_span call_at(const char *name)
{
    const char *end = strchr(name, '(') + 1;
    for (int depth = 1; depth > 0; end++)
        depth += (*end == '(') - (*end == ')');
    return (vdmd_span){name, (size_t)(end - name)};
}

static bool is_harmless(const claim *c, const char *call)
{
    for (size_t k = 0; k < COUNT(harmless); k++)
        if (strstr(c->title, harmless[k].title) && strstr(c->body, harmless[k].from) == call)
            return true;
    return false;
}

static void shift_each_call(claim *c, const char *name)
{
    for (const char *at = strstr(c->body, name); at; at = strstr(at + 1, name)) {
        if (at[-1] == '_' || is_harmless(c, at))
            continue;
        vdmd_span call = call_at(at);
        vdmd_text shifted = {0};
        vdmd_text_printf(&shifted, "(%.*s + 1/100)", (int)call.length, call.start);
        check_fails(c, call, shifted.data, false);
        c->wrong_formulas++;
        vdmd_text_clear(&shifted);
    }
}

static void drop_each_assumption(const claim *c)
{
    for (const char *at = strstr(c->body, "assume "); at; at = strstr(at + 1, "assume "))
        check_fails(c, (vdmd_span){at, strcspn(at, "\n")}, "", true);
}

static void widen_each_domain(const claim *c, const char *name)
{
    for (const char *at = strstr(c->body, name); at; at = strstr(at + 1, name)) {
        vdmd_span call = call_at(at);
        const char *order = at + strlen(name);
        int length = (int)(call.length - strlen(name) - 1);
        vdmd_text wider = {0};
        vdmd_text_printf(&wider, "matrix(%.*s, %.*s)", length, order, length, order);
        check_fails(c, call, wider.data, true);
        vdmd_text_clear(&wider);
    }
}

static void make_each_slip(claim *c)
{
    for (size_t k = 0; k < COUNT(slips); k++) {
        const char *at = strstr(c->body, slips[k].from);
        if (!at || !strstr(c->title, slips[k].title))
            continue;
        check_fails(c, (vdmd_span){at, strlen(slips[k].from)}, slips[k].to, false);
        c->wrong_formulas++;
        slip_uses[k]++;
    }
}

static void spoil(claim *c)
{
    drop_each_assumption(c);
    widen_each_domain(c, "invertible(");
    widen_each_domain(c, "orthogonal(");
    for (size_t k = 0; k < COUNT(subjects); k++)
        shift_each_call(c, subjects[k]);
    make_each_slip(c);
    CU_assertImplementation(c->wrong_formulas > 0, __LINE__, c->title, __FILE__, "", CU_FALSE);
}

static void repair(const claim *c)
{
    bool holds = false;
    for (size_t k = 0; k < COUNT(repairs); k++) {
        const char *at = strstr(c->body, repairs[k].from);
        if (at && strstr(c->title, repairs[k].title))
            holds = verdict_with(c, (vdmd_span){at, strlen(repairs[k].from)}, repairs[k].to,
                                 USUAL_TRIALS) == VDMD_HOLDS;
    }
    CU_assertImplementation(holds, __LINE__, c->title, __FILE__, "", CU_FALSE);
}

static bool is_affirmed(vdmd_span block)
{
    return vdmd_span_starts_with(block, "claim ") || vdmd_span_starts_with(block, "theorem ");
}

static void mutate_block(const char *prelude, vdmd_span block)
{
    char *text = vdmd_span_copy(block);
    size_t first_line = strcspn(text, "\n");
    char *title = vdmd_span_copy((vdmd_span){text, first_line});
    claim c = {prelude, text, title, text + first_line, 0};
    if (is_affirmed(block))
        spoil(&c);
    else
        repair(&c);
    vdmd_free(title);
    vdmd_free(text);
}

/* A block starts and ends in the first column. */
static void mutate_file(const char *path)
{
    vdmd_text file = {0}, prelude = {0};
    REQUIRE_OK(vdmd_read_text(&file, path, test_ctx));
    vdmd_text_append(&prelude, "");
    for (const char *at = file.data; *at;) {
        vdmd_span rest = vdmd_span_of(at);
        bool is_block = is_affirmed(rest) || vdmd_span_starts_with(rest, "refute ");
        const char *ending = is_block ? "\nend\n" : "\n", *end = strstr(at, ending);
        REQUIRE(end != NULL);
        rest.length = (size_t)(end - at) + strlen(ending);
        if (is_block)
            mutate_block(prelude.data, rest);
        else
            vdmd_text_append_bytes(&prelude, rest.start, rest.length);
        at += rest.length;
    }
    vdmd_text_clear(&file);
    vdmd_text_clear(&prelude);
}

TEST(each_claim_on_the_paper_fails_when_spoilt)
{
    glob_t files;
    REQUIRE(glob(source_path("proofs/*.claim"), 0, NULL, &files) == 0);
    for (size_t k = 0; k < files.gl_pathc; k++)
        mutate_file(files.gl_pathv[k]);
    globfree(&files);
    for (size_t k = 0; k < COUNT(slips); k++)
        CU_assertImplementation(slip_uses[k] > 0, __LINE__, slips[k].from, __FILE__, "", CU_FALSE);
}
