/* Values from one type to another, to the library's matrices, and to text. */
#include "claim/value/value.h"
#include "core/balls.h"

void vdmd_value_promote(vdmd_value *a, vdmd_type type)
{
    if (a->type == type)
        return;
    vdmd_value promoted = {0};
    vdmd_value_zero(&promoted, type, a->rows, a->columns, a->field);
    for (slong k = 0; k < vdmd_value_count(a); k++)
        vdmd_scalar_convert(promoted.at + k, type, a->at + k, a->type, a->field);
    vdmd_value_settle(a, &promoted, VDMD_OK);
}

vdmd_status vdmd_value_common_type(vdmd_type *type, vdmd_type a, vdmd_type b, vdmd_field *field)
{
    *type = vdmd_type_join(a, b);
    if (*type == VDMD_UNSET)
        return vdmd_fail(field->ctx, VDMD_INVALID,
                         "symbols and enclosed numbers do not mix; draw the symbol with forall");
    return VDMD_OK;
}

vdmd_status vdmd_value_unify(vdmd_value *x, vdmd_value *y, const vdmd_value *a, const vdmd_value *b)
{
    vdmd_type type;
    vdmd_status status = vdmd_value_common_type(&type, a->type, b->type, a->field);
    if (status == VDMD_OK) {
        vdmd_value_copy(x, a);
        vdmd_value_copy(y, b);
        vdmd_value_promote(x, type);
        vdmd_value_promote(y, type);
    }
    return status;
}

static bool are_fractions(const vdmd_value *a)
{
    fmpq_t unused;
    fmpq_init(unused);
    bool are = true;
    for (slong k = 0; are && k < vdmd_value_count(a); k++)
        are = vdmd_operations_of(a->type)->get_fraction(unused, a->at + k, a->field);
    fmpq_clear(unused);
    return are;
}

void vdmd_value_simplify(vdmd_value *a)
{
    if (vdmd_value_is_symbolic(a) && are_fractions(a))
        vdmd_value_promote(a, VDMD_RATIONAL);
}

static void init_fmpq_mat(fmpq_mat_t q, const vdmd_value *a)
{
    fmpq_mat_init(q, a->rows, a->columns);
    for (slong k = 0; k < vdmd_value_count(a); k++)
        fmpq_set(fmpq_mat_entry(q, k / a->columns, k % a->columns), &a->at[k].rational);
}

void vdmd_value_get_qmat(vdmd_qmat q, const vdmd_value *a)
{
    fmpq_mat_t fractions;
    init_fmpq_mat(fractions, a);
    vdmd_qmat_set_fmpq_mat(q, fractions, NULL);
    fmpq_mat_clear(fractions);
}

void vdmd_value_set_qmat(vdmd_value *a, const vdmd_qmat q, vdmd_field *field)
{
    fmpq_mat_t fractions;
    fmpq_mat_init(fractions, vdmd_qmat_rows(q), vdmd_qmat_columns(q));
    vdmd_qmat_get_fmpq_mat(fractions, NULL, q, field->ctx->threads);
    vdmd_value_zero(a, VDMD_RATIONAL, vdmd_qmat_rows(q), vdmd_qmat_columns(q), field);
    for (slong k = 0; k < vdmd_value_count(a); k++)
        fmpq_swap(&a->at[k].rational, fmpq_mat_entry(fractions, k / a->columns, k % a->columns));
    fmpq_mat_clear(fractions);
}

void vdmd_value_get_balls(acb_mat_t balls, const vdmd_value *a)
{
    vdmd_balls_resize(balls, a->rows, a->columns);
    for (slong k = 0; k < vdmd_value_count(a); k++)
        vdmd_operations_of(a->type)->get_ball(acb_mat_entry(balls, k / a->columns, k % a->columns),
                                              a->at + k, a->field);
}

void vdmd_value_set_balls(vdmd_value *a, const acb_mat_t balls, vdmd_field *field)
{
    vdmd_value_zero(a, VDMD_BALL, acb_mat_nrows(balls), acb_mat_ncols(balls), field);
    for (slong k = 0; k < vdmd_value_count(a); k++)
        arb_set(&a->at[k].ball, acb_realref(acb_mat_entry(balls, k / a->columns, k % a->columns)));
}

vdmd_matrix *vdmd_value_to_matrix(const vdmd_value *a)
{
    vdmd_matrix *matrix;
    if (vdmd_value_is_exact(a)) {
        fmpq_mat_t fractions;
        init_fmpq_mat(fractions, a);
        matrix = vdmd_matrix_from_fmpq_mat(fractions, NULL);
        fmpq_mat_clear(fractions);
    } else {
        acb_mat_t balls;
        vdmd_balls_init(balls);
        vdmd_value_get_balls(balls, a);
        matrix = vdmd_matrix_from_balls(balls);
        acb_mat_clear(balls);
    }
    return matrix;
}

vdmd_status vdmd_value_get_integer(slong *x, const vdmd_value *a, slong low, slong high,
                                   const char *what, vdmd_field *field)
{
    *x = low;
    if (a->type != VDMD_RATIONAL || vdmd_value_count(a) != 1 ||
        !fmpz_is_one(fmpq_denref(&a->at->rational)))
        return vdmd_fail(field->ctx, VDMD_INVALID, "%s must be one exact integer", what);
    const fmpz *value = fmpq_numref(&a->at->rational);
    if (fmpz_cmp_si(value, low) >= 0 && fmpz_cmp_si(value, high) <= 0) {
        *x = fmpz_get_si(value);
        return VDMD_OK;
    }
    vdmd_text shown = {0};
    vdmd_value_write(&shown, a, sizeof(vdmd_excerpt));
    vdmd_set_error(field->ctx, "%s is %s, outside the limits %ld to %ld", what, shown.data, low,
                   high);
    vdmd_text_clear(&shown);
    return VDMD_INVALID;
}

static const char *separator_before(const vdmd_value *a, slong k)
{
    if (k == 0)
        return "";
    if (k % a->columns == 0)
        return "; ";
    return vdmd_value_is_symbolic(a) ? ", " : " ";
}

static void write_matrix(vdmd_text *text, const vdmd_value *a, size_t most)
{
    size_t start = text->length;
    bool is_scalar = vdmd_value_count(a) == 1;
    vdmd_text_append(text, is_scalar ? "" : "[");
    for (slong k = 0; k < vdmd_value_count(a) && text->length - start <= most; k++) {
        vdmd_text_append(text, separator_before(a, k));
        vdmd_scalar_write(text, a->at + k, a->type, a->field);
    }
    if (text->length - start > most) {
        text->length = start + most;
        vdmd_text_append(text, "...");
    }
    vdmd_text_append(text, is_scalar ? "" : "]");
}

void vdmd_value_write(vdmd_text *text, const vdmd_value *a, size_t most)
{
    if (a->type == VDMD_TRUTH) {
        vdmd_text_append(text, a->truth ? "true" : "false");
    } else if (a->type == VDMD_STRING) {
        vdmd_text_append(text, "\"");
        for (const char *c = a->text; *c; c++)
            vdmd_text_printf(text, vdmd_is_one_of(*c, "\"\\") ? "\\%c" : "%c", *c);
        vdmd_text_append(text, "\"");
    } else if (vdmd_value_count(a) == 0) {
        vdmd_text_printf(text, "zeros(%ld, %ld)", a->rows, a->columns);
    } else {
        write_matrix(text, a, most);
    }
}
