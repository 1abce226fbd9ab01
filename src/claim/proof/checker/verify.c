/* A proof has an argument for all values but its exceptions, and then cases, each of which trades
 * one exception for its own. A case may have cases within it. An argument is direct, or the base
 * and the step of an induction. */
#include "claim/proof/checker/verify.h"

#include <string.h>

#include "claim/proof/checker/reader.h"

void vdmd_proviso_clear(vdmd_proviso *proviso, const vdmd_field *field)
{
    for (slong k = 0; k < proviso->exception_count; k++)
        fmpz_mpoly_clear(proviso->exceptions + k, field->ring);
    vdmd_free(proviso->exceptions);
    vdmd_free(proviso->sizes);
    *proviso = (vdmd_proviso){0};
}

static void add_exception(vdmd_proviso *proviso, const fmpz_mpoly_t p, const vdmd_field *field)
{
    for (slong k = 0; k < proviso->exception_count; k++)
        if (fmpz_mpoly_equal(proviso->exceptions + k, p, field->ring))
            return;
    proviso->exceptions =
        vdmd_with_room(proviso->exceptions, proviso->exception_count, sizeof *proviso->exceptions);
    fmpz_mpoly_struct *added = proviso->exceptions + proviso->exception_count++;
    fmpz_mpoly_init(added, field->ring);
    fmpz_mpoly_set(added, p, field->ring);
}

static void add_size(vdmd_proviso *proviso, const vdmd_linear *size)
{
    for (slong k = 0; k < proviso->size_count; k++)
        if (memcmp(proviso->sizes + k, size, sizeof *size) == 0)
            return;
    proviso->sizes = vdmd_with_room(proviso->sizes, proviso->size_count, sizeof *size);
    proviso->sizes[proviso->size_count++] = *size;
}

/* Such as n or n*m + 1: no term is negative, and one is positive. */
static bool is_positive_at_all_sizes(const fmpz_mpoly_t p, const vdmd_translation *t)
{
    bool has_positive_term = false;
    for (slong k = 0; k < p->length; k++) {
        bool is_positive = true;
        for (slong j = 0; j < t->theorem->symbol_count; j++) {
            if (fmpz_mpoly_get_term_var_exp_si(p, k, j, t->algebra.field->ring) == 0)
                continue;
            if (!t->is_whole[j])
                return false;
            is_positive = is_positive && t->starts_at_one[j];
        }
        if (fmpz_sgn(p->coeffs + k) < 0)
            return false;
        has_positive_term = has_positive_term || is_positive;
    }
    return has_positive_term;
}

static void add_conditions(vdmd_proviso *proviso, const vdmd_translation *t)
{
    const vdmd_algebra *a = &t->algebra;
    for (slong k = 0; k < a->field->exception_count; k++)
        if (!is_positive_at_all_sizes(a->field->exceptions + k, t))
            add_exception(proviso, a->field->exceptions + k, a->field);
    for (slong k = 0; k < a->size_count; k++)
        if (!vdmd_is_evident(t, &a->sizes[k], 0))
            add_size(proviso, &a->sizes[k]);
    for (slong k = 0; k < a->size_count; k++)
        for (slong j = 0; j < VDMD_MOST_SYMBOLS; j++)
            proviso->is_size[j] = proviso->is_size[j] || a->sizes[k].times[j] != 0;
    proviso->skips_an_implication = proviso->skips_an_implication || t->skips_an_implication;
}

static bool mentions(const fmpz_mpoly_t p, slong symbol, const vdmd_field *field)
{
    return fmpz_mpoly_degree_si(p, symbol, field->ring) > 0;
}

/* The chain from i to i + 1 must have no gap, and the same hypotheses all along. */
static const char *fault_in_step(const vdmd_translation *t, const vdmd_proof_part *part)
{
    const vdmd_algebra *a = &t->algebra;
    slong i = part->counter;
    if (!t->is_whole[i] || !vdmd_hypotheses_ignore(t->theorem, i))
        return "an induction needs a variable from a range, which no hypothesis or domain reads";
    for (const vdmd_case *it = part->within; it; it = it->outer)
        if (it->symbol == i ||
            (it->value->type == VDMD_SYMBOLIC &&
             mentions(fmpz_mpoly_q_numref(&it->value->at.symbolic), i, a->field)))
            return "the case depends on the variable of the induction";
    for (slong k = 0; k < a->field->exception_count; k++)
        if (mentions(a->field->exceptions + k, i, a->field))
            return "the step fails for some values of its variable";
    for (slong k = 0; k < a->size_count; k++)
        if (a->sizes[k].times[i] != 0 && !vdmd_linear_is_at_least(&a->sizes[k], 0))
            return "a size is negative for some values of the variable of the induction";
    return NULL;
}

static void check_part(vdmd_proviso *proviso, vdmd_theorem *theorem, const vdmd_proof_part *part,
                       vdmd_proof_reader *r)
{
    vdmd_place place = r->lexer.token.place;
    vdmd_reader_end_line(r);
    if (r->status != VDMD_OK)
        return;
    vdmd_translation *t = vdmd_translate(theorem, part);
    if (t->complaint)
        r->status = vdmd_fail(r->field->ctx, VDMD_UNDECIDED, "%s", t->complaint);
    else
        vdmd_check_lines(r, t);
    const char *fault = part->kind == VDMD_STEP ? fault_in_step(t, part) : NULL;
    if (fault)
        vdmd_reader_fail(r, VDMD_UNDECIDED, place, "%s", fault);
    add_conditions(proviso, t);
    vdmd_translation_free(t);
}

static slong read_symbol(vdmd_proof_reader *r)
{
    vdmd_place name = vdmd_read_name(r);
    slong symbol = vdmd_symbol_named(r->field, name.span);
    if (symbol < 0)
        vdmd_reader_fail(r, VDMD_UNDECIDED, name, "the theorem has no such scalar");
    return symbol;
}

static void check_argument(vdmd_proviso *proviso, vdmd_theorem *theorem, const vdmd_case *within,
                           vdmd_proof_reader *r)
{
    vdmd_proof_part part = {within, VDMD_DIRECT, 0};
    if (vdmd_reader_take(r, vdmd_word_for_part(VDMD_DIRECT))) {
        check_part(proviso, theorem, &part, r);
        return;
    }
    if (!vdmd_reader_take(r, vdmd_word_for_part(VDMD_BASE)))
        vdmd_reader_expected(r, "direct or base");
    part.kind = VDMD_BASE;
    part.counter = read_symbol(r);
    check_part(proviso, theorem, &part, r);
    vdmd_reader_require(r, vdmd_word_for_part(VDMD_STEP));
    if (read_symbol(r) != part.counter)
        vdmd_reader_expected(r, "the variable of the base before this");
    part.kind = VDMD_STEP;
    check_part(proviso, theorem, &part, r);
}

/* Whether p is a constant times x - value, so that it is 0 only in that case. */
static bool is_covered(const fmpz_mpoly_t p, const vdmd_case *by, vdmd_field *field)
{
    vdmd_coefficient ratio = vdmd_coefficient_symbol(by->symbol, field);
    vdmd_coefficient divisor = vdmd_coefficient_symbol(by->symbol, field);
    fmpz_mpoly_set(fmpz_mpoly_q_numref(&divisor.at.symbolic), p, field->ring);
    vdmd_coefficient_apply(&ratio, '-', by->value, field);
    vdmd_coefficient_apply(&ratio, '/', &divisor, field);
    bool covered =
        ratio.type == VDMD_RATIONAL && !vdmd_coefficient_is_zero(&ratio) && !field->has_overflowed;
    vdmd_coefficient_clear(&ratio, field);
    vdmd_coefficient_clear(&divisor, field);
    return covered;
}

static bool remove_exception(vdmd_proviso *proviso, const vdmd_case *by, vdmd_field *field)
{
    for (slong k = 0; k < proviso->exception_count; k++) {
        fmpz_mpoly_struct *it = proviso->exceptions + k;
        if (!is_covered(it, by, field))
            continue;
        fmpz_mpoly_clear(it, field->ring);
        proviso->exception_count--;
        memmove(it, it + 1, (size_t)(proviso->exception_count - k) * sizeof *it);
        return true;
    }
    return false;
}

static void merge_proviso(vdmd_proviso *proviso, const vdmd_proviso *more, const vdmd_field *field)
{
    for (slong k = 0; k < more->exception_count; k++)
        add_exception(proviso, more->exceptions + k, field);
    for (slong k = 0; k < more->size_count; k++)
        add_size(proviso, more->sizes + k);
    for (slong k = 0; k < VDMD_MOST_SYMBOLS; k++)
        proviso->is_size[k] = proviso->is_size[k] || more->is_size[k];
    proviso->skips_an_implication = proviso->skips_an_implication || more->skips_an_implication;
}

static void check_cases(vdmd_proviso *proviso, vdmd_theorem *theorem, const vdmd_case *outer,
                        vdmd_proof_reader *r);

static void check_case(vdmd_proviso *proviso, vdmd_theorem *theorem, const vdmd_case *outer,
                       vdmd_proof_reader *r)
{
    vdmd_place place = r->lexer.token.place;
    vdmd_case it = {read_symbol(r), NULL, outer};
    vdmd_reader_require(r, "=");
    vdmd_coefficient value = vdmd_read_scalar(r);
    it.value = &value;
    if (r->status == VDMD_OK && !remove_exception(proviso, &it, r->field))
        vdmd_reader_fail(r, VDMD_UNDECIDED, place, "this case is no exception of the proof so far");
    vdmd_reader_end_line(r);
    vdmd_proviso own = {0};
    check_argument(&own, theorem, &it, r);
    check_cases(&own, theorem, &it, r);
    merge_proviso(proviso, &own, r->field);
    vdmd_proviso_clear(&own, r->field);
    vdmd_coefficient_clear(&value, r->field);
}

/* Those within another case stand between "within" and "done". */
static void check_cases(vdmd_proviso *proviso, vdmd_theorem *theorem, const vdmd_case *outer,
                        vdmd_proof_reader *r)
{
    if (outer && !vdmd_reader_take(r, "within"))
        return;
    if (vdmd_case_depth(outer) == VDMD_DEEPEST_CASE)
        vdmd_reader_expected(r, "fewer cases within each other");
    if (outer)
        vdmd_reader_end_line(r);
    while (vdmd_reader_take(r, "case"))
        check_case(proviso, theorem, outer, r);
    if (outer) {
        vdmd_reader_require(r, "done");
        vdmd_reader_end_line(r);
    }
}

static vdmd_proof_reader reader_at(vdmd_place start, vdmd_theorem *theorem)
{
    vdmd_proof_reader r = {.field = &theorem->field};
    r.lexer = (vdmd_lexer){start.span.start, start.line, {VDMD_TOKEN_NEWLINE, start, false}};
    vdmd_lexer_advance(&r.lexer, false);
    return r;
}

vdmd_status vdmd_verify_argument(vdmd_proviso *proviso, vdmd_theorem *theorem,
                                 const vdmd_case *within, vdmd_place start)
{
    vdmd_proof_reader r = reader_at(start, theorem);
    check_argument(proviso, theorem, within, &r);
    check_cases(proviso, theorem, within, &r);
    return r.status;
}

vdmd_status vdmd_verify_proof(vdmd_proviso *proviso, vdmd_theorem *theorem, vdmd_place start)
{
    vdmd_proof_reader r = reader_at(start, theorem);
    vdmd_reader_require(&r, "proof");
    if (vdmd_read_count(&r, WORD_MAX, "the format") != VDMD_PROOF_FORMAT)
        vdmd_reader_fail(&r, VDMD_INVALID, start, "this version reads proofs of format %d only",
                         VDMD_PROOF_FORMAT);
    vdmd_reader_end_line(&r);
    check_argument(proviso, theorem, NULL, &r);
    check_cases(proviso, theorem, NULL, &r);
    vdmd_reader_require(&r, "end");
    return r.status;
}
