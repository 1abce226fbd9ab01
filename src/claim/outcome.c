#include <string.h>

#include "claim/checker.h"

/* A statement outside a block is its own title, on one line. */
static char *title_of(const vdmd_node *statement)
{
    enum { LONGEST_TITLE = 200 };
    if (statement->text)
        return vdmd_string_copy(statement->text);
    vdmd_span text = statement->whole;
    size_t length = FLINT_MIN(text.length, LONGEST_TITLE);
    while (length < text.length && vdmd_utf8_length(text.start + length, text.length - length) == 0)
        length++;
    vdmd_text title = {0};
    for (size_t k = 0; k < length; k++)
        vdmd_text_append_bytes(&title, (unsigned char)text.start[k] < ' ' ? " " : text.start + k,
                               1);
    vdmd_text_append(&title, length < text.length ? "..." : "");
    return vdmd_text_release(&title);
}

vdmd_outcome *vdmd_outcome_new(const vdmd_node *statement)
{
    vdmd_outcome *outcome = vdmd_allocate(1, sizeof *outcome);
    outcome->is_refutation = statement->kind == VDMD_NODE_REFUTE;
    outcome->line = statement->place.line;
    outcome->texts[VDMD_TITLE] = title_of(statement);
    outcome->texts[VDMD_FILE] = vdmd_string_copy(statement->place.script->name);
    return outcome;
}

void vdmd_outcome_drop_qualifications(vdmd_outcome *outcome)
{
    for (slong k = 0; k < outcome->exception_count; k++)
        vdmd_free(outcome->exceptions[k]);
    for (slong k = 0; k < outcome->note_count; k++)
        vdmd_free(outcome->notes[k]);
    vdmd_free(outcome->texts[VDMD_REASON]);
    outcome->texts[VDMD_REASON] = NULL;
    outcome->exception_count = outcome->note_count = outcome->unrun_count = 0;
}

void vdmd_outcome_free(vdmd_outcome *outcome)
{
    vdmd_outcome_drop_qualifications(outcome);
    for (int k = 0; k < VDMD_OUTCOME_TEXTS; k++)
        vdmd_free(outcome->texts[k]);
    vdmd_free((void *)outcome->exceptions);
    vdmd_free((void *)outcome->notes);
    vdmd_free(outcome->unrun_lines);
    vdmd_matrix_free(outcome->matrix);
    vdmd_free(outcome);
}

void vdmd_outcome_add_exception(vdmd_outcome *outcome, char *text)
{
    for (slong k = 0; k < outcome->exception_count; k++)
        if (strcmp(outcome->exceptions[k], text) == 0) {
            vdmd_free(text);
            return;
        }
    outcome->exceptions =
        vdmd_with_room((void *)outcome->exceptions, outcome->exception_count, sizeof text);
    outcome->exceptions[outcome->exception_count++] = text;
}

void vdmd_outcome_add_exceptions(vdmd_outcome *outcome, const vdmd_field *field)
{
    for (slong k = 0; k < field->exception_count; k++)
        vdmd_outcome_add_exception(outcome, vdmd_field_describe(field, field->exceptions + k));
}

void vdmd_outcome_add_note(vdmd_outcome *outcome, vdmd_text *note)
{
    outcome->notes = vdmd_with_room((void *)outcome->notes, outcome->note_count, sizeof(char *));
    outcome->notes[outcome->note_count++] = vdmd_text_release(note);
}

void vdmd_outcome_add_coverage(vdmd_outcome *outcome, const vdmd_coverage *coverage)
{
    for (slong k = 0; k < coverage->count; k++) {
        const vdmd_covered *it = &coverage->at[k];
        if (it->exercise == VDMD_RAN)
            continue;
        vdmd_text note = {0};
        char *title = title_of(it->assertion);
        vdmd_text_printf(&note, "line %ld: this assertion %s: %s", it->assertion->place.line,
                         it->exercise == VDMD_NEVER_RAN ? "never ran" : "met only empty matrices",
                         title);
        vdmd_free(title);
        vdmd_outcome_add_note(outcome, &note);
        if (it->exercise == VDMD_NEVER_RAN) {
            outcome->unrun_lines =
                vdmd_with_room(outcome->unrun_lines, outcome->unrun_count, sizeof(slong));
            outcome->unrun_lines[outcome->unrun_count++] = it->assertion->place.line;
        }
    }
}

vdmd_verdict vdmd_outcome_verdict(const vdmd_outcome *outcome)
{
    return outcome->verdict;
}

vdmd_grade vdmd_outcome_grade(const vdmd_outcome *outcome)
{
    return outcome->grade;
}

bool vdmd_outcome_is_as_stated(const vdmd_outcome *outcome)
{
    return outcome->verdict == VDMD_VALUE ||
           outcome->verdict == (outcome->is_refutation ? VDMD_REFUTED : VDMD_HOLDS);
}

long vdmd_outcome_line(const vdmd_outcome *outcome)
{
    return outcome->line;
}

long vdmd_outcome_instances(const vdmd_outcome *outcome)
{
    return outcome->instances;
}

long vdmd_outcome_distinct_instances(const vdmd_outcome *outcome)
{
    return outcome->distinct;
}

long vdmd_outcome_structured_instances(const vdmd_outcome *outcome)
{
    return outcome->structured;
}

bool vdmd_outcome_is_exhausted(const vdmd_outcome *outcome)
{
    return outcome->is_exhausted;
}

long vdmd_outcome_unrun_line(const vdmd_outcome *outcome, long index)
{
    return index >= 0 && index < outcome->unrun_count ? outcome->unrun_lines[index] : 0;
}

const char *vdmd_outcome_note(const vdmd_outcome *outcome, long index)
{
    return index >= 0 && index < outcome->note_count ? outcome->notes[index] : NULL;
}

const char *vdmd_outcome_text(const vdmd_outcome *outcome, vdmd_outcome_field field)
{
    bool applies = (unsigned)field < VDMD_OUTCOME_TEXTS &&
                   (field != VDMD_REASON || outcome->verdict == VDMD_OPEN);
    return applies ? outcome->texts[field] : NULL;
}

const char *vdmd_outcome_exception(const vdmd_outcome *outcome, long index)
{
    bool applies =
        outcome->verdict != VDMD_REFUTED && index >= 0 && index < outcome->exception_count;
    return applies ? outcome->exceptions[index] : NULL;
}

const vdmd_matrix *vdmd_outcome_matrix(const vdmd_outcome *outcome)
{
    return outcome->matrix;
}
