/* Checking claims, and writing certificates. docs/claims.md describes the language. */
#ifndef VERIDMD_CLAIM_H
#define VERIDMD_CLAIM_H

#include <veridmd/rk.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The variables defined so far, and the outcomes. One thread at a time may use a checker. */
typedef struct vdmd_checker vdmd_checker;
/* The result of one claim, or the value of one bare expression. Borrowed from its checker. */
typedef struct vdmd_outcome vdmd_outcome;

/* Reads the options TRIALS, SEED, PROVE and NO_SAMPLING. VDMD_INVALID if TRIALS is not from 1 to
 * 10^9. Finite domains are exhausted up to TRIALS cases if it is set, and else up to 10,000. */
VDMD_API vdmd_status vdmd_checker_new(vdmd_checker **checker, const vdmd_options *options,
                                      vdmd_context *ctx);
VDMD_API void vdmd_checker_free(vdmd_checker *checker);

/* Runs the text after all that ran before, and appends its outcomes. `name` is the file for
 * messages, and load() looks beside it. VDMD_OK says that the text ran, not that its claims hold.
 * VDMD_INVALID, VDMD_LIMIT or VDMD_IO for an error, with file, line, column and a caret; earlier
 * outcomes are kept. VDMD_UNDECIDED if a value outside any claim could not be decided. */
VDMD_API vdmd_status vdmd_checker_run(vdmd_checker *checker, const char *text, const char *name,
                                      vdmd_context *ctx);
/* The same for a file, or "-" for standard input, after forgetting all variables. */
VDMD_API vdmd_status vdmd_checker_run_file(vdmd_checker *checker, const char *path,
                                           vdmd_context *ctx);

/* Whether the text stops inside a block or a bracket, so that a prompt should read on. */
VDMD_API bool vdmd_claim_text_is_unfinished(const char *text);

/* NULL past the last. */
VDMD_API const vdmd_outcome *vdmd_checker_outcome(const vdmd_checker *checker, long index);

typedef enum {
    VDMD_HOLDS,   /* in the sense of its grade */
    VDMD_REFUTED, /* proved false, for the witness if it was sampled */
    VDMD_OPEN,    /* undecided */
    VDMD_VALUE    /* no claim, but a bare expression */
} vdmd_verdict;

typedef enum {
    VDMD_GRADE_EXACT,    /* true for these numbers */
    VDMD_GRADE_SYMBOLIC, /* true for all real values of the symbols, bar the exceptions */
    VDMD_GRADE_ENCLOSED, /* proved with balls */
    VDMD_GRADE_SAMPLED,  /* true on the instances tried: no proof, unless exhausted */
    VDMD_GRADE_PROVED    /* true for all sizes, powers and scalars, bar the exceptions */
} vdmd_grade;

VDMD_API vdmd_verdict vdmd_outcome_verdict(const vdmd_outcome *outcome);
VDMD_API vdmd_grade vdmd_outcome_grade(const vdmd_outcome *outcome);
/* A `claim` or `theorem` that holds, a `refute` that is refuted, or a value. */
VDMD_API bool vdmd_outcome_is_as_stated(const vdmd_outcome *outcome);
VDMD_API long vdmd_outcome_line(const vdmd_outcome *outcome);
/* How many of the plain draws met the assumptions and held, repeats included: TRIALS at most. */
VDMD_API long vdmd_outcome_instances(const vdmd_outcome *outcome);
/* How many different instances did so, in the whole search. It is never too large. */
VDMD_API long vdmd_outcome_distinct_instances(const vdmd_outcome *outcome);
/* How many of those only the search among structured matrices found. */
VDMD_API long vdmd_outcome_structured_instances(const vdmd_outcome *outcome);
/* Whether every case of the forall domains was decided, and none failed. The grade is still
 * VDMD_GRADE_SAMPLED, but a claim that holds is then proved, bar the exceptions. */
VDMD_API bool vdmd_outcome_is_exhausted(const vdmd_outcome *outcome);
/* The lines of the assertions that never ran, unless it is refuted; 0 past the last. */
VDMD_API long vdmd_outcome_unrun_line(const vdmd_outcome *outcome, long index);
/* What the verdict does not cover, in words: assertions that never ran or met only empty matrices,
 * instances after the plain draws that could not be decided, and why the option PROVE failed. NULL
 * past the last. */
VDMD_API const char *vdmd_outcome_note(const vdmd_outcome *outcome, long index);

typedef enum {
    VDMD_TITLE,
    VDMD_FILE,
    VDMD_WITNESS, /* if refuted: claim text that shows it, with both sides as comments */
    VDMD_REASON,  /* if undecided */
    VDMD_PRINTED, /* if a value: that value as claim text */
    VDMD_PROOF,   /* if proved: a theorem block that stands alone, with its proof */
    VDMD_SIZES    /* if proved only where some sizes are not negative: "m - k >= 0 && ..." */
} vdmd_outcome_field;

/* NULL where it does not apply. */
VDMD_API const char *vdmd_outcome_text(const vdmd_outcome *outcome, vdmd_outcome_field field);
/* The polynomials that were taken to be non-zero; NULL past the last. */
VDMD_API const char *vdmd_outcome_exception(const vdmd_outcome *outcome, long index);
/* The value, if it is an exact or enclosed matrix; else NULL. */
VDMD_API const vdmd_matrix *vdmd_outcome_matrix(const vdmd_outcome *outcome);

/* The proofs of all outcomes so far as one claim text, for vdmd_free, whose check needs no search.
 * VDMD_UNDEFINED if nothing was proved. */
VDMD_API vdmd_status vdmd_certify_theorems(char **text, const vdmd_checker *checker,
                                           vdmd_context *ctx);

/* A certificate of a result is a claim text, for vdmd_free, that holds its own data and proves an
 * exact result with sums, products, transposes and comparisons alone. Statuses as for the result
 * itself. */

/* That `pinv` is the pseudoinverse of x, and the rank. The certificate of a wrong one fails. */
VDMD_API vdmd_status vdmd_certify_pinv(char **text, const vdmd_matrix *pinv, const vdmd_matrix *x,
                                       vdmd_context *ctx);
/* The rank, closedness and consistency in `dmd`, and its matrix and polynomial if it holds them.
 * The other arguments are those that gave it. VDMD_INVALID with the option RANK. */
VDMD_API vdmd_status vdmd_certify_dmd(char **text, const vdmd_dmd *dmd,
                                      const vdmd_matrix *snapshots, const vdmd_options *options,
                                      vdmd_context *ctx);
/* That each exact candidate in `result` has the DMD matrix as its step matrix. The other arguments
 * are those that gave the result. VDMD_INVALID if it is partial or has no exact candidate. */
VDMD_API vdmd_status vdmd_certify_identification(char **text, const vdmd_identification *result,
                                                 const vdmd_matrix *snapshots,
                                                 const vdmd_method *method, const vdmd_matrix *h,
                                                 const vdmd_options *options, vdmd_context *ctx);

#ifdef __cplusplus
}
#endif

#endif
