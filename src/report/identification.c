/* The report of an identification. */
#include "report/identification_advice.h"
#include "report/identification_result.h"
#include "report/pictures.h"
#include "report/request.h"

/* For vdmd_free, and ended by NULL. On a basis they have no row for each state. */
static const vdmd_matrix **list_candidates(vdmd_report *r, const vdmd_identification *result,
                                           vdmd_context *ctx)
{
    long count = 0;
    while (vdmd_identification_candidate(result, count))
        count++;
    const vdmd_matrix **list =
        (const vdmd_matrix **)vdmd_allocate(count + 1, sizeof(vdmd_matrix *));
    int sides = vdmd_identification_basis(result) ? 0 : BOTH_SIDES;
    for (long k = 0; k < count; k++)
        list[k] = vdmd_with_all_states(r, vdmd_identification_candidate(result, k), sides, ctx);
    return list;
}

/* *whole stays NULL if there is nothing to expand. */
static vdmd_status expand(vdmd_matrix **whole, const vdmd_identification *result, vdmd_context *ctx)
{
    if (!vdmd_identification_basis(result) || !vdmd_identification_candidate(result, 0))
        return VDMD_OK;
    vdmd_status status = vdmd_identification_expand(whole, result, 0, ctx);
    if (status != VDMD_OK)
        vdmd_set_error(ctx, "`show`: %s", vdmd_context_error(ctx));
    return status;
}

static void build(vdmd_report *r, const identification *found, const vdmd_matrix *whole,
                  vdmd_context *ctx)
{
    bool advises = !(r->style & VDMD_NO_ADVICE);
    vdmd_noise noise = advises ? vdmd_find_noise_in_system(found, ctx) : (vdmd_noise){0};
    identification_setting setting = {
        .states = vdmd_matrix_rows(found->data),
        .delay = vdmd_delay_of(r->options),
        .is_flow = vdmd_method_property(found->method, VDMD_STAGES) == 0,
        .has_radius = vdmd_has_matrix(r->options, VDMD_OPTION_RADIUS),
        .shows_all_candidates = vdmd_has_number(r->options, VDMD_OPTION_CANDIDATES),
        .rests_on_noise = noise.rank > 0,
        .candidates = list_candidates(r, found->result, ctx),
        .basis =
            vdmd_with_all_states(r, vdmd_identification_basis(found->result), VDMD_STATE_ROWS, ctx),
        .matrix = vdmd_with_all_states(r, whole, BOTH_SIDES, ctx)};
    vdmd_add_identification(&r->root, found->result, &setting);
    vdmd_free((void *)setting.candidates);
    vdmd_add_dropped(r);
    if (advises)
        vdmd_advise_on_system(r, found, &noise, ctx);
}

vdmd_status vdmd_report_identification(vdmd_report **report, const vdmd_identification *result,
                                       unsigned shown, const vdmd_matrix *snapshots,
                                       const vdmd_method *method, const vdmd_matrix *h,
                                       const vdmd_mask *mask, const vdmd_options *options,
                                       unsigned style, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    VDMD_IN_C_LOCALE;
    *report = NULL;
    if (!result || !snapshots || !method || !h)
        return vdmd_missing("the identification, or its data, method or step,", ctx);
    if (shown != 0 && shown != VDMD_MATRIX)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "`show`: identify shows all but the matrix unasked, so choose matrix");
    vdmd_matrix *whole = NULL;
    vdmd_status status = vdmd_check_style(style, false, ctx);
    if (status == VDMD_OK && shown)
        status = expand(&whole, result, ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_report *r = *report = vdmd_report_new(mask, options, style);
    build(r, &(identification){result, snapshots, h, method, options}, vdmd_report_keep(r, whole),
          ctx);
    r->verdict = vdmd_identification_verdict(result) == VDMD_NONE ? VDMD_NO : VDMD_YES;
    r->subject.matrix = snapshots;
    r->draw = vdmd_draw_eigenvalues;
    return vdmd_report_finish(report, VDMD_OK, ctx);
}
