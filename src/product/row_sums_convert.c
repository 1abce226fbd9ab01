/* From the sums of scaled real columns to the products of the vectors themselves. */
#include <stdatomic.h>
#include <string.h>

#include "core/balls.h"
#include "core/parallel.h"
#include "product/row_sums.h"

/* With v = p + i q: conj(v_a) v_b = p_a p_b + q_a q_b + i (p_a q_b - q_a p_b). */
typedef struct {
    slong a, b;
    int sign;
} term;

static int list_terms(term terms[2], const vdmd_row_sums *sums, slong a, slong b, int part)
{
    slong q = sums->count;
    terms[0] = (term){a, part == VDMD_RE ? b : q + b, 1};
    terms[1] = part == VDMD_RE ? (term){q + a, q + b, 1} : (term){q + a, b, -1};
    return sums->is_complex ? 2 : 1;
}

static slong scale_of(const vdmd_row_sums *sums, term it)
{
    return (slong)sums->exponents[it.a] + sums->exponents[it.b];
}

/* With a remainder of at most u = 2^(-22 (slices - 1)) on entries below 2^21, each row's product is
 * off by at most 2 * 2^21 u + u^2 <= 2^23 u. */
static void add_slicing_error(mag_t radius, const vdmd_row_sums *sums, slong scale)
{
    if (sums->inexact_rows > 0)
        mag_add_ui_2exp_si(radius, radius, (ulong)sums->inexact_rows,
                           scale + VDMD_SLICE_BITS + 1 - VDMD_SLICE_BITS * (sums->slices - 1));
}

static void add_term_to_ball(arb_t x, const vdmd_row_sums *sums, term it)
{
    const vdmd_square *square = &sums->square;
    int32_t digits[VDMD_SQUARE_LEVELS];
    for (int level = 0; level < square->level_count; level++)
        digits[level] =
            it.sign * (int32_t)square->levels[level][vdmd_square_place(square, it.a, it.b)];
    vdmd_fixed number = {.slices = square->level_count,
                         .exponent = scale_of(sums, it) + VDMD_SLICE_BITS * VDMD_SQUARE_HEAD,
                         .digits = digits,
                         .slice_step = 1};
    arf_t value;
    arf_init(value);
    vdmd_fixed_get_midpoint(value, &number, 0, 0, VDMD_RE);
    arf_add(arb_midref(x), arb_midref(x), value, ARF_PREC_EXACT, ARF_RND_DOWN);
    add_slicing_error(arb_radref(x), sums, scale_of(sums, it));
    arf_clear(value);
}

void vdmd_row_sums_get_balls(acb_mat_t products, const vdmd_row_sums *sums)
{
    term terms[2];
    vdmd_balls_resize(products, sums->count, sums->count);
    for (slong a = 0; a < sums->count; a++)
        for (slong b = 0; b < sums->count; b++)
            for (int part = 0; part < (sums->is_complex ? 2 : 1); part++)
                for (int k = 0, count = list_terms(terms, sums, a, b, part); k < count; k++)
                    add_term_to_ball(vdmd_component_of(acb_mat_entry(products, a, b), part), sums,
                                     terms[k]);
}

typedef struct {
    const vdmd_row_sums *sums;
    vdmd_fixed products;
    atomic_bool has_rounded;
} conversion;

/* Places for the digits of one entry: some in front for the carries of the sums, which are 0 in the
 * end, then those of the result, then two to round. */
enum { FRONT = VDMD_SQUARE_HEAD + 2, SPARE = 2 };

/* Returns whether a digit had no place. The exponent of the result exceeds every scale. */
static bool add_term_to_places(int64_t *places, const conversion *c, term it)
{
    const vdmd_square *square = &c->sums->square;
    slong below = c->products.exponent + VDMD_SLICE_BITS - scale_of(c->sums, it);
    slong steps = (below + VDMD_SLICE_BITS - 1) / VDMD_SLICE_BITS;
    int64_t factor = it.sign * (INT64_C(1) << (steps * VDMD_SLICE_BITS - below));
    slong first = FRONT + steps - 1 - VDMD_SQUARE_HEAD, at = vdmd_square_place(square, it.a, it.b);
    bool has_dropped = false;
    for (int level = 0; level < square->level_count; level++)
        if (first + level < FRONT + c->products.slices + SPARE)
            places[first + level] += factor * square->levels[level][at];
        else
            has_dropped |= square->levels[level][at] != 0;
    return has_dropped;
}

/* Writes entry (a, b) and its mirror image. Returns whether that is rounded. */
static bool convert_entry(int64_t *places, const conversion *c, slong a, slong b, int part)
{
    const int64_t half = INT64_C(1) << (VDMD_SLICE_BITS - 1);
    const vdmd_fixed *to = &c->products;
    term terms[2];
    bool is_rounded = false;
    memset(places, 0, (FRONT + to->slices + SPARE) * sizeof *places);
    for (int k = 0, count = list_terms(terms, c->sums, a, b, part); k < count; k++)
        is_rounded |= add_term_to_places(places, c, terms[k]);
    int32_t *entry = vdmd_fixed_digits(to, a, b, part), *mirror = vdmd_fixed_digits(to, b, a, part);
    int64_t carry = 0;
    for (int s = to->slices + SPARE - 1; s >= 0; s--) {
        int64_t value = places[FRONT + s] + carry;
        carry = (value + half) >> VDMD_SLICE_BITS;
        int32_t digit = (int32_t)(value - carry * 2 * half);
        if (s >= to->slices) {
            is_rounded |= digit != 0;
        } else {
            mirror[s * to->slice_step] = part == VDMD_RE ? digit : -digit;
            entry[s * to->slice_step] = digit;
        }
    }
    return is_rounded;
}

/* The rows of one panel, from the diagonal on, a tile at a time. */
static void convert_panel(void *state, slong panel, slong worker)
{
    (void)worker;
    conversion *c = state;
    int64_t *places = vdmd_allocate(FRONT + c->products.slices + SPARE, sizeof *places);
    slong first = panel * VDMD_LANES, count = c->sums->count;
    bool has_rounded = false;
    for (int part = 0; part < c->products.parts; part++)
        for (slong b = first; b < count; b++)
            for (slong a = first; a <= b && a < first + VDMD_LANES; a++)
                has_rounded |= convert_entry(places, c, a, b, part);
    if (has_rounded)
        c->has_rounded = true;
    flint_free(places);
}

static void find_exponent_range(slong *least, slong *most, const vdmd_row_sums *sums)
{
    *least = *most = sums->exponents[0];
    for (slong a = 1; a < sums->square.columns; a++) {
        *least = FLINT_MIN(*least, sums->exponents[a]);
        *most = FLINT_MAX(*most, sums->exponents[a]);
    }
}

/* The diagonal bounds all entries, as in any Gram matrix, and that of the slices is one. */
static slong bound_entries(const vdmd_row_sums *sums, slong at_least)
{
    arb_t diagonal;
    arb_init(diagonal);
    for (slong a = 0; a < sums->square.columns; a++) {
        arb_zero(diagonal);
        add_term_to_ball(diagonal, sums, (term){a, a, 1});
        slong size = arf_abs_bound_lt_2exp_si(arb_midref(diagonal));
        at_least = FLINT_MAX(at_least, size);
    }
    arb_clear(diagonal);
    return at_least + sums->is_complex;
}

vdmd_fixed vdmd_row_sums_get_fixed(const vdmd_row_sums *sums, slong bits, slong threads)
{
    slong least, most;
    find_exponent_range(&least, &most, sums);
    slong top = bound_entries(sums, 2 * most + VDMD_SLICE_BITS);
    slong exponent = top - (VDMD_SLICE_BITS - 2);
    slong lowest = 2 * least - VDMD_SLICE_BITS * (sums->square.level_count - 1 - VDMD_SQUARE_HEAD);
    slong span = exponent - FLINT_MAX(lowest, top - bits);
    int slices = (int)(FLINT_MAX(span, 0) + VDMD_SLICE_BITS - 1) / VDMD_SLICE_BITS + 1;
    int parts = sums->is_complex ? 2 : 1;
    conversion c = {sums, vdmd_fixed_new(sums->count, sums->count, parts, slices, exponent), false};
    vdmd_parallel_for(convert_panel, &c, vdmd_panels_for(sums->count), threads);
    /* The two spare digits are worth half a unit, and those without a place far less. */
    if (c.has_rounded)
        mag_set_ui_2exp_si(&c.products.radius, 1, exponent - VDMD_SLICE_BITS * (slices - 1));
    add_slicing_error(&c.products.radius, sums, 2 * most + sums->is_complex);
    vdmd_fixed_trim(&c.products);
    return c.products;
}
