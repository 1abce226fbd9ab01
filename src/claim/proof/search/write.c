#include "claim/proof/search/write.h"

#include "claim/proof/algebra/print.h"
#include "claim/proof/checker/notation.h"

typedef struct {
    const vdmd_notebook *book;
    vdmd_printer printer;
    vdmd_letter_names names;
    bool is_used[VDMD_MOST_LETTERS];
    slong *same_as; /* for each step, the earlier one that it only repeats, or itself */
    slong *numbers; /* for each step, 0 if it is not needed */
} writer;

static void write_word(const vdmd_printer *printer, const vdmd_word *w)
{
    const vdmd_letter_names *names = printer->state;
    for (int k = 0; k < w->length; k++)
        vdmd_text_printf(printer->text, "%s%s%s", k > 0 ? "*" : "", names->of[w->at[k] / 2],
                         w->at[k] % 2 ? "'" : "");
}

static void use_word(writer *w, const vdmd_word *word)
{
    for (int k = 0; k < word->length; k++)
        w->is_used[word->at[k] / 2] = true;
}

static void use_poly(writer *w, const vdmd_poly *p)
{
    for (slong k = 0; p && k < p->count; k++)
        use_word(w, &p->terms[k].word);
}

static void find_repeats(writer *w)
{
    const vdmd_notebook *book = w->book;
    for (slong k = 0; k < book->count; k++) {
        const vdmd_step *step = book->steps[k];
        bool repeats =
            step->rule == VDMD_BY_SUM && step->citation_count == 1 &&
            vdmd_poly_equal(&step->claim, &book->steps[step->citations->step]->claim, book->a);
        w->same_as[k] = repeats ? w->same_as[step->citations->step] : k;
    }
}

static void find_needed(writer *w)
{
    const vdmd_notebook *book = w->book;
    for (slong k = 0; k < book->conclusion_count; k++)
        w->numbers[w->same_as[book->conclusions[k]]] = 1;
    for (slong k = book->count - 1; k >= 0; k--) {
        const vdmd_step *step = book->steps[k];
        if (w->numbers[k] == 0)
            continue;
        use_poly(w, &step->claim);
        use_poly(w, &step->argument);
        for (slong j = 0; j < step->citation_count; j++) {
            w->numbers[w->same_as[step->citations[j].step]] = 1;
            use_word(w, &step->citations[j].left);
            use_word(w, &step->citations[j].right);
        }
    }
    for (slong k = book->a->letter_count - 1; k >= 0; k--)
        for (int j = 0; w->is_used[k] && j < 2; j++)
            use_poly(w, book->t->origins[k].of[j]);
}

static void write_letter(writer *w, slong letter, slong number)
{
    const vdmd_origin *origin = &w->book->t->origins[letter];
    const vdmd_letter_form *form = vdmd_form_of_letter(origin->kind);
    const vdmd_algebra *a = w->book->a;
    vdmd_text name = {0}, *text = w->printer.text;
    vdmd_text_printf(&name, "%s%ld", form->initial, number);
    vdmd_name_letter(&w->names, letter, name.data, a->field);
    vdmd_text_clear(&name);
    vdmd_text_printf(text, "    let %s = %s", w->names.of[letter], form->word);
    for (int k = 0; k < form->polys + form->sizes; k++) {
        vdmd_text_append(text, k == 0 ? "(" : ", ");
        if (k < form->polys)
            vdmd_write_poly(&w->printer, origin->of[k]);
        else
            vdmd_write_linear(text, &a->sizes[origin->sizes[k - form->polys]], a->field);
    }
    vdmd_text_append(text, ")\n");
}

static void write_letters(writer *w)
{
    slong counts[VDMD_LETTER_KINDS] = {0};
    for (slong k = 0; k < w->book->a->letter_count; k++) {
        vdmd_letter_kind kind = w->book->t->origins[k].kind;
        if (!w->is_used[k] || kind == VDMD_LETTER_VARIABLE)
            continue;
        counts[kind]++;
        write_letter(w, k, counts[kind]);
    }
}

static void write_citation(const writer *w, const vdmd_step *step, const vdmd_citation *citation)
{
    vdmd_text *text = w->printer.text;
    bool takes_trace = vdmd_poly_is_traced(&step->claim) &&
                       !vdmd_poly_is_traced(&w->book->steps[citation->step]->claim);
    vdmd_start_term(&w->printer, &citation->c, citation == step->citations, true);
    vdmd_text_append(text, takes_trace ? "trace(" : "");
    write_word(&w->printer, &citation->left);
    vdmd_text_printf(text, "%s[%ld]%s%s", citation->left.length > 0 ? "*" : "",
                     w->numbers[w->same_as[citation->step]], citation->is_transposed ? "'" : "",
                     citation->right.length > 0 ? "*" : "");
    write_word(&w->printer, &citation->right);
    vdmd_text_append(text, takes_trace ? ")" : "");
}

static void write_step(const writer *w, slong index)
{
    const vdmd_step *step = w->book->steps[index];
    vdmd_text *text = w->printer.text;
    vdmd_text_printf(text, "    [%ld] ", w->numbers[index]);
    vdmd_write_poly(&w->printer, &step->claim);
    vdmd_text_printf(text, " %s 0 by %s%s",
                     step->is_inequality ? ">=" : "==", vdmd_word_for_rule(step->rule),
                     step->rule == VDMD_BY_GIVEN ? "" : " ");
    if (step->rule == VDMD_BY_SCALAR || step->rule == VDMD_BY_SQUARE)
        vdmd_write_poly(&w->printer, &step->argument);
    for (slong k = 0; k < step->citation_count; k++)
        write_citation(w, step, &step->citations[k]);
    vdmd_text_append(text, "\n");
}

static void write_steps(writer *w)
{
    const vdmd_notebook *book = w->book;
    for (slong k = 0, written = 0, shown = 0; k < book->count; k++) {
        if (w->numbers[k] > 0) {
            written++;
            w->numbers[k] = written;
            write_step(w, k);
        }
        if (shown < book->conclusion_count && book->conclusions[shown] == k) {
            vdmd_text_printf(w->printer.text, "    shows [%ld]\n", w->numbers[w->same_as[k]]);
            shown++;
        }
    }
}

void vdmd_write_part(vdmd_text *text, const vdmd_notebook *book, const vdmd_proof_part *part)
{
    writer w = {.book = book,
                .same_as = vdmd_allocate(book->count, sizeof(slong)),
                .numbers = vdmd_allocate(book->count, sizeof(slong))};
    w.printer = (vdmd_printer){text, book->a, write_word, &w.names, " ...\n       "};
    vdmd_letter_names_init(&w.names, book->t);
    vdmd_text_printf(text, "  %s", vdmd_word_for_part(part->kind));
    if (part->kind != VDMD_DIRECT)
        vdmd_text_printf(text, " %s", book->a->field->symbols[part->counter]);
    vdmd_text_append(text, "\n");
    find_repeats(&w);
    find_needed(&w);
    write_letters(&w);
    write_steps(&w);
    vdmd_letter_names_clear(&w.names);
    vdmd_free(w.same_as);
    vdmd_free(w.numbers);
}
