#include "io/text/names.h"

#include <string.h>

#include "core/context.h"

static const char *const clock_words[] = {"time", "times",  "timestamp", "timestep",
                                          "zeit", "tiempo", NULL};
static const char *const calendar_words[] = {"date",  "dates", "datetime", "datum",
                                             "fecha", "month", "monat",    NULL};
static const char *const span_words[] = {"day", "week", "quarter", "year", "hour", "jahr", NULL};

static bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c & 0x80) != 0;
}

static bool is_hump(const char *at)
{
    return at[-1] >= 'a' && at[-1] <= 'z' && *at >= 'A' && *at <= 'Z';
}

/* Takes a run of letters off the front; "simTime" is two. */
static bool next_letters(vdmd_span *word, vdmd_span *rest)
{
    const char *at = rest->start, *end = at + rest->length;
    while (at < end && !is_letter(*at))
        at++;
    const char *start = at;
    while (at < end && is_letter(*at) && (at == start || !is_hump(at)))
        at++;
    *word = (vdmd_span){start, (size_t)(at - start)};
    *rest = (vdmd_span){at, (size_t)(end - at)};
    return word->length > 0;
}

static bool is_among(vdmd_span word, const char *const *words)
{
    while (*words && !vdmd_span_is(word, *words))
        words++;
    return *words != NULL;
}

static bool has_word(vdmd_span text, const char *const *words)
{
    for (vdmd_span word; next_letters(&word, &text);)
        if (is_among(word, words))
            return true;
    return false;
}

static vdmd_span without_unit(vdmd_span name)
{
    size_t length = FLINT_MIN(name.length, 1);
    while (length < name.length && !vdmd_is_one_of(name.start[length], "([/:"))
        length++;
    return vdmd_span_trim((vdmd_span){name.start, length});
}

bool vdmd_names_calendar(vdmd_span name)
{
    return has_word(without_unit(name), calendar_words) || is_among(without_unit(name), span_words);
}

bool vdmd_names_time(vdmd_span name)
{
    return has_word(without_unit(name), clock_words) || vdmd_names_calendar(name);
}

bool vdmd_may_name_time(vdmd_span name)
{
    static const char *const words[] = {
        "t",     "ts",     "temps",  "tempo",  "elapsed", "epoch",  "utc",       "millis",
        "ms",    "sec",    "secs",   "second", "seconds", "minute", "minutes",   "hours",
        "days",  "years",  "doy",    "mjd",    "step",    "iter",   "iteration", "frame",
        "index", "sample", "period", "record", NULL};
    return vdmd_names_time(name) || has_word(without_unit(name), words);
}

bool vdmd_names_labels(vdmd_span name)
{
    static const char *const words[] = {"name",   "label",   "index",   "variable",
                                        "sensor", "station", "probe",   "channel",
                                        "sample", "period",  "unnamed", NULL};
    name = without_unit(name);
    return is_among(name, words) || is_among(name, clock_words) || is_among(name, calendar_words) ||
           is_among(name, span_words);
}

bool vdmd_names_summary(vdmd_span name)
{
    static const char *const words[] = {
        "total",  "totals",     "subtotal", "grand total", "sum",    "mean", "average", "avg",
        "median", "std",        "stdev",    "min",         "max",    "all",  "overall", "summe",
        "gesamt", "mittelwert", "somme",    "moyenne",     "totale", "suma", NULL};
    return is_among(without_unit(name), words);
}

static bool has_day_or_month(vdmd_span cell)
{
    static const char *const names[] = {
        "january",   "february",  "march",   "april",    "may",      "june",   "july",
        "august",    "september", "october", "november", "december", "monday", "tuesday",
        "wednesday", "thursday",  "friday",  "saturday", "sunday",   NULL};
    vdmd_span word;
    if (!next_letters(&word, &cell) || word.length < 3)
        return false;
    char *start = vdmd_span_copy(word);
    bool found = false;
    for (size_t k = 0; !found && names[k]; k++)
        found = vdmd_span_starts_with(vdmd_span_of(names[k]), start);
    vdmd_free(start);
    return found;
}

static size_t after_digits(vdmd_span text, size_t at)
{
    while (at < text.length && vdmd_is_digit(text.start[at]))
        at++;
    return at;
}

bool vdmd_looks_like_date(vdmd_span cell)
{
    slong runs = 0;
    bool has_year = false;
    for (size_t at = 0; at < cell.length; at++) {
        size_t end = after_digits(cell, at);
        runs += end > at;
        has_year = has_year || (end == at + 4 && vdmd_is_one_of(cell.start[at], "12"));
        at = end;
    }
    bool is_in_figures = runs >= 2 && vdmd_is_digit(*cell.start) &&
                         (runs > 2 || has_year || memchr(cell.start, ':', cell.length));
    return is_in_figures || has_day_or_month(cell);
}

bool vdmd_are_numbered_alike(vdmd_span a, vdmd_span b)
{
    bool has_digits = false;
    size_t i = 0, j = 0;
    while (i < a.length && j < b.length) {
        bool at_digits = vdmd_is_digit(a.start[i]) && vdmd_is_digit(b.start[j]);
        if (!at_digits && a.start[i] != b.start[j])
            return false;
        has_digits = has_digits || at_digits;
        i = at_digits ? after_digits(a, i) : i + 1;
        j = at_digits ? after_digits(b, j) : j + 1;
    }
    return has_digits && i == a.length && j == b.length;
}

bool vdmd_is_tight_fortran(vdmd_span cell)
{
    bool has_point = false, has_inner_sign = false;
    for (size_t k = 0; k < cell.length; k++) {
        char c = cell.start[k];
        if (!vdmd_is_digit(c) && !vdmd_is_one_of(c, ".+-EeDd"))
            return false;
        has_inner_sign = has_inner_sign ||
                         (has_point && vdmd_is_one_of(c, "+-") && vdmd_is_digit(cell.start[k - 1]));
        has_point = has_point || c == '.';
    }
    return has_inner_sign;
}

bool vdmd_resembles_mtx_banner(vdmd_span line)
{
    static const char *const words[] = {"matrixmarket", "matrix",    "market",  "array",
                                        "coordinate",   "real",      "double",  "integer",
                                        "complex",      "pattern",   "general", "symmetric",
                                        "skew",         "hermitian", NULL};
    static const char *const telling[] = {"matrixmarket", "market", "coordinate", "array", NULL};
    slong known = 0, others = 0;
    vdmd_span word, rest = line;
    while (others <= 2 && next_letters(&word, &rest)) {
        known += is_among(word, words);
        others += !is_among(word, words);
    }
    return known >= 4 && others <= 2 && has_word(line, telling);
}
