#include "report/item.h"

#include <math.h>

char *vdmd_format_string(const char *format, ...)
{
    vdmd_text text = {0};
    va_list arguments;
    va_start(arguments, format);
    vdmd_text_vprintf(&text, format, arguments);
    va_end(arguments);
    return vdmd_text_release(&text);
}

static char *copy_of(const char *text)
{
    return text ? vdmd_string_copy(text) : NULL;
}

item *vdmd_add_member(item *parent, item_kind kind, const char *key, const char *label)
{
    item *added = vdmd_allocate(1, sizeof *added);
    *added = (item){.kind = kind, .key = key, .label = copy_of(label)};
    if (parent->last)
        parent->last->next = added;
    else
        parent->first = added;
    parent->last = added;
    return added;
}

static item *add_number(item *parent, item_kind kind, const char *key, const char *label,
                        double number)
{
    item *added = vdmd_add_member(parent, isfinite(number) ? kind : ITEM_NOTHING, key, label);
    added->number = number;
    return added;
}

item *vdmd_add_answer(item *parent, const char *key, const char *label, vdmd_answer answer)
{
    return add_number(parent, ITEM_FLAG, key, label, answer == VDMD_UNKNOWN ? NAN : (double)answer);
}

item *vdmd_add_count(item *parent, const char *key, const char *label, long count)
{
    return add_number(parent, ITEM_COUNT, key, label, count < 0 ? NAN : (double)count);
}

item *vdmd_add_digits(item *parent, const char *key, const char *label, double digits)
{
    return add_number(parent, ITEM_DIGITS, key, label, digits);
}

item *vdmd_add_string(item *parent, const char *key, const char *label, const char *text)
{
    item *added = vdmd_add_member(parent, text ? ITEM_STRING : ITEM_NOTHING, key, label);
    added->text = copy_of(text);
    return added;
}

item *vdmd_add_line(item *parent, const char *label, char *text)
{
    item *added = vdmd_add_member(parent, ITEM_STRING, NULL, label);
    added->text = text;
    return added;
}

item *vdmd_add_matrix(item *parent, item_kind kind, const char *key, const char *label,
                      const vdmd_matrix *matrix)
{
    item *added = vdmd_add_member(parent, matrix ? kind : ITEM_NOTHING, key, label);
    added->matrix = matrix;
    added->variable = 'x';
    return added;
}

item *vdmd_add_entry(item *parent, const char *key, const char *label, const vdmd_matrix *column,
                     long row)
{
    bool exists = column && !isnan(vdmd_entry_double(column, row, 0, VDMD_RE));
    item *added = vdmd_add_matrix(parent, ITEM_ENTRY, key, label, exists ? column : NULL);
    added->row = row;
    return added;
}

void vdmd_add_components(item *record, const vdmd_matrix *column, long row)
{
    for (vdmd_component part = VDMD_RE; part <= VDMD_IM; part++) {
        item *added =
            vdmd_add_matrix(record, ITEM_COMPONENT, part == VDMD_RE ? "re" : "im", NULL, column);
        added->row = row;
        added->component = part;
    }
}

void vdmd_free_members(item *parent)
{
    for (item *it = parent->first, *next; it; it = next) {
        next = it->next;
        vdmd_free_members(it);
        vdmd_free(it->label);
        vdmd_free(it->text);
        vdmd_free(it);
    }
}

bool vdmd_is_shown(const item *it)
{
    return it->label && it->kind != ITEM_NOTHING && (it->kind != ITEM_LIST || it->first);
}

char *vdmd_plain_text(const item *scalar)
{
    if (scalar->kind == ITEM_COUNT || scalar->kind == ITEM_DIGITS)
        return vdmd_format_string("%.*f", scalar->kind == ITEM_DIGITS, scalar->number);
    if (scalar->kind == ITEM_FLAG)
        return copy_of(scalar->number != 0 ? "yes" : "no");
    return copy_of(scalar->kind == ITEM_STRING ? scalar->text : "-");
}

const char *vdmd_kind_name(vdmd_kind kind)
{
    static const char *const names[] = {
        [VDMD_EXACT] = "exact", [VDMD_ENCLOSED] = "enclosed", [VDMD_FLOATING] = "floating"};
    return names[kind];
}

long vdmd_vector_length(const vdmd_matrix *vector)
{
    return vdmd_matrix_rows(vector) * vdmd_matrix_columns(vector);
}

char *vdmd_format_element(const vdmd_matrix *vector, long k, vdmd_notation notation, long digits)
{
    bool is_row = vdmd_matrix_rows(vector) == 1;
    return vdmd_entry_format(vector, is_row ? 0 : k, is_row ? k : 0, notation, digits);
}
