/* Polynomials obey the laws of matrices, and no more than those. */
#include "claim/proof/algebra/polynomial.h"
#include "core/random.h"
#include "support/harness.h"

enum { LETTERS = 3, ROUNDS = 200 };

typedef struct {
    vdmd_field field;
    vdmd_algebra a;
    vdmd_shape square;
    vdmd_random random;
} fixture;

/* Three letters of n x n. */
static fixture *fixture_new(void)
{
    fixture *f = vdmd_allocate(1, sizeof *f);
    vdmd_field_init(&f->field);
    vdmd_algebra_init(&f->a, &f->field, WORD_MAX);
    slong n = vdmd_size_of(&f->a, &(vdmd_linear){.times = {1}});
    f->square = (vdmd_shape){n, n};
    for (; f->a.letter_count < LETTERS; f->a.letter_count++)
        f->a.letters[f->a.letter_count] = (vdmd_letter){f->square, (int32_t)f->a.letter_count + 1};
    return f;
}

static void fixture_free(fixture *f)
{
    vdmd_field_clear(&f->field);
    vdmd_free(f);
}

static vdmd_poly random_poly(fixture *f)
{
    vdmd_poly p = {.shape = f->square};
    for (slong terms = vdmd_random_between(&f->random, 0, 4); terms > 0; terms--) {
        vdmd_word w = {0};
        for (slong length = vdmd_random_between(&f->random, 0, 3); length > 0; length--) {
            vdmd_word factor =
                vdmd_word_of(&f->a, (uint8_t)vdmd_random_between(&f->random, 0, 2 * LETTERS - 1));
            vdmd_word_append(&f->a, &w, &factor);
        }
        slong c = vdmd_random_between(&f->random, -2, 3);
        vdmd_coefficient x =
            c == 3 ? vdmd_coefficient_symbol(1, &f->field) : vdmd_coefficient_of((int)c);
        vdmd_poly_add_term(&p, &x, &w, &f->a);
        vdmd_coefficient_clear(&x, &f->field);
    }
    return p;
}

static void clear_all(vdmd_poly *polys, int count, fixture *f)
{
    for (int k = 0; k < count; k++)
        vdmd_poly_clear(polys + k, &f->a);
}

TEST(a_transpose_reverses_a_product)
{
    fixture *f = fixture_new();
    slong commuting = 0;
    for (int round = 0; round < ROUNDS; round++) {
        enum { P, Q, PT, QT, PQ, QP, LEFT, RIGHT, COUNT };
        vdmd_poly x[COUNT];
        for (int k = 0; k < COUNT; k++)
            x[k] = k <= Q ? random_poly(f) : (vdmd_poly){.shape = f->square};
        vdmd_poly_add_transpose(x + PT, x + P, &f->a);
        vdmd_poly_add_transpose(x + QT, x + Q, &f->a);
        vdmd_poly_add_product(x + PQ, x + P, x + Q, &f->a);
        vdmd_poly_add_product(x + QP, x + Q, x + P, &f->a);
        vdmd_poly_add_transpose(x + LEFT, x + PQ, &f->a);
        vdmd_poly_add_product(x + RIGHT, x + QT, x + PT, &f->a);
        CU_ASSERT(vdmd_poly_equal(x + LEFT, x + RIGHT, &f->a));
        commuting += vdmd_poly_equal(x + PQ, x + QP, &f->a);
        clear_all(x, COUNT, f);
    }
    CU_ASSERT(commuting < 3 * ROUNDS / 4);
    fixture_free(f);
}

static vdmd_poly trace_of(fixture *f, const uint8_t *factors, int count)
{
    vdmd_term term = {.c = vdmd_coefficient_of(1)};
    for (int k = 0; k < count; k++) {
        vdmd_word factor = vdmd_word_of(&f->a, factors[k]);
        vdmd_word_append(&f->a, &term.word, &factor);
    }
    vdmd_poly trace = {.shape = VDMD_TRACE_SHAPE};
    vdmd_poly_add_trace(&trace, &(vdmd_poly){f->square, &term, 1}, &f->a);
    return trace;
}

TEST(a_trace_allows_rotations_and_the_transpose_only)
{
    enum { A = 0, AT = 1, B = 2, BT = 3, C = 4, CT = 5 };
    fixture *f = fixture_new();
    vdmd_poly x[] = {trace_of(f, (uint8_t[]){A, B, C}, 3),    trace_of(f, (uint8_t[]){C, A, B}, 3),
                     trace_of(f, (uint8_t[]){BT, AT, CT}, 3), trace_of(f, (uint8_t[]){A, C, B}, 3),
                     trace_of(f, (uint8_t[]){AT, B, C}, 3),   trace_of(f, NULL, 0)};
    CU_ASSERT(vdmd_poly_equal(x, x + 1, &f->a) && vdmd_poly_equal(x, x + 2, &f->a));
    CU_ASSERT(!vdmd_poly_equal(x, x + 3, &f->a) && !vdmd_poly_equal(x, x + 4, &f->a));
    vdmd_coefficient n = vdmd_coefficient_symbol(0, &f->field);
    CU_ASSERT(x[5].count == 1 && vdmd_coefficient_equal(&x[5].terms->c, &n, &f->field));
    vdmd_coefficient_clear(&n, &f->field);
    clear_all(x, 6, f);
    fixture_free(f);
}

TEST(a_word_that_grows_too_long_voids_the_results)
{
    fixture *f = fixture_new();
    vdmd_word w = {0}, factor = vdmd_word_of(&f->a, 0);
    for (int k = 0; k < VDMD_LONGEST_WORD; k++)
        vdmd_word_append(&f->a, &w, &factor);
    CU_ASSERT(!f->field.has_overflowed);
    vdmd_word_append(&f->a, &w, &factor);
    CU_ASSERT(f->field.has_overflowed);
    fixture_free(f);
}
