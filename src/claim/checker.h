/* The checker's state, and the steps from a statement to its outcome. */
#ifndef VDMD_CLAIM_CHECKER_H
#define VDMD_CLAIM_CHECKER_H

#include <veridmd/claim.h>

#include "claim/sample/sampler.h"

enum { VDMD_OUTCOME_TEXTS = VDMD_SIZES + 1 };

struct vdmd_outcome {
    vdmd_verdict verdict;
    vdmd_grade grade;
    bool is_refutation;
    slong line, instances, distinct, structured;
    bool is_exhausted;
    char *texts[VDMD_OUTCOME_TEXTS];
    char **exceptions;
    slong exception_count;
    slong *unrun_lines, unrun_count;
    char **notes;
    slong note_count;
    vdmd_matrix *matrix;
};

vdmd_outcome *vdmd_outcome_new(const vdmd_node *statement);
void vdmd_outcome_free(vdmd_outcome *outcome);
/* Adds those of the field's exceptions that are new to it. */
void vdmd_outcome_add_exceptions(vdmd_outcome *outcome, const vdmd_field *field);
/* Takes over the text. */
void vdmd_outcome_add_exception(vdmd_outcome *outcome, char *text);
/* Drops the exceptions, the notes and the reason, which a proof outdates. */
void vdmd_outcome_drop_qualifications(vdmd_outcome *outcome);
/* Takes over the text. */
void vdmd_outcome_add_note(vdmd_outcome *outcome, vdmd_text *note);
/* Names the assertions that tested nothing. */
void vdmd_outcome_add_coverage(vdmd_outcome *outcome, const vdmd_coverage *coverage);

/* The variables assigned outside any block. Balls among them are computed again, from the
 * statements that made them, when a claim needs more precision or exact algebra. */
typedef struct {
    vdmd_names names;
    vdmd_value *values;
    slong slots;
    const vdmd_node **statements;
    slong statement_count;
    slong prec, symbols, exceptions; /* of the field, after those statements */
    bool has_balls;
    bool are_algebraic, are_incomplete; /* as they were last computed */
} vdmd_globals;

struct vdmd_checker {
    slong trials, most_cases; /* to draw, and to exhaust */
    uint64_t seed;
    bool proves_claims, skips_sampling;
    vdmd_field field;
    vdmd_method_cache methods;
    vdmd_globals globals;
    vdmd_coverage coverage;  /* of the claim being judged */
    struct vdmd_unit *units; /* the texts that those statements point into */
    vdmd_outcome **outcomes;
    slong outcome_count;
};

/* Runs a statement or a block, up to a false assertion or assumption. VDMD_UNDECIDED if what
 * follows cannot be run: after an undecided assumption, domain or loop. */
vdmd_status vdmd_execute(const vdmd_node *node, vdmd_machine *m);

void vdmd_globals_clear(vdmd_checker *c);
/* Runs a statement that is outside any block, and keeps it. */
vdmd_status vdmd_globals_execute(vdmd_checker *c, const vdmd_node *statement);
/* Readies the globals and the field for a run at this precision, and a machine with no locals. */
vdmd_status vdmd_machine_start(vdmd_machine *m, vdmd_checker *c, slong prec, bool is_algebraic);
void vdmd_machine_finish(vdmd_machine *m, const vdmd_checker *c);

/* What became of one instance. {0} holds nothing. */
typedef struct {
    enum { VDMD_SKIPPED, VDMD_PASSED, VDMD_FAILED, VDMD_DOUBTED } result;
    bool is_dropped;   /* an assumption is false, or a domain is empty */
    bool is_tied;      /* or else it was dropped since a truncation is not defined */
    bool is_algebraic; /* it took exact algebra */
    unsigned uses;
    vdmd_draws drawn;
    const vdmd_node *assertion; /* if it failed */
    char *detail;               /* both sides if it failed, the reason if it is doubted */
} vdmd_trial;

void vdmd_trial_clear(vdmd_trial *trial);

/* What is done about a doubt: nothing, exact algebra, or that and then more and more precision. */
typedef enum { VDMD_HASTY, VDMD_WITH_ALGEBRA, VDMD_PATIENT } vdmd_effort;

/* The field keeps the trial's exceptions. */
vdmd_status vdmd_trial_run(vdmd_trial *trial, vdmd_checker *c, const vdmd_node *claim,
                           vdmd_instance instance, vdmd_effort effort);

/* The grade of an instance that met these balls and symbols. */
vdmd_grade vdmd_grade_of(unsigned uses);

/* Replaces a failed trial by a simpler one that fails too, among structured ones if it is one. */
void vdmd_shrink(vdmd_trial *trial, vdmd_checker *c, const vdmd_node *claim, bool is_structured);

/* For a block, or an assertion outside one; and for a bare expression. */
vdmd_status vdmd_judge(vdmd_outcome *outcome, vdmd_checker *c, const vdmd_node *claim);
vdmd_status vdmd_show(vdmd_outcome *outcome, vdmd_checker *c, const vdmd_node *statement);

#endif
