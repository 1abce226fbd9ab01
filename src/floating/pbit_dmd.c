/* The SVD route in p-bit floats: Householder QR, one-sided Jacobi, then the QR algorithm. Wide data
 * is transposed first, which keeps the eigenvalues. The models that need several SVDs take each by
 * Jacobi alone. */
#include "core/balls.h"
#include "floating/dmd.h"
#include "floating/pbit_models.h"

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

static void reduce(acb_mat_t a, vdmd_floats *data, slong size, const vdmd_context *ctx)
{
    vdmd_floats y = vdmd_floats_new(size, size, data->width, data->bits);
    vdmd_floats v = vdmd_floats_new(size, size, data->width, data->bits);
    vdmd_floats_triangularise(data, size, ctx);
    for (slong j = 0; j < size; j++) {
        mpfr_set_ui(vdmd_floats_entry(&v, j, j), 1, MPFR_RNDN);
        for (slong i = 0; i < size * y.width; i++)
            mpfr_set(vdmd_floats_entry(&y, 0, j) + i, vdmd_floats_entry(data, 0, j) + i, MPFR_RNDN);
    }
    vdmd_floats_orthogonalise(&y, &v, ctx);
    vdmd_floats_keep_dominant(&y, &v, acb_mat_nrows(a));
    if (!vdmd_is_cancelled(ctx))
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

static bool reduce_plain(acb_mat_t a, const vdmd_model *data, slong bits, const vdmd_context *ctx)
{
    bool is_tall = data->n >= data->m;
    slong size = FLINT_MIN(data->n, data->m);
    slong columns = is_tall ? data->columns : 2 * size;
    vdmd_floats both =
        vdmd_floats_new(FLINT_MAX(data->n, data->m), columns, data->is_complex ? 2 : 1, bits);
    bool is_read =
        load_columns(&both, 0, columns - size, data, 0, is_tall) &&
        load_columns(&both, columns - size, size, data, vdmd_model_first_of_z(data), is_tall);
    if (is_read)
        reduce(a, &both, size, ctx);
    vdmd_floats_free(&both);
    return is_read;
}

static void get_points(acb_mat_t a, const vdmd_floats *b)
{
    for (slong j = 0; j < b->columns; j++)
        for (slong i = 0; i < b->rows; i++)
            for (int part = 0; part < b->width; part++)
                arf_set_mpfr(arb_midref(vdmd_component_of(acb_mat_entry(a, i, j), part)),
                             vdmd_floats_entry(b, i, j) + part);
}

static bool reduce_variant(acb_mat_t a, const vdmd_problem *problem, slong bits,
                           const vdmd_context *ctx)
{
    const vdmd_model *data = &problem->data;
    vdmd_model inputs =
        problem->inputs ? vdmd_model_over(problem->inputs, data->m) : (vdmd_model){0};
    int width = data->is_complex || inputs.is_complex ? 2 : 1;
    vdmd_floats x = vdmd_floats_new(data->n, data->m, width, bits);
    vdmd_floats z = vdmd_floats_new(data->n, data->m, width, bits);
    vdmd_floats u = vdmd_floats_new(inputs.n, data->m, width, bits);
    bool is_read = load_columns(&x, 0, data->m, data, 0, true) &&
                   load_columns(&z, 0, data->m, data, vdmd_model_first_of_z(data), true) &&
                   load_columns(&u, 0, data->m, &inputs, 0, true);
    if (is_read) {
        vdmd_floats reduced =
            problem->inputs ? vdmd_floats_reduce_with_inputs(&x, &z, &u, problem->rank,
                                                             problem->input_rank, ctx)
                            : vdmd_floats_reduce_total(&x, &z, problem->rank, problem->tls, ctx);
        get_points(a, &reduced);
        vdmd_floats_free(&reduced);
    }
    VDMD_EACH(vdmd_floats, vdmd_floats_free, &x, &z, &u);
    return is_read;
}

bool vdmd_mpfr_dmd(acb_mat_t lambda, const vdmd_problem *problem, slong bits,
                   const vdmd_context *ctx)
{
    acb_mat_t a;
    acb_mat_init(a, problem->rank, problem->rank);
    bool found = problem->inputs || problem->tls > 0 ? reduce_variant(a, problem, bits, ctx)
                                                     : reduce_plain(a, &problem->data, bits, ctx);
    found = found && !vdmd_is_cancelled(ctx) && eigenvalues(lambda, a, bits);
    acb_mat_clear(a);
    return found;
}
