#include "report/report.h"

#include <string.h>

#include "io/shared/gather.h"
#include "report/writers.h"

vdmd_status vdmd_check_style(unsigned style, bool allows_tap, vdmd_context *ctx)
{
    if (style >= 2 * VDMD_CUT_SHORT || vdmd_format_of(style) > VDMD_FORMAT_TAP ||
        (style & VDMD_SPELL_FLAGS && style & VDMD_SPELL_KEYWORDS))
        return vdmd_fail(ctx, VDMD_INVALID,
                         "unknown style %#x; combine one format and one spelling with the rest",
                         style);
    if (vdmd_format_of(style) == VDMD_FORMAT_TAP && !allows_tap)
        return vdmd_fail(ctx, VDMD_INVALID, "TAP is for claims; choose text, JSON, CSV or LaTeX");
    return VDMD_OK;
}

vdmd_report *vdmd_report_new(const vdmd_mask *mask, const vdmd_options *options, unsigned style)
{
    vdmd_report *r = vdmd_allocate(1, sizeof *r);
    *r = (vdmd_report){
        .style = style, .options = vdmd_options_copy(options), .mask = mask, .verdict = VDMD_YES};
    return r;
}

static void respell(char **text, unsigned style)
{
    char *spelled = vdmd_respell(*text, style);
    vdmd_free(*text);
    *text = spelled;
}

vdmd_status vdmd_report_finish(vdmd_report **report, vdmd_status status, vdmd_context *ctx)
{
    vdmd_report *r = *report;
    status = vdmd_unless_cancelled(status == VDMD_OK ? r->status : status, ctx);
    if (status != VDMD_OK) {
        vdmd_report_free(r);
        *report = NULL;
        return status;
    }
    for (item *it = r->root.first; it; it = it->next)
        respell(&it->text, r->style);
    respell(&r->advice, r->style);
    respell(&r->shortfall, r->style);
    return VDMD_OK;
}

void vdmd_report_free(vdmd_report *report)
{
    if (!report)
        return;
    vdmd_free_members(&report->root);
    while (report->matrix_count > 0) /* a later one may borrow an earlier one */
        vdmd_matrix_free(report->matrices[--report->matrix_count]);
    vdmd_free((void *)report->matrices);
    vdmd_stability_free(report->stability);
    vdmd_options_free(report->options);
    vdmd_free(report->advice);
    vdmd_free(report->shortfall);
    vdmd_free(report);
}

const vdmd_matrix *vdmd_report_keep(vdmd_report *r, vdmd_matrix *matrix)
{
    size_t bytes = ((size_t)r->matrix_count + 1) * sizeof(vdmd_matrix *);
    r->matrices = (vdmd_matrix **)flint_realloc((void *)r->matrices, bytes);
    r->matrices[r->matrix_count++] = matrix;
    return matrix;
}

static const vdmd_matrix *restore(vdmd_report *r, const vdmd_matrix *result, int sides,
                                  vdmd_context *ctx)
{
    if (!result || !r->mask || !sides || r->status != VDMD_OK)
        return result;
    vdmd_matrix *restored;
    r->status = vdmd_matrix_restore(&restored, result, r->mask, sides, ctx);
    return restored ? vdmd_report_keep(r, restored) : result;
}

/* One row more than fits the screen shows that there are more. */
const vdmd_matrix *vdmd_with_all_states(vdmd_report *r, const vdmd_matrix *result, int sides,
                                        vdmd_context *ctx)
{
    result = restore(r, result, sides, ctx);
    if (!vdmd_matrix_is_shared(result) || r->status != VDMD_OK)
        return result;
    bool is_cut = vdmd_format_of(r->style) == VDMD_FORMAT_TEXT && !r->shows_all && !r->draws_states;
    vdmd_matrix *gathered;
    r->status = vdmd_gather_matrix(&gathered, result, is_cut ? SCREEN_ROWS + 1 : WORD_MAX, ctx);
    return gathered ? vdmd_report_keep(r, gathered) : result;
}

void vdmd_add_dropped(vdmd_report *r)
{
    if (r->mask || vdmd_option_number(r->options, VDMD_OPTION_DROP_MISSING, 0))
        vdmd_add_count(&r->root, "dropped_states", "left out", vdmd_mask_count(r->mask))->text =
            vdmd_string_copy("states with a missing value");
}

void vdmd_add_rank_advice(vdmd_report *r, char *advice, long rank)
{
    unsigned format = vdmd_format_of(r->style);
    r->advice = advice;
    if (format == VDMD_FORMAT_CSV)
        return;
    vdmd_add_count(&r->root, "advised_rank", NULL, rank > 0 ? rank : -1);
    vdmd_add_string(&r->root, "advice", format == VDMD_FORMAT_TEXT ? "" : NULL, advice);
}

const char *vdmd_report_advice(const vdmd_report *report)
{
    return report->advice;
}

vdmd_answer vdmd_report_verdict(const vdmd_report *report)
{
    return report->verdict;
}

const char *vdmd_report_shortfall(const vdmd_report *report)
{
    return report->shortfall;
}

const vdmd_matrix *vdmd_report_matrix(const vdmd_report *report, const char *key)
{
    for (const item *it = report->root.first; it && key; it = it->next)
        if (it->key && strcmp(it->key, key) == 0 && it->kind >= ITEM_VECTOR)
            return it->matrix;
    return NULL;
}
