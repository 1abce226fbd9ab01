/* Certificates of a DMD. */
#include "claim/certificate/certificate.h"
#include "exact/linear.h"
#include "model/problem.h"

static void prove_answers(vdmd_certificate *c, const vdmd_dmd *dmd, bool is_tall)
{
    bool is_closed = vdmd_dmd_is_closed(dmd) == VDMD_YES,
         is_consistent = vdmd_dmd_is_consistent(dmd) == VDMD_YES;
    vdmd_text_printf(&c->text, "\nclaim \"The data is %sclosed\"\n  assert %s %s Z\nend\n",
                     is_closed ? "" : "not ", is_tall ? "X * (P*Z)" : "(X*P) * Z",
                     is_closed ? "==" : "!=");
    vdmd_text_printf(&c->text, "\nclaim \"The data is %sconsistent\"\n  assert %s %s Z\nend\n\n",
                     is_consistent ? "" : "not ", is_tall ? "Z * (P*X)" : "(Z*P) * X",
                     is_consistent ? "==" : "!=");
}

vdmd_status vdmd_certificate_start_fit(vdmd_certificate *c, const char *subject,
                                       const vdmd_dmd *dmd, const vdmd_model *data,
                                       vdmd_context *ctx)
{
    vdmd_qmat x, z, p;
    slong rank;
    VDMD_QMATS(vdmd_qmat_init, x, z, p);
    vdmd_status status = vdmd_model_get_exact(x, z, data, ctx);
    vdmd_certificate_start(c, subject, ctx);
    if (status == VDMD_OK)
        status = vdmd_qmat_pinv(p, &rank, x, ctx);
    if (status == VDMD_OK) {
        status = vdmd_certificate_prove_pinv(c, x, p);
        vdmd_certificate_define(c, "Z", z);
        prove_answers(c, dmd, data->n >= data->m);
    }
    VDMD_QMATS(vdmd_qmat_clear, x, z, p);
    return status;
}

/* Newton's identities tie the coefficients to the traces t_k of the powers of M. */
static void prove_by_traces(vdmd_text *text, slong r)
{
    vdmd_text_printf(text, "  W = Ir\n  assert c(%ld) == 1\n", r + 1);
    for (slong k = 1; k <= r; k++) {
        vdmd_text_printf(text, "  W = M*W; t%ld = 0\n", k);
        vdmd_text_printf(text, "  for j = 1:%ld, t%ld = t%ld + W(j, j); end\n", r, k, k);
        vdmd_text_printf(text, "  assert %ld*c(%ld)", k, r - k + 1);
        for (slong j = 1; j <= k; j++)
            vdmd_text_printf(text, " + t%ld*c(%ld)", j, r - k + j + 1);
        vdmd_text_append(text, " == 0\n");
    }
}

/* Independent snapshots make M a companion matrix, whose polynomial is read off its last column. */
static vdmd_status prove_charpoly(vdmd_certificate *c, const vdmd_matrix *charpoly,
                                  bool is_companion)
{
    vdmd_status status = vdmd_certificate_define_result(c, "c", charpoly);
    vdmd_text_append(
        &c->text, "\nclaim \"c, from degree 0, is the characteristic polynomial of A on span X\"\n"
                  "  assert c == c(:, 1:r+1)  % the degree is r\n"
                  "  M = (U*X*P*Z) * (P*(X*V))  % A compressed, in the basis X*V\n");
    if (is_companion)
        vdmd_text_append(&c->text, "  assert c(end) == 1 && M == [Ir(:, 2:r), -c(1:r).']\n");
    else
        prove_by_traces(&c->text, charpoly->columns - 1);
    vdmd_text_append(&c->text, "end\n");
    return status;
}

static vdmd_status certify(char **text, const vdmd_dmd *dmd, const vdmd_model *data,
                           vdmd_context *ctx)
{
    const vdmd_matrix *a = vdmd_dmd_part(dmd, VDMD_MATRIX),
                      *charpoly = vdmd_dmd_part(dmd, VDMD_CHARPOLY);
    bool is_derived = data->means || data->b || vdmd_model_delay(data) > 1;
    vdmd_certificate c;
    vdmd_status status = vdmd_certificate_start_fit(
        &c, is_derived ? "the DMD of X and Z as the model made them" : "a DMD", dmd, data, ctx);
    if (status == VDMD_OK && a) {
        status = vdmd_certificate_define_result(&c, "A", a);
        vdmd_text_append(&c.text, "\nclaim \"A is the DMD matrix\"\n  assert A == Z*P\nend\n\n");
    }
    if (status == VDMD_OK && charpoly && vdmd_dmd_rank(dmd) > 0)
        status = prove_charpoly(&c, charpoly,
                                vdmd_model_first_of_z(data) == 1 && !data->b && !data->sources[1] &&
                                    vdmd_dmd_rank(dmd) == data->m);
    return vdmd_certificate_finish(text, &c, status);
}

static const char *find_obstacle(const vdmd_problem *problem)
{
    if (vdmd_problem_is_truncated(problem))
        return "certificates are for exact results, and truncation gives enclosed ones";
    if (problem->inputs)
        return "a certificate proves A = Z pinv(X), so with `inputs` it needs the `input_matrix`";
    return problem->is_projected ? "a certificate proves A = Z pinv(X), which is not `projected`"
                                 : NULL;
}

vdmd_status vdmd_certify_dmd(char **text, const vdmd_dmd *dmd, const vdmd_matrix *snapshots,
                             const vdmd_options *options, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *text = NULL;
    if (!dmd)
        return vdmd_missing("the DMD", ctx);
    vdmd_problem problem;
    vdmd_status status = vdmd_problem_init(&problem, snapshots, options, ctx);
    if (status == VDMD_OK && find_obstacle(&problem))
        status = vdmd_fail(ctx, VDMD_INVALID, "%s", find_obstacle(&problem));
    if (status == VDMD_OK)
        status = certify(text, dmd, &problem.data, ctx);
    vdmd_problem_clear(&problem);
    return status;
}
