/* The public report: its items, what it keeps for them, and what it is a report of. */
#ifndef VDMD_REPORT_REPORT_H
#define VDMD_REPORT_REPORT_H

#include "core/context.h"
#include "core/options.h"
#include "report/c_locale.h"
#include "report/item.h"

/* What a plot is drawn from. Each kind of report sets those that it needs. */
typedef struct {
    const vdmd_dmd *dmd;
    const vdmd_audit *audit;
    const vdmd_method *method;
    const vdmd_matrix *matrix, *step;
} plot_subject;

struct vdmd_report {
    unsigned style;
    vdmd_options *options; /* a copy */
    const vdmd_mask *mask;

    item root;
    const vdmd_matrix *sole_matrix; /* if set, CSV is this matrix alone */
    bool shows_all;                 /* text is not cut to fit a screen */
    bool draws_states;              /* the plot needs every row of the matrix */
    char *advice, *shortfall;
    vdmd_answer verdict;

    vdmd_status (*draw)(char **svg, const vdmd_report *r, vdmd_context *ctx); /* or NULL */
    plot_subject subject;

    vdmd_matrix **matrices; /* freed with the report, as is the next */
    vdmd_stability *stability;
    slong matrix_count;
    vdmd_status status; /* of vdmd_with_all_states, once that has failed */
};

enum { BOTH_SIDES = VDMD_STATE_ROWS | VDMD_STATE_COLUMNS };

static inline unsigned vdmd_format_of(unsigned style)
{
    return style % VDMD_SPELL_FLAGS;
}

/* VDMD_INVALID unless it is the style of a report, and for TAP one of claims. */
vdmd_status vdmd_check_style(unsigned style, bool allows_tap, vdmd_context *ctx);

/* An empty report whose verdict is yes. */
vdmd_report *vdmd_report_new(const vdmd_mask *mask, const vdmd_options *options, unsigned style);
/* Spells the options that the advice and the items at the top name; deeper items may hold a user's
 * text. After a failure it frees the report instead. Returns the status of the whole. */
vdmd_status vdmd_report_finish(vdmd_report **report, vdmd_status status, vdmd_context *ctx);

/* Frees the matrix with the report, and returns it. */
const vdmd_matrix *vdmd_report_keep(vdmd_report *r, vdmd_matrix *matrix);
/* The result with the states that were left out back along `sides`. NULL stays NULL. Of a shared
 * one, member 0 gets the rows that the report shows. */
const vdmd_matrix *vdmd_with_all_states(vdmd_report *r, const vdmd_matrix *result, int sides,
                                        vdmd_context *ctx);
/* If states were to be left out, adds how many. */
void vdmd_add_dropped(vdmd_report *r);
/* Takes over the advice, which may be NULL, and adds it with the rank that it names, or 0. */
void vdmd_add_rank_advice(vdmd_report *r, char *advice, long rank);

#endif
