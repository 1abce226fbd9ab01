/* A rational square root can have irrational eigenvalues, so it is guessed and then proved.
 *
 * Let S be the principal root of A, and X^2 = A. Then X commutes with S, which is a polynomial in
 * A, and (S + X)(S - X) = 0. The space is the direct sum of the kernel and the range of A. If X has
 * the rank of A, then X and S are both 0 on that kernel. If S + X has that rank too, it is
 * invertible on the range, and so S = X there as well. */
#include "claim/value/echelon.h"
#include "claim/value/matrix_functions.h"

/* A longer fraction is as likely to be an accident, and the check would be slow. */
static bool guess_part(fmpq_t guess, const arb_t x, slong prec)
{
    if (arb_contains_zero(x)) {
        fmpq_zero(guess);
        return true;
    }
    if (!arb_is_finite(x) || arf_cmpabs_2exp_si(arb_midref(x), prec) > 0 ||
        arf_cmpabs_2exp_si(arb_midref(x), -prec) < 0)
        return false;
    fmpq_t low, high;
    arf_t bound;
    VDMD_EACH(fmpq, fmpq_init, low, high);
    arf_init(bound);
    arb_get_lbound_arf(bound, x, prec);
    arf_get_fmpq(low, bound);
    arb_get_ubound_arf(bound, x, prec);
    arf_get_fmpq(high, bound);
    fmpq_simplest_between(guess, low, high);
    VDMD_EACH(fmpq, fmpq_clear, low, high);
    arf_clear(bound);
    return 3 * (slong)fmpq_height_bits(guess) <= prec;
}

static bool guess(vdmd_value *x, const vdmd_value *root)
{
    vdmd_field *field = root->field;
    acb_t ball;
    fmpq_t re, im;
    acb_init(ball);
    VDMD_EACH(fmpq, fmpq_init, re, im);
    vdmd_value_zero(x, VDMD_COMPLEX_RATIONAL, root->rows, root->columns, field);
    bool is_guessed = true;
    for (slong k = 0; is_guessed && k < vdmd_value_count(x); k++) {
        vdmd_operations_of(root->type)->get_ball(ball, root->at + k, field);
        is_guessed = guess_part(re, acb_realref(ball), field->prec) &&
                     guess_part(im, acb_imagref(ball), field->prec);
        vdmd_operations_of(x->type)->set_fraction(x->at + k, re, im, field);
    }
    vdmd_value_simplify(x);
    acb_clear(ball);
    VDMD_EACH(fmpq, fmpq_clear, re, im);
    return is_guessed;
}

static bool squares_to(const vdmd_value *x, const vdmd_value *a)
{
    vdmd_value square = {0};
    bool is_equal = false;
    bool does = vdmd_value_multiply(&square, x, x) == VDMD_OK &&
                vdmd_value_compare(&is_equal, &square, VDMD_OP_EQUAL, a) == VDMD_OK && is_equal;
    vdmd_value_clear(&square);
    return does;
}

/* The pivots that elimination finds are proved, even where the rank is not. */
static slong least_rank_of_sum(const vdmd_value *s, const vdmd_value *x)
{
    vdmd_value sum = {0};
    vdmd_echelon e = {0};
    if (vdmd_value_each(&sum, s, '+', x) == VDMD_OK)
        vdmd_echelon_compute(&e, &sum, NULL);
    slong rank = e.rank;
    vdmd_echelon_clear(&e);
    vdmd_value_clear(&sum);
    return rank;
}

void vdmd_value_recognise_root(vdmd_value *root, const vdmd_value *a)
{
    vdmd_value x = {0};
    slong rank, rank_of_x;
    bool is_root = guess(&x, root) && squares_to(&x, a) && vdmd_value_rank(&rank, a) == VDMD_OK &&
                   vdmd_value_rank(&rank_of_x, &x) == VDMD_OK && rank_of_x == rank &&
                   least_rank_of_sum(root, &x) >= rank;
    vdmd_value_settle(root, &x, is_root ? VDMD_OK : VDMD_UNDECIDED);
}
