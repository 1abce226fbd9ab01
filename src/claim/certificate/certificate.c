#include "claim/certificate/certificate.h"

#include "exact/linear.h"

void vdmd_certificate_start(vdmd_certificate *c, const char *subject, vdmd_context *ctx)
{
    *c = (vdmd_certificate){.ctx = ctx};
    vdmd_text_printf(&c->text, "%% A certificate of %s. To verify it: veridmd check FILE\n\n",
                     subject);
}

vdmd_status vdmd_certificate_finish(char **text, vdmd_certificate *c, vdmd_status status)
{
    *text = status == VDMD_OK ? vdmd_text_release(&c->text) : NULL;
    vdmd_text_clear(&c->text);
    return status;
}

static void append_numerator(vdmd_text *text, const vdmd_qmat a, slong i, slong j)
{
    vdmd_text_append_fmpz(text, fmpz_mat_entry(a->re, i, j));
    if (!a->is_complex || fmpz_is_zero(fmpz_mat_entry(a->im, i, j)))
        return;
    vdmd_text_append(text, fmpz_sgn(fmpz_mat_entry(a->im, i, j)) > 0 ? "+" : "");
    vdmd_text_append_fmpz(text, fmpz_mat_entry(a->im, i, j));
    vdmd_text_append(text, "i");
}

void vdmd_certificate_define(vdmd_certificate *c, const char *name, const vdmd_qmat a)
{
    vdmd_qmat reduced;
    vdmd_qmat_init(reduced);
    vdmd_qmat_set(reduced, a);
    vdmd_qmat_reduce(reduced);
    vdmd_text_printf(&c->text, "%s = [", name);
    for (slong i = 0; i < vdmd_qmat_rows(a); i++)
        for (slong j = 0; j < vdmd_qmat_columns(a); j++) {
            if (i > 0 || j > 0)
                vdmd_text_append(&c->text, j > 0 ? " " : ";\n     ");
            append_numerator(&c->text, reduced, i, j);
        }
    vdmd_text_append(&c->text, fmpz_is_one(reduced->den) ? "]" : "] / ");
    if (!fmpz_is_one(reduced->den))
        vdmd_text_append_fmpz(&c->text, reduced->den);
    vdmd_text_append(&c->text, "\n");
    vdmd_qmat_clear(reduced);
}

vdmd_status vdmd_certificate_define_result(vdmd_certificate *c, const char *name,
                                           const vdmd_matrix *result)
{
    vdmd_qmat exact;
    vdmd_qmat_init(exact);
    vdmd_status status = vdmd_matrix_get_qmat(exact, result, name, c->ctx);
    if (status == VDMD_OK)
        vdmd_certificate_define(c, name, exact);
    vdmd_qmat_clear(exact);
    return status;
}

/* V picks the pivot columns, and U inverts them on the pivot rows. */
static vdmd_status define_rank_witnesses(vdmd_certificate *c, const vdmd_qmat x,
                                         const vdmd_pivots *pivots)
{
    slong r = pivots->rank;
    vdmd_qmat u, v, block;
    VDMD_QMATS(vdmd_qmat_init, u, v, block);
    vdmd_qmat_zero(u, r, vdmd_qmat_rows(x), false);
    vdmd_qmat_zero(v, vdmd_qmat_columns(x), r, false);
    for (slong k = 0; k < r; k++) {
        fmpz_one(fmpz_mat_entry(u->re, k, pivots->rows[k]));
        fmpz_one(fmpz_mat_entry(v->re, pivots->columns[k], k));
    }
    vdmd_qmat_select(block, x, pivots->rows, r, pivots->columns, r);
    vdmd_status status = vdmd_qmat_solve(u, block, u, c->ctx);
    vdmd_certificate_define(c, "U", u);
    vdmd_certificate_define(c, "V", v);
    vdmd_text_append(&c->text,
                     "order = 1:r\nIr = 0 * order' * order; for j = order, Ir(j, j) = 1; end\n");
    VDMD_QMATS(vdmd_qmat_clear, u, v, block);
    return status;
}

/* Penrose's conditions, with no product larger than X. For tall X, P' = X P P' makes X P = X P P'
 * X' symmetric; for wide X, likewise. */
static const char *const tall_conditions = "  assert X * (P*X) == X\n"
                                           "  assert (P*X) * P == P\n"
                                           "  assert (P*X)' == P*X\n"
                                           "  assert P' == X * (P*P')  % so X*P is symmetric\n";
static const char *const wide_conditions = "  assert (X*P) * X == X\n"
                                           "  assert P * (X*P) == P\n"
                                           "  assert (X*P)' == X*P\n"
                                           "  assert P == X' * (P'*P)  % so P*X is symmetric\n";

vdmd_status vdmd_certificate_prove_pinv(vdmd_certificate *c, const vdmd_qmat x, const vdmd_qmat p)
{
    vdmd_pivots pivots = {0};
    vdmd_status status = vdmd_pivots_find(&pivots, x, c->ctx);
    vdmd_certificate_define(c, "X", x);
    vdmd_certificate_define(c, "P", p);
    vdmd_text_printf(&c->text, "r = %ld\n", pivots.rank);
    if (status == VDMD_OK && pivots.rank > 0)
        status = define_rank_witnesses(c, x, &pivots);
    vdmd_text_printf(&c->text, "\nclaim \"P is the pseudoinverse of X\"\n%send\n\n",
                     vdmd_qmat_rows(x) >= vdmd_qmat_columns(x) ? tall_conditions : wide_conditions);
    vdmd_text_printf(&c->text, "claim \"X has rank r\"\n%send\n\n",
                     pivots.rank == 0 ? "  assert X == 0 && r == 0\n"
                                      : "  assert U*X*V == Ir  % at least r\n"
                                        "  assert (X*V) * (U*X) == X  % and at most\n");
    vdmd_pivots_clear(&pivots);
    return status;
}

vdmd_status vdmd_certify_pinv(char **text, const vdmd_matrix *pinv, const vdmd_matrix *x,
                              vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    vdmd_qmat exact, p;
    vdmd_certificate c;
    VDMD_QMATS(vdmd_qmat_init, exact, p);
    vdmd_status status = vdmd_matrix_get_qmat(exact, x, "the matrix", ctx);
    if (status == VDMD_OK)
        status = vdmd_matrix_get_qmat(p, pinv, "the pseudoinverse", ctx);
    if (status == VDMD_OK &&
        (fmpz_mat_is_empty(exact->re) || pinv->rows != x->columns || pinv->columns != x->rows))
        status = vdmd_fail(ctx, VDMD_INVALID,
                           "the matrix is empty, or the pseudoinverse has another shape");
    vdmd_certificate_start(&c, "a pseudoinverse", ctx);
    if (status == VDMD_OK)
        status = vdmd_certificate_prove_pinv(&c, exact, p);
    VDMD_QMATS(vdmd_qmat_clear, exact, p);
    return vdmd_certificate_finish(text, &c, status);
}
