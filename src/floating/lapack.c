/* LAPACKE's plain routines print when they cannot allocate, so we call those that take workspace.
 */
#include "floating/lapack.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "core/balls.h"
#include "core/memory.h"

#include <lapacke.h>

/* With `size` -1, a routine only writes the sizes that it wants to the first entries. */
typedef struct {
    double *work; /* of the matrix's type */
    double *reals;
    lapack_int *integers;
    lapack_int size, real_size, integer_size;
} workspace;

typedef lapack_int routine(const void *arguments, const workspace *w);

static lapack_complex_double *as_complex(double *values)
{
    return (lapack_complex_double *)values;
}

static vdmd_status call_with(routine *call, const void *arguments, double size, double real_size,
                             lapack_int integer_size, bool is_complex)
{
    if (!(size >= 1 && size < INT_MAX && real_size < INT_MAX))
        return VDMD_LIMIT;
    size_t bytes = (size_t)size * (is_complex ? 2 : 1) * sizeof(double);
    workspace w = {vdmd_in_large_pages(malloc(bytes), bytes),
                   malloc((size_t)(real_size + 1) * sizeof(double)),
                   malloc((size_t)(integer_size + 1) * sizeof(lapack_int)),
                   (lapack_int)size,
                   (lapack_int)real_size,
                   integer_size};
    vdmd_status status = VDMD_LIMIT;
    if (w.work && w.reals && w.integers)
        status = call(arguments, &w) == 0 ? VDMD_OK : VDMD_UNDECIDED;
    free(w.work);
    free(w.reals);
    free(w.integers);
    return status;
}

/* The two sizes are those that the routine's manual gives, where it does not answer the query.
 * zgeev answers with less than it goes on to use. */
static vdmd_status run(routine *call, const void *arguments, const vdmd_doubles *a,
                       double real_size, lapack_int integer_size)
{
    double size[2] = {0}, answer = 0;
    if (!vdmd_doubles_are_finite(a) ||
        call(arguments, &(workspace){size, &answer, &integer_size, -1, -1, -1}) != 0)
        return VDMD_UNDECIDED;
    return call_with(call, arguments, size[0], a->is_complex ? FLINT_MAX(real_size, answer) : 0,
                     integer_size, a->is_complex);
}

typedef struct {
    const vdmd_doubles *a;
    double *values, *left, *right; /* each routine's outputs; vectors may be NULL */
} problem;

static lapack_int gesdd(const void *arguments, const workspace *w)
{
    const problem *p = arguments;
    lapack_int m = (lapack_int)p->a->rows, n = (lapack_int)p->a->columns, k = FLINT_MIN(m, n);
    char job = p->left ? 'S' : 'N';
    if (p->a->is_complex)
        return LAPACKE_zgesdd_work(LAPACK_COL_MAJOR, job, m, n, as_complex(p->a->values), m,
                                   p->values, as_complex(p->left), m, as_complex(p->right), k,
                                   as_complex(w->work), w->size, w->reals, w->integers);
    return LAPACKE_dgesdd_work(LAPACK_COL_MAJOR, job, m, n, p->a->values, m, p->values, p->left, m,
                               p->right, k, w->work, w->size, w->integers);
}

vdmd_status vdmd_doubles_svd(vdmd_doubles *u, double *sigma, vdmd_doubles *v_star, vdmd_doubles *a)
{
    slong k = FLINT_MIN(a->rows, a->columns), longer = FLINT_MAX(a->rows, a->columns);
    problem p = {a, sigma, NULL, NULL};
    slong reals = 7 * k;
    if (u) {
        *u = vdmd_doubles_new(a->rows, k, a->is_complex);
        *v_star = vdmd_doubles_new(k, a->columns, a->is_complex);
        p.left = u->values;
        p.right = v_star->values;
        reals = k * FLINT_MAX(5 * k + 7, 2 * longer + 2 * k + 1);
    }
    return run(gesdd, &p, a, (double)reals, (lapack_int)(8 * k));
}

/* The lower triangle, as in NumPy. */
static lapack_int heevd(const void *arguments, const workspace *w)
{
    const problem *p = arguments;
    lapack_int n = (lapack_int)p->a->rows;
    if (p->a->is_complex)
        return LAPACKE_zheevd_work(LAPACK_COL_MAJOR, 'V', 'L', n, as_complex(p->a->values), n,
                                   p->values, as_complex(w->work), w->size, w->reals, w->real_size,
                                   w->integers, w->integer_size);
    return LAPACKE_dsyevd_work(LAPACK_COL_MAJOR, 'V', 'L', n, p->a->values, n, p->values, w->work,
                               w->size, w->integers, w->integer_size);
}

vdmd_status vdmd_doubles_hermitian_eigen(double *lambda, vdmd_doubles *a)
{
    vdmd_status status = run(heevd, &(problem){a, lambda, NULL, NULL}, a, 0, 0);
    return status == VDMD_OK && !vdmd_doubles_are_finite(a) ? VDMD_UNDECIDED : status;
}

vdmd_status vdmd_doubles_cholesky(vdmd_doubles *a)
{
    lapack_int n = (lapack_int)a->rows;
    if (!vdmd_doubles_are_finite(a))
        return VDMD_UNDECIDED;
    lapack_int info = a->is_complex
                          ? LAPACKE_zpotrf_work(LAPACK_COL_MAJOR, 'L', n, as_complex(a->values), n)
                          : LAPACKE_dpotrf_work(LAPACK_COL_MAJOR, 'L', n, a->values, n);
    for (slong j = 1; j < n; j++)
        memset(vdmd_doubles_entry(a, 0, j), 0, j * (a->is_complex ? 2 : 1) * sizeof(double));
    return info == 0 && vdmd_doubles_are_finite(a) ? VDMD_OK : VDMD_UNDECIDED;
}

static lapack_int getri(const void *arguments, const workspace *w)
{
    const vdmd_doubles *a = arguments;
    lapack_int n = (lapack_int)a->rows, info = 0;
    if (w->size >= 0 && a->is_complex)
        info = LAPACKE_zgetrf_work(LAPACK_COL_MAJOR, n, n, as_complex(a->values), n, w->integers);
    else if (w->size >= 0)
        info = LAPACKE_dgetrf_work(LAPACK_COL_MAJOR, n, n, a->values, n, w->integers);
    if (info != 0)
        return info;
    if (a->is_complex)
        return LAPACKE_zgetri_work(LAPACK_COL_MAJOR, n, as_complex(a->values), n, w->integers,
                                   as_complex(w->work), w->size);
    return LAPACKE_dgetri_work(LAPACK_COL_MAJOR, n, a->values, n, w->integers, w->work, w->size);
}

vdmd_status vdmd_doubles_invert(vdmd_doubles *a)
{
    vdmd_status status = run(getri, a, a, 0, (lapack_int)a->rows);
    return status == VDMD_OK && !vdmd_doubles_are_finite(a) ? VDMD_UNDECIDED : status;
}

/* For a real matrix, the imaginary parts of the values follow all the real ones. */
static lapack_int geev(const void *arguments, const workspace *w)
{
    const problem *p = arguments;
    lapack_int n = (lapack_int)p->a->rows;
    char job = p->right ? 'V' : 'N';
    if (p->a->is_complex)
        return LAPACKE_zgeev_work(LAPACK_COL_MAJOR, 'N', job, n, as_complex(p->a->values), n,
                                  as_complex(p->values), NULL, 1, as_complex(p->right), n,
                                  as_complex(w->work), w->size, w->reals);
    return LAPACKE_dgeev_work(LAPACK_COL_MAJOR, 'N', job, n, p->a->values, n, p->values,
                              p->values + n, NULL, 1, p->right, n, w->work, w->size);
}

vdmd_status vdmd_doubles_eigen(acb_mat_t lambda, double *vectors, vdmd_doubles *a)
{
    slong n = a->rows, stride = a->is_complex ? 2 : 1;
    vdmd_doubles values = vdmd_doubles_new(n, 1, true);
    vdmd_status status =
        run(geev, &(problem){a, values.values, NULL, vectors}, a, 2.0 * (double)n, 0);
    if (status == VDMD_OK && !vdmd_doubles_are_finite(&values))
        status = VDMD_UNDECIDED;
    const double *re = values.values, *im = values.values + (a->is_complex ? 1 : n);
    vdmd_balls_resize(lambda, n, 1);
    for (slong k = 0; status == VDMD_OK && k < n; k++)
        acb_set_d_d(acb_mat_entry(lambda, k, 0), re[k * stride], im[k * stride]);
    vdmd_doubles_free(&values);
    return status;
}
