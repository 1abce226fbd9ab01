/* The floating routes share no code with the certified reference, so digits that they have against
 * it show that both compute the same model. */
#include <math.h>

#include <veridmd/audit.h>

#include "support/harness.h"
#include "support/matrices.h"

enum { RANK = 3, INPUTS = 2 };

typedef struct {
    long center, delay, tls, input_rank, projected, fit;
    bool has_inputs, knows_b;
} model;

static vdmd_matrix *random_matrix(slong rows, slong columns, bool is_complex, vdmd_random *random)
{
    vdmd_qmat a;
    vdmd_qmat_init(a);
    random_qmat(a, rows, columns, 1000, is_complex, random);
    vdmd_matrix *matrix = vdmd_matrix_from_qmat(a, 1);
    vdmd_qmat_clear(a);
    return matrix;
}

static vdmd_matrix *rounded(const vdmd_matrix *a)
{
    double *values = vdmd_allocate(2 * a->rows * a->columns, sizeof *values);
    REQUIRE_OK(vdmd_matrix_to_doubles(values, a, VDMD_COMPLEX, test_ctx));
    return vdmd_matrix_adopt_doubles(values, a->rows, a->columns, VDMD_COMPLEX);
}

static vdmd_options *options_of(const model *m)
{
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_number(options, VDMD_OPTION_RANK, RANK);
    vdmd_options_set_number(options, VDMD_OPTION_CENTER, m->center);
    vdmd_options_set_number(options, VDMD_OPTION_DELAY, FLINT_MAX(m->delay, 1));
    vdmd_options_set_number(options, VDMD_OPTION_TLS, m->tls);
    vdmd_options_set_number(options, VDMD_OPTION_INPUT_RANK, m->input_rank);
    vdmd_options_set_number(options, VDMD_OPTION_PROJECTED, m->projected);
    vdmd_options_set_number(options, VDMD_OPTION_FIT, m->fit);
    vdmd_options_set_text(options, VDMD_OPTION_BITS, "100");
    return options;
}

static void check_digits(const vdmd_audit *audit)
{
    for (long k = 0; k < vdmd_audit_algorithms(audit); k++)
        CU_ASSERT(vdmd_audit_digits(audit, k, VDMD_WORST_DIGITS) >
                  (double)vdmd_audit_bits(audit, k) * log10(2) - 6);
    for (long k = 0; k < 2; k++) {
        CU_ASSERT(vdmd_audit_digits(audit, k, VDMD_MODE_DIGITS) > 10);
        CU_ASSERT(vdmd_audit_digits(audit, k, VDMD_AMPLITUDE_DIGITS) > 10);
    }
    CU_ASSERT(vdmd_audit_cause(audit) == VDMD_NO_CAUSE);
}

static void audit_rounded_truth(const vdmd_matrix *snapshots, vdmd_options *options)
{
    vdmd_dmd *dmd;
    vdmd_audit *audit;
    REQUIRE_OK(vdmd_dmd_compute(&dmd, snapshots, VDMD_MODES | VDMD_AMPLITUDES | VDMD_MATRIX,
                                options, test_ctx));
    vdmd_matrix *modes = rounded(vdmd_dmd_part(dmd, VDMD_MODES));
    vdmd_matrix *amplitudes = rounded(vdmd_dmd_part(dmd, VDMD_AMPLITUDES));
    vdmd_matrix *a = rounded(vdmd_dmd_part(dmd, VDMD_MATRIX));
    vdmd_options_set_matrix(options, VDMD_OPTION_YOUR_MODES, modes);
    vdmd_options_set_matrix(options, VDMD_OPTION_YOUR_AMPLITUDES, amplitudes);
    vdmd_options_set_matrix(options, VDMD_OPTION_YOUR_MATRIX, a);
    REQUIRE_OK(vdmd_audit_compute(&audit, snapshots, options, test_ctx));
    check_digits(audit);
    vdmd_audit_free(audit);
    vdmd_dmd_free(dmd);
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, modes, amplitudes, a);
}

/* Tall and wide, real and complex, and real with complex inputs. */
static void check_model(model m)
{
    vdmd_random random = {13};
    for (int trial = 0; trial < 6; trial++) {
        slong n = trial % 2 ? 11 : 4, columns = trial % 2 ? 9 : 17;
        vdmd_matrix *s = random_matrix(n, columns, trial / 2 == 1, &random);
        vdmd_matrix *u = random_matrix(INPUTS, columns - 1, trial >= 2, &random);
        vdmd_matrix *b =
            matrix_of(trial % 2 ? "[1 0; 0 1; 1 1; 2 0; 0 0; 1 2; 0 1; 1 0; 1 1; 0 2; 1 0]"
                                : "[1 0; 0 1; 1 1; 2 0]");
        vdmd_options *options = options_of(&m);
        vdmd_options_set_matrix(options, VDMD_OPTION_INPUTS, m.has_inputs ? u : NULL);
        vdmd_options_set_matrix(options, VDMD_OPTION_INPUT_MATRIX, m.knows_b ? b : NULL);
        audit_rounded_truth(s, options);
        vdmd_options_free(options);
        VDMD_EACH(vdmd_matrix, vdmd_matrix_free, s, u, b);
    }
}

TEST(the_routes_centre_and_delay)
{
    check_model((model){.center = 1});
    check_model((model){.delay = 3});
    check_model((model){.center = 1, .delay = 2});
}

TEST(the_routes_project_and_fit)
{
    for (long fit = VDMD_NO_FIT; fit <= VDMD_FIT_ALL; fit++) {
        check_model((model){.fit = fit});
        check_model((model){.fit = fit, .projected = 1});
    }
}

TEST(the_routes_take_total_least_squares)
{
    check_model((model){.tls = RANK});
    check_model((model){.tls = 5, .center = 1, .delay = 2, .projected = 1});
    check_model((model){.tls = 4, .fit = VDMD_FIT_FIRST});
    check_model((model){.tls = 4, .fit = VDMD_FIT_ALL});
}

TEST(the_routes_take_inputs)
{
    check_model((model){.has_inputs = true});
    check_model((model){.has_inputs = true, .input_rank = 4, .fit = VDMD_FIT_FIRST});
    check_model((model){.has_inputs = true, .delay = 2, .center = 1, .projected = 1});
    check_model((model){.has_inputs = true, .knows_b = true});
    check_model((model){.has_inputs = true, .knows_b = true, .tls = 4});
}
