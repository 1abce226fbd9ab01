/* Each kind of letter, with the equations that hold for it by definition. */
#include <string.h>

#include "claim/proof/translation/matrices.h"

/* Selections only take blocks apart and put them together, so they weigh almost nothing. */
enum { WEIGHT_OF_A_SELECTION = 1, WEIGHT_OF_A_VARIABLE = 8, HEAVIEST = 1 << 20 };

static bool are_equal(const vdmd_translation *t, const vdmd_poly *p, const vdmd_poly *q)
{
    return p == q || (p && q && vdmd_poly_equal(p, q, &t->algebra));
}

slong vdmd_letter_with(const vdmd_translation *t, const vdmd_origin *origin)
{
    for (slong k = 0; k < t->algebra.letter_count; k++) {
        const vdmd_origin *it = &t->origins[k];
        if (it->kind == origin->kind && it->name == origin->name &&
            memcmp(it->sizes, origin->sizes, sizeof it->sizes) == 0 &&
            are_equal(t, it->of[0], origin->of[0]) && are_equal(t, it->of[1], origin->of[1]))
            return k;
    }
    return -1;
}

static int32_t weight_of(const vdmd_origin *origin)
{
    if (origin->kind == VDMD_LETTER_SELECTION)
        return WEIGHT_OF_A_SELECTION;
    bool follows_argument = origin->kind == VDMD_LETTER_PINV || origin->kind == VDMD_LETTER_POWER;
    int32_t degree =
        follows_argument && origin->of[0]->count > 0 ? origin->of[0]->terms[0].word.weight : 0;
    return FLINT_MIN(FLINT_MAX(degree, WEIGHT_OF_A_VARIABLE), HEAVIEST);
}

static const vdmd_poly *letter(vdmd_translation *t, vdmd_origin origin, vdmd_shape shape)
{
    vdmd_algebra *a = &t->algebra;
    vdmd_poly *p = vdmd_new_poly(t, shape);
    if (shape.rows == VDMD_SIZE_ZERO || shape.columns == VDMD_SIZE_ZERO)
        return p;
    slong index = vdmd_letter_with(t, &origin);
    if (index < 0 && a->letter_count == VDMD_MOST_LETTERS) {
        a->field->has_overflowed = true;
        return p;
    }
    if (index < 0) {
        index = a->letter_count++;
        t->origins[index] = origin;
        a->letters[index] = (vdmd_letter){shape, weight_of(&origin)};
    }
    vdmd_coefficient one = vdmd_coefficient_of(1);
    vdmd_word word = vdmd_word_of(a, (uint8_t)(2 * index));
    vdmd_poly_add_term(p, &one, &word, a);
    return p;
}

static void define(vdmd_translation *t, const vdmd_poly *left, const vdmd_poly *right)
{
    vdmd_add_item(t, VDMD_DEFINITION, vdmd_minus(t, left, right), false);
}

const vdmd_poly *vdmd_variable(vdmd_translation *t, const vdmd_node *name, vdmd_shape shape)
{
    return letter(t, (vdmd_origin){VDMD_LETTER_VARIABLE, .name = name}, shape);
}

/* Penrose's four equations. */
const vdmd_poly *vdmd_pinv_of(vdmd_translation *t, const vdmd_poly *p)
{
    if (!p || p->count == 0)
        return vdmd_transposed(t, p);
    const vdmd_poly *pinv =
        letter(t, (vdmd_origin){VDMD_LETTER_PINV, .of = {p}}, vdmd_shape_transposed(p->shape));
    const vdmd_poly *on_columns = vdmd_times(t, p, pinv), *on_rows = vdmd_times(t, pinv, p);
    define(t, vdmd_times(t, on_columns, p), p);
    define(t, vdmd_times(t, on_rows, pinv), pinv);
    define(t, vdmd_transposed(t, on_columns), on_columns);
    define(t, vdmd_transposed(t, on_rows), on_rows);
    return pinv;
}

static void state_identity(vdmd_translation *t, vdmd_role role, const vdmd_poly *p)
{
    vdmd_add_item(t, role, vdmd_minus(t, p, vdmd_eye(t, p->shape.rows)), false);
}

/* For a square matrix each follows from the other. */
void vdmd_state_full_rank(vdmd_translation *t, vdmd_role role, const vdmd_poly *p, bool of_rows)
{
    if (!p)
        return;
    const vdmd_poly *pinv = vdmd_pinv_of(t, p);
    const vdmd_poly *on_columns = vdmd_times(t, p, pinv), *on_rows = vdmd_times(t, pinv, p);
    state_identity(t, role, of_rows ? on_columns : on_rows);
    if (p->shape.rows == p->shape.columns)
        state_identity(t, VDMD_GIVEN, of_rows ? on_rows : on_columns);
}

const vdmd_poly *vdmd_inverse_of(vdmd_translation *t, const vdmd_poly *p)
{
    p = vdmd_square_matrix(t, p);
    vdmd_state_full_rank(t, VDMD_GOAL, p, true);
    return vdmd_pinv_of(t, p);
}

/* A matrix is positive definite just if it is the square of an invertible symmetric one. */
void vdmd_give_root(vdmd_translation *t, const vdmd_poly *p)
{
    const vdmd_poly *root = letter(t, (vdmd_origin){VDMD_LETTER_ROOT, .of = {p}}, p->shape);
    vdmd_add_item(t, VDMD_GIVEN, vdmd_minus(t, vdmd_transposed(t, root), root), false);
    vdmd_add_item(t, VDMD_GIVEN, vdmd_minus(t, vdmd_times(t, root, root), p), false);
    vdmd_state_full_rank(t, VDMD_GIVEN, root, true);
}

const vdmd_poly *vdmd_root_of(vdmd_translation *t, const vdmd_poly *p)
{
    vdmd_origin origin = {VDMD_LETTER_ROOT, .of = {p}};
    if (!p || vdmd_letter_with(t, &origin) < 0)
        return vdmd_decline(t, "a proof knows sqrtm(A) only for A in positive(n)");
    return letter(t, origin, p->shape);
}

/* p^i commutes with p, and so with p^j. */
static const vdmd_poly *symbolic_power(vdmd_translation *t, const vdmd_poly *p, slong symbol)
{
    vdmd_origin origin = {VDMD_LETTER_POWER, .of = {p}};
    vdmd_linear exponent = {0};
    exponent.times[symbol] = 1;
    origin.sizes[0] = vdmd_size_of(&t->algebra, &exponent);
    const vdmd_poly *power = letter(t, origin, p->shape);
    define(t, vdmd_times(t, power, p), vdmd_times(t, p, power));
    for (slong k = 0; k < t->algebra.letter_count; k++)
        if (t->origins[k].kind == VDMD_LETTER_POWER && are_equal(t, t->origins[k].of[0], p)) {
            const vdmd_poly *other = letter(t, t->origins[k], p->shape);
            define(t, vdmd_times(t, power, other), vdmd_times(t, other, power));
        }
    return power;
}

static const vdmd_poly *times_repeatedly(vdmd_translation *t, const vdmd_poly *product,
                                         const vdmd_poly *factor, slong count)
{
    if (count > VDMD_LONGEST_WORD)
        return vdmd_decline(t, "the exponent is too large to multiply out");
    for (slong k = 0; k < count; k++)
        product = vdmd_times(t, product, factor);
    return product;
}

const vdmd_poly *vdmd_power_of(vdmd_translation *t, const vdmd_poly *p, vdmd_linear exponent)
{
    if (!vdmd_linear_is_at_least(&exponent, 0)) {
        exponent.constant = -exponent.constant;
        for (slong k = 0; k < VDMD_MOST_SYMBOLS; k++)
            exponent.times[k] = -exponent.times[k];
        if (!vdmd_linear_is_at_least(&exponent, 0))
            return vdmd_decline(t, "this exponent changes its sign as its variables run from 0");
        /* The exponent may be 0, and then the evaluator needs no inverse. */
        vdmd_state_full_rank(t, VDMD_PRECAUTION, vdmd_square_matrix(t, p), true);
        p = vdmd_pinv_of(t, p);
    }
    if (!vdmd_square_matrix(t, p))
        return NULL;
    const vdmd_poly *power = times_repeatedly(t, vdmd_eye(t, p->shape.rows), p, exponent.constant);
    for (slong k = 0; k < VDMD_MOST_SYMBOLS; k++)
        if (exponent.times[k] > 0)
            power = times_repeatedly(t, power, symbolic_power(t, p, k), exponent.times[k]);
    return power;
}

const vdmd_poly *vdmd_selection(vdmd_translation *t, const slong sizes[3])
{
    vdmd_origin origin = {VDMD_LETTER_SELECTION, .sizes = {sizes[0], sizes[1], sizes[2]}};
    return sizes[2] == sizes[0] ? vdmd_eye(t, sizes[0])
                                : letter(t, origin, (vdmd_shape){sizes[0], sizes[2]});
}

/* The blocks are orthonormal, and together they span everything. */
void vdmd_partition(vdmd_translation *t, const vdmd_poly **blocks, const slong *widths, slong count)
{
    slong total = VDMD_SIZE_ZERO, offset = VDMD_SIZE_ZERO;
    for (slong k = 0; k < count; k++)
        total = vdmd_size_add(&t->algebra, total, 1, widths[k]);
    const vdmd_poly *spanned = vdmd_new_poly(t, (vdmd_shape){total, total});
    for (slong k = 0; k < count; k++) {
        blocks[k] = vdmd_selection(t, (slong[]){total, offset, widths[k]});
        const vdmd_poly *rows = vdmd_transposed(t, blocks[k]);
        for (slong j = 0; j < k; j++)
            vdmd_add_item(t, VDMD_DEFINITION, vdmd_times(t, rows, blocks[j]), false);
        define(t, vdmd_times(t, rows, blocks[k]), vdmd_eye(t, widths[k]));
        spanned = vdmd_plus(t, spanned, vdmd_times(t, blocks[k], rows));
        offset = vdmd_size_add(&t->algebra, offset, 1, widths[k]);
    }
    define(t, spanned, vdmd_eye(t, total));
}

/* Those before them, and those after, make a partition with them. */
const vdmd_poly *vdmd_columns_of(vdmd_translation *t, const vdmd_poly *p, slong offset, slong count)
{
    if (!p)
        return NULL;
    vdmd_algebra *a = &t->algebra;
    slong after = vdmd_size_add(a, p->shape.columns, -1, vdmd_size_add(a, offset, 1, count));
    const vdmd_poly *blocks[3];
    vdmd_partition(t, blocks, (slong[]){offset, count, after}, 3);
    return vdmd_times(t, p, blocks[1]);
}

/* [A, B] = A J' + B K' for the blocks J and K of the identity. */
const vdmd_poly *vdmd_side_by_side(vdmd_translation *t, const vdmd_poly **parts, slong count)
{
    slong widths[VDMD_MOST_BLOCKS] = {0};
    const vdmd_poly *blocks[VDMD_MOST_BLOCKS], *whole = NULL;
    for (slong k = 0; k < count; k++) {
        if (!parts[k])
            return NULL;
        widths[k] = parts[k]->shape.columns;
    }
    vdmd_partition(t, blocks, widths, count);
    for (slong k = 0; k < count; k++) {
        const vdmd_poly *placed = vdmd_times(t, parts[k], vdmd_transposed(t, blocks[k]));
        whole = k == 0 ? placed : vdmd_plus(t, whole, placed);
    }
    return whole;
}

/* It starts with x0, and Z = A X. */
const vdmd_poly *vdmd_trajectory_of(vdmd_translation *t, const vdmd_poly *a, const vdmd_poly *x0,
                                    slong steps)
{
    if (!vdmd_square_matrix(t, a) || !vdmd_times(t, a, x0))
        return NULL;
    if (x0->shape.columns != VDMD_SIZE_ONE)
        return vdmd_decline(t, "in a proof, a trajectory starts from one column");
    vdmd_shape shape = {a->shape.rows, vdmd_size_add(&t->algebra, steps, 1, VDMD_SIZE_ONE)};
    const vdmd_poly *s =
        letter(t, (vdmd_origin){VDMD_LETTER_TRAJECTORY, .of = {a, x0}, .sizes = {steps}}, shape);
    const vdmd_poly *x = vdmd_columns_of(t, s, VDMD_SIZE_ZERO, steps);
    define(t, vdmd_columns_of(t, s, VDMD_SIZE_ZERO, VDMD_SIZE_ONE), x0);
    define(t, vdmd_columns_of(t, s, VDMD_SIZE_ONE, steps), vdmd_times(t, a, x));
    return s;
}
