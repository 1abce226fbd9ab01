#include "claim/proof/search/explain.h"

#include <string.h>

#include "claim/proof/algebra/print.h"

enum { MOST_TERMS_SHOWN = 12, LONGEST_TEXT = 4000 };

static void write_size(const vdmd_printer *printer, slong size, slong plus, slong constant)
{
    const vdmd_algebra *a = printer->algebra;
    vdmd_linear form = a->sizes[size];
    form.constant += a->sizes[plus].constant + constant;
    for (slong k = 0; k < VDMD_MOST_SYMBOLS; k++)
        form.times[k] += a->sizes[plus].times[k];
    vdmd_write_linear(printer->text, &form, a->field);
}

static void write_columns(const vdmd_printer *printer, const vdmd_origin *selection)
{
    vdmd_text_append(printer->text, "(:, ");
    write_size(printer, selection->sizes[1], VDMD_SIZE_ZERO, 1);
    if (selection->sizes[2] != VDMD_SIZE_ONE) {
        vdmd_text_append(printer->text, ":");
        write_size(printer, selection->sizes[1], selection->sizes[2], 0);
    }
    vdmd_text_append(printer->text, ")");
}

/* A variable that ends up with this value and was set once, so that its name is not in doubt. */
static const char *variable_with(const vdmd_translation *t, const vdmd_poly *value)
{
    const vdmd_theorem *theorem = t->theorem;
    for (slong k = 0; k < theorem->count; k++) {
        const vdmd_node *statement = theorem->statements[k];
        if (statement->kind != VDMD_NODE_ASSIGN)
            continue;
        const vdmd_value *variable = &t->scopes->machine.locals[statement->children[0]->slot];
        if (variable->type != VDMD_UNRESOLVED)
            continue;
        vdmd_operand x = t->operands[variable->token];
        if (x.kind == VDMD_POLY && vdmd_poly_equal(x.poly, value, &t->algebra))
            return statement->children[0]->text;
    }
    return NULL;
}

static bool is_one_letter(const vdmd_poly *p)
{
    return p->count == 1 && p->terms->word.length == 1 && p->terms->c.type == VDMD_RATIONAL &&
           fmpq_is_one(&p->terms->c.at.rational);
}

static void write_argument(const vdmd_printer *printer, const vdmd_poly *p, bool needs_brackets)
{
    const char *name = is_one_letter(p) ? NULL : variable_with(printer->state, p);
    if (name || printer->text->length > LONGEST_TEXT) {
        vdmd_text_append(printer->text, name ? name : "...");
        return;
    }
    needs_brackets = needs_brackets && !is_one_letter(p);
    vdmd_text_append(printer->text, needs_brackets ? "(" : "");
    vdmd_write_poly(printer, p);
    vdmd_text_append(printer->text, needs_brackets ? ")" : "");
}

static void write_letter(const vdmd_printer *printer, const vdmd_origin *origin)
{
    vdmd_text *text = printer->text;
    switch (origin->kind) {
    case VDMD_LETTER_PINV:
    case VDMD_LETTER_ROOT:
        vdmd_text_append(text, origin->kind == VDMD_LETTER_PINV ? "pinv(" : "sqrtm(");
        write_argument(printer, origin->of[0], false);
        vdmd_text_append(text, ")");
        break;
    case VDMD_LETTER_SELECTION:
        vdmd_text_append(text, "eye(");
        write_size(printer, origin->sizes[0], VDMD_SIZE_ZERO, 0);
        vdmd_text_append(text, ")");
        write_columns(printer, origin);
        break;
    case VDMD_LETTER_POWER:
        write_argument(printer, origin->of[0], true);
        vdmd_text_append(text, "^");
        write_size(printer, origin->sizes[0], VDMD_SIZE_ZERO, 0);
        break;
    case VDMD_LETTER_TRAJECTORY:
        for (int k = 0; k < 2; k++) {
            vdmd_text_append(text, k == 0 ? "trajectory(" : "");
            write_argument(printer, origin->of[k], false);
            vdmd_text_append(text, ", ");
        }
        write_size(printer, origin->sizes[0], VDMD_SIZE_ZERO, 0);
        vdmd_text_append(text, ")");
        break;
    case VDMD_LETTER_VARIABLE:
    case VDMD_LETTER_KINDS:
        vdmd_text_append(text, origin->name->text);
    }
}

static const char *variable_for_word(const vdmd_translation *t, const vdmd_word *w)
{
    const vdmd_algebra *a = &t->algebra;
    if (w->length == 1 && t->origins[w->at[0] / 2].kind == VDMD_LETTER_VARIABLE)
        return NULL;
    vdmd_term term = {*w, vdmd_coefficient_of(1)};
    vdmd_shape shape = {vdmd_factor_shape(a, w->at[0]).rows,
                        vdmd_factor_shape(a, w->at[w->length - 1]).columns};
    return variable_with(t, &(vdmd_poly){shape, &term, 1});
}

/* Writes the longest run of factors from `first` that a variable holds, and returns its end. */
static int write_variable(const vdmd_printer *printer, const vdmd_word *w, int first)
{
    for (int end = w->length; end > first; end--) {
        vdmd_word run = vdmd_word_part(printer->algebra, w, first, end);
        vdmd_word transposed = vdmd_word_transposed(&run);
        const char *name = variable_for_word(printer->state, &run);
        const char *turned = variable_for_word(printer->state, &transposed);
        if (name || turned) {
            vdmd_text_printf(printer->text, name ? "%s" : "%s'", name ? name : turned);
            return end;
        }
    }
    return first;
}

static bool is_selection(const vdmd_translation *t, uint8_t factor)
{
    return factor % 2 == 0 && t->origins[factor / 2].kind == VDMD_LETTER_SELECTION;
}

static bool has_factors_at(const vdmd_word *w, int at, const vdmd_word *part)
{
    return at >= 0 && at + part->length <= w->length &&
           memcmp(w->at + at, part->at, part->length) == 0;
}

/* X'*pinv(X)' is pinv(X)*X, and pinv(X)'*X' is X*pinv(X), which is how people write them. */
static vdmd_word with_upright_projectors(const vdmd_translation *t, vdmd_word w)
{
    for (int at = 0; at < w.length; at++) {
        const vdmd_origin *origin = &t->origins[w.at[at] / 2];
        if (w.at[at] % 2 == 0 || origin->kind != VDMD_LETTER_PINV || origin->of[0]->count != 1)
            continue;
        vdmd_word turned = vdmd_word_transposed(&origin->of[0]->terms->word);
        bool is_before = has_factors_at(&w, at - turned.length, &turned);
        if (!is_before && !has_factors_at(&w, at + 1, &turned))
            continue;
        int first = is_before ? at - turned.length : at;
        vdmd_word projector = vdmd_word_part(&t->algebra, &w, first, first + turned.length + 1);
        projector = vdmd_word_transposed(&projector);
        memcpy(w.at + first, projector.at, projector.length);
    }
    return w;
}

static void write_word(const vdmd_printer *printer, const vdmd_word *as_reduced)
{
    const vdmd_translation *t = printer->state;
    const vdmd_word upright = with_upright_projectors(t, *as_reduced), *w = &upright;
    for (int at = 0; at < w->length;) {
        const vdmd_origin *origin = &t->origins[w->at[at] / 2];
        if (at > 0 && is_selection(t, w->at[at]) && w->at[at - 1] % 2 == 0 &&
            t->origins[w->at[at - 1] / 2].kind != VDMD_LETTER_POWER) {
            write_columns(printer, origin);
            at++;
            continue;
        }
        vdmd_text_append(printer->text, at > 0 ? "*" : "");
        int end = write_variable(printer, w, at);
        if (end == at) {
            write_letter(printer, origin);
            vdmd_text_append(printer->text, w->at[at] % 2 ? "'" : "");
            end++;
        }
        at = end;
    }
}

static void write_remainder(vdmd_text *text, const vdmd_translation *t, const vdmd_impasse *impasse)
{
    vdmd_printer printer = {text, &t->algebra, write_word, t, "\n   "};
    vdmd_poly shown = impasse->remainder;
    shown.count = FLINT_MIN(shown.count, MOST_TERMS_SHOWN);
    vdmd_text_append(text, "\nit would follow from\n  ");
    vdmd_write_poly(&printer, &shown);
    if (shown.count < impasse->remainder.count)
        vdmd_text_printf(text, " + (%ld more terms)", impasse->remainder.count - shown.count);
    vdmd_text_append(text, t->items[impasse->goal].is_inequality ? " >= 0" : " == 0");
}

void vdmd_explain_impasse(vdmd_text *text, const vdmd_translation *t, const vdmd_impasse *impasse)
{
    vdmd_context *ctx = t->algebra.field->ctx;
    const vdmd_node *node = t->items[impasse->goal].node;
    bool is_comparison = node->kind == VDMD_NODE_OPERATOR && node->op <= VDMD_OP_AT_LEAST;
    vdmd_set_error(ctx, "no proof was found %s%s",
                   is_comparison ? "of this" : "that the inverse here exists",
                   impasse->is_exhausted ? "" : ", within the limit on the search");
    vdmd_locate_error(node->place, ctx);
    vdmd_text_append(text, vdmd_context_error(ctx));
    if (!t->algebra.field->has_overflowed)
        write_remainder(text, t, impasse);
}
