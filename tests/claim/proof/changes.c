#include "claim/proof/changes.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/context.h"

typedef struct {
    const char *proof;
    change_visitor *visit;
    void *state;
} changer;

static size_t word_length(const char *text)
{
    size_t length = 0;
    while (isalnum((unsigned char)text[length]))
        length++;
    return length;
}

/* The words of the grammar have at least three letters, but for "by". */
vdmd_span next_name(const char *text)
{
    while (*text) {
        vdmd_span word = {text, word_length(text)};
        if (isalpha((unsigned char)*text) && word.length < 3 && !vdmd_span_is(word, "by"))
            return word;
        text += FLINT_MAX(word.length, 1);
    }
    return (vdmd_span){text, 0};
}

const char *line_of(const char *proof, const char *place)
{
    while (place > proof && place[-1] != '\n')
        place--;
    return place;
}

static void change(const changer *c, const char *start, size_t length, const char *inserted)
{
    c->visit(c->state, (vdmd_span){start, length}, inserted);
}

static bool follows(const changer *c, const char *place, const char *text)
{
    size_t length = strlen(text);
    return (size_t)(place - c->proof) >= length && strncmp(place - length, text, length) == 0;
}

/* Where the bracket opens that numbers this line, if it is a step. */
static const char *label_of(const changer *c, const char *place)
{
    const char *line = line_of(c->proof, place);
    return line + strspn(line, " ");
}

static bool starts_a_sum(const changer *c, const char *place)
{
    const char *label = label_of(c, place);
    if (*label == '[')
        return place == strchr(label, ']') + 2 || follows(c, place, "by sum ") ||
               follows(c, place, "by scalar ") || follows(c, place, "by square ");
    if (strncmp(label, "let ", 4) == 0)
        return place == strchr(label, '(') + 1 || follows(c, place, ", ");
    return strncmp(label, "case ", 5) == 0 && follows(c, place, "= ");
}

static size_t term_length(const char *term)
{
    size_t length = 0;
    for (int depth = 0; depth > 0 || !vdmd_is_one_of(term[length], " ,)\n"); length++)
        depth += (term[length] == '(') - (term[length] == ')');
    return length;
}

/* The only term of a sum gives way to a 0 of its shape. */
static void drop_term(const changer *c, const char *term, bool is_first)
{
    size_t length = term_length(term);
    if (!is_first)
        change(c, term - 3, length + 3, "");
    else if (strncmp(term + length, " + ", 3) == 0)
        change(c, term, length + 3, "");
    else if (strncmp(term + length, " - ", 3) == 0)
        change(c, term, length, "");
    else
        change(c, term + (*term == '-'), 0, "0*");
}

static void change_term(const changer *c, const char *term, bool is_first)
{
    if (*term == '0') /* no multiple changes it */
        return;
    drop_term(c, term, is_first);
    change(c, term + (*term == '-'), 0, "(-1)*");
    change(c, term + (*term == '-'), 0, "2*");
}

static void transpose_before(const changer *c, const char *place)
{
    change(c, place, *place == '\'', *place == '\'' ? "" : "'");
}

static bool are_alike(vdmd_span x, vdmd_span y)
{
    return x.length == y.length && strncmp(x.start, y.start, x.length) == 0;
}

static bool is_first_of_its_name(const changer *c, vdmd_span name)
{
    vdmd_span first = next_name(c->proof);
    while (!are_alike(first, name))
        first = next_name(first.start + first.length);
    return first.start == name.start;
}

static void change_name(const changer *c, vdmd_span name)
{
    transpose_before(c, name.start + name.length);
    for (vdmd_span it = next_name(c->proof); it.length > 0; it = next_name(it.start + it.length)) {
        if (are_alike(it, name) || !is_first_of_its_name(c, it))
            continue;
        char *other = vdmd_span_copy(it);
        change(c, name.start, name.length, other);
        vdmd_free(other);
    }
}

static void change_number(const changer *c, const char *digits, long value)
{
    char text[24];
    snprintf(text, sizeof text, "%ld", value);
    change(c, digits, word_length(digits), text);
}

/* To each other step of its part up to the present one. */
static void change_citation(const changer *c, const char *digits)
{
    const char *label = label_of(c, digits);
    while (*label != '[')
        label = label_of(c, line_of(c->proof, label) - 1);
    for (long step = strtol(label + 1, NULL, 10); step > 0; step--)
        if (step != strtol(digits, NULL, 10))
            change_number(c, digits, step);
    transpose_before(c, strchr(digits, ']') + 1);
}

static void change_at(const changer *c, const char *place)
{
    bool is_first = starts_a_sum(c, place), starts_a_word = !isalnum((unsigned char)place[-1]);
    if (is_first || follows(c, place, " + ") || follows(c, place, " - "))
        change_term(c, place, is_first);
    if (starts_a_word && next_name(place).start == place)
        change_name(c, next_name(place));
    if (!starts_a_word || !vdmd_is_digit(*place))
        return;
    if (place[-1] == '[' && place - 1 != label_of(c, place))
        change_citation(c, place);
    else
        change_number(c, place, strtol(place, NULL, 10) + 1);
}

void visit_changes(const char *proof, change_visitor *visit, void *state)
{
    changer c = {proof, visit, state};
    for (const char *line = proof; *line; line = strchr(line, '\n') + 1) {
        size_t length = strcspn(line, "\n");
        change(&c, line, length + 1, "");
        for (size_t k = 1; k < length; k++)
            change_at(&c, line + k);
    }
}
