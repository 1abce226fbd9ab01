#include "claim/proof/translation/operand.h"

enum { MOST_BITS_OF_A_MULTIPLE = 20 };

vdmd_operand vdmd_known(const vdmd_value *value)
{
    return (vdmd_operand){value ? VDMD_KNOWN : VDMD_FAILED_OPERAND, NULL, value};
}

vdmd_operand vdmd_known_number(vdmd_translation *t, vdmd_coefficient c)
{
    vdmd_field *field = t->algebra.field;
    vdmd_value *value = vdmd_new_value(t);
    vdmd_value_zero(value, c.type, 1, 1, field);
    vdmd_scalar_set(value->at, &c.at, c.type, field);
    vdmd_coefficient_clear(&c, field);
    return vdmd_known(value);
}

void vdmd_store_operand(vdmd_value *variable, vdmd_translation *t, vdmd_operand x,
                        const char *complaint)
{
    if (x.kind == VDMD_KNOWN) {
        vdmd_value_copy(variable, x.value);
        return;
    }
    t->operands = vdmd_with_room(t->operands, t->operand_count, sizeof x);
    t->operands[t->operand_count] = x;
    *variable = (vdmd_value){.type = VDMD_UNRESOLVED,
                             .text = vdmd_string_copy(complaint ? complaint : ""),
                             .token = t->operand_count++};
}

vdmd_operand vdmd_stored_operand(vdmd_translation *t, const vdmd_value *variable)
{
    if (variable->type != VDMD_UNRESOLVED) {
        vdmd_value *value = vdmd_new_value(t);
        vdmd_value_copy(value, variable);
        return vdmd_known(value);
    }
    vdmd_operand x = t->operands[variable->token];
    if (x.kind == VDMD_FAILED_OPERAND)
        t->complaint = vdmd_string_copy(variable->text);
    return x;
}

bool vdmd_is_exact(vdmd_operand x)
{
    return x.kind == VDMD_KNOWN &&
           (x.value->type == VDMD_RATIONAL || x.value->type == VDMD_SYMBOLIC);
}

bool vdmd_is_number(vdmd_operand x)
{
    return vdmd_is_exact(x) && vdmd_value_count(x.value) == 1;
}

static bool is_zero_at(const vdmd_value *value, slong index)
{
    return vdmd_scalar_is_zero(value->at + index, value->type, value->field) == VDMD_YES;
}

bool vdmd_is_number_zero(vdmd_operand x)
{
    return vdmd_is_number(x) && is_zero_at(x.value, 0);
}

static bool add_linear_term(vdmd_linear *form, const vdmd_translation *t, const fmpz_mpoly_t p,
                            slong term)
{
    if (fmpz_bits(p->coeffs + term) > MOST_BITS_OF_A_MULTIPLE)
        return false;
    ulong exponents[VDMD_MOST_SYMBOLS];
    fmpz_mpoly_get_term_exp_ui(exponents, p, term, t->algebra.field->ring);
    slong symbol = 0;
    while (symbol < VDMD_MOST_SYMBOLS && exponents[symbol] == 0)
        symbol++;
    if (symbol == VDMD_MOST_SYMBOLS)
        form->constant = fmpz_get_si(p->coeffs + term);
    else
        form->times[symbol] = fmpz_get_si(p->coeffs + term);
    return symbol == VDMD_MOST_SYMBOLS || t->is_whole[symbol];
}

bool vdmd_is_linear(vdmd_linear *form, const vdmd_translation *t, vdmd_operand x)
{
    *form = (vdmd_linear){0};
    if (!vdmd_is_number(x))
        return false;
    const fmpz_mpoly_ctx_struct *ring = t->algebra.field->ring;
    vdmd_value function = {0};
    vdmd_value_copy(&function, x.value);
    vdmd_value_promote(&function, VDMD_SYMBOLIC);
    const fmpz_mpoly_struct *top = fmpz_mpoly_q_numref(&function.at->symbolic);
    bool is_linear = fmpz_mpoly_is_one(fmpz_mpoly_q_denref(&function.at->symbolic), ring) &&
                     fmpz_mpoly_total_degree_si(top, ring) <= 1;
    for (slong k = 0; is_linear && k < top->length; k++)
        is_linear = add_linear_term(form, t, top, k);
    vdmd_value_clear(&function);
    return is_linear;
}

slong vdmd_as_size(vdmd_translation *t, vdmd_operand x)
{
    vdmd_linear form;
    if (vdmd_is_linear(&form, t, x))
        return vdmd_size_of(&t->algebra, &form);
    vdmd_decline(t, "in a proof, a size or an index is a sum of whole numbers and of variables "
                    "from ranges, such as 2*n + 1");
    return -1;
}

static slong constant_size(vdmd_translation *t, slong size)
{
    return vdmd_size_of(&t->algebra, &(vdmd_linear){.constant = size});
}

/* A multiple of the identity needs no blocks, and neither does 0. */
static const vdmd_poly *plain_constant(vdmd_translation *t, const vdmd_value *value)
{
    vdmd_shape shape = {constant_size(t, value->rows), constant_size(t, value->columns)};
    vdmd_value rest = {0};
    vdmd_value_identity(&rest, value->rows, value->columns, value->field);
    bool is_square = value->rows == value->columns && value->rows > 0;
    vdmd_value first = {value->type, 1, 1, value->at, .field = value->field};
    bool is_plain = !is_square || (vdmd_value_each(&rest, &rest, '*', &first) == VDMD_OK &&
                                   vdmd_value_each(&rest, &rest, '-', value) == VDMD_OK);
    for (slong k = 0; is_plain && k < vdmd_value_count(value); k++)
        is_plain = is_zero_at(is_square ? &rest : value, k);
    vdmd_value_clear(&rest);
    if (!is_plain)
        return NULL;
    return is_square ? vdmd_scaled(t, vdmd_eye(t, shape.rows), value, 0) : vdmd_new_poly(t, shape);
}

/* Its entries are blocks of 1 x 1. */
static const vdmd_poly *constant(vdmd_translation *t, const vdmd_value *value)
{
    const vdmd_poly *plain = plain_constant(t, value);
    if (plain)
        return plain;
    if (FLINT_MAX(value->rows, value->columns) > VDMD_MOST_BLOCKS)
        return vdmd_decline(t, "in a proof, a matrix of numbers has at most %d rows and columns",
                            VDMD_MOST_BLOCKS);
    const vdmd_poly *one = vdmd_eye(t, VDMD_SIZE_ONE);
    const vdmd_poly *entries[VDMD_MOST_BLOCKS], *rows[VDMD_MOST_BLOCKS];
    for (slong i = 0; i < value->rows; i++) {
        for (slong j = 0; j < value->columns; j++)
            entries[j] = vdmd_scaled(t, one, value, i * value->columns + j);
        rows[i] = vdmd_transposed(t, vdmd_side_by_side(t, entries, value->columns));
    }
    return vdmd_transposed(t, vdmd_side_by_side(t, rows, value->rows));
}

const vdmd_poly *vdmd_as_matrix(vdmd_translation *t, vdmd_operand x)
{
    if (x.kind == VDMD_POLY)
        return x.poly;
    if (vdmd_is_exact(x))
        return constant(t, x.value);
    if (x.kind == VDMD_KNOWN)
        return vdmd_decline(t, "a proof needs exact real numbers here");
    if (x.kind == VDMD_DET_OF)
        return vdmd_decline(t, "a proof knows a determinant only in det(A) != 0");
    if (x.kind == VDMD_NORM_OF)
        return vdmd_decline(t,
                            "in a proof, a norm is compared with another, or with 0, or squared");
    return vdmd_decline(t, "in a proof, a trace, a rank or a squared norm is only added, compared, "
                           "or multiplied by a number");
}

/* The rank of a matrix is the trace of the projector onto its columns. */
const vdmd_poly *vdmd_as_trace(vdmd_translation *t, vdmd_operand x)
{
    if (x.kind == VDMD_TRACE)
        return x.poly;
    if (x.kind == VDMD_RANK_OF)
        return vdmd_trace(t, vdmd_times(t, x.poly, vdmd_pinv_of(t, x.poly)));
    const vdmd_poly *p = vdmd_as_matrix(t, x);
    if (p && (p->shape.rows != VDMD_SIZE_ONE || p->shape.columns != VDMD_SIZE_ONE))
        return vdmd_decline(t, "a proof needs a number here, not a matrix");
    return vdmd_trace(t, p);
}
