#include "claim/proof/checker/notation.h"

#include <string.h>

const vdmd_letter_form *vdmd_form_of_letter(vdmd_letter_kind kind)
{
    static const vdmd_letter_form forms[VDMD_LETTER_KINDS] = {
        [VDMD_LETTER_PINV] = {"pinv", "P", 1, 0},
        [VDMD_LETTER_SELECTION] = {"columns", "E", 0, 3},
        [VDMD_LETTER_POWER] = {"power", "W", 1, 1},
        [VDMD_LETTER_TRAJECTORY] = {"trajectory", "S", 2, 1},
        [VDMD_LETTER_ROOT] = {"sqrtm", "R", 1, 0}};
    return &forms[kind];
}

const char *vdmd_word_for_rule(vdmd_rule rule)
{
    static const char *const words[VDMD_RULES] = {"given", "sum", "scalar", "square", "vanishing"};
    return words[rule];
}

const char *vdmd_word_for_part(vdmd_part_kind kind)
{
    static const char *const words[] = {"direct", "base", "step"};
    return words[kind];
}

void vdmd_letter_names_init(vdmd_letter_names *names, const vdmd_translation *t)
{
    *names = (vdmd_letter_names){0};
    for (slong k = 0; k < t->algebra.letter_count; k++)
        if (t->origins[k].kind == VDMD_LETTER_VARIABLE)
            vdmd_name_letter(names, k, t->origins[k].name->text, t->algebra.field);
}

void vdmd_letter_names_clear(vdmd_letter_names *names)
{
    for (slong k = 0; k < VDMD_MOST_LETTERS; k++)
        vdmd_free(names->of[k]);
    *names = (vdmd_letter_names){0};
}

static slong place_among(char *const *names, slong count, vdmd_span name)
{
    for (slong k = 0; k < count; k++)
        if (names[k] && strncmp(names[k], name.start, name.length) == 0 && !names[k][name.length])
            return k;
    return -1;
}

slong vdmd_letter_named(const vdmd_letter_names *names, vdmd_span name)
{
    return place_among(names->of, VDMD_MOST_LETTERS, name);
}

slong vdmd_symbol_named(const vdmd_field *field, vdmd_span name)
{
    return place_among(field->symbols, field->symbol_count, name);
}

void vdmd_name_letter(vdmd_letter_names *names, slong letter, const char *name,
                      const vdmd_field *field)
{
    vdmd_text text = {0};
    vdmd_text_append(&text, name);
    while (vdmd_letter_named(names, vdmd_span_of(text.data)) >= 0 ||
           vdmd_symbol_named(field, vdmd_span_of(text.data)) >= 0)
        vdmd_text_append(&text, "_");
    vdmd_free(names->of[letter]);
    names->of[letter] = vdmd_text_release(&text);
}
