/* Polynomials as people write them: x^2 - 3x/2 + 1. */
#include <string.h>

#include "report/item.h"

static void write_power(vdmd_text *out, char variable, long degree, vdmd_notation notation)
{
    if (degree > 0)
        vdmd_text_append_bytes(out, &variable, 1);
    if (degree > 1)
        vdmd_text_printf(out, notation == VDMD_LATEX ? "^{%ld}" : "^%ld", degree);
}

/* Where the minus sign of a real coefficient is, after any mark for enclosed digits; or NULL. */
static char *sign_of(char *coefficient)
{
    char *start = coefficient + (strncmp(coefficient, "{\\sim}", 6) == 0 ? 6 : *coefficient == '~');
    return *start == '-' ? start : NULL;
}

static void write_term(vdmd_text *out, char *coefficient, const item *p, long degree,
                       vdmd_notation notation, bool is_first)
{
    bool is_complex = strchr(coefficient + (*coefficient == '{' ? 6 : 0), 'i') &&
                      vdmd_matrix_is_complex(p->matrix);
    char *sign = is_complex ? NULL : sign_of(coefficient);
    if (sign)
        memmove(sign, sign + 1, strlen(sign));
    if (is_first)
        vdmd_text_append(out, sign ? "-" : "");
    else
        vdmd_text_append(out, sign ? " - " : " + ");
    int top = (int)strcspn(coefficient, is_complex ? "" : "/");
    if (is_complex)
        vdmd_text_printf(out, "(%s)", coefficient);
    else if (degree == 0 || top != 1 || *coefficient != '1')
        vdmd_text_printf(out, "%.*s%s", top, coefficient,
                         degree > 0 && strpbrk(coefficient, ".e") ? " " : "");
    write_power(out, p->variable, degree, notation);
    vdmd_text_append(out, coefficient + top);
}

static void write_sum(vdmd_text *out, const item *p, const vdmd_matrix *coefficients,
                      vdmd_notation notation, long digits)
{
    long length = vdmd_vector_length(coefficients), written = 0;
    for (long k = 0; k < length; k++) {
        long degree = p->variable == 'z' ? k : length - 1 - k;
        char *coefficient = vdmd_format_element(coefficients, degree, notation, digits);
        if (strcmp(coefficient, "0") != 0)
            write_term(out, coefficient, p, degree, notation, written++ == 0);
        vdmd_free(coefficient);
    }
    vdmd_text_append(out, written ? "" : "0");
}

char *vdmd_polynomial_text(const item *polynomial, vdmd_notation notation, long digits)
{
    vdmd_text out = {0};
    bool is_ratio = polynomial->divisor && vdmd_vector_length(polynomial->divisor) > 1;
    bool is_latex = notation == VDMD_LATEX, is_sum = vdmd_vector_length(polynomial->matrix) > 1;
    if (is_ratio && is_latex)
        vdmd_text_append(&out, "\\frac{");
    else if (is_ratio && is_sum)
        vdmd_text_append(&out, "(");
    write_sum(&out, polynomial, polynomial->matrix, notation, digits);
    if (is_ratio) {
        if (is_latex)
            vdmd_text_append(&out, "}{");
        else
            vdmd_text_append(&out, is_sum ? ") / (" : " / (");
        write_sum(&out, polynomial, polynomial->divisor, notation, digits);
        vdmd_text_append(&out, is_latex ? "}" : ")");
    }
    return vdmd_text_release(&out);
}
