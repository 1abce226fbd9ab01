/* The built-ins that a proof understands. */
#include <string.h>

#include "claim/proof/translation/operand.h"

typedef vdmd_operand function(vdmd_translation *t, const vdmd_operand *x, slong count);

static vdmd_operand matrix(const vdmd_poly *p)
{
    return vdmd_operand_of(VDMD_POLY, p);
}

static vdmd_operand of_eye(vdmd_translation *t, const vdmd_operand *x, slong count)
{
    slong rows = vdmd_as_size(t, x[0]), columns = vdmd_as_size(t, x[count - 1]);
    if (rows < 0 || rows != columns)
        return matrix(vdmd_decline(t, "in a proof, an identity matrix is square"));
    return matrix(vdmd_eye(t, rows));
}

static vdmd_operand of_zeros(vdmd_translation *t, const vdmd_operand *x, slong count)
{
    vdmd_shape shape = {vdmd_as_size(t, x[0]), 0};
    shape.columns = vdmd_as_size(t, x[count - 1]);
    return matrix(t->complaint ? NULL : vdmd_new_poly(t, shape));
}

static vdmd_operand of_size(vdmd_translation *t, const vdmd_operand *x, slong count)
{
    (void)count;
    const vdmd_poly *p = vdmd_as_matrix(t, x[0]);
    vdmd_linear side;
    if (!p || !vdmd_is_linear(&side, t, x[1]) || !vdmd_linear_is_constant(&side) ||
        side.constant < 1 || side.constant > 2)
        return matrix(vdmd_decline(t, "a proof knows size(A, 1) and size(A, 2)"));
    slong size = side.constant == 1 ? p->shape.rows : p->shape.columns;
    return vdmd_known_number(t, vdmd_size_value(&t->algebra, size));
}

static vdmd_operand of_pinv(vdmd_translation *t, const vdmd_operand *x, slong count)
{
    (void)count;
    return matrix(vdmd_pinv_of(t, vdmd_as_matrix(t, x[0])));
}

static vdmd_operand of_inv(vdmd_translation *t, const vdmd_operand *x, slong count)
{
    (void)count;
    return matrix(vdmd_inverse_of(t, vdmd_as_matrix(t, x[0])));
}

static vdmd_operand of_sqrtm(vdmd_translation *t, const vdmd_operand *x, slong count)
{
    (void)count;
    return matrix(vdmd_root_of(t, vdmd_as_matrix(t, x[0])));
}

static vdmd_operand of_projector(vdmd_translation *t, const vdmd_operand *x, slong count)
{
    (void)count;
    const vdmd_poly *p = vdmd_as_matrix(t, x[0]);
    return matrix(vdmd_times(t, p, vdmd_pinv_of(t, p)));
}

static vdmd_operand of_dmd(vdmd_translation *t, const vdmd_operand *arguments, slong count)
{
    const vdmd_poly *x = vdmd_as_matrix(t, arguments[0]);
    const vdmd_poly *z = vdmd_as_matrix(t, arguments[count - 1]);
    if (x && count == 1) {
        slong pairs = vdmd_size_add(&t->algebra, x->shape.columns, -1, VDMD_SIZE_ONE);
        vdmd_size_add(&t->algebra, pairs, -1, VDMD_SIZE_ONE); /* there must be a pair */
        x = vdmd_columns_of(t, x, VDMD_SIZE_ZERO, pairs);
        z = vdmd_columns_of(t, z, VDMD_SIZE_ONE, pairs);
    }
    return matrix(vdmd_times(t, z, vdmd_pinv_of(t, x)));
}

static vdmd_operand of_trajectory(vdmd_translation *t, const vdmd_operand *x, slong count)
{
    (void)count;
    const vdmd_poly *a = vdmd_as_matrix(t, x[0]), *x0 = vdmd_as_matrix(t, x[1]);
    slong steps = vdmd_as_size(t, x[2]);
    return matrix(steps < 0 ? NULL : vdmd_trajectory_of(t, a, x0, steps));
}

static vdmd_operand of_rank(vdmd_translation *t, const vdmd_operand *x, slong count)
{
    (void)count;
    return vdmd_operand_of(VDMD_RANK_OF, vdmd_as_matrix(t, x[0]));
}

static vdmd_operand of_det(vdmd_translation *t, const vdmd_operand *x, slong count)
{
    (void)count;
    return vdmd_operand_of(VDMD_DET_OF, vdmd_square_matrix(t, vdmd_as_matrix(t, x[0])));
}

static vdmd_operand of_trace(vdmd_translation *t, const vdmd_operand *x, slong count)
{
    (void)count;
    return vdmd_operand_of(VDMD_TRACE, vdmd_trace(t, vdmd_as_matrix(t, x[0])));
}

static bool names_frobenius(vdmd_operand x)
{
    return x.kind == VDMD_KNOWN && x.value->type == VDMD_STRING &&
           vdmd_span_is(vdmd_span_of(x.value->text), "fro");
}

static vdmd_operand of_norm(vdmd_translation *t, const vdmd_operand *x, slong count)
{
    const vdmd_poly *p = vdmd_as_matrix(t, x[0]);
    bool is_vector = p && (p->shape.rows == VDMD_SIZE_ONE || p->shape.columns == VDMD_SIZE_ONE);
    if (count == 1 ? is_vector : names_frobenius(x[1]))
        return vdmd_operand_of(VDMD_NORM_OF, p);
    return matrix(vdmd_decline(t, "a proof knows norm(A, \"fro\"), and norm(x) of a vector"));
}

static const struct {
    const char *name;
    slong least, most; /* arguments */
    function *apply;
} functions[] = {
    {"det", 1, 1, of_det},
    {"dmd", 1, 2, of_dmd},
    {"eye", 1, 2, of_eye},
    {"inv", 1, 1, of_inv},
    {"norm", 1, 2, of_norm},
    {"pinv", 1, 1, of_pinv},
    {"projector", 1, 1, of_projector},
    {"rank", 1, 1, of_rank},
    {"rkstep", 3, 3, vdmd_step_operand},
    {"size", 2, 2, of_size},
    {"sqrtm", 1, 1, of_sqrtm},
    {"trace", 1, 1, of_trace},
    {"trajectory", 3, 3, of_trajectory},
    {"zeros", 1, 2, of_zeros},
};

vdmd_operand vdmd_apply_function(vdmd_translation *t, const char *name,
                                 const vdmd_operand *arguments, slong count)
{
    for (size_t k = 0; k < sizeof functions / sizeof *functions; k++) {
        if (strcmp(functions[k].name, name) != 0)
            continue;
        if (count >= functions[k].least && count <= functions[k].most)
            return functions[k].apply(t, arguments, count);
        return matrix(vdmd_decline(t, "a proof does not know %s with %ld argument%s", name, count,
                                   count == 1 ? "" : "s"));
    }
    return matrix(vdmd_decline(t, "a proof does not know the function %s", name));
}
