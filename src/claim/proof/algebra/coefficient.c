#include "claim/proof/algebra/coefficient.h"

vdmd_coefficient vdmd_coefficient_from(const vdmd_scalar *x, vdmd_type type,
                                       const vdmd_field *field)
{
    vdmd_coefficient y = vdmd_coefficient_of(0);
    if (type == VDMD_RATIONAL) {
        fmpq_set(&y.at.rational, &x->rational);
    } else if (fmpz_mpoly_q_is_fmpq(&x->symbolic, field->ring)) {
        fmpq *constant = &y.at.rational;
        fmpz_mpoly_get_fmpz(fmpq_numref(constant), fmpz_mpoly_q_numref(&x->symbolic), field->ring);
        fmpz_mpoly_get_fmpz(fmpq_denref(constant), fmpz_mpoly_q_denref(&x->symbolic), field->ring);
        fmpq_canonicalise(constant);
    } else {
        y.type = VDMD_SYMBOLIC;
        vdmd_scalar_init(&y.at, y.type, field);
        vdmd_scalar_set(&y.at, x, y.type, field);
    }
    return y;
}

vdmd_coefficient vdmd_coefficient_copy(const vdmd_coefficient *x, const vdmd_field *field)
{
    return vdmd_coefficient_from(&x->at, x->type, field);
}

vdmd_coefficient vdmd_coefficient_symbol(slong symbol, const vdmd_field *field)
{
    vdmd_coefficient x = {.type = VDMD_SYMBOLIC};
    vdmd_scalar_init(&x.at, x.type, field);
    fmpz_mpoly_q_gen(&x.at.symbolic, symbol, field->ring);
    return x;
}

void vdmd_coefficient_clear(vdmd_coefficient *x, const vdmd_field *field)
{
    vdmd_scalar_clear(&x->at, x->type, field);
    *x = vdmd_coefficient_of(0);
}

static void init_as_function(vdmd_scalar *y, const vdmd_coefficient *x, const vdmd_field *field)
{
    vdmd_scalar_init(y, VDMD_SYMBOLIC, field);
    if (x->type == VDMD_RATIONAL)
        vdmd_scalar_set_fmpq(y, &x->at.rational, VDMD_SYMBOLIC, field);
    else
        vdmd_scalar_set(y, &x->at, VDMD_SYMBOLIC, field);
}

void vdmd_coefficient_apply(vdmd_coefficient *x, char op, const vdmd_coefficient *y,
                            vdmd_field *field)
{
    if (x->type == VDMD_RATIONAL && y->type == VDMD_RATIONAL) {
        vdmd_scalar_apply(&x->at, &x->at, op, &y->at, VDMD_RATIONAL, field);
        return;
    }
    vdmd_scalar left, right;
    init_as_function(&left, x, field);
    init_as_function(&right, y, field);
    vdmd_scalar_apply(&left, &left, op, &right, VDMD_SYMBOLIC, field);
    vdmd_coefficient_clear(x, field);
    *x = vdmd_coefficient_from(&left, VDMD_SYMBOLIC, field);
    vdmd_scalar_clear(&left, VDMD_SYMBOLIC, field);
    vdmd_scalar_clear(&right, VDMD_SYMBOLIC, field);
}

bool vdmd_coefficient_equal(const vdmd_coefficient *x, const vdmd_coefficient *y,
                            const vdmd_field *field)
{
    if (x->type != y->type)
        return false;
    return x->type == VDMD_RATIONAL
               ? fmpq_equal(&x->at.rational, &y->at.rational)
               : fmpz_mpoly_q_equal(&x->at.symbolic, &y->at.symbolic, field->ring);
}
