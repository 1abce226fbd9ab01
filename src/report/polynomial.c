/* Polynomials as people write them: x^2 - 3x/2 + 1. */
#include <stdlib.h>
#include <string.h>

#include "report/report.h"

static void write_power(FILE *out, char variable, long degree, vdmd_notation notation)
{
    if (degree > 0)
        fputc(variable, out);
    if (degree > 1)
        fprintf(out, notation == VDMD_LATEX ? "^{%ld}" : "^%ld", degree);
}

/* Where the minus sign of a real coefficient is, after any mark for enclosed digits; or NULL. */
static char *sign_of(char *coefficient)
{
    char *start = coefficient + (strncmp(coefficient, "{\\sim}", 6) == 0 ? 6 : *coefficient == '~');
    return *start == '-' ? start : NULL;
}

static void write_term(FILE *out, char *coefficient, const item *p, long degree,
                       vdmd_notation notation, bool is_first)
{
    bool is_complex = strchr(coefficient + (*coefficient == '{' ? 6 : 0), 'i') &&
                      vdmd_matrix_is_complex(p->matrix);
    char *sign = is_complex ? NULL : sign_of(coefficient);
    if (sign)
        memmove(sign, sign + 1, strlen(sign));
    if (is_first)
        fputs(sign ? "-" : "", out);
    else
        fputs(sign ? " - " : " + ", out);
    int top = (int)strcspn(coefficient, is_complex ? "" : "/");
    if (is_complex)
        fprintf(out, "(%s)", coefficient);
    else if (degree == 0 || top != 1 || *coefficient != '1')
        fprintf(out, "%.*s%s", top, coefficient,
                degree > 0 && strpbrk(coefficient, ".e") ? " " : "");
    write_power(out, p->variable, degree, notation);
    fputs(coefficient + top, out);
}

static void write_sum(FILE *out, const item *p, const vdmd_matrix *coefficients,
                      vdmd_notation notation, long digits)
{
    long length = vector_length(coefficients), written = 0;
    for (long k = 0; k < length; k++) {
        long degree = p->variable == 'z' ? k : length - 1 - k;
        char *coefficient = format_element(coefficients, degree, notation, digits);
        if (strcmp(coefficient, "0") != 0)
            write_term(out, coefficient, p, degree, notation, written++ == 0);
        vdmd_free(coefficient);
    }
    fputs(written ? "" : "0", out);
}

char *polynomial_text(const item *polynomial, vdmd_notation notation, long digits)
{
    char *text;
    size_t length;
    FILE *out = open_string(&text, &length);
    bool is_ratio = polynomial->divisor && vector_length(polynomial->divisor) > 1;
    bool is_latex = notation == VDMD_LATEX, is_sum = vector_length(polynomial->matrix) > 1;
    if (is_ratio && is_latex)
        fputs("\\frac{", out);
    else if (is_ratio && is_sum)
        fputs("(", out);
    write_sum(out, polynomial, polynomial->matrix, notation, digits);
    if (is_ratio) {
        if (is_latex)
            fputs("}{", out);
        else
            fputs(is_sum ? ") / (" : " / (", out);
        write_sum(out, polynomial, polynomial->divisor, notation, digits);
        fputs(is_latex ? "}" : ")", out);
    }
    close_string(out);
    return text;
}
