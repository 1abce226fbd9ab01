/* The outcomes of claims as a report. */
#include <string.h>

#include "report/report.h"

typedef struct {
    long as_stated, not_as_stated, undecided;
} tally;

static const char *const verdict_names[] = {"holds", "refuted", "undecided"};
static const char *const grade_names[] = {"exact", "symbolic", "enclosed", "sampled", "proved"};

static void add_message(item *parent, const char *key, const char *message, unsigned style)
{
    char *text = vdmd_respell(message, style);
    vdmd_add_string(parent, key, NULL, text);
    vdmd_free(text);
}

static void add_search(item *record, const vdmd_outcome *outcome, unsigned style)
{
    vdmd_add_count(record, "instances", NULL, vdmd_outcome_instances(outcome));
    vdmd_add_count(record, "distinct_instances", NULL, vdmd_outcome_distinct_instances(outcome));
    vdmd_add_count(record, "structured_instances", NULL,
                   vdmd_outcome_structured_instances(outcome));
    vdmd_add_answer(record, "exhausted", NULL,
                    vdmd_outcome_is_exhausted(outcome) ? VDMD_YES : VDMD_NO);
    item *lines = vdmd_add_member(record, ITEM_LIST, "never_ran", NULL);
    for (long k = 0; vdmd_outcome_unrun_line(outcome, k); k++)
        vdmd_add_count(lines, NULL, NULL, vdmd_outcome_unrun_line(outcome, k));
    item *notes = vdmd_add_member(record, ITEM_LIST, "notes", NULL);
    for (long k = 0; vdmd_outcome_note(outcome, k); k++)
        add_message(notes, NULL, vdmd_outcome_note(outcome, k), style);
}

static void add_record(item *list, const vdmd_outcome *outcome, unsigned style)
{
    item *record = vdmd_add_member(list, ITEM_RECORD, NULL, "");
    vdmd_add_string(record, "title",
                    vdmd_outcome_verdict(outcome) == VDMD_VALUE ? "expression" : "claim",
                    vdmd_outcome_text(outcome, VDMD_TITLE));
    vdmd_add_string(record, "file", NULL, vdmd_outcome_text(outcome, VDMD_FILE));
    vdmd_add_count(record, "line", NULL, vdmd_outcome_line(outcome));
    if (vdmd_outcome_verdict(outcome) == VDMD_VALUE) {
        vdmd_add_string(record, "text", "value", vdmd_outcome_text(outcome, VDMD_PRINTED));
        vdmd_add_matrix(record, ITEM_MATRIX, "value", NULL, vdmd_outcome_matrix(outcome));
    } else {
        vdmd_add_string(record, "verdict", "verdict", verdict_names[vdmd_outcome_verdict(outcome)]);
        vdmd_add_string(record, "grade", "grade", grade_names[vdmd_outcome_grade(outcome)]);
        vdmd_add_answer(record, "as_stated", "as stated",
                        vdmd_outcome_is_as_stated(outcome) ? VDMD_YES : VDMD_NO);
        vdmd_add_string(record, "witness", NULL, vdmd_outcome_text(outcome, VDMD_WITNESS));
        add_message(record, "reason", vdmd_outcome_text(outcome, VDMD_REASON), style);
        vdmd_add_string(record, "sizes", NULL, vdmd_outcome_text(outcome, VDMD_SIZES));
        add_search(record, outcome, style);
    }
    item *exceptions = vdmd_add_member(record, ITEM_LIST, "nonzero", NULL);
    for (long k = 0; vdmd_outcome_exception(outcome, k); k++)
        vdmd_add_string(exceptions, NULL, NULL, vdmd_outcome_exception(outcome, k));
}

/* Each line of the text after the prefix, so that none can pass for a line of TAP. */
static void put_lines(vdmd_text *out, const char *prefix, const char *text)
{
    for (int length; text && *text; text += length + (text[length] != '\0')) {
        length = (int)strcspn(text, "\n");
        vdmd_text_printf(out, "\n%s%.*s", prefix, length, text);
    }
}

static void put_message(vdmd_text *out, const char *prefix, const char *message, unsigned style)
{
    char *text = vdmd_respell(message, style);
    put_lines(out, prefix, text);
    vdmd_free(text);
}

static void put_instances(vdmd_text *out, const vdmd_outcome *outcome)
{
    long drawn = vdmd_outcome_instances(outcome);
    long distinct = vdmd_outcome_distinct_instances(outcome);
    long structured = vdmd_outcome_structured_instances(outcome);
    if (vdmd_outcome_is_exhausted(outcome))
        vdmd_text_printf(out, " (exhausted: %ld distinct instance%s)", distinct,
                         distinct == 1 ? "" : "s");
    else if (structured > 0)
        vdmd_text_printf(out, " (%ld instances and %ld structured, %ld distinct)", drawn,
                         structured, distinct);
    else if (distinct > drawn)
        vdmd_text_printf(out, " (%ld distinct instances)", distinct);
    else
        vdmd_text_printf(out, " (%ld instances, %ld distinct)", drawn, distinct);
}

static void put_qualifications(vdmd_text *out, const vdmd_outcome *outcome)
{
    if (vdmd_outcome_verdict(outcome) == VDMD_HOLDS &&
        vdmd_outcome_grade(outcome) == VDMD_GRADE_SAMPLED)
        put_instances(out, outcome);
    if (vdmd_outcome_text(outcome, VDMD_SIZES))
        vdmd_text_printf(out, " (for %s)", vdmd_outcome_text(outcome, VDMD_SIZES));
    for (long k = 0; vdmd_outcome_exception(outcome, k); k++)
        vdmd_text_printf(out, "%s%s = 0%s", k ? " or " : " (except where ",
                         vdmd_outcome_exception(outcome, k),
                         vdmd_outcome_exception(outcome, k + 1) ? "" : ")");
}

static void put_details(vdmd_text *out, const char *prefix, const vdmd_outcome *outcome,
                        unsigned style)
{
    if (!vdmd_outcome_is_as_stated(outcome) && !(style & VDMD_AT_PROMPT)) {
        char *place = vdmd_format_string("%% at %s:%ld", vdmd_outcome_text(outcome, VDMD_FILE),
                                         vdmd_outcome_line(outcome));
        put_lines(out, prefix, place);
        vdmd_free(place);
    }
    if (!vdmd_outcome_is_as_stated(outcome) || !(style & VDMD_MANY_FILES))
        put_lines(out, prefix, vdmd_outcome_text(outcome, VDMD_WITNESS));
    if (!vdmd_outcome_is_as_stated(outcome) && vdmd_outcome_verdict(outcome) == VDMD_HOLDS)
        put_lines(out, prefix, "it was to be refuted, but nothing false was found");
    put_message(out, prefix, vdmd_outcome_text(outcome, VDMD_REASON), style);
    for (long k = 0; vdmd_outcome_note(outcome, k); k++)
        put_message(out, prefix, vdmd_outcome_note(outcome, k), style);
}

static const char *mark_of(const vdmd_outcome *outcome)
{
    if (vdmd_outcome_is_as_stated(outcome))
        return "ok";
    return vdmd_outcome_verdict(outcome) == VDMD_OPEN ? "?" : "FAIL";
}

static void put_text(vdmd_text *out, const vdmd_outcome *outcome, unsigned style)
{
    vdmd_verdict verdict = vdmd_outcome_verdict(outcome);
    if (verdict == VDMD_VALUE)
        vdmd_text_append(out, vdmd_outcome_text(outcome, VDMD_PRINTED));
    else
        vdmd_text_printf(out, "%-4s  %-9s  %-8s  %s", mark_of(outcome), verdict_names[verdict],
                         grade_names[vdmd_outcome_grade(outcome)],
                         vdmd_outcome_text(outcome, VDMD_TITLE));
    put_qualifications(out, outcome);
    put_details(out, "      ", outcome, style);
}

/* A # in a title could start a TODO directive, which would turn a failure into a pass. */
static void put_tap(vdmd_text *out, const vdmd_outcome *outcome, long number, unsigned style)
{
    if (vdmd_outcome_verdict(outcome) == VDMD_VALUE) {
        vdmd_text_printf(out, "# %s", vdmd_outcome_text(outcome, VDMD_PRINTED));
        return;
    }
    vdmd_text_printf(out, "%s %ld - ", vdmd_outcome_is_as_stated(outcome) ? "ok" : "not ok",
                     number);
    for (const char *c = vdmd_outcome_text(outcome, VDMD_TITLE); *c; c++)
        vdmd_text_printf(out, *c == '#' || *c == '\\' ? "\\%c" : "%c", *c);
    vdmd_text_printf(out, " [%s, %s]", verdict_names[vdmd_outcome_verdict(outcome)],
                     grade_names[vdmd_outcome_grade(outcome)]);
    put_qualifications(out, outcome);
    put_details(out, "# ", outcome, style);
}

static long claims_in(tally t)
{
    return t.as_stated + t.not_as_stated + t.undecided;
}

static void count_outcome(tally *t, const vdmd_outcome *outcome)
{
    if (vdmd_outcome_verdict(outcome) == VDMD_VALUE)
        return;
    if (vdmd_outcome_verdict(outcome) == VDMD_OPEN)
        t->undecided++;
    else if (vdmd_outcome_is_as_stated(outcome))
        t->as_stated++;
    else
        t->not_as_stated++;
}

static void add_listing(item *lines, const vdmd_outcome *outcome, const vdmd_outcome *previous,
                        tally t, unsigned style)
{
    const char *file = vdmd_outcome_text(outcome, VDMD_FILE);
    vdmd_text out = {0};
    if (vdmd_format_of(style) == VDMD_FORMAT_TAP) {
        put_tap(&out, outcome, claims_in(t), style);
    } else {
        if (style & VDMD_MANY_FILES &&
            (!previous || strcmp(file, vdmd_outcome_text(previous, VDMD_FILE)) != 0))
            vdmd_text_printf(&out, "%s%s\n", previous ? "\n" : "", file);
        put_text(&out, outcome, style);
    }
    vdmd_add_line(lines, "", vdmd_text_release(&out));
}

static void add_summary(vdmd_report *r, item *lines, tally t, unsigned style)
{
    if (vdmd_format_of(style) == VDMD_FORMAT_TAP)
        vdmd_add_line(lines, "",
                      style & VDMD_CUT_SHORT ? vdmd_format_string("Bail out! See standard error.")
                                             : vdmd_format_string("1..%ld", claims_in(t)));
    else if (claims_in(t) > 0 && !(style & VDMD_AT_PROMPT))
        vdmd_add_line(&r->root, "",
                      vdmd_format_string(
                          "%ld claim%s: %ld as stated, %ld not as stated, %ld undecided%s",
                          claims_in(t), claims_in(t) == 1 ? "" : "s", t.as_stated, t.not_as_stated,
                          t.undecided,
                          style & VDMD_CUT_SHORT ? "; an error kept others from running" : ""));
}

static vdmd_answer verdict_of(tally t)
{
    if (t.not_as_stated > 0)
        return VDMD_NO;
    return t.undecided > 0 ? VDMD_UNKNOWN : VDMD_YES;
}

static void add_verdicts(vdmd_report *r, const vdmd_checker *checker, long first, unsigned style)
{
    bool has_lines =
        vdmd_format_of(style) == VDMD_FORMAT_TEXT || vdmd_format_of(style) == VDMD_FORMAT_TAP;
    item *claims = vdmd_add_member(&r->root, ITEM_LIST, "claims", has_lines ? NULL : "");
    item *values = vdmd_add_member(&r->root, ITEM_LIST, "values", has_lines ? NULL : "");
    item *lines = vdmd_add_member(&r->root, ITEM_LIST, NULL, has_lines ? "" : NULL);
    tally t = {0};
    const vdmd_outcome *previous = NULL;
    for (long k = first; vdmd_checker_outcome(checker, k); k++) {
        const vdmd_outcome *outcome = vdmd_checker_outcome(checker, k);
        vdmd_verdict verdict = vdmd_outcome_verdict(outcome);
        count_outcome(&t, outcome);
        add_record(verdict == VDMD_VALUE ? values : claims, outcome, style);
        add_listing(lines, outcome, previous, t, style);
        previous = outcome;
    }
    vdmd_add_answer(&r->root, "complete", NULL, style & VDMD_CUT_SHORT ? VDMD_NO : VDMD_YES);
    add_summary(r, lines, t, style);
    r->verdict = verdict_of(t);
}

vdmd_status vdmd_report_claims(vdmd_report **report, const vdmd_checker *checker, long first,
                               unsigned style, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *report = NULL;
    if (!checker)
        return vdmd_missing("the checker", ctx);
    if (first < 0)
        return vdmd_fail(ctx, VDMD_INVALID, "outcomes count from 0, not from %ld", first);
    if (!vdmd_checker_outcome(checker, first) && !(style & (VDMD_AT_PROMPT | VDMD_CUT_SHORT)))
        return vdmd_fail(ctx, VDMD_INVALID, "there is no claim and no value to print");
    vdmd_status status = vdmd_check_style(style, true, ctx);
    if (status != VDMD_OK)
        return status;
    *report = vdmd_report_new(NULL, NULL, style);
    add_verdicts(*report, checker, first, style);
    return vdmd_report_finish(report, VDMD_OK, ctx);
}
