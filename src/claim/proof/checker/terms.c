/* Sums of products, whose factors are scalars, letters, and at most one earlier step. */
#include "claim/proof/checker/reader.h"
#include "claim/proof/translation/operand.h"

enum { DEEPEST = 8, LARGEST_EXPONENT = 1000, MOST_WORK = 5000000, NO_STEP = -1 };

/* The letters of one without a step are all on its left. */
typedef struct {
    vdmd_citation it;
    bool is_scalar; /* so far; then it has no shape */
    bool is_traced; /* it stands for the trace of what it holds, and takes no more matrices */
    vdmd_place place;
} product;

static void read_product(product *p, vdmd_proof_reader *r);

static void reject(vdmd_proof_reader *r, const product *p, const char *cause)
{
    vdmd_reader_fail(r, VDMD_UNDECIDED, p->place, "%s", cause);
}

static void append_shape(product *p, vdmd_shape shape, vdmd_proof_reader *r)
{
    if (!p->is_scalar && (p->is_traced || p->it.shape.columns != shape.rows))
        reject(r, p, "the sizes in this product do not fit");
    p->it.shape = (vdmd_shape){p->is_scalar ? shape.rows : p->it.shape.rows, shape.columns};
    p->is_scalar = false;
    p->is_traced = shape.rows == VDMD_TRACED;
}

static void append_letter(product *p, slong letter, vdmd_proof_reader *r)
{
    vdmd_algebra *a = &r->ledger->t->algebra;
    uint8_t factor = (uint8_t)(2 * letter + vdmd_reader_take(r, "'"));
    vdmd_word word = vdmd_word_of(a, factor);
    append_shape(p, vdmd_factor_shape(a, factor), r);
    vdmd_word_append(a, p->it.step == NO_STEP ? &p->it.left : &p->it.right, &word);
}

slong vdmd_read_step_number(vdmd_proof_reader *r)
{
    vdmd_reader_require(r, "[");
    vdmd_place place = r->lexer.token.place;
    slong number = vdmd_read_count(r, WORD_MAX, "the number of a step");
    if (number < 1 || number > r->ledger->count)
        vdmd_reader_fail(r, VDMD_INVALID, place, "no step before this one has this number");
    vdmd_reader_require(r, "]");
    return number - 1;
}

static void append_step(product *p, vdmd_proof_reader *r)
{
    if (p->it.step != NO_STEP)
        vdmd_reader_expected(r, "one step in a product, not two,");
    slong step = vdmd_read_step_number(r);
    if (r->status != VDMD_OK)
        return;
    const vdmd_poly *claim = &r->ledger->steps[step].claim;
    p->it.step = step;
    p->it.is_transposed = !vdmd_poly_is_traced(claim) && vdmd_reader_take(r, "'");
    append_shape(p, p->it.is_transposed ? vdmd_shape_transposed(claim->shape) : claim->shape, r);
}

static void append_trace(product *p, vdmd_proof_reader *r)
{
    if (!p->is_scalar)
        reject(r, p, "only scalars multiply a trace");
    read_product(p, r);
    if (p->is_scalar || p->is_traced || p->it.shape.rows != p->it.shape.columns)
        reject(r, p, "this is not the trace of a square matrix");
    p->is_traced = true;
}

/* After the name and its opening bracket. */
static void append_call(product *p, const vdmd_token *name, vdmd_proof_reader *r)
{
    bool is_zero = vdmd_token_is(name, "zeros");
    if (vdmd_token_is(name, "trace")) {
        append_trace(p, r);
    } else if (is_zero || vdmd_token_is(name, "eye")) {
        slong rows = vdmd_read_size(r), columns = rows;
        if (is_zero) {
            vdmd_reader_require(r, ",");
            columns = vdmd_read_size(r);
            vdmd_coefficient_clear(&p->it.c, r->field);
        }
        append_shape(p, (vdmd_shape){rows, columns}, r);
    } else {
        vdmd_reader_fail(r, VDMD_INVALID, name->place, "a term has only eye, zeros and trace");
    }
    vdmd_reader_require(r, ")");
}

/* Work is pairs of terms for rational functions, and pairs of words for fractions. */
static slong length_of(const vdmd_coefficient *x, const vdmd_field *field)
{
    slong size = vdmd_scalar_size(&x->at, x->type, field);
    return x->type == VDMD_SYMBOLIC ? size : 1 + size / (FLINT_BITS * FLINT_BITS);
}

static void apply_within_limit(vdmd_coefficient *x, char op, const vdmd_coefficient *y,
                               vdmd_proof_reader *r)
{
    r->work += length_of(x, r->field) * length_of(y, r->field);
    if (r->work > MOST_WORK || r->field->has_overflowed)
        vdmd_reader_fail(r, VDMD_UNDECIDED, r->lexer.token.place, "it is too large to check");
    if (r->status == VDMD_OK)
        vdmd_coefficient_apply(x, op, y, r->field);
}

/* Takes over x. `op` is * or /. */
static void apply_scalar(product *p, char op, vdmd_coefficient x, vdmd_proof_reader *r)
{
    slong exponent = vdmd_reader_take(r, "^") ? vdmd_read_count(r, LARGEST_EXPONENT, "a power") : 1;
    if (op == '/' && vdmd_coefficient_is_zero(&x))
        reject(r, p, "this divides by 0");
    if (op == '/' && r->status == VDMD_OK)
        vdmd_scalar_exclude(&x.at, x.type, r->field);
    for (slong k = 0; r->status == VDMD_OK && k < exponent; k++)
        apply_within_limit(&p->it.c, op, &x, r);
    vdmd_coefficient_clear(&x, r->field);
}

static void read_named_factor(product *p, char op, vdmd_proof_reader *r)
{
    vdmd_token name = r->lexer.token;
    vdmd_read_name(r);
    slong symbol = vdmd_symbol_named(r->field, name.place.span);
    slong letter = vdmd_letter_named(&r->names, name.place.span);
    bool may_be_matrix = r->ledger && op == '*';
    if (may_be_matrix && vdmd_reader_take(r, "("))
        append_call(p, &name, r);
    else if (symbol >= 0)
        apply_scalar(p, op, vdmd_coefficient_symbol(symbol, r->field), r);
    else if (may_be_matrix && letter >= 0)
        append_letter(p, letter, r);
    else
        vdmd_reader_fail(r, VDMD_UNDECIDED, name.place, "the theorem has no such %s",
                         may_be_matrix ? "matrix or scalar" : "scalar");
}

static void read_factor(product *p, char op, vdmd_proof_reader *r)
{
    if (r->lexer.token.kind == VDMD_TOKEN_NUMBER) {
        vdmd_coefficient number = vdmd_coefficient_of(0);
        vdmd_read_digits(fmpq_numref(&number.at.rational), r);
        apply_scalar(p, op, number, r);
    } else if (vdmd_reader_take(r, "(")) {
        vdmd_coefficient inner = vdmd_read_scalar(r);
        vdmd_reader_require(r, ")");
        apply_scalar(p, op, inner, r);
    } else if (r->ledger && op == '*' && vdmd_reader_sees(r, "[")) {
        append_step(p, r);
    } else if (r->lexer.token.kind == VDMD_TOKEN_WORD) {
        read_named_factor(p, op, r);
    } else {
        vdmd_reader_expected(r, "a term");
    }
}

static void read_product(product *p, vdmd_proof_reader *r)
{
    r->depth++;
    if (r->depth > DEEPEST)
        vdmd_reader_expected(r, "fewer brackets");
    for (char op = '*'; r->status == VDMD_OK;) {
        read_factor(p, op, r);
        op = vdmd_reader_sees(r, "/") ? '/' : '*';
        if (!vdmd_reader_take(r, "*") && !vdmd_reader_take(r, "/"))
            break;
    }
    if (r->field->has_overflowed)
        reject(r, p, "it is too large to check");
    r->depth--;
}

/* False, with nothing to clear, after the last term and on failure. */
static bool read_term(product *p, bool is_first, vdmd_proof_reader *r)
{
    bool is_negative = vdmd_reader_take(r, "-");
    if (!is_first && !is_negative && !vdmd_reader_take(r, "+"))
        return false;
    *p = (product){{vdmd_coefficient_of(is_negative ? -1 : 1), .step = NO_STEP},
                   .is_scalar = true,
                   .place = r->lexer.token.place};
    read_product(p, r);
    if (r->status != VDMD_OK)
        vdmd_coefficient_clear(&p->it.c, r->field);
    return r->status == VDMD_OK;
}

vdmd_coefficient vdmd_read_scalar(vdmd_proof_reader *r)
{
    vdmd_coefficient sum = vdmd_coefficient_of(0);
    product p;
    for (bool is_first = true; read_term(&p, is_first, r); is_first = false) {
        if (!p.is_scalar)
            vdmd_reader_fail(r, VDMD_INVALID, p.place, "expected a scalar in this proof");
        apply_within_limit(&sum, '+', &p.it.c, r);
        vdmd_coefficient_clear(&p.it.c, r->field);
    }
    return sum;
}

/* A new size could be negative, and then anything would follow. */
slong vdmd_read_size(vdmd_proof_reader *r)
{
    vdmd_translation *t = r->ledger->t;
    vdmd_place place = r->lexer.token.place;
    slong known = t->algebra.size_count, size = known;
    vdmd_linear form;
    if (vdmd_is_linear(&form, t, vdmd_known_number(t, vdmd_read_scalar(r))))
        size = vdmd_size_of(&t->algebra, &form);
    if (size == known || r->field->has_overflowed)
        vdmd_reader_fail(r, VDMD_UNDECIDED, place, "the theorem has no such size");
    return r->status == VDMD_OK ? size : VDMD_SIZE_ONE;
}

static void add_to_poly(vdmd_poly *sum, const product *p, vdmd_algebra *a)
{
    vdmd_poly inside = {.shape = p->it.shape};
    vdmd_poly_add_term(p->is_traced ? &inside : sum, &p->it.c, &p->it.left, a);
    vdmd_poly_add_trace(sum, &inside, a);
    vdmd_poly_clear(&inside, a);
}

void vdmd_read_poly(vdmd_poly *sum, vdmd_proof_reader *r)
{
    product p;
    for (bool is_first = true; read_term(&p, is_first, r); is_first = false) {
        vdmd_shape shape = p.is_scalar || p.is_traced ? VDMD_TRACE_SHAPE : p.it.shape;
        if (is_first)
            sum->shape = shape;
        if (p.it.step != NO_STEP)
            vdmd_reader_fail(r, VDMD_INVALID, p.place, "a step is cited only after 'by'");
        else if (!vdmd_shapes_equal(shape, sum->shape))
            reject(r, &p, "this term has another shape than the first");
        else
            add_to_poly(sum, &p, &r->ledger->t->algebra);
        vdmd_coefficient_clear(&p.it.c, r->field);
    }
}

void vdmd_read_citations(vdmd_step *step, vdmd_proof_reader *r)
{
    product p;
    for (bool is_first = true; read_term(&p, is_first, r); is_first = false) {
        if (p.it.step == NO_STEP)
            vdmd_reader_fail(r, VDMD_INVALID, p.place, "each term of a sum cites a step");
        else if (p.is_traced != vdmd_poly_is_traced(&step->claim))
            reject(r, &p, "a sum has only traces, or only matrices");
        vdmd_step_cite(step, p.it);
    }
}
