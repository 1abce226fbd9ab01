#include "identify/checks.h"

#include "core/balls.h"
#include "support/harness.h"
#include "support/matrices.h"

enum { NARROW_BITS = 30 };

void get_all_balls(acb_mat_t balls, const vdmd_matrix *matrix)
{
    REQUIRE_OK(
        vdmd_matrix_get_balls(balls, matrix, 0, 0, matrix->rows, matrix->columns, PREC, test_ctx));
}

vdmd_method *method_of(const char *name)
{
    vdmd_method *method;
    REQUIRE_OK(vdmd_method_load(&method, name, test_ctx));
    return method;
}

vdmd_identification *identify_pairs(const vdmd_qmat x, const vdmd_qmat z, const vdmd_method *method,
                                    vdmd_options *options)
{
    vdmd_options *plain = vdmd_options_new(), *used = options ? options : plain;
    vdmd_matrix *data = vdmd_matrix_from_qmat(x, 1), *next = vdmd_matrix_from_qmat(z, 1);
    vdmd_matrix *h = matrix_of("1/16");
    vdmd_identification *found;
    vdmd_options_set_matrix(used, VDMD_OPTION_NEXT, next);
    REQUIRE_OK(vdmd_identify(&found, data, method, h, used, test_ctx));
    vdmd_options_set_matrix(used, VDMD_OPTION_NEXT, NULL);
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, data, next, h);
    vdmd_options_free(plain);
    return found;
}

long check_step_matrices(const vdmd_identification *found, const vdmd_method *method,
                         const vdmd_matrix *a)
{
    long count = 0;
    acb_mat_t step, f, other;
    VDMD_BALLS(vdmd_balls_init, step, f, other);
    get_all_balls(step, a);
    if (vdmd_identification_basis(found)) {
        get_all_balls(other, vdmd_identification_basis(found));
        vdmd_balls_mul(step, step, other, PREC);
        vdmd_balls_adjoint_mul(step, other, step, PREC);
    }
    for (const vdmd_matrix *it; (it = vdmd_identification_candidate(found, count)); count++) {
        get_all_balls(f, it);
        for (long k = 0; k < count; k++) {
            get_all_balls(other, vdmd_identification_candidate(found, k));
            CU_ASSERT_FALSE(acb_mat_overlaps(f, other));
        }
        acb_mat_scalar_mul_2exp_si(f, f, -4);
        CU_ASSERT(!it->is_complex && vdmd_method_step_balls(f, method, f, PREC) &&
                  acb_mat_overlaps(f, step));
        CU_ASSERT(count > 0 || vdmd_balls_radius_exponent(f) < -NARROW_BITS);
    }
    VDMD_BALLS(acb_mat_clear, step, f, other);
    return count;
}
