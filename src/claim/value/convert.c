/* Values from one type to another, and to and from the library's matrices. */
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
        if (x != a)
            vdmd_value_copy(x, a);
        if (y != b)
            vdmd_value_copy(y, b);
        vdmd_value_promote(x, type);
        vdmd_value_promote(y, type);
    }
    return status;
}

static bool are_fractions(const vdmd_value *a)
{
    fmpq_t re, im;
    VDMD_EACH(fmpq, fmpq_init, re, im);
    bool are = true;
    for (slong k = 0; are && k < vdmd_value_count(a); k++)
        are = vdmd_operations_of(a->type)->get_fraction(re, im, a->at + k, a->field);
    VDMD_EACH(fmpq, fmpq_clear, re, im);
    return are;
}

vdmd_answer vdmd_value_is_real(const vdmd_value *a)
{
    vdmd_answer all = VDMD_YES;
    for (slong k = 0; vdmd_type_is_complex(a->type) && all != VDMD_NO && k < vdmd_value_count(a);
         k++) {
        vdmd_answer answer = vdmd_operations_of(a->type)->is_real(a->at + k, a->field);
        all = answer == VDMD_YES ? all : answer;
    }
    return all;
}

void vdmd_value_simplify(vdmd_value *a)
{
    if (!vdmd_value_is_matrix(a))
        return;
    bool is_exact = vdmd_value_is_exact(a) || are_fractions(a);
    vdmd_value_promote(a, vdmd_type_with(is_exact ? VDMD_NATURE_EXACT : vdmd_nature_of(a->type),
                                         vdmd_value_is_real(a) != VDMD_YES));
}

/* The imaginary part of a real matrix is 0 x 0. */
typedef struct {
    fmpq_mat_t re, im;
    bool is_complex;
} fractions;

static void init_fractions(fractions *f, slong rows, slong columns, bool is_complex)
{
    f->is_complex = is_complex;
    fmpq_mat_init(f->re, rows, columns);
    fmpq_mat_init(f->im, is_complex ? rows : 0, is_complex ? columns : 0);
}

static void init_fractions_from(fractions *f, const vdmd_value *a)
{
    fmpq_t zero;
    fmpq_init(zero);
    init_fractions(f, a->rows, a->columns, vdmd_type_is_complex(a->type));
    for (slong i = 0; i < a->rows; i++)
        for (slong j = 0; j < a->columns; j++)
            vdmd_operations_of(a->type)->get_fraction(
                fmpq_mat_entry(f->re, i, j), f->is_complex ? fmpq_mat_entry(f->im, i, j) : zero,
                vdmd_value_at(a, i, j), a->field);
    fmpq_clear(zero);
}

static void clear_fractions(fractions *f)
{
    fmpq_mat_clear(f->re);
    fmpq_mat_clear(f->im);
}

void vdmd_value_get_qmat(vdmd_qmat q, const vdmd_value *a)
{
    fractions f;
    init_fractions_from(&f, a);
    vdmd_qmat_set_fmpq_mat(q, f.re, f.is_complex ? f.im : NULL);
    clear_fractions(&f);
}

void vdmd_value_set_qmat(vdmd_value *a, const vdmd_qmat q, vdmd_field *field)
{
    fractions f;
    init_fractions(&f, vdmd_qmat_rows(q), vdmd_qmat_columns(q), q->is_complex);
    vdmd_qmat_get_fmpq_mat(f.re, f.is_complex ? f.im : NULL, q, field->ctx->threads);
    vdmd_value_zero(a, vdmd_type_with(VDMD_NATURE_EXACT, f.is_complex), vdmd_qmat_rows(q),
                    vdmd_qmat_columns(q), field);
    for (slong i = 0; i < a->rows; i++)
        for (slong j = 0; j < a->columns; j++)
            vdmd_operations_of(a->type)->set_fraction(
                vdmd_value_at(a, i, j), fmpq_mat_entry(f.re, i, j),
                f.is_complex ? fmpq_mat_entry(f.im, i, j) : vdmd_zero_fraction, field);
    clear_fractions(&f);
    vdmd_value_simplify(a);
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
    vdmd_value_zero(a, vdmd_type_with(VDMD_NATURE_ENCLOSED, !acb_mat_is_real(balls)),
                    acb_mat_nrows(balls), acb_mat_ncols(balls), field);
    for (slong k = 0; k < vdmd_value_count(a); k++)
        vdmd_operations_of(a->type)->set_ball(
            a->at + k, acb_mat_entry(balls, k / a->columns, k % a->columns), field);
}

vdmd_matrix *vdmd_value_to_matrix(const vdmd_value *a)
{
    vdmd_matrix *matrix;
    if (vdmd_value_is_exact(a)) {
        fractions f;
        init_fractions_from(&f, a);
        matrix = vdmd_matrix_from_fmpq_mat(f.re, f.is_complex ? f.im : NULL);
        clear_fractions(&f);
    } else {
        acb_mat_t balls;
        vdmd_balls_init(balls);
        vdmd_value_get_balls(balls, a);
        matrix = vdmd_matrix_from_balls(balls);
        acb_mat_clear(balls);
    }
    return matrix;
}
