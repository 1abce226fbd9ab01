/* The one model of a command's result, which each format renders. Matrices are borrowed. */
#ifndef VDMD_REPORT_ITEM_H
#define VDMD_REPORT_ITEM_H

#include <veridmd.h>

#include "core/text.h"

typedef enum { FORMAT_TEXT, FORMAT_JSON, FORMAT_CSV, FORMAT_LATEX, FORMAT_TAP } report_format;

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

/* {0} is the empty report. */
typedef struct {
    item root;
    const vdmd_matrix *sole_matrix; /* if set, CSV is this matrix alone */
    bool shows_all;                 /* text is not cut to fit a screen */
    bool has_chosen_digits;         /* nor are its digits */
} report;

/* For vdmd_free. */
char *vdmd_format_string(const char *format, ...) VDMD_PRINTF(1, 2);

void report_clear(report *r);
void report_print(const report *r, report_format format, vdmd_context *ctx);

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

/* The writers, and what the two for people share. */
void vdmd_write_text(FILE *out, const report *r, vdmd_context *ctx);
void vdmd_write_json(FILE *out, const report *r, vdmd_context *ctx);
void vdmd_write_csv(FILE *out, const report *r, vdmd_context *ctx);
void vdmd_write_latex(FILE *out, const report *r, vdmd_context *ctx);

/* What the text writer has shown so far, so that it can explain it at the end. */
typedef struct {
    FILE *out;
    const report *report;
    vdmd_context *ctx;
    bool has_enclosed, has_rounded, has_cut;
} screen;
enum { SCREEN_COLUMNS = 100, SCREEN_ROWS = 20, SHORT_DIGITS = 8 };
void vdmd_show_matrix(screen *s, const char *label, const vdmd_matrix *matrix);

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
