/* Certificates of identified systems. */
#include "claim/certificate/certificate.h"
#include "exact/linear.h"
#include "model/problem.h"
#include "rk/method.h"

/* f(Y) by Horner's rule. */
static void append_polynomial(vdmd_text *text, const fmpq_poly_t f)
{
    fmpq_t coefficient;
    fmpq_init(coefficient);
    for (slong k = 0; k < fmpq_poly_length(f); k++) {
        fmpq_poly_get_coeff_fmpq(coefficient, f, k);
        vdmd_text_append(text, k > 0 ? " + Y*(" : "");
        vdmd_text_append_fmpq(text, coefficient);
        vdmd_text_append(text, "*Ir");
    }
    for (slong k = 1; k < fmpq_poly_length(f); k++)
        vdmd_text_append(text, ")");
    fmpq_clear(coefficient);
}

/* W inverts the stage determinant of Y = h F, which Q divides. So Q(Y) A = P(Y) says A = R(Y). */
static vdmd_status prove_candidate(vdmd_certificate *c, slong number, const vdmd_matrix *f,
                                   const vdmd_method *method, const vdmd_matrix *h)
{
    vdmd_qmat y, w;
    fmpq_t step;
    fmpq_poly_t stages;
    VDMD_QMATS(vdmd_qmat_init, y, w);
    fmpq_init(step);
    fmpq_poly_init(stages);
    if (!vdmd_apoly_get_rational(stages, &method->hidden))
        fmpq_poly_one(stages);
    fmpq_poly_mul(stages, stages, method->q_exact);
    vdmd_status status = vdmd_matrix_get_qmat(w, f, "F", c->ctx);
    if (status == VDMD_OK)
        status = vdmd_scaled_system(y, step, f, h, c->ctx);
    if (status == VDMD_OK) {
        vdmd_text_printf(&c->text, "claim \"Candidate %ld has the step matrix A\"\n", number);
        vdmd_certificate_define(c, "  F", w);
        vdmd_polynomial_of_qmat(w, stages, y);
        status = vdmd_qmat_inverse(w, w, "the stage matrix", c->ctx);
        vdmd_certificate_define(c, "  W", w);
    }
    vdmd_text_append(&c->text, "  Y = F * ");
    vdmd_text_append_fmpq(&c->text, step);
    vdmd_text_append(&c->text, "\n  assert (");
    append_polynomial(&c->text, stages);
    vdmd_text_append(&c->text, ") * W == Ir  % the stages can be solved\n  assert (");
    append_polynomial(&c->text, method->q_exact);
    vdmd_text_append(&c->text, ") * A == ");
    append_polynomial(&c->text, method->p_exact);
    vdmd_text_append(&c->text, "  % A = R(Y)\nend\n\n");
    VDMD_QMATS(vdmd_qmat_clear, y, w);
    fmpq_clear(step);
    fmpq_poly_clear(stages);
    return status;
}

static vdmd_status certify(char **text, const vdmd_identification *result, const vdmd_model *data,
                           const vdmd_method *method, const vdmd_matrix *h, vdmd_context *ctx)
{
    vdmd_certificate c;
    vdmd_status status = vdmd_certificate_start_fit(&c, "identified systems",
                                                    vdmd_identification_fit(result), data, ctx);
    vdmd_text_append(&c.text, "A = Z*P\n\n");
    slong proved = 0;
    bool is_provable = method->is_rational && vdmd_identification_verdict(result) != VDMD_PARTIAL;
    for (slong k = 0; status == VDMD_OK && is_provable && vdmd_identification_candidate(result, k);
         k++) {
        const vdmd_matrix *f = vdmd_identification_candidate(result, k);
        if (vdmd_matrix_kind(f) == VDMD_EXACT) {
            status = prove_candidate(&c, k + 1, f, method, h);
            proved++;
        }
    }
    if (status == VDMD_OK && proved == 0)
        status =
            vdmd_fail(ctx, VDMD_INVALID,
                      "a certificate needs data of full rank, a rational R and an exact candidate");
    return vdmd_certificate_finish(text, &c, status);
}

vdmd_status vdmd_certify_identification(char **text, const vdmd_identification *result,
                                        const vdmd_matrix *snapshots, const vdmd_method *method,
                                        const vdmd_matrix *h, const vdmd_options *options,
                                        vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *text = NULL;
    if (!result || !method || !h)
        return vdmd_missing("the result, the method or the step", ctx);
    if (vdmd_identification_basis(result))
        return vdmd_fail(
            ctx, VDMD_INVALID,
            "a certificate needs an exact candidate, and with a `rank` all are enclosed");
    vdmd_problem problem;
    vdmd_status status = vdmd_problem_init(&problem, snapshots, options, ctx);
    if (status == VDMD_OK)
        status = certify(text, result, &problem.data, method, h, ctx);
    vdmd_problem_clear(&problem);
    return status;
}
