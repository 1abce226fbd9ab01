/* The ways in which Fortran writes one number. */
#include "io/text/fortran.h"

static bool take(vdmd_span *rest, const char *set)
{
    bool found = rest->length > 0 && vdmd_is_one_of(*rest->start, set);
    *rest = (vdmd_span){rest->start + found, rest->length - found};
    return found;
}

static size_t take_digits(vdmd_span *rest)
{
    size_t count = 0;
    while (take(rest, "0123456789"))
        count++;
    return count;
}

vdmd_fortran_form vdmd_fortran_form_of(size_t *decimals, vdmd_span word)
{
    take(&word, "+-");
    size_t whole = take_digits(&word);
    bool has_point = take(&word, ".");
    *decimals = take_digits(&word);
    if (whole + *decimals == 0 || (!has_point && word.length > 0))
        return VDMD_NOT_FORTRAN;
    if (word.length == 0)
        return has_point ? VDMD_FORTRAN_FIXED : VDMD_FORTRAN_WHOLE;
    bool has_letter = take(&word, "EDed");
    if (!take(&word, "+-"))
        return VDMD_NOT_FORTRAN;
    vdmd_span exponent = word;
    if (take_digits(&word) < 2 || word.length > 0)
        return VDMD_NOT_FORTRAN;
    if (has_letter)
        return VDMD_FORTRAN_SCALED;
    return exponent.length == 3 && *exponent.start != '0' && whole <= 1 ? VDMD_FORTRAN_LOST_E
                                                                        : VDMD_NOT_FORTRAN;
}
