/* The tree of items that each format renders. Matrices are borrowed. */
#ifndef VDMD_REPORT_ITEM_H
#define VDMD_REPORT_ITEM_H

#include <veridmd.h>

#include "core/text.h"

enum { SHORT_DIGITS = 8 }; /* of a value that is rounded to fit a line */

typedef enum {
    ITEM_NOTHING,
    ITEM_FLAG,
    ITEM_COUNT,
    ITEM_DIGITS,
    ITEM_STRING,
    ITEM_ENTRY,
    ITEM_COMPONENT,
    ITEM_VECTOR,
    ITEM_POLYNOMIAL,
    ITEM_MATRIX,
    ITEM_LIST, /* for people, a list of records is a table */
    ITEM_RECORD
} item_kind;

typedef struct item {
    item_kind kind;
    const char *key; /* in JSON and CSV; NULL leaves a member of a record out of them */
    char *label;     /* in text and LaTeX; NULL leaves it out, and "" makes it a sentence */
    char *text;      /* of a string; for any other scalar, a remark after it */
    double number;
    const vdmd_matrix *matrix;
    const vdmd_matrix *divisor; /* of a polynomial, if it has one */
    long row;
    vdmd_component component;
    char variable;   /* of a polynomial: 'z' is written by rising degree, others by falling */
    int most_digits; /* for people, if fewer than the context's will do */
    struct item *first, *last, *next;
} item;

/* For vdmd_free. */
char *vdmd_format_string(const char *format, ...) VDMD_PRINTF(1, 2);

void vdmd_free_members(item *parent);

/* Each appends an item to the parent and returns it. A NULL matrix, a NULL string, an unknown
 * answer and digits that are not finite give an item of nothing. */
item *vdmd_add_member(item *parent, item_kind kind, const char *key, const char *label);
item *vdmd_add_answer(item *parent, const char *key, const char *label, vdmd_answer answer);
item *vdmd_add_count(item *parent, const char *key, const char *label, long count);
item *vdmd_add_digits(item *parent, const char *key, const char *label, double digits);
item *vdmd_add_string(item *parent, const char *key, const char *label, const char *text);
item *vdmd_add_matrix(item *parent, item_kind kind, const char *key, const char *label,
                      const vdmd_matrix *matrix);
/* Row `row` of a column. */
item *vdmd_add_entry(item *parent, const char *key, const char *label, const vdmd_matrix *column,
                     long row);
/* The same as two members, re and im, for programs. */
void vdmd_add_components(item *record, const vdmd_matrix *column, long row);
/* For people only; takes over the string. */
item *vdmd_add_line(item *parent, const char *label, char *text);

/* Whether people see the item: it has a label, and something in it. */
bool vdmd_is_shown(const item *it);
/* For vdmd_free(). In VDMD_TEXT, VDMD_SHORT or VDMD_LATEX. */
char *vdmd_polynomial_text(const item *polynomial, vdmd_notation notation, long digits);
/* A flag, a count, digits or a string; "-" for nothing. */
char *vdmd_plain_text(const item *scalar);
const char *vdmd_kind_name(vdmd_kind kind);
/* Entry k of a row or a column, for vdmd_free. */
char *vdmd_format_element(const vdmd_matrix *vector, long k, vdmd_notation notation, long digits);
long vdmd_vector_length(const vdmd_matrix *vector);

#endif
