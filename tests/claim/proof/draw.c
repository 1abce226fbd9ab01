#include "claim/proof/draw.h"

#include <ctype.h>
#include <string.h>

#include "claim/proof/laws.h"
#include "core/context.h"

#define PICK(array, random) (array)[below(sizeof(array) / sizeof *(array), random)]

typedef enum { N, M, ONE, SIZES } size;
typedef enum { FIRST, SECOND, SPELLINGS } spelling;

static const struct {
    char name;
    const char *domain;
} variables[] = {
    {'h', "{0, 1, -1, 2, 1/3, -5/2}"},
    {'i', "0:4"},
    {'A', "matrix(n, n)"},
    {'B', "matrix(n, n)"},
    {'C', "matrix(m, m)"},
    {'D', "matrix(m, m)"},
    {'X', "matrix(n, m)"},
    {'Z', "matrix(n, m)"},
    {'x', "matrix(n, 1)"},
    {'y', "matrix(n, 1)"},
    {'u', "matrix(m, 1)"},
    {'v', "matrix(m, 1)"},
    {'s', "matrix(1, 1)"},
    {'g', "matrix(n + m, n + m)"},
    {'T', "invertible(n)"},
    {'P', "invertible(m)"},
    {'t', "invertible(1)"},
    {'Q', "orthogonal(n)"},
    {'R', "orthogonal(m)"},
    {'q', "orthogonal(1)"},
};

static const char *const size_names[SIZES] = {"n", "m", "1"};
static const char *const invertibles[SIZES] = {"T", "P", "t"};
static const char *const orthogonals[SIZES] = {"Q", "R", "q"};
static const char *const scalars[] = {"h", "h", "(h - 1)", "(h^2 + 1)", "2", "(-1/3)", "n"};
static const char *const leaves[SIZES][SIZES][3] = {
    {{"A", "B", "A'"}, {"X", "Z", "X"}, {"x", "y", "x"}},
    {{"X'", "Z'", "X'"}, {"C", "D", "C'"}, {"u", "v", "u"}},
    {{"x'", "y'", "x'"}, {"u'", "v'", "u'"}, {"s", "(x'*y)", "s"}},
};

typedef struct {
    vdmd_random *random;
    bool owes_a_miss;
    domains kind;
} generator;

/* What the sizes and the capitals of one pattern stand for. A capital is drawn at its first use. */
typedef struct {
    size r, c, k;
    int depth;
    vdmd_text capitals['Z' - 'A' + 1][SPELLINGS];
} binding;

static void expand(vdmd_text *text, const char *pattern, binding *b, generator *g);

static size_t below(size_t count, vdmd_random *random)
{
    return (size_t)vdmd_random_between(random, 0, (int64_t)count - 1);
}

static size draw_size(vdmd_random *random)
{
    static const size sizes[] = {N, N, N, M, M, ONE};
    return PICK(sizes, random);
}

static void binding_clear(binding *b)
{
    for (int k = 0; k <= 'Z' - 'A'; k++)
        for (int j = 0; j < SPELLINGS; j++)
            vdmd_text_clear(&b->capitals[k][j]);
}

static void spell_alike(vdmd_text *spellings, const char *text)
{
    for (int k = 0; k < SPELLINGS; k++)
        vdmd_text_append(&spellings[k], text);
}

static void draw_matrix(vdmd_text *spellings, size rows, size columns, int depth, generator *g)
{
    if (depth == 0) {
        spell_alike(spellings, PICK(leaves[rows][columns], g->random));
        return;
    }
    size_t count = 0;
    while (rewritings[count].left)
        count++;
    const rewriting *it = &rewritings[below(count, g->random)];
    bool misses = g->owes_a_miss && (depth == 1 || below(2, g->random) == 0);
    g->owes_a_miss = g->owes_a_miss && !misses;
    binding b = {rows, columns, draw_size(g->random), .depth = depth - 1};
    spell_alike(spellings, "(");
    expand(&spellings[FIRST], it->left, &b, g);
    expand(&spellings[SECOND], misses ? it->wrong : it->right, &b, g);
    spell_alike(spellings, ")");
    binding_clear(&b);
}

static void draw_capital(vdmd_text *spellings, char capital, binding *b, generator *g)
{
    static const char matrices[] = "EFGHSUVWY";
    const size shapes[][2] = {{b->r, b->c}, {b->r, b->c}, {b->r, b->k}, {b->k, b->c}, {b->r, b->r},
                              {b->r, b->r}, {b->r, ONE},  {b->r, ONE},  {b->c, ONE}};
    if (capital == 'L') {
        spell_alike(spellings, PICK(scalars, g->random));
    } else if (capital == 'J' || capital == 'O') {
        spell_alike(spellings, capital == 'J' ? invertibles[b->r] : orthogonals[b->r]);
    } else {
        const size *shape = shapes[strchr(matrices, capital) - matrices];
        int depth = b->depth;
        b->depth = 0; /* only one capital of a pattern is large */
        draw_matrix(spellings, shape[0], shape[1], depth, g);
    }
}

static void expand(vdmd_text *text, const char *pattern, binding *b, generator *g)
{
    static const char sides[] = "rck";
    const size sizes[] = {b->r, b->c, b->k};
    for (const char *c = pattern; *c; c++) {
        if (*c == '#') {
            c++;
            vdmd_text_append(text, size_names[sizes[strchr(sides, *c) - sides]]);
        } else if (*c >= 'A' && *c <= 'Z') {
            vdmd_text *spellings = b->capitals[*c - 'A'];
            if (spellings->length == 0)
                draw_capital(spellings, *c, b, g);
            vdmd_text_append(text, spellings[c > pattern && c[-1] == '~' ? SECOND : FIRST].data);
        } else if (*c != '~') {
            vdmd_text_append_bytes(text, c, 1);
        }
    }
}

static bool has_variable(const char *text, char name)
{
    for (const char *c = strchr(text, name); c; c = strchr(c + 1, name))
        if ((c == text || !isalpha((unsigned char)c[-1])) && !isalpha((unsigned char)c[1]))
            return true;
    return false;
}

static void append_variable(vdmd_text *forall, char name, const char *domain, generator *g)
{
    static const char *const structures[] = {"symmetric(n)", "skew(n)", "positive(n)",
                                             "projection(n)"};
    bool is_plain = strncmp(domain, "matrix", strlen("matrix")) == 0;
    if (g->kind == STRUCTURED && strcmp(domain, "matrix(n, n)") == 0)
        domain = PICK(structures, g->random);
    vdmd_text_printf(forall, ", %c in %s%s", name, g->kind == COMPLEX && is_plain ? "complex_" : "",
                     domain);
}

static drawn draw_from(const char *pattern, int depth, generator *g)
{
    binding b = {.depth = depth};
    b.r = draw_size(g->random);
    b.c = draw_size(g->random);
    b.k = draw_size(g->random);
    vdmd_text text = {0}, forall = {0};
    expand(&text, pattern, &b, g);
    char *statements = vdmd_text_release(&text);
    binding_clear(&b);
    int least = below(4, g->random) > 0; /* a range from 0 makes a proof cover empty matrices */
    vdmd_text_printf(&forall, "forall n in %d:6, m in %d:6", least, least);
    for (size_t k = 0; k < sizeof variables / sizeof *variables; k++)
        if (has_variable(statements, variables[k].name))
            append_variable(&forall, variables[k].name, variables[k].domain, g);
    return (drawn){vdmd_text_release(&forall), statements};
}

drawn draw_statement(manner how, domains kind, vdmd_random *random)
{
    static const char *const guesses[] = {"assert E == F", "assert rank(E) <= rank(G)",
                                          "assert trace(S) == trace(U)",
                                          "assume G == 0; assert E == F"};
    generator g = {random, false, kind};
    int depth = below(3, random) == 0;
    if (how == AT_RANDOM)
        return draw_from(PICK(guesses, random), 1, &g);
    if (below(2, random) == 0) {
        g.owes_a_miss = how == NEAR_MISS;
        return draw_from("assert E == ~E", depth + 1, &g);
    }
    size_t count = 0;
    while (laws[count].right)
        count++;
    const law *it = &laws[below(count, random)];
    return draw_from(how == NEAR_MISS ? it->wrong : it->right, depth, &g);
}

drawn draw_assignment(vdmd_random *random)
{
    static const char *const patterns[] = {"e = E",
                                           "e = ~E",
                                           "e = [~E, G; H, zeros(#k)]",
                                           "e = inv(S) + U^-2",
                                           "e = E \\ G",
                                           "e = H/E",
                                           "e = E/(V'*W)",
                                           "e = trajectory(S, V, #k)",
                                           "e = dmd([~E, G])",
                                           "e = rkstep(\"gauss2\", S, L)",
                                           "e = rkstep([h 0; 1 h; 1/2 1/2], S, 2)",
                                           "e = L*trace(~S) - rank(E) + #k",
                                           "e = norm(~E, \"fro\")^2"};
    generator g = {random, below(2, random) == 0, REAL};
    int depth = (int)below(3, random);
    return draw_from(PICK(patterns, random), depth, &g);
}

void drawn_clear(drawn *it)
{
    vdmd_free(it->variables);
    vdmd_free(it->statements);
}
