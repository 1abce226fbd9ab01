/* The report for a screen. */
#include <string.h>

#include "report/spelling.h"
#include "report/writers.h"

enum { LONGEST_SCALAR = 44, MOST_TABLE_COLUMNS = 32 };

static long digits_for(const screen *s, const item *it)
{
    long digits = vdmd_context_get(s->ctx, VDMD_DIGITS);
    return it->most_digits && !(s->report->style & VDMD_CHOSEN_DIGITS) ? it->most_digits : digits;
}

static char *entry_text(screen *s, const item *it, long k)
{
    char *form = vdmd_format_element(it->matrix, k, VDMD_TEXT, digits_for(s, it));
    s->has_enclosed = s->has_enclosed || *form == '~';
    if (*form != '~' && strlen(form) > LONGEST_SCALAR) {
        vdmd_free(form);
        form = vdmd_format_element(it->matrix, k, VDMD_SHORT, digits_for(s, it));
        s->has_rounded = true;
    }
    return form;
}

static char *fitted_polynomial(screen *s, const item *it, size_t room)
{
    bool is_exact = vdmd_matrix_kind(it->matrix) == VDMD_EXACT;
    bool is_unbounded = s->report->shows_all || it->variable == 'z';
    char *text = vdmd_polynomial_text(it, VDMD_TEXT, vdmd_context_get(s->ctx, VDMD_DIGITS));
    size_t readable =
        is_unbounded ? (size_t)vdmd_vector_length(it->matrix) * 2 * LONGEST_SCALAR : room;
    bool is_rounded = strlen(text) > readable;
    if (is_rounded) {
        vdmd_free(text);
        text =
            vdmd_polynomial_text(it, VDMD_SHORT, is_unbounded ? digits_for(s, it) : SHORT_DIGITS);
    }
    if (!is_unbounded && strlen(text) > room) {
        vdmd_free(text);
        return vdmd_spelled(s->report->style, "%s, of degree %ld; `show` charpoly prints it",
                            vdmd_kind_name(vdmd_matrix_kind(it->matrix)),
                            vdmd_vector_length(it->matrix) - 1);
    }
    s->has_rounded = s->has_rounded || (is_rounded && is_exact);
    s->has_enclosed = s->has_enclosed || (!is_exact || (!is_rounded && strchr(text, '~')));
    return text;
}

static char *scalar_text(screen *s, const item *it, size_t room)
{
    if (it->kind == ITEM_ENTRY)
        return entry_text(s, it, it->row);
    return it->kind == ITEM_POLYNOMIAL ? fitted_polynomial(s, it, room) : vdmd_plain_text(it);
}

/* One pass measures the widths, and the next prints. Counts and digits are set flush right. */
static void table_row(screen *s, const item *record, int *widths, bool is_heading, bool prints)
{
    int column = 0, owed = 0;
    for (const item *it = record->first; it && column < MOST_TABLE_COLUMNS; it = it->next) {
        if (!it->label)
            continue;
        char *text = is_heading ? vdmd_string_copy(it->label) : scalar_text(s, it, SCREEN_COLUMNS);
        int length = (int)strlen(text), spare = widths[column] - length;
        bool is_flush_right = it->kind <= ITEM_DIGITS && it->kind != ITEM_FLAG;
        if (prints)
            fprintf(s->out, "%*s%s", owed + 2 + (is_flush_right ? spare : 0), "", text);
        owed = is_flush_right ? 0 : spare;
        widths[column] = spare < 0 ? length : widths[column];
        column++;
        vdmd_free(text);
    }
    fputs(prints ? "\n" : "", s->out);
}

static void show_table(screen *s, const item *list)
{
    int widths[MOST_TABLE_COLUMNS] = {0};
    for (int prints = 0; prints < 2; prints++) {
        long row = 0, hidden = 0;
        table_row(s, list->first, widths, true, prints);
        for (const item *record = list->first; record; record = record->next, row++)
            if (row < SCREEN_ROWS || s->report->shows_all)
                table_row(s, record, widths, false, prints);
            else
                hidden++;
        if (prints && hidden)
            fprintf(s->out, "  ... and %ld more\n", hidden);
        s->has_cut = s->has_cut || hidden;
    }
}

static void show_vector(screen *s, const item *vector)
{
    for (long k = 0; k < vdmd_vector_length(vector->matrix); k++) {
        char *text = entry_text(s, vector, k);
        fprintf(s->out, "  %s\n", text);
        vdmd_free(text);
    }
}

static bool is_block(const item *it)
{
    return it->kind == ITEM_VECTOR || it->kind >= ITEM_MATRIX;
}

static void show_block(screen *s, const item *it)
{
    if (it->kind == ITEM_MATRIX) {
        vdmd_show_matrix(s, it->label, it->matrix);
        return;
    }
    if (*it->label)
        fprintf(s->out, "%s\n", it->label);
    if (it->kind == ITEM_VECTOR)
        show_vector(s, it);
    else if (it->first->kind == ITEM_RECORD)
        show_table(s, it);
    else
        for (const item *member = it->first; member; member = member->next)
            fprintf(s->out, "%s\n", member->text);
}

/* Of the labels from here to the next block or sentence. */
static int label_width(const item *it)
{
    size_t width = 0;
    for (; it && (!vdmd_is_shown(it) || (*it->label && !is_block(it))); it = it->next)
        if (vdmd_is_shown(it) && strlen(it->label) > width)
            width = strlen(it->label);
    return (int)width;
}

static void show_wrapped(const screen *s, const char *text)
{
    while (strlen(text) > SCREEN_COLUMNS) {
        int length = SCREEN_COLUMNS;
        while (length > 0 && text[length] != ' ')
            length--;
        if (length == 0)
            break;
        fprintf(s->out, "%.*s\n", length, text);
        text += length + 1;
    }
    fprintf(s->out, "%s\n", text);
}

static void show_scalar(screen *s, const item *it, int width)
{
    char *text = scalar_text(s, it, (size_t)(SCREEN_COLUMNS - width - 2));
    if (!*it->label)
        show_wrapped(s, text);
    else if (it->text && it->kind != ITEM_STRING)
        fprintf(s->out, "%-*s  %s (%s)\n", width, it->label, text, it->text);
    else
        fprintf(s->out, "%-*s  %s\n", width, it->label, text);
    vdmd_free(text);
}

/* Only the command is known to have these options. */
static void explain(const screen *s)
{
    bool is_command = s->report->style & VDMD_SPELL_FLAGS;
    vdmd_text notes = {0};
    if (s->has_enclosed)
        vdmd_text_append(
            &notes, "~ marks an enclosed value, proved to within one unit of its last digit.\n");
    /* A CSV with one enclosed entry is all decimals. */
    const char *flags = s->has_enclosed ? "`format` json" : "`format` json or `output` FILE.csv";
    if (s->has_rounded)
        vdmd_text_printf(&notes, "Long fractions are shown rounded (~); %s gives them exactly.\n",
                         is_command ? flags : "the report in JSON");
    if (s->has_cut)
        vdmd_text_printf(&notes, "Cut to fit the screen; %s gives everything.\n",
                         is_command ? "`format` json or csv" : "the report in JSON or CSV");
    char *text = vdmd_respell(notes.data, s->report->style);
    if (text)
        fprintf(s->out, "\n%s", text);
    vdmd_free(text);
    vdmd_text_clear(&notes);
}

void vdmd_write_text(FILE *out, const vdmd_report *r, vdmd_context *ctx)
{
    screen s = {.out = out, .report = r, .ctx = ctx};
    const item *previous = NULL;
    int width = 0;
    for (const item *it = r->root.first; it; it = it->next) {
        if (!vdmd_is_shown(it))
            continue;
        bool starts_group =
            !previous || is_block(it) || is_block(previous) || !*it->label != !*previous->label;
        if (previous && starts_group)
            fputc('\n', out);
        width = starts_group ? label_width(it) : width;
        if (is_block(it))
            show_block(&s, it);
        else
            show_scalar(&s, it, width);
        previous = it;
    }
    explain(&s);
}
