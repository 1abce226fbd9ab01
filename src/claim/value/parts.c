/* Real and imaginary parts, and conjugates. */
#include "claim/value/value.h"

void vdmd_value_take_part(vdmd_value *a, vdmd_complex_part part)
{
    if (vdmd_type_is_complex(a->type)) {
        for (slong k = 0; k < vdmd_value_count(a); k++)
            vdmd_operations_of(a->type)->take_part(a->at + k, part, a->field);
        vdmd_value_simplify(a);
    } else if (part == VDMD_IMAGINARY_PART) {
        vdmd_value_zero(a, VDMD_RATIONAL, a->rows, a->columns, a->field);
    }
}

void vdmd_value_adjoint(vdmd_value *b, const vdmd_value *a)
{
    vdmd_value_transpose(b, a);
    vdmd_value_take_part(b, VDMD_CONJUGATE);
}

void vdmd_value_square_moduli(vdmd_value *a)
{
    vdmd_scalar conjugate;
    vdmd_scalar_init(&conjugate, a->type, a->field);
    for (vdmd_scalar *x = a->at; x < a->at + vdmd_value_count(a); x++) {
        vdmd_scalar_set(&conjugate, x, a->type, a->field);
        if (vdmd_type_is_complex(a->type))
            vdmd_operations_of(a->type)->take_part(&conjugate, VDMD_CONJUGATE, a->field);
        vdmd_scalar_apply(x, x, '*', &conjugate, a->type, a->field);
    }
    vdmd_scalar_clear(&conjugate, a->type, a->field);
    vdmd_value_take_part(a, VDMD_REAL_PART);
}

vdmd_status vdmd_value_require_order(vdmd_value *a)
{
    vdmd_answer is_real = vdmd_value_is_real(a);
    vdmd_value_simplify(a);
    if (is_real == VDMD_NO)
        return vdmd_fail(a->field->ctx, VDMD_INVALID,
                         "complex numbers have no order; take abs(...) or real(...)");
    if (is_real == VDMD_UNKNOWN)
        return vdmd_fail(a->field->ctx, VDMD_UNDECIDED,
                         "only real numbers have an order, and balls cannot prove that this is "
                         "one; take real(...)");
    return VDMD_OK;
}
