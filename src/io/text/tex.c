/* LaTeX arrays, as this library writes them, by translation into a literal. */
#include <string.h>

#include "io/readers.h"

static const struct {
    const char *latex, *literal;
} translations[] = {{"\\\\", ";"},        {"&", ","},       {"}{", "/"},
                    {"\\frac{", ""},      {"\\tfrac{", ""}, {"{\\sim}", ""},
                    {"\\times10^{", "e"}, {"\\,", ""},      {"}", ""}};

static bool find(vdmd_span *text, const char *wanted)
{
    for (; text->length > 0; *text = (vdmd_span){text->start + 1, text->length - 1})
        if (vdmd_span_starts_with(*text, wanted))
            return true;
    return false;
}

/* The environment's body, without blanks: they mean nothing in math mode. */
static bool body_of(vdmd_text *body, vdmd_span text)
{
    if (!find(&text, "\\begin{"))
        return false;
    for (int groups = vdmd_span_starts_with(text, "\\begin{array}") ? 2 : 1; groups > 0; groups--) {
        if (!find(&text, "}"))
            return false;
        text = (vdmd_span){text.start + 1, text.length - 1};
    }
    vdmd_span end = text;
    if (!find(&end, "\\end{"))
        return false;
    for (const char *at = text.start; at < end.start; at++)
        vdmd_text_append_bytes(body, at, !vdmd_is_one_of(*at, " \t\n"));
    return true;
}

vdmd_status vdmd_read_tex(vdmd_matrix **matrix, vdmd_span content, vdmd_reading *reading)
{
    const size_t count = sizeof translations / sizeof *translations;
    vdmd_text body = {0}, literal = {0};
    bool has_body = body_of(&body, content);
    vdmd_text_append(&literal, "[");
    for (size_t at = 0, k; at < body.length; at += k < count ? strlen(translations[k].latex) : 1) {
        vdmd_span rest = {body.data + at, body.length - at};
        for (k = 0; k < count && !vdmd_span_starts_with(rest, translations[k].latex);)
            k++;
        if (k < count)
            vdmd_text_append(&literal, translations[k].literal);
        else
            vdmd_text_append_bytes(&literal, rest.start, 1);
    }
    vdmd_text_append(&literal, "]");
    vdmd_status status =
        has_body ? vdmd_read_literal(matrix, (vdmd_span){literal.data, literal.length}, reading)
                 : vdmd_fail(reading->ctx, VDMD_INVALID,
                             "%s: there is no LaTeX array from \\begin to \\end", reading->name);
    vdmd_text_clear(&body);
    vdmd_text_clear(&literal);
    return status;
}
