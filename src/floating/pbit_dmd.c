/* The SVD route in p-bit floats: Householder QR, one-sided Jacobi, then the QR algorithm. Wide data
 * is transposed first, which keeps the eigenvalues. */
#include "core/balls.h"
#include "floating/dmd.h"
#include "floating/pbit.h"

static bool load_columns(vdmd_floats *a, slong first, slong count, const vdmd_model *data,
                         slong first_in_data, bool is_tall)
{
    fmpq_t value;
    fmpq_init(value);
    bool read = true;
    for (slong j = 0; j < count; j++)
        for (slong i = 0; i < a->rows; i++)
            for (int part = 0; read && part < a->width; part++) {
                read = vdmd_model_entry(value, data, is_tall ? i : j,
                                        (is_tall ? j : i) + first_in_data, (vdmd_component)part);
                fmpq_get_mpfr(vdmd_floats_entry(a, i, first + j) + part, value, MPFR_RNDN);
            }
    fmpq_clear(value);
    return read;
}

/* Moves the `rank` longest columns of y, and theirs in v, to the front, divided by their length. */
static void keep_dominant(vdmd_floats *y, vdmd_floats *v, slong rank)
{
    vdmd_floats sigma = vdmd_floats_new(y->columns, 1, 2, y->bits);
    for (slong j = 0; j < y->columns; j++) {
        mpfr_ptr column = vdmd_floats_entry(y, 0, j), length = vdmd_floats_entry(&sigma, j, 0);
        vdmd_floats_dot(length, column, column, y->rows, y);
        mpfr_sqrt(length, length, MPFR_RNDN);
    }
    for (slong j = 0; j < rank; j++) {
        slong best = j;
        for (slong k = j + 1; k < y->columns; k++)
            if (mpfr_greater_p(vdmd_floats_entry(&sigma, k, 0), vdmd_floats_entry(&sigma, best, 0)))
                best = k;
        mpfr_ptr length = vdmd_floats_entry(&sigma, j, 0);
        mpfr_swap(length, vdmd_floats_entry(&sigma, best, 0));
        for (vdmd_floats *a = y; a; a = a == y ? v : NULL)
            for (slong i = 0; i < a->rows * a->width; i++) {
                mpfr_ptr entry = vdmd_floats_entry(a, 0, j) + i;
                mpfr_swap(entry, vdmd_floats_entry(a, 0, best) + i);
                mpfr_div(entry, entry, length, MPFR_RNDN);
            }
    }
    vdmd_floats_free(&sigma);
}

/* a = U* Z (V Sigma^-1), where Z is the top of the last columns of `data`. */
static void project(acb_mat_t a, const vdmd_floats *u, const vdmd_floats *data,
                    const vdmd_floats *v)
{
    slong size = u->rows, rank = acb_mat_nrows(a);
    vdmd_floats image = vdmd_floats_new(size + 1, rank, u->width, u->bits);
    for (slong j = 0; j < rank; j++) {
        mpfr_ptr column = vdmd_floats_entry(&image, 0, j), dot = vdmd_floats_entry(&image, size, j);
        for (slong k = 0; k < size; k++)
            vdmd_floats_add_multiple(column, vdmd_floats_entry(v, k, j),
                                     vdmd_floats_entry(data, 0, data->columns - size + k), size, u);
        for (slong i = 0; i < rank; i++) {
            vdmd_floats_dot(dot, vdmd_floats_entry(u, 0, i), column, size, u);
            arf_set_mpfr(arb_midref(acb_realref(acb_mat_entry(a, i, j))), dot);
            if (u->width == 2)
                arf_set_mpfr(arb_midref(acb_imagref(acb_mat_entry(a, i, j))), dot + 1);
        }
    }
    vdmd_floats_free(&image);
}

static void reduce(acb_mat_t a, vdmd_floats *data, slong size)
{
    vdmd_floats y = vdmd_floats_new(size, size, data->width, data->bits);
    vdmd_floats v = vdmd_floats_new(size, size, data->width, data->bits);
    vdmd_floats_triangularise(data, size);
    for (slong j = 0; j < size; j++) {
        mpfr_set_ui(vdmd_floats_entry(&v, j, j), 1, MPFR_RNDN);
        for (slong i = 0; i < size * y.width; i++)
            mpfr_set(vdmd_floats_entry(&y, 0, j) + i, vdmd_floats_entry(data, 0, j) + i, MPFR_RNDN);
    }
    vdmd_floats_orthogonalise(&y, &v);
    keep_dominant(&y, &v, acb_mat_nrows(a));
    project(a, &y, data, &v);
    vdmd_floats_free(&y);
    vdmd_floats_free(&v);
}

static bool eigenvalues(acb_mat_t lambda, const acb_mat_t a, slong bits)
{
    slong rank = acb_mat_nrows(a);
    if (!acb_mat_is_finite(a))
        return false;
    acb_ptr found = _acb_vec_init(rank);
    acb_mat_approx_eig_qr(found, NULL, NULL, a, NULL, 0, bits);
    vdmd_balls_resize(lambda, rank, 1);
    for (slong k = 0; k < rank; k++)
        acb_get_mid(acb_mat_entry(lambda, k, 0), found + k);
    _acb_vec_clear(found, rank);
    return acb_mat_is_finite(lambda);
}

bool vdmd_mpfr_dmd(acb_mat_t lambda, const vdmd_model *data, slong rank, slong bits)
{
    bool is_tall = data->n >= data->m;
    slong size = FLINT_MIN(data->n, data->m);
    slong columns = is_tall ? data->columns : 2 * size;
    vdmd_floats both =
        vdmd_floats_new(FLINT_MAX(data->n, data->m), columns, data->is_complex ? 2 : 1, bits);
    acb_mat_t a;
    acb_mat_init(a, rank, rank);
    bool found =
        load_columns(&both, 0, columns - size, data, 0, is_tall) &&
        load_columns(&both, columns - size, size, data, vdmd_model_first_of_z(data), is_tall);
    if (found) {
        reduce(a, &both, size);
        found = eigenvalues(lambda, a, bits);
    }
    acb_mat_clear(a);
    vdmd_floats_free(&both);
    return found;
}
