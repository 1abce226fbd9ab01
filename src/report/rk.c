/* The reports of a method and of the catalogue. */
#include "report/method.h"
#include "report/pictures.h"

/* The items borrow these, so they pass from the analysis to the report. */
static void hand_over(vdmd_report *r, method_analysis *a)
{
    vdmd_matrix **borrowed[] = {&a->numerator,         &a->denominator,
                                &a->main.residual,     &a->main.largest_residual,
                                &a->embedded.residual, &a->embedded.largest_residual};
    for (size_t k = 0; k < sizeof borrowed / sizeof *borrowed; k++) {
        vdmd_report_keep(r, *borrowed[k]);
        *borrowed[k] = NULL;
    }
    r->stability = a->stability;
    a->stability = NULL;
}

static vdmd_status add_analysis(vdmd_report *r, const vdmd_method *method,
                                const vdmd_matrix *tolerance, vdmd_context *ctx)
{
    method_analysis a;
    vdmd_status status = vdmd_analyse_method(&a, method, tolerance, ctx);
    if (status == VDMD_OK) {
        vdmd_add_method(&r->root, &a);
        hand_over(r, &a);
    }
    vdmd_method_analysis_clear(&a);
    return status;
}

static vdmd_status add_step_matrix(vdmd_report *r, const vdmd_method *method, const vdmd_matrix *f,
                                   const vdmd_matrix *h, vdmd_context *ctx)
{
    vdmd_matrix *step_matrix, *polynomial;
    vdmd_status status = vdmd_step_matrix(&step_matrix, &polynomial, method, f, h, ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_add_matrix(&r->root, ITEM_MATRIX, "step_matrix", "A_h", vdmd_report_keep(r, step_matrix));
    vdmd_add_matrix(&r->root, ITEM_POLYNOMIAL, "polynomial",
                    "A_h = p(F) with p(z) =", vdmd_report_keep(r, polynomial))
        ->variable = 'z';
    return VDMD_OK;
}

vdmd_status vdmd_report_method(vdmd_report **report, const vdmd_method *method,
                               const vdmd_matrix *f, const vdmd_matrix *h,
                               const vdmd_matrix *tolerance, unsigned style, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    VDMD_IN_C_LOCALE;
    *report = NULL;
    vdmd_status status = vdmd_check_style(style, false, ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_report *r = *report = vdmd_report_new(NULL, NULL, style);
    status = add_analysis(r, method, tolerance, ctx);
    if (status == VDMD_OK && (f || h))
        status = add_step_matrix(r, method, f, h, ctx);
    r->subject.method = method;
    r->draw = vdmd_draw_stability;
    return vdmd_report_finish(report, status, ctx);
}

static vdmd_status add_catalogue_line(item *list, const char *name, vdmd_context *ctx)
{
    vdmd_method *method;
    method_analysis a = {0};
    vdmd_status status = vdmd_method_load(&method, name, ctx);
    if (status == VDMD_OK)
        status = vdmd_analyse_method(&a, method, NULL, ctx);
    if (status == VDMD_OK) {
        item *record = vdmd_add_member(list, ITEM_RECORD, NULL, "");
        vdmd_add_string(record, "name", "method", name);
        vdmd_add_method_summary(record, &a);
    }
    vdmd_method_analysis_clear(&a);
    vdmd_method_free(method);
    return status;
}

vdmd_status vdmd_report_catalogue(vdmd_report **report, unsigned style, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *report = NULL;
    vdmd_status status = vdmd_check_style(style, false, ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_report *r = *report = vdmd_report_new(NULL, NULL, style);
    r->shows_all = true;
    item *list = vdmd_add_member(&r->root, ITEM_LIST, "methods", "");
    for (long k = 0; status == VDMD_OK && vdmd_method_name(k); k++)
        status = add_catalogue_line(list, vdmd_method_name(k), ctx);
    return vdmd_report_finish(report, status, ctx);
}
