#include <string.h>

#include "claim/proof/checker/reader.h"

enum { MOST_DIGITS = 100000 };

void vdmd_reader_fail(vdmd_proof_reader *r, vdmd_status status, vdmd_place place,
                      const char *format, ...)
{
    if (r->status != VDMD_OK)
        return;
    vdmd_text cause = {0};
    va_list arguments;
    va_start(arguments, format);
    vdmd_text_vprintf(&cause, format, arguments);
    va_end(arguments);
    r->status = vdmd_fail(r->field->ctx, status, "%s", cause.data);
    vdmd_locate_error(place, r->field->ctx);
    vdmd_text_clear(&cause);
}

void vdmd_reader_expected(vdmd_proof_reader *r, const char *what)
{
    vdmd_reader_fail(r, VDMD_INVALID, r->lexer.token.place, "expected %s in this proof", what);
}

bool vdmd_reader_sees(const vdmd_proof_reader *r, const char *text)
{
    return r->status == VDMD_OK && vdmd_token_is(&r->lexer.token, text);
}

bool vdmd_reader_take(vdmd_proof_reader *r, const char *text)
{
    bool is_there = vdmd_reader_sees(r, text);
    if (is_there)
        vdmd_lexer_advance(&r->lexer, false);
    return is_there;
}

void vdmd_reader_require(vdmd_proof_reader *r, const char *text)
{
    if (!vdmd_reader_take(r, text))
        vdmd_reader_expected(r, text);
}

void vdmd_reader_end_line(vdmd_proof_reader *r)
{
    if (r->lexer.token.kind > VDMD_TOKEN_NEWLINE && !vdmd_reader_sees(r, "end"))
        vdmd_reader_expected(r, "the end of the line");
    while (r->lexer.token.kind == VDMD_TOKEN_NEWLINE)
        vdmd_lexer_advance(&r->lexer, false);
}

vdmd_place vdmd_read_name(vdmd_proof_reader *r)
{
    vdmd_place place = r->lexer.token.place;
    if (r->lexer.token.kind == VDMD_TOKEN_WORD && !vdmd_token_is(&r->lexer.token, "end"))
        vdmd_lexer_advance(&r->lexer, false);
    else
        vdmd_reader_expected(r, "a name");
    return place;
}

void vdmd_read_digits(fmpz_t x, vdmd_proof_reader *r)
{
    vdmd_span span = r->lexer.token.place.span;
    if (r->lexer.token.kind != VDMD_TOKEN_NUMBER || span.length > MOST_DIGITS ||
        strspn(span.start, "0123456789") != span.length) {
        vdmd_reader_expected(r, "a whole number");
        return;
    }
    char *digits = vdmd_span_copy(span);
    fmpz_set_str(x, digits, 10);
    vdmd_free(digits);
    vdmd_lexer_advance(&r->lexer, false);
}

slong vdmd_read_count(vdmd_proof_reader *r, slong most, const char *what)
{
    vdmd_place place = r->lexer.token.place;
    fmpz_t x;
    fmpz_init(x);
    vdmd_read_digits(x, r);
    if (fmpz_cmp_si(x, most) > 0)
        vdmd_reader_fail(r, VDMD_INVALID, place, "%s is at most %ld here", what, most);
    slong count = r->status == VDMD_OK ? fmpz_get_si(x) : 0;
    fmpz_clear(x);
    return count;
}
