#include "report/identification_result.h"

#include <string.h>

#include "report/fit.h"

enum { CANDIDATES_ON_A_SCREEN = 4 };

typedef struct {
    vdmd_text *out;
    const vdmd_identification *result;
    const identification_setting *setting;
    long rank, dimensions, listed;
    const char *f, *a, *bound; /* the unknown, what it has to match, and the words on the radius */
} explanation;

static void put_partial(const explanation *e)
{
    if (vdmd_dmd_is_closed(vdmd_identification_fit(e->result)) != VDMD_YES) {
        vdmd_text_printf(
            e->out,
            "The data spans %ld of %ld dimensions and its last step leaves that span, so F is "
            "open even there.",
            e->rank, e->dimensions);
        if (!e->setting->rests_on_noise)
            vdmd_text_printf(
                e->out,
                " Record more snapshots: %ld of one trajectory always close the span. `rank` R "
                "fits a system to the R leading directions.",
                e->dimensions + e->setting->delay);
        return;
    }
    vdmd_text_printf(
        e->out, "The data stays in %ld of %ld dimensions. %s", e->rank, e->dimensions,
        e->listed > 0
            ? "F is shown on that span, supposing that it maps it into itself, and as 0 off it."
            : "No F acts on that span alone.");
    if (!e->setting->rests_on_noise && e->setting->delay == 1)
        vdmd_text_append(e->out, " Add snapshots that start outside the span, with `next`.");
}

static void put_ambiguous(const explanation *e)
{
    const char *count = vdmd_identification_count(e->result);
    vdmd_text_printf(e->out, "%s real %s%s have %s as their step matrix.",
                     strcmp(count, "infinite") == 0 ? "Infinitely many" : count, e->f, e->bound,
                     e->a);
    if (!e->setting->has_radius)
        vdmd_text_append(e->out, " `radius` B keeps those of spectral radius at most B.");
    if (e->listed > CANDIDATES_ON_A_SCREEN && !e->setting->shows_all_candidates)
        vdmd_text_append(e->out, " `candidates` N lists up to N.");
}

static void put_failing_eigenvalue(const explanation *e, const vdmd_matrix *eigenvalue)
{
    vdmd_obstacle obstacle = vdmd_identification_obstacle(e->result);
    const char *root = e->setting->is_flow ? "logarithm" : "root of R(z) = lambda";
    char *value = vdmd_format_element(eigenvalue, 0, VDMD_SHORT, SHORT_DIGITS);
    vdmd_text_printf(e->out, " Its eigenvalue %s ", value);
    if (obstacle == VDMD_NO_ROOT && e->setting->is_flow && strcmp(value, "0") == 0)
        vdmd_text_append(e->out, "has no logarithm: a flow never reaches 0.");
    else if (obstacle == VDMD_NO_ROOT)
        vdmd_text_printf(e->out, "has no %s%s%s.", root, e->bound,
                         e->setting->is_flow ? "" : " at which the stages can be solved");
    else if (obstacle == VDMD_NO_REAL_ROOT)
        vdmd_text_printf(e->out,
                         "has no real %s%s, and its Jordan blocks do not come in equal pairs.",
                         root, e->bound);
    else if (obstacle == VDMD_MULTIPLE_ROOT)
        vdmd_text_printf(e->out, "has a Jordan block, which R would split at the multiple %s.",
                         root);
    bool has_spare = !vdmd_identification_basis(e->result) && e->rank < e->dimensions;
    if (obstacle != VDMD_NO_ROOT && has_spare)
        vdmd_text_append(
            e->out,
            " The dimensions that the data leaves open are too few to mend all such eigenvalues.");
    vdmd_free(value);
}

static void put_none(const explanation *e)
{
    const vdmd_matrix *eigenvalue = vdmd_identification_eigenvalue(e->result);
    bool is_on_span = !vdmd_identification_basis(e->result) && e->rank < e->dimensions;
    vdmd_text_printf(e->out, "No real %s%s has %s as its step matrix%s.", e->f, e->bound, e->a,
                     is_on_span ? " on the span of the data" : "");
    if (eigenvalue)
        put_failing_eigenvalue(e, eigenvalue);
    else
        vdmd_text_append(e->out, " The method has R(z) = 1, so its steps move nothing.");
}

static void put_verdict(const explanation *e)
{
    switch (vdmd_identification_verdict(e->result)) {
    case VDMD_UNIQUE:
        vdmd_text_printf(e->out, "No other real %s%s has %s as its step matrix.", e->f, e->bound,
                         e->a);
        break;
    case VDMD_AMBIGUOUS:
        put_ambiguous(e);
        break;
    case VDMD_PARTIAL:
        put_partial(e);
        break;
    case VDMD_NONE:
        put_none(e);
        break;
    }
}

static char *explain(const explanation *e)
{
    put_verdict(e);
    if (vdmd_identification_basis(e->result) && e->listed > 0)
        vdmd_text_printf(e->out, " F = U F_r U* on the basis U%s.",
                         e->rank < e->dimensions ? "; off it, F is left open" : "");
    else if (vdmd_identification_basis(e->result) && e->rank < e->dimensions)
        vdmd_text_append(e->out, " An F that leaves the basis, or another `rank`, may still fit.");
    return vdmd_text_release(e->out);
}

static const char *rounding_name(vdmd_noise_kind rounding)
{
    static const char *const names[] = {[VDMD_FLOAT64_ROUNDING] = "double",
                                        [VDMD_FLOAT32_ROUNDING] = "float32",
                                        [VDMD_FLOAT16_ROUNDING] = "float16",
                                        [VDMD_DECIMAL_ROUNDING] = "its decimals"};
    return names[rounding];
}

static void replace_remark(item *it, char *text)
{
    vdmd_free(it->text);
    it->text = text;
}

static void add_quality(item *root, const vdmd_identification *result)
{
    const vdmd_dmd *fit = vdmd_identification_fit(result);
    const char *rounding = rounding_name(vdmd_identification_rounding(result));
    if (vdmd_dmd_is_truncated(fit))
        vdmd_add_gap(root, fit);
    vdmd_add_fit(root, fit, (fit_words){0});
    if (rounding)
        replace_remark(root->last, vdmd_format_string("Z = A X only to within rounding"));
    vdmd_add_residual(root, fit, vdmd_dmd_is_consistent(fit) == VDMD_YES ? NULL : "residual");
    if (rounding)
        replace_remark(root->last, vdmd_format_string(
                                       "|Z - A X| / |Z|, at the rounding level of %s", rounding));
    vdmd_add_answer(root, "residual_is_rounding", NULL, rounding ? VDMD_YES : VDMD_NO);
}

static char *label_of(const explanation *e, long index)
{
    if (index > 0)
        return vdmd_format_string("candidate %ld", index + 1);
    bool is_unique = vdmd_identification_verdict(e->result) == VDMD_UNIQUE;
    return vdmd_format_string("%s%s", e->f, is_unique ? "" : ", the principal candidate");
}

static void add_candidates(item *root, const explanation *e)
{
    vdmd_add_matrix(root, ITEM_MATRIX, "system", NULL, e->setting->candidates[0]);
    item *list = vdmd_add_member(root, ITEM_LIST, "candidates", NULL);
    for (long k = 0; k < e->listed; k++) {
        const vdmd_matrix *f = e->setting->candidates[k];
        vdmd_add_matrix(list, ITEM_MATRIX, NULL, NULL, f);
        char *label = label_of(e, k);
        if (k < CANDIDATES_ON_A_SCREEN || e->setting->shows_all_candidates)
            vdmd_add_matrix(root, ITEM_MATRIX, NULL, label, f);
        vdmd_free(label);
    }
}

/* For programs a list, and for people a column. */
static void add_rates(item *root, const vdmd_matrix *rates)
{
    item *list = vdmd_add_member(root, rates ? ITEM_LIST : ITEM_NOTHING, "rates", NULL);
    for (long k = 0; k < vdmd_matrix_rows(rates); k++)
        vdmd_add_components(vdmd_add_member(list, ITEM_RECORD, NULL, NULL), rates, k);
    if (rates)
        vdmd_add_matrix(root, ITEM_MATRIX, NULL,
                        "rates, the eigenvalues of the principal candidate", rates);
}

static void add_failing_eigenvalue(item *root, const vdmd_matrix *eigenvalue)
{
    item *record =
        vdmd_add_member(root, eigenvalue ? ITEM_RECORD : ITEM_NOTHING, "eigenvalue", NULL);
    if (eigenvalue)
        vdmd_add_components(record, eigenvalue, 0);
}

void vdmd_add_identification(item *root, const vdmd_identification *result,
                             const identification_setting *setting)
{
    static const char *const verdicts[] = {"unique", "ambiguous", "partial", "none"};
    const vdmd_matrix *basis = setting->basis;
    vdmd_text text = {0};
    explanation e = {.out = &text,
                     .result = result,
                     .setting = setting,
                     .rank = vdmd_dmd_rank(vdmd_identification_fit(result)),
                     .dimensions = setting->states * setting->delay,
                     .f = basis ? "F_r" : "F",
                     .a = basis ? "the reduced matrix U* A U" : "this DMD matrix",
                     .bound = setting->has_radius ? " within the radius" : ""};
    while (vdmd_identification_candidate(result, e.listed))
        e.listed++;
    vdmd_add_string(root, "verdict", "verdict", verdicts[vdmd_identification_verdict(result)]);
    vdmd_add_string(root, "count", "count", vdmd_identification_count(result));
    vdmd_add_count(root, "states", NULL, setting->states);
    vdmd_add_count(root, "rank", "rank", e.rank)->text = vdmd_format_string("of %ld", e.dimensions);
    add_quality(root, result);
    add_rates(root, vdmd_identification_rates(result));
    add_candidates(root, &e);
    vdmd_add_matrix(root, ITEM_MATRIX, "basis", basis && e.listed > 0 ? "U, the basis" : NULL,
                    basis);
    if (setting->matrix)
        vdmd_add_matrix(root, ITEM_MATRIX, "matrix", "F = U F_r U*", setting->matrix);
    add_failing_eigenvalue(root, vdmd_identification_eigenvalue(result));
    vdmd_add_line(root, "", explain(&e));
}
