#include "claim/proof/algebra/print.h"

#include <string.h>

enum { LONG_LINE = 80 };

static const char *sign_of(bool is_negative, bool is_first)
{
    if (is_first)
        return is_negative ? "-" : "";
    return is_negative ? " - " : " + ";
}

/* What is added comes first, so that m - k does not read -k + m. */
void vdmd_write_linear(vdmd_text *text, const vdmd_linear *form, const vdmd_field *field)
{
    size_t start = text->length;
    for (int sign = 1; sign >= -1; sign -= 2) {
        for (slong k = 0; k < field->symbol_count; k++) {
            if (sign * form->times[k] <= 0)
                continue;
            vdmd_text_append(text, sign_of(sign < 0, text->length == start));
            if (sign * form->times[k] > 1)
                vdmd_text_printf(text, "%ld*", sign * form->times[k]);
            vdmd_text_append(text, field->symbols[k]);
        }
        if (sign * form->constant > 0)
            vdmd_text_printf(text, "%s%ld", sign_of(sign < 0, text->length == start),
                             sign * form->constant);
    }
    if (text->length == start)
        vdmd_text_append(text, "0");
}

static void write_side(vdmd_text *text, slong size, const vdmd_algebra *a)
{
    vdmd_text side = {0};
    vdmd_write_linear(&side, &a->sizes[size], a->field);
    vdmd_text_printf(text, strchr(side.data, ' ') ? "(%s)" : "%s", side.data);
    vdmd_text_clear(&side);
}

void vdmd_write_shape(vdmd_text *text, vdmd_shape shape, const vdmd_algebra *a)
{
    write_side(text, shape.rows, a);
    vdmd_text_append(text, " x ");
    write_side(text, shape.columns, a);
}

/* `loose` are the signs that need brackets at this place. */
static void write_scalar_polynomial(vdmd_text *text, const fmpz_mpoly_t p, const char *loose,
                                    const vdmd_field *field)
{
    char *written = vdmd_field_describe(field, p);
    vdmd_text_printf(text, strpbrk(written, loose) ? "(%s)" : "%s", written);
    vdmd_free(written);
}

static void write_coefficient(vdmd_text *text, const vdmd_coefficient *c, const vdmd_field *field)
{
    if (c->type == VDMD_RATIONAL) {
        vdmd_text_append_fmpq(text, &c->at.rational);
        return;
    }
    write_scalar_polynomial(text, fmpz_mpoly_q_numref(&c->at.symbolic), "+-", field);
    if (fmpz_mpoly_is_one(fmpz_mpoly_q_denref(&c->at.symbolic), field->ring))
        return;
    vdmd_text_append(text, "/");
    write_scalar_polynomial(text, fmpz_mpoly_q_denref(&c->at.symbolic), "+-*", field);
}

/* Returns whether it was negative. */
static bool take_sign(vdmd_coefficient *c, const vdmd_field *field)
{
    bool is_rational = c->type == VDMD_RATIONAL;
    const fmpz *leading =
        is_rational ? fmpq_numref(&c->at.rational) : fmpz_mpoly_q_numref(&c->at.symbolic)->coeffs;
    if (fmpz_sgn(leading) >= 0)
        return false;
    if (is_rational)
        fmpq_neg(&c->at.rational, &c->at.rational);
    else
        fmpz_mpoly_q_neg(&c->at.symbolic, &c->at.symbolic, field->ring);
    return true;
}

static bool has_long_line(const vdmd_text *text)
{
    return text->length >= LONG_LINE &&
           !memchr(text->data + text->length - LONG_LINE, '\n', LONG_LINE);
}

void vdmd_start_term(const vdmd_printer *printer, const vdmd_coefficient *c, bool is_first,
                     bool has_more)
{
    const vdmd_field *field = printer->algebra->field;
    vdmd_text *text = printer->text;
    vdmd_coefficient size = vdmd_coefficient_copy(c, field);
    if (!is_first && has_long_line(text))
        vdmd_text_append(text, printer->line_break);
    vdmd_text_append(text, sign_of(take_sign(&size, field), is_first));
    if (!has_more || size.type != VDMD_RATIONAL || !fmpq_is_one(&size.at.rational)) {
        write_coefficient(text, &size, field);
        vdmd_text_append(text, has_more ? "*" : "");
    }
    vdmd_coefficient_clear(&size, field);
}

static void write_sizes(const vdmd_printer *printer, const char *function, const slong *sizes,
                        int count)
{
    for (int k = 0; k < count; k++) {
        vdmd_text_printf(printer->text, "%s%s", k ? "" : function, k ? ", " : "(");
        vdmd_write_linear(printer->text, &printer->algebra->sizes[sizes[k]],
                          printer->algebra->field);
    }
    vdmd_text_append(printer->text, ")");
}

void vdmd_write_poly(const vdmd_printer *printer, const vdmd_poly *p)
{
    bool is_traced = vdmd_poly_is_traced(p);
    if (p->count == 0 && is_traced)
        vdmd_text_append(printer->text, "0");
    else if (p->count == 0)
        write_sizes(printer, "zeros", (slong[]){p->shape.rows, p->shape.columns}, 2);
    for (const vdmd_term *term = p->terms; term && term < p->terms + p->count; term++) {
        vdmd_start_term(printer, &term->c, term == p->terms, term->word.length > 0 || !is_traced);
        if (term->word.length > 0) {
            vdmd_text_append(printer->text, is_traced ? "trace(" : "");
            printer->write_word(printer, &term->word);
            vdmd_text_append(printer->text, is_traced ? ")" : "");
        } else if (!is_traced) {
            write_sizes(printer, "eye", &p->shape.rows, 1);
        }
    }
}
