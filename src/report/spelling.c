#include "report/spelling.h"

#include <string.h>

typedef struct {
    const char *name;
    const char *words; /* that may follow as its value, besides numbers; NULL for a switch */
} option;

static const option options[] = {{"`amplitudes`", ""},
                                 {"`as_double`", NULL},
                                 {"`bits`", ""},
                                 {"`candidates`", "N"},
                                 {"`center`", NULL},
                                 {"`certificate`", ""},
                                 {"`columns`", ""},
                                 {"`decimal`", "point comma"},
                                 {"`delay`", ""},
                                 {"`delimiter`", "comma semicolon tab space pipe"},
                                 {"`digits`", ""},
                                 {"`drop_missing`", NULL},
                                 {"`eigenvalues`", ""},
                                 {"`exact`", NULL},
                                 {"`fit`", "first all"},
                                 {"`format`", "json csv"},
                                 {"`future_inputs`", ""},
                                 {"`header`", "yes no"},
                                 {"`input_matrix`", ""},
                                 {"`input_rank`", ""},
                                 {"`inputs`", ""},
                                 {"`labels`", "yes no"},
                                 {"`matrix`", ""},
                                 {"`max_bits`", ""},
                                 {"`method`", ""},
                                 {"`min_digits`", ""},
                                 {"`modes`", ""},
                                 {"`next`", ""},
                                 {"`output`", "FILE"},
                                 {"`plot`", ""},
                                 {"`projected`", NULL},
                                 {"`prove`", NULL},
                                 {"`radius`", "B"},
                                 {"`rank`", "auto numerical R"},
                                 {"`reduced`", NULL},
                                 {"`rows`", NULL},
                                 {"`show`", "charpoly eigenvalues singular-values input-matrix"},
                                 {"`skip`", ""},
                                 {"`step`", ""},
                                 {"`system`", ""},
                                 {"`tls`", ""},
                                 {"`tolerance`", ""},
                                 {"`transform`", ""},
                                 {"`trials`", ""}};

static const option *option_at(const char *text)
{
    for (size_t k = 0; *text == '`' && k < sizeof options / sizeof *options; k++)
        if (strncmp(text, options[k].name, strlen(options[k].name)) == 0)
            return &options[k];
    return NULL;
}

static vdmd_span bare_name(const option *o)
{
    return (vdmd_span){o->name + 1, strlen(o->name) - 2};
}

/* Each of the two spellings gets the text after the name, and returns what it has not used. */

static const char *put_flag(vdmd_text *out, const option *o, const char *rest)
{
    vdmd_span name = bare_name(o);
    if (vdmd_span_is(name, "output")) {
        vdmd_text_append(out, "-o");
        return rest;
    }
    vdmd_text_append(out, "--");
    for (size_t k = 0; k < name.length; k++)
        vdmd_text_append_bytes(out, name.start[k] == '_' ? "-" : name.start + k, 1);
    return rest;
}

/* The word after a space, without the marks that end a clause; or all between quotes. */
static vdmd_span next_word(const char *rest)
{
    if (*rest != ' ')
        return (vdmd_span){rest, 0};
    const char *start = rest + 1, *quote = *start == '\'' ? strchr(start + 1, '\'') : NULL;
    if (quote)
        return (vdmd_span){start, (size_t)(quote + 1 - start)};
    size_t length = strcspn(start, " \n");
    while (length > 0 && vdmd_is_one_of(start[length - 1], ".,;:)'"))
        length--;
    return (vdmd_span){start, length};
}

static bool is_value(const option *o, vdmd_span word)
{
    if (word.length == 0)
        return false;
    return vdmd_is_one_of(*word.start, "0123456789'") || vdmd_list_has(o->words, word);
}

static bool consists_of(vdmd_span word, const char *characters)
{
    return strspn(word.start, characters) >= word.length;
}

/* Numbers and placeholders such as N stay bare. */
static void put_value(vdmd_text *out, vdmd_span word)
{
    bool is_bare = *word.start == '\'' || consists_of(word, "0123456789.e+-") ||
                   consists_of(word, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    if (vdmd_span_is(word, "yes") || vdmd_span_is(word, "no"))
        vdmd_text_append(out, vdmd_span_is(word, "yes") ? "True" : "False");
    else
        vdmd_text_printf(out, is_bare ? "%.*s" : "'%.*s'", (int)word.length, word.start);
}

static const char *put_keyword(vdmd_text *out, const option *o, const char *rest)
{
    vdmd_span name = bare_name(o), word = next_word(rest);
    if (!o->words) {
        vdmd_text_printf(out, "%.*s=True", (int)name.length, name.start);
    } else if (is_value(o, word)) {
        vdmd_text_printf(out, "%.*s=", (int)name.length, name.start);
        put_value(out, word);
        rest = word.start + word.length;
    } else {
        vdmd_text_append(out, o->name);
    }
    if (*rest == ' ' && option_at(rest + 1))
        vdmd_text_append(out, ",");
    return rest;
}

char *vdmd_respell(const char *message, unsigned style)
{
    if (!message)
        return NULL;
    vdmd_text out = {0};
    while (*message) {
        const option *o = option_at(message);
        if (o && style & VDMD_SPELL_FLAGS)
            message = put_flag(&out, o, message + strlen(o->name));
        else if (o && style & VDMD_SPELL_KEYWORDS)
            message = put_keyword(&out, o, message + strlen(o->name));
        else
            vdmd_text_append_bytes(&out, message++, 1);
    }
    return vdmd_text_release(&out);
}

char *vdmd_spelled(unsigned style, const char *format, ...)
{
    vdmd_text message = {0};
    va_list arguments;
    va_start(arguments, format);
    vdmd_text_vprintf(&message, format, arguments);
    va_end(arguments);
    char *text = vdmd_respell(message.data, style);
    vdmd_text_clear(&message);
    return text;
}

bool vdmd_list_has(const char *list, vdmd_span word)
{
    for (size_t length; *list; list += length + strspn(list + length, " ")) {
        length = strcspn(list, " ");
        if (length == word.length && strncmp(list, word.start, length) == 0)
            return true;
    }
    return false;
}
