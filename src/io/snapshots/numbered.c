#include "io/snapshots/numbered.h"

#include <string.h>

#include "io/text/number.h"

enum { LONGEST_EXPONENT = 3 };

typedef struct vdmd_name_field field;

static size_t digits_at(const char *text)
{
    return strspn(text, "0123456789");
}

/* 0 if no number starts here. */
static size_t number_length(const char *at, const char *name)
{
    bool has_sign = *at == '-' && (at == name || vdmd_is_one_of(at[-1], "/_= "));
    const char *end = at + has_sign;
    if (!vdmd_is_digit(*end))
        return 0;
    end += digits_at(end);
    if (*end == '.' && vdmd_is_digit(end[1]))
        end += 1 + digits_at(end + 1);
    if (vdmd_is_one_of(*end, "eE")) {
        const char *exponent = end + 1 + vdmd_is_one_of(end[1], "+-");
        size_t digits = digits_at(exponent);
        if (digits > 0 && digits <= LONGEST_EXPONENT)
            end = exponent + digits;
    }
    return (size_t)(end - at);
}

static void set_value(field *f, vdmd_span text)
{
    fmpq_t im;
    fmpq_init(im);
    vdmd_parse_number(f->value, im, text);
    fmpq_clear(im);
}

void vdmd_numbered_init(vdmd_numbered *numbered, char *name)
{
    *numbered = (vdmd_numbered){.name = name};
    const char *at = name;
    for (size_t length = 1; length > 0; at += length) {
        const char *start = at;
        while (*at && number_length(at, name) == 0)
            at++;
        length = number_length(at, name);
        numbered->fields = vdmd_with_room(numbered->fields, numbered->count, sizeof(field));
        field *f = &numbered->fields[numbered->count++];
        f->before = (vdmd_span){start, (size_t)(at - start)};
        f->number = (vdmd_span){at, length};
        fmpq_init(f->value);
        set_value(f, f->number);
    }
}

void vdmd_numbered_clear(vdmd_numbered *numbered)
{
    for (slong k = 0; k < numbered->count; k++)
        fmpq_clear(numbered->fields[k].value);
    vdmd_free(numbered->fields);
}

static int compare_spans(vdmd_span a, vdmd_span b)
{
    int order = memcmp(a.start, b.start, FLINT_MIN(a.length, b.length));
    return order != 0 ? order : (a.length > b.length) - (a.length < b.length);
}

int vdmd_numbered_compare(const vdmd_numbered *a, const vdmd_numbered *b)
{
    int order = 0;
    for (slong k = 0; order == 0 && k < FLINT_MIN(a->count, b->count); k++) {
        order = compare_spans(a->fields[k].before, b->fields[k].before);
        if (order == 0)
            order = fmpq_cmp(a->fields[k].value, b->fields[k].value);
    }
    return order != 0 ? order : (a->count > b->count) - (a->count < b->count);
}

bool vdmd_numbered_are_alike(const vdmd_numbered *a, const vdmd_numbered *b)
{
    bool alike = a->count == b->count;
    for (slong k = 0; alike && k < a->count; k++)
        alike = compare_spans(a->fields[k].before, b->fields[k].before) == 0;
    return alike;
}

/* The digits after the point, if the number ends with them; else empty. */
static vdmd_span fraction_of(const field *f)
{
    const char *point = memchr(f->number.start, '.', f->number.length);
    const char *end = f->number.start + f->number.length;
    if (!point || point + 1 + digits_at(point + 1) != end)
        return (vdmd_span){end, 0};
    return (vdmd_span){point + 1, (size_t)(end - point - 1)};
}

static vdmd_span whole_part_of(const field *f)
{
    return (vdmd_span){f->number.start, f->number.length - fraction_of(f).length};
}

static bool is_counter(const vdmd_numbered *names, slong count, slong k)
{
    const field *first = &names[0].fields[k];
    bool lengths_differ = false, has_idle_zero = false;
    for (slong i = 0; i < count; i++) {
        const field *f = &names[i].fields[k];
        vdmd_span fraction = fraction_of(f);
        if (fraction.length == 0 || compare_spans(whole_part_of(f), whole_part_of(first)) != 0)
            return false;
        lengths_differ |= fraction.length != fraction_of(first).length;
        has_idle_zero |= fraction.length > 1 && fraction.start[fraction.length - 1] == '0';
    }
    return lengths_differ && has_idle_zero;
}

void vdmd_numbered_find_counters(vdmd_numbered *names, slong count)
{
    for (slong k = 0; k < names[0].count; k++)
        if (is_counter(names, count, k))
            for (slong i = 0; i < count; i++)
                set_value(&names[i].fields[k], fraction_of(&names[i].fields[k]));
}
