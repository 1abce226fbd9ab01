#include "report/escape.h"

#include <string.h>

/* By the first byte of a UTF-8 character; 0 if none starts so. */
static int announced_length(unsigned char first)
{
    if (first < 0x80)
        return 1;
    if (first < 0xc2 || first >= 0xf5)
        return 0;
    if (first < 0xe0)
        return 2;
    return first < 0xf0 ? 3 : 4;
}

/* The length of the character at the start if it is valid UTF-8 and allowed in XML, else 0. */
static int character_length(const unsigned char *c)
{
    int length = announced_length(*c);
    unsigned code = *c & 0xffU >> length;
    for (int k = 1; k < length; k++) {
        if (c[k] >> 6 != 2)
            return 0;
        code = code << 6 | (c[k] & 0x3fU);
    }
    static const unsigned least[] = {0, 0, 0x80, 0x800, 0x10000};
    return code < least[length] || code > 0x10ffff || code >> 11 == 0x1b || code >> 1 == 0x7fff
               ? 0
               : length;
}

/* Each character of `special` becomes its replacement. File names may hold any bytes, so controls
 * and broken UTF-8 become the replacement character. */
static void append_escaped(vdmd_text *out, const char *text, const char *special,
                           const char *const *replacements)
{
    for (int length; *text; text += length ? length : 1) {
        const char *found = strchr(special, *text);
        length = character_length((const unsigned char *)text);
        if (found)
            vdmd_text_append(out, replacements[found - special]);
        else if (length == 0 || (unsigned char)*text < ' ')
            vdmd_text_append(out, "\xef\xbf\xbd");
        else
            vdmd_text_append_bytes(out, text, (size_t)length);
    }
}

static void put_escaped(FILE *out, const char *text, const char *special,
                        const char *const *replacements)
{
    vdmd_text escaped = {0};
    append_escaped(&escaped, text, special, replacements);
    if (escaped.data)
        fputs(escaped.data, out);
    vdmd_text_clear(&escaped);
}

void vdmd_put_json_string(FILE *out, const char *text)
{
    fputc('"', out);
    put_escaped(out, text, "\"\\\n\t", (const char *[]){"\\\"", "\\\\", "\\n", "\\t"});
    fputc('"', out);
}

/* A spreadsheet runs a cell that starts like a formula, quoted or not, unless a ' comes first. */
void vdmd_put_csv_string(FILE *out, const char *text)
{
    char first = text[strspn(text, " \t\n")];
    fputs(first && strchr("=+-@", first) ? "\"'" : "\"", out);
    put_escaped(out, text, "\"\n\t", (const char *[]){"\"\"", "\n", " "});
    fputc('"', out);
}

void vdmd_put_latex_text(FILE *out, const char *text)
{
    put_escaped(out, text, "\\{}$&#%_^~<>|[]*\n\t",
                (const char *[]){"\\textbackslash{}", "\\{", "\\}", "\\$", "\\&", "\\#", "\\%",
                                 "\\_", "\\textasciicircum{}", "\\textasciitilde{}", "\\textless{}",
                                 "\\textgreater{}", "\\textbar{}", "{[}", "{]}", "{*}", "; ", " "});
}

void vdmd_put_xml_text(vdmd_text *out, const char *text)
{
    append_escaped(out, text, "&<>\"", (const char *[]){"&amp;", "&lt;", "&gt;", "&quot;"});
}
