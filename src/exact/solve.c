/* Exact linear systems, at a cost that follows the size of the answer. The algorithms here work
 * on integer matrices; the dispatcher at the end removes denominators and imaginary parts. */
#include "core/limits.h"
#include "exact/linear.h"
#include "exact/modular.h"

enum {
    ORDER_FOR_ELIMINATION = 8, /* up to here, primes cost more than they save */
    COLUMNS_FOR_LIFTING = 4,   /* up to here, p-adic lifting beats one solve for each prime */
    FIRST_GUESS_BITS = 110,    /* two primes */
    GUESS_SHARE = 8,           /* guesses stop at this fraction of the worst case */
    GUESS_SLACK_BITS = 8       /* makes a false guess fail before it is multiplied out */
};

typedef struct {
    const vdmd_qmat_struct *a, *b;
    bool times_determinant;
} linear_system;

/* The entries of a^-1 b, times det a if wanted; then det a. */
static bool solution_image(ulong *residues, vdmd_prime prime, const void *state)
{
    const linear_system *system = state;
    slong n = vdmd_qmat_rows(system->b), columns = vdmd_qmat_columns(system->b);
    nmod_mat_t a, b, x;
    vdmd_image_init(a, system->a, prime);
    vdmd_image_init(b, system->b, prime);
    nmod_mat_init(x, n, columns, prime.p);
    bool solved = nmod_mat_solve(x, a, b);
    ulong factor = system->times_determinant ? nmod_mat_det(a) : 1;
    for (slong i = 0; i < n; i++)
        for (slong j = 0; j < columns; j++)
            residues[i * columns + j] = nmod_mul(nmod_mat_entry(x, i, j), factor, a->mod);
    residues[n * columns] = factor;
    nmod_mat_clear(a);
    nmod_mat_clear(b);
    nmod_mat_clear(x);
    return solved;
}

static vdmd_status lift_solution(vdmd_qmat x, fmpz_t modulus, const linear_system *system,
                                 slong bits, vdmd_context *ctx)
{
    slong n = vdmd_qmat_rows(system->b), columns = vdmd_qmat_columns(system->b);
    fmpz *values = _fmpz_vec_init(n * columns + 1);
    vdmd_status status =
        vdmd_lift(values, modulus, n * columns + 1, bits, solution_image, system, ctx);
    vdmd_qmat_zero(x, n, columns, false);
    for (slong k = 0; k < n * columns; k++)
        fmpz_swap(fmpz_mat_entry(x->re, k / columns, k % columns), values + k);
    if (status == VDMD_OK)
        fmpz_swap(x->den, values + n * columns);
    _fmpz_vec_clear(values, n * columns + 1);
    return status;
}

/* Finds one small denominator that makes all residues in x small, if there is one. */
static bool reconstruct(vdmd_qmat x, const fmpz_t modulus)
{
    slong most_bits = ((slong)fmpz_bits(modulus) - GUESS_SLACK_BITS) / 2;
    slong columns = vdmd_qmat_columns(x);
    fmpz_t scaled;
    fmpq_t fraction;
    fmpz_init(scaled);
    fmpq_init(fraction);
    bool found = true;
    for (slong k = 0; found && k < vdmd_qmat_rows(x) * columns; k++) {
        fmpz_mul(scaled, x->den, fmpz_mat_entry(x->re, k / columns, k % columns));
        fmpz_smod(scaled, scaled, modulus);
        if ((slong)fmpz_bits(scaled) <= most_bits)
            continue;
        fmpz_mod(scaled, scaled, modulus);
        found = fmpq_reconstruct_fmpz(fraction, scaled, modulus);
        if (found)
            fmpz_mul(x->den, x->den, fmpq_denref(fraction));
        found = found && (slong)fmpz_bits(x->den) <= most_bits;
    }
    if (found) {
        fmpz_mat_scalar_mul_fmpz(x->re, x->re, x->den);
        fmpz_mat_scalar_smod(x->re, x->re, modulus);
    }
    fmpz_clear(scaled);
    fmpq_clear(fraction);
    return found;
}

/* Guesses a short solution from a few primes, and proves it by multiplying out. */
static bool solve_by_guess(vdmd_qmat x, const vdmd_qmat a, const vdmd_qmat b, slong worst_bits,
                           vdmd_context *ctx)
{
    linear_system system = {a, b, false};
    vdmd_qmat product;
    fmpz_t modulus;
    vdmd_qmat_init(product);
    fmpz_init(modulus);
    bool proved = false;
    for (slong bits = FIRST_GUESS_BITS; !proved && bits * GUESS_SHARE <= worst_bits; bits *= 4) {
        if (lift_solution(x, modulus, &system, bits, ctx) != VDMD_OK)
            break;
        if (reconstruct(x, modulus)) {
            vdmd_qmat_mul(product, a, x);
            proved = vdmd_qmat_equal(product, b);
        }
    }
    vdmd_qmat_clear(product);
    fmpz_clear(modulus);
    return proved;
}

/* By Cramer's rule and Hadamard's inequality, 2^bits bounds det a and all of det(a) a^-1 b. */
static slong cramer_bits(const vdmd_qmat a, const vdmd_qmat b)
{
    double sum = 0, shortest = vdmd_column_bits(a, 0), longest = shortest;
    for (slong j = 0; j < vdmd_qmat_columns(a); j++) {
        double bits = vdmd_column_bits(a, j);
        sum += bits;
        shortest = FLINT_MIN(shortest, bits);
    }
    for (slong j = 0; j < vdmd_qmat_columns(b); j++) {
        double bits = vdmd_column_bits(b, j);
        longest = FLINT_MAX(longest, bits);
    }
    return (slong)(sum - shortest + longest) + 1;
}

static vdmd_status solve_integers(vdmd_qmat x, const vdmd_qmat a, const vdmd_qmat b,
                                  vdmd_context *ctx)
{
    slong n = vdmd_qmat_rows(b), columns = vdmd_qmat_columns(b), bits = cramer_bits(a, b);
    if (n > ORDER_FOR_ELIMINATION && solve_by_guess(x, a, b, bits, ctx))
        return VDMD_OK;
    vdmd_status status = vdmd_check_cancel(ctx);
    if (status == VDMD_OK)
        status = vdmd_check_size(n, columns, (double)bits, "the exact solution", ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_progress(ctx, "solving an exact system of order %ld, of up to %ld bits", n, bits);
    vdmd_qmat_zero(x, n, columns, false);
    if (n <= ORDER_FOR_ELIMINATION)
        fmpz_mat_solve_fflu(x->re, x->den, a->re, b->re);
    else if (columns <= COLUMNS_FOR_LIFTING)
        fmpz_mat_solve_dixon_den(x->re, x->den, a->re, b->re);
    else
        status = lift_solution(x, NULL, &(linear_system){a, b, true}, bits, ctx);
    if (fmpz_sgn(x->den) < 0) {
        fmpz_neg(x->den, x->den);
        fmpz_mat_neg(x->re, x->re);
    }
    return vdmd_unless_cancelled(status, ctx);
}

/* The numerators as a real matrix: themselves, or the first `blocks` block columns of
 * [re -im; im re], which multiplies as a complex matrix does. */
static void real_form(vdmd_qmat real, const vdmd_qmat a, bool is_complex, slong blocks)
{
    slong rows = vdmd_qmat_rows(a), columns = vdmd_qmat_columns(a);
    vdmd_qmat_zero(real, is_complex ? 2 * rows : rows, is_complex ? blocks * columns : columns,
                   false);
    for (slong i = 0; i < rows; i++)
        for (slong j = 0; j < columns; j++) {
            fmpz_set(fmpz_mat_entry(real->re, i, j), fmpz_mat_entry(a->re, i, j));
            if (a->is_complex)
                fmpz_set(fmpz_mat_entry(real->re, rows + i, j), fmpz_mat_entry(a->im, i, j));
            if (is_complex && blocks == 2) {
                fmpz_set(fmpz_mat_entry(real->re, rows + i, columns + j),
                         fmpz_mat_entry(real->re, i, j));
                fmpz_neg(fmpz_mat_entry(real->re, i, columns + j),
                         fmpz_mat_entry(real->re, rows + i, j));
            }
        }
}

/* From [re; im] to re + i im. */
static void fold(vdmd_qmat x)
{
    slong rows = vdmd_qmat_rows(x) / 2, columns = vdmd_qmat_columns(x);
    vdmd_qmat folded;
    vdmd_qmat_init(folded);
    vdmd_qmat_zero(folded, rows, columns, true);
    for (slong i = 0; i < rows; i++)
        for (slong j = 0; j < columns; j++) {
            fmpz_swap(fmpz_mat_entry(folded->re, i, j), fmpz_mat_entry(x->re, i, j));
            fmpz_swap(fmpz_mat_entry(folded->im, i, j), fmpz_mat_entry(x->re, rows + i, j));
        }
    fmpz_swap(folded->den, x->den);
    vdmd_qmat_swap(x, folded);
    vdmd_qmat_clear(folded);
}

vdmd_status vdmd_qmat_solve(vdmd_qmat x, const vdmd_qmat a, const vdmd_qmat b, vdmd_context *ctx)
{
    if (fmpz_mat_is_empty(b->re)) {
        vdmd_qmat_set(x, b);
        return VDMD_OK;
    }
    bool is_complex = a->is_complex || b->is_complex;
    vdmd_qmat left, right;
    fmpq_t ratio;
    VDMD_QMATS(vdmd_qmat_init, left, right);
    fmpq_init(ratio);
    fmpq_set_fmpz_frac(ratio, a->den, b->den);
    real_form(left, a, is_complex, 2);
    real_form(right, b, is_complex, 1);
    vdmd_status status = solve_integers(x, left, right, ctx);
    if (status == VDMD_OK) {
        if (is_complex)
            fold(x);
        vdmd_qmat_scale(x, x, ratio, NULL);
        vdmd_qmat_reduce(x);
    }
    VDMD_QMATS(vdmd_qmat_clear, left, right);
    fmpq_clear(ratio);
    return status;
}

vdmd_status vdmd_qmat_solve_right(vdmd_qmat x, const vdmd_qmat b, const vdmd_qmat a,
                                  vdmd_context *ctx)
{
    vdmd_qmat a_star;
    vdmd_qmat_init(a_star);
    vdmd_qmat_adjoint(a_star, a);
    vdmd_qmat_adjoint(x, b);
    vdmd_status status = vdmd_qmat_solve(x, a_star, x, ctx);
    vdmd_qmat_adjoint(x, x);
    vdmd_qmat_clear(a_star);
    return status;
}
