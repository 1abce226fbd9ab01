/* The command's reports, advice and plots, and what it decides before it computes.
 *
 * A report is made from a result, with the data and the options that gave it. It borrows matrices,
 * results, masks and methods, which must outlive it, but not the options. Masks and options are
 * optional. Nothing here depends on the locale. */
#ifndef VERIDMD_REPORT_H
#define VERIDMD_REPORT_H

#include <stdio.h>

#include <veridmd/audit.h>
#include <veridmd/claim.h>
#include <veridmd/mask.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A style is one format, one spelling and any of the rest, combined with |. So 0 is text, with
 * options named as in errors. */
enum {
    VDMD_FORMAT_TEXT = 0,
    VDMD_FORMAT_JSON = 1,
    VDMD_FORMAT_CSV = 2,
    VDMD_FORMAT_LATEX = 3,
    VDMD_FORMAT_TAP = 4, /* for claims alone */

    VDMD_SPELL_NAMES = 0,     /* `center` `rank` 4 */
    VDMD_SPELL_FLAGS = 8,     /* --center --rank 4 */
    VDMD_SPELL_KEYWORDS = 16, /* center=True, rank=4; a name without a value keeps its backquotes */

    VDMD_CHOSEN_DIGITS = 32, /* the user asked for the context's digits, so text keeps them all */
    VDMD_NO_ADVICE = 64,     /* of a DMD or an identification, where it can cost further passes */
    VDMD_WITH_PLOT = 128,    /* the DMD is drawn too */
    VDMD_WITH_FILE = 256,    /* the result is saved too */

    VDMD_MANY_FILES = 512, /* claims are listed by file, without the counterexamples expected */
    VDMD_AT_PROMPT = 1024, /* claims get no places and no summary */
    VDMD_CUT_SHORT = 2048  /* an error kept some claims from running */
};

/* An error, a note or a progress line in the spelling of the style, for vdmd_free. NULL stays
 * NULL. */
VDMD_API char *vdmd_respell(const char *message, unsigned style);

/* Before computing. Each of these gives VDMD_INVALID, with the way out, for what it refuses. */

/* Refuses options that do not go together. `command` is "pinv", "dmd", "predict", "audit",
 * "identify", "simulate", "rk" or "check". `given` names the options that the user gave, parted by
 * spaces, as in "method step as_double". Names that no rule concerns are passed over. */
VDMD_API vdmd_status vdmd_check_combination(const char *command, const char *given,
                                            vdmd_context *ctx);
/* Refuses all but one positive real number. */
VDMD_API vdmd_status vdmd_check_step(const vdmd_matrix *h, vdmd_context *ctx);

/* Sets one of RANK, RANK_SHARE and RANK_RULE from "4", "0.99", "auto" or "numerical". The options
 * borrow *share, which is NULL unless the text is a share. */
VDMD_API vdmd_status vdmd_read_rank(vdmd_matrix **share, vdmd_options *options, const char *text,
                                    vdmd_context *ctx);
/* Sets FIT from "first" or "all". */
VDMD_API vdmd_status vdmd_read_fit(vdmd_options *options, const char *text, vdmd_context *ctx);
/* The parts in a list such as "modes,singular_values", which is the option `show`. */
VDMD_API vdmd_status vdmd_read_parts(unsigned *shown, const char *text, bool has_inputs,
                                     vdmd_context *ctx);

/* The parts to give vdmd_dmd_compute for a report that shows `shown`, or if that is 0 what suits
 * the size of the data. Sets the option SINGULAR_VALUES where the report needs only a few. More
 * parts or singular values do no harm, and a plan for JSON with a plot serves each format. */
VDMD_API vdmd_status vdmd_dmd_plan(unsigned *parts, vdmd_options *options,
                                   const vdmd_matrix *snapshots, unsigned shown, unsigned style,
                                   vdmd_context *ctx);

/* vdmd_pinv_truncated if the options give a rank, and else vdmd_pinv. If notes have a listener, it
 * also looks whether rounding dominates the result, and notes that. */
VDMD_API vdmd_status vdmd_pinv_compute(vdmd_matrix **pinv, long *rank, const vdmd_matrix *x,
                                       const vdmd_options *options, vdmd_context *ctx);

/* vdmd_audit_compute_for, if `min_digits` is from 0 to 10000. It first raises the context's digits
 * above them, so that the reference's own width fails no audit. NaN asks for vdmd_audit_compute. */
VDMD_API vdmd_status vdmd_audit_compute_gated(vdmd_audit **audit, const vdmd_matrix *snapshots,
                                              double min_digits, const vdmd_options *options,
                                              vdmd_context *ctx);
/* The algorithm that a report judges: "yours" if there is one, and else "svd". */
VDMD_API long vdmd_audit_judged(const vdmd_audit *audit);

/* Any number of threads may read one report. */
typedef struct vdmd_report vdmd_report;

/* Each of these makes the report of one command. With a mask, matrices get back the states that
 * were left out. With a mask or the option DROP_MISSING, the report counts them. A DELAY that is
 * set counts as asked for, even if it is 1. Unless its comment says so, none computes anything. */

VDMD_API vdmd_status vdmd_report_pinv(vdmd_report **report, const vdmd_matrix *pinv, long rank,
                                      const vdmd_matrix *x, const vdmd_mask *mask,
                                      const vdmd_options *options, unsigned style,
                                      vdmd_context *ctx);

/* `shown` is as for vdmd_dmd_plan; a part that was not computed is left out. The advice may take a
 * pass over the data in double, and a DMD to three digits at another rank. */
VDMD_API vdmd_status vdmd_report_dmd(vdmd_report **report, const vdmd_dmd *dmd, unsigned shown,
                                     const vdmd_matrix *snapshots, const vdmd_mask *mask,
                                     const vdmd_options *options, unsigned style,
                                     vdmd_context *ctx);

/* `h` is optional, and gives the plot its axis of time. Under the option ROWS, with CSV or a file,
 * a note says that the trajectory has its snapshots as columns all the same. */
VDMD_API vdmd_status vdmd_report_prediction(vdmd_report **report, const vdmd_matrix *trajectory,
                                            bool in_span, const vdmd_matrix *h,
                                            const vdmd_mask *mask, const vdmd_options *options,
                                            unsigned style, vdmd_context *ctx);

/* `min_digits` is as for vdmd_audit_compute_gated. VDMD_INVALID if it is not NaN and X is zero. */
VDMD_API vdmd_status vdmd_report_audit(vdmd_report **report, const vdmd_audit *audit,
                                       double min_digits, const vdmd_matrix *snapshots,
                                       const vdmd_mask *mask, const vdmd_options *options,
                                       unsigned style, vdmd_context *ctx);

/* `shown` is 0, or VDMD_MATRIX to compute and add U F U* where there is a basis. The advice may
 * take a pass over the data in double, and identifications to three digits at other ranks. */
VDMD_API vdmd_status vdmd_report_identification(vdmd_report **report,
                                                const vdmd_identification *result, unsigned shown,
                                                const vdmd_matrix *snapshots,
                                                const vdmd_method *method, const vdmd_matrix *h,
                                                const vdmd_mask *mask, const vdmd_options *options,
                                                unsigned style, vdmd_context *ctx);

/* `h` is optional. */
VDMD_API vdmd_status vdmd_report_simulation(vdmd_report **report, const vdmd_matrix *trajectory,
                                            const vdmd_matrix *h, unsigned style,
                                            vdmd_context *ctx);

/* Computes orders and stability, and with f and h the step matrix; statuses as in rk.h. Those two
 * are optional together, and so is `tolerance`. */
VDMD_API vdmd_status vdmd_report_method(vdmd_report **report, const vdmd_method *method,
                                        const vdmd_matrix *f, const vdmd_matrix *h,
                                        const vdmd_matrix *tolerance, unsigned style,
                                        vdmd_context *ctx);
/* Computes a line for each method of the catalogue. */
VDMD_API vdmd_status vdmd_report_catalogue(vdmd_report **report, unsigned style, vdmd_context *ctx);

/* The outcomes from `first` on. VDMD_INVALID if there is none, but at a prompt or after an
 * error. */
VDMD_API vdmd_status vdmd_report_claims(vdmd_report **report, const vdmd_checker *checker,
                                        long first, unsigned style, vdmd_context *ctx);

VDMD_API void vdmd_report_free(vdmd_report *report);

/* The whole report, to the context's digits and with its last line end, for vdmd_free.
 * VDMD_LIMIT if it does not fit in memory. */
VDMD_API vdmd_status vdmd_report_string(char **text, const vdmd_report *report, vdmd_context *ctx);
/* The same, piece by piece. VDMD_IO if the stream has failed; flushing it is up to the caller. */
VDMD_API vdmd_status vdmd_report_print(FILE *stream, const vdmd_report *report, vdmd_context *ctx);

/* The plot as SVG, for vdmd_free. For a pseudoinverse and an identification, this computes the
 * singular values or the eigenvalues. VDMD_INVALID for claims, the catalogue, and a DMD that holds
 * neither. */
VDMD_API vdmd_status vdmd_report_plot(char **svg, const vdmd_report *report, vdmd_context *ctx);

/* The closing sentences of a DMD, an audit or an identification, on one line; NULL if there are
 * none. The first and the last have them in text and JSON alone, and outside text the command
 * repeats them as a note. */
VDMD_API const char *vdmd_report_advice(const vdmd_report *report);

/* Whether all is as asked, which is the command's exit code 0, 1 or 3. No: a claim is not as
 * stated, there is no F, or an audit misses `min_digits`. Unknown: a claim is undecided, or modes
 * or amplitudes that are in `shown`. */
VDMD_API vdmd_answer vdmd_report_verdict(const vdmd_report *report);
/* For an audit that misses `min_digits`, by how much, in words; else NULL. */
VDMD_API const char *vdmd_report_shortfall(const vdmd_report *report);

/* The matrix or vector under a key at the top of the JSON report, such as "step_matrix"; or NULL.
 * Of a shared result, member 0 has the rows that the report shows, and the others have none.
 */
VDMD_API const vdmd_matrix *vdmd_report_matrix(const vdmd_report *report, const char *key);

#ifdef __cplusplus
}
#endif

#endif
