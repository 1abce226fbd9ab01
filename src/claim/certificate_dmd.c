/* Certificates of a DMD, and of the systems identified from it. */
#include "claim/certificate.h"
#include "core/options.h"
#include "exact/factored.h"
#include "exact/linear.h"
#include "rk/method.h"

static vdmd_status prove_fit(vdmd_certificate *c, vdmd_factored *a, bool with_matrix)
{
    bool is_tall = vdmd_qmat_rows(a->x) >= vdmd_qmat_columns(a->x);
    vdmd_status status = vdmd_certificate_prove_pinv(c, a->x);
    vdmd_certificate_define(c, "Z", a->z);
    if (status == VDMD_OK && with_matrix && (status = vdmd_factored_expand(a, c->ctx)) == VDMD_OK) {
        vdmd_certificate_define(c, "A", a->matrix);
        vdmd_text_append(&c->text, "\nclaim \"A is the DMD matrix\"\n  assert A == Z*P\nend\n");
    }
    vdmd_text_printf(&c->text, "\nclaim \"The data is %sclosed\"\n  assert %s %s Z\nend\n",
                     a->is_closed ? "" : "not ", is_tall ? "X * (P*Z)" : "(X*P) * Z",
                     a->is_closed ? "==" : "!=");
    vdmd_text_printf(&c->text, "\nclaim \"The data is %sconsistent\"\n  assert %s %s Z\nend\n\n",
                     a->is_consistent ? "" : "not ", is_tall ? "Z * (P*X)" : "(Z*P) * X",
                     a->is_consistent ? "==" : "!=");
    return status;
}

/* Entry k of the 1 x (r+1) row c; for complex data, as a 2 x 2 block. */
static void append_coefficient(vdmd_certificate *c, slong k, slong r)
{
    if (c->is_complex)
        vdmd_text_printf(&c->text, "c(:, [%ld %ld])", k + 1, k + r + 2);
    else
        vdmd_text_printf(&c->text, "c(%ld)", k + 1);
}

/* Newton's identities tie the coefficients to the traces t_k of the powers of M. */
static void prove_by_traces(vdmd_certificate *c, slong r)
{
    const char *one = c->is_complex ? "[1 0; 0 1]" : "1";
    vdmd_text_append(&c->text, "  W = Ir\n  assert ");
    append_coefficient(c, r, r);
    vdmd_text_printf(&c->text, " == %s\n", one);
    for (slong k = 1; k <= r; k++) {
        vdmd_text_printf(&c->text, "  W = M*W; t%ld = 0\n  for j = 1:%ld, t%ld = t%ld + ", k, r, k,
                         k);
        vdmd_text_printf(&c->text,
                         c->is_complex ? "W(j + [0 %ld], j + [0 %ld]); end\n" : "W(j, j); end\n", r,
                         r);
        vdmd_text_printf(&c->text, "  assert %ld*", k);
        append_coefficient(c, r - k, r);
        for (slong j = 1; j <= k; j++) {
            vdmd_text_printf(&c->text, " + t%ld*", j);
            append_coefficient(c, r - k + j, r);
        }
        vdmd_text_append(&c->text, " == 0\n");
    }
}

/* If M shifts each basis vector to the next, the polynomial is read off its last column. */
static void prove_by_companion(vdmd_certificate *c, slong r)
{
    vdmd_text_printf(&c->text, "  assert c(%ld) == 1\n  assert M == [Ir(:, 2:%ld), -c(1:%ld)']\n",
                     r + 1, r, r);
}

static vdmd_status prove_charpoly(vdmd_certificate *c, const vdmd_factored *a)
{
    vdmd_qpoly charpoly;
    vdmd_qmat row;
    vdmd_qpoly_init(charpoly);
    vdmd_qmat_init(row);
    vdmd_status status = vdmd_factored_charpoly(charpoly, a, c->ctx);
    vdmd_qpoly_get_qmat(row, charpoly);
    if (status == VDMD_OK) {
        vdmd_certificate_define(c, "c", row);
        vdmd_text_append(
            &c->text,
            "\nclaim \"c, from degree 0, is the characteristic polynomial of A on span X\"\n"
            "  M = (U*X*P*Z) * (P*(X*V))  % A compressed, in the basis X*V\n");
        (a->is_companion && !c->is_complex ? prove_by_companion : prove_by_traces)(c, a->rank);
        vdmd_text_append(&c->text, "end\n");
    }
    vdmd_qpoly_clear(charpoly);
    vdmd_qmat_clear(row);
    return status;
}

static vdmd_status factor(vdmd_factored *a, const vdmd_matrix *snapshots,
                          const vdmd_options *options, vdmd_context *ctx)
{
    vdmd_snapshots data;
    vdmd_status status =
        vdmd_snapshots_init(&data, snapshots, vdmd_option_matrix(options, VDMD_OPTION_NEXT), ctx);
    return status == VDMD_OK ? vdmd_factored_from_snapshots(a, &data, ctx) : status;
}

vdmd_status vdmd_certify_dmd(char **text, const vdmd_matrix *snapshots, unsigned parts,
                             const vdmd_options *options, vdmd_context *ctx)
{
    vdmd_factored a;
    vdmd_certificate c;
    vdmd_factored_init(&a);
    vdmd_status status =
        vdmd_option_number(options, VDMD_OPTION_RANK, 0) == 0
            ? factor(&a, snapshots, options, ctx)
            : vdmd_fail(ctx, VDMD_INVALID,
                        "certificates are for exact results, and --rank gives enclosed ones");
    vdmd_certificate_start(&c, "a DMD", a.x->is_complex || a.z->is_complex, ctx);
    if (status == VDMD_OK)
        status = prove_fit(&c, &a, parts & VDMD_MATRIX);
    if (status == VDMD_OK && parts & VDMD_CHARPOLY && a.rank > 0)
        status = prove_charpoly(&c, &a);
    vdmd_factored_clear(&a);
    return vdmd_certificate_finish(text, &c, status);
}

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
    if (status == VDMD_OK && (status = vdmd_scaled_system(y, step, f, h, c->ctx)) == VDMD_OK) {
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

vdmd_status vdmd_certify_identification(char **text, const vdmd_identification *result,
                                        const vdmd_matrix *snapshots, const vdmd_method *method,
                                        const vdmd_matrix *h, const vdmd_options *options,
                                        vdmd_context *ctx)
{
    vdmd_factored a;
    vdmd_certificate c;
    vdmd_factored_init(&a);
    vdmd_certificate_start(&c, "identified systems", false, ctx);
    vdmd_status status = factor(&a, snapshots, options, ctx);
    if (status == VDMD_OK)
        status = prove_fit(&c, &a, true);
    slong proved = 0;
    bool is_provable = method->is_rational && vdmd_identification_verdict(result) != VDMD_PARTIAL;
    const vdmd_matrix *f;
    for (slong k = 0;
         status == VDMD_OK && is_provable && (f = vdmd_identification_candidate(result, k)); k++)
        if (vdmd_matrix_kind(f) == VDMD_EXACT) {
            status = prove_candidate(&c, k + 1, f, method, h);
            proved++;
        }
    if (status == VDMD_OK && proved == 0)
        status =
            vdmd_fail(ctx, VDMD_INVALID,
                      "a certificate needs data of full rank, a rational R and an exact candidate");
    vdmd_factored_clear(&a);
    return vdmd_certificate_finish(text, &c, status);
}
