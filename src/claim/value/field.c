/* Symbols, and the polynomials taken to be non-zero. */
#include "claim/value/field.h"

#include <string.h>

enum { MOST_TERMS_TO_FACTOR = 200, MOST_DEGREE_TO_FACTOR = 100 };

void vdmd_field_init(vdmd_field *field)
{
    *field = (vdmd_field){0};
    fmpz_mpoly_ctx_init(field->ring, VDMD_MOST_SYMBOLS, ORD_LEX);
}

void vdmd_field_rewind(vdmd_field *field, slong symbols, slong exceptions)
{
    while (field->symbol_count > symbols) {
        vdmd_free(field->symbols[--field->symbol_count]);
        field->symbols[field->symbol_count] = NULL;
    }
    while (field->exception_count > exceptions)
        fmpz_mpoly_clear(field->exceptions + --field->exception_count, field->ring);
    field->has_overflowed = field->has_outgrown_algebra = false;
    field->algebra_spent = 0;
}

void vdmd_field_clear(vdmd_field *field)
{
    vdmd_field_rewind(field, 0, 0);
    vdmd_free(field->exceptions);
    fmpz_mpoly_ctx_clear(field->ring);
}

vdmd_status vdmd_field_new_symbol(fmpz_mpoly_q_t x, const char *name, vdmd_field *field)
{
    if (field->symbol_count == VDMD_MOST_SYMBOLS)
        return vdmd_fail(field->ctx, VDMD_LIMIT, "more than %d symbols at once", VDMD_MOST_SYMBOLS);
    bool is_taken = false;
    for (slong k = 0; k < field->symbol_count; k++)
        is_taken = is_taken || strcmp(field->symbols[k], name) == 0;
    vdmd_text label = {0};
    vdmd_text_append(&label, name);
    if (is_taken)
        vdmd_text_printf(&label, "_%ld", field->symbol_count + 1);
    fmpz_mpoly_q_gen(x, field->symbol_count, field->ring);
    field->symbols[field->symbol_count++] = vdmd_text_release(&label);
    return VDMD_OK;
}

static void add_exception(vdmd_field *field, const fmpz_mpoly_t polynomial)
{
    for (slong k = 0; k < field->exception_count; k++)
        if (fmpz_mpoly_equal(field->exceptions + k, polynomial, field->ring))
            return;
    field->exceptions =
        vdmd_with_room(field->exceptions, field->exception_count, sizeof *field->exceptions);
    fmpz_mpoly_struct *added = field->exceptions + field->exception_count++;
    fmpz_mpoly_init(added, field->ring);
    fmpz_mpoly_set(added, polynomial, field->ring);
}

void vdmd_field_exclude(vdmd_field *field, const fmpz_mpoly_t polynomial)
{
    if (fmpz_mpoly_is_fmpz(polynomial, field->ring))
        return;
    fmpz_mpoly_factor_t factors;
    fmpz_mpoly_factor_init(factors, field->ring);
    if (polynomial->length <= MOST_TERMS_TO_FACTOR &&
        fmpz_mpoly_total_degree_si(polynomial, field->ring) <= MOST_DEGREE_TO_FACTOR &&
        fmpz_mpoly_factor(factors, polynomial, field->ring))
        for (slong k = 0; k < factors->num; k++)
            add_exception(field, factors->poly + k);
    else
        add_exception(field, polynomial);
    fmpz_mpoly_factor_clear(factors, field->ring);
}

char *vdmd_field_describe(const vdmd_field *field, const fmpz_mpoly_t polynomial)
{
    const char *names[VDMD_MOST_SYMBOLS];
    for (slong k = 0; k < VDMD_MOST_SYMBOLS; k++)
        names[k] = field->symbols[k] ? field->symbols[k] : "";
    return fmpz_mpoly_get_str_pretty(polynomial, names, field->ring);
}
