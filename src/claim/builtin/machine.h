/* One run of statements, at one precision and on one instance. */
#ifndef VDMD_CLAIM_BUILTIN_MACHINE_H
#define VDMD_CLAIM_BUILTIN_MACHINE_H

#include <veridmd/rk.h>

#include "claim/builtin/coverage.h"
#include "claim/value/value.h"

/* Catalogue methods by their index, loaded once. */
enum { VDMD_MOST_CACHED_METHODS = 64 };
typedef struct {
    vdmd_method *at[VDMD_MOST_CACHED_METHODS];
} vdmd_method_cache;

/* What a result rests on, which decides its grade. */
enum { VDMD_USES_BALLS = 1, VDMD_USES_SYMBOLS = 2, VDMD_USES_NULL = 4 };

typedef struct vdmd_sampler vdmd_sampler;

/* A call of a function written with @. The closure and the arguments are borrowed. */
typedef struct vdmd_frame {
    const struct vdmd_closure *closure;
    vdmd_value *arguments;
    slong height; /* of the expressions of all open calls */
    const struct vdmd_frame *outer;
    slong outer_last;
} vdmd_frame;

typedef struct {
    vdmd_field *field;
    vdmd_value *locals,
        *globals;            /* by slot; assignments go to the first, which may be the second */
    const vdmd_frame *frame; /* if not NULL, it holds the only variables in sight */
    vdmd_sampler *sampler;
    vdmd_method_cache *methods;

    unsigned uses;         /* the VDMD_USES bits of all that was met so far */
    slong last;            /* what "end" stands for, or -1 */
    const char *target;    /* the variable being assigned, to name symbols after */
    const vdmd_node *call; /* the built-in being run */
    slong steps;
    bool is_located; /* the context's message has its place already */

    bool serves_a_proof;     /* a tableau with symbols must be read as all its values would be */
    bool skips_assertions;   /* for a loop outside any block, which was judged already */
    slong assertions;        /* that were run */
    vdmd_coverage *coverage; /* needed unless assertions are skipped */
    slong comparisons;       /* that were made */
    slong empty_comparisons; /* those of a scalar with no entries */
    bool is_dropped;         /* an assumption is false */
    bool has_met_tie;        /* the error is that a truncation is not defined */
    bool may_have_met_tie;   /* a truncation was undecided */
    const vdmd_node *failed; /* an assertion is false */
    bool records_sides;
    vdmd_text sides; /* of the last comparison, as comments */
    char *doubt;     /* why the first undecided assertion or assumption is so */
} vdmd_machine;

void vdmd_machine_clear(vdmd_machine *m);

/* Gives a failure its place, once, and passes the status on. */
vdmd_status vdmd_machine_locate(vdmd_machine *m, const vdmd_node *node, vdmd_status status);
/* Why the run is undecided, for vdmd_free. */
char *vdmd_machine_doubt(const vdmd_machine *m);
/* NULL if it has no value. */
vdmd_value *vdmd_machine_variable(vdmd_machine *m, slong slot);
/* Counts a statement or a call. VDMD_LIMIT. */
vdmd_status vdmd_machine_step(vdmd_machine *m);
/* Moves the value into the variable. */
void vdmd_machine_assign(vdmd_machine *m, slong slot, vdmd_value *value);

vdmd_status vdmd_evaluate(vdmd_value *value, const vdmd_node *node, vdmd_machine *m);
/* Also refuses strings and truth values. */
vdmd_status vdmd_evaluate_matrix(vdmd_value *value, const vdmd_node *node, vdmd_machine *m);
vdmd_status vdmd_evaluate_truth(bool *truth, const vdmd_node *node, vdmd_machine *m);
/* For a comparison, &&, || or !. */
vdmd_status vdmd_evaluate_condition(vdmd_value *value, const vdmd_node *node, vdmd_machine *m);
/* Counts it, and keeps the two sides if they are wanted. */
void vdmd_record_comparison(vdmd_machine *m, const vdmd_value *sides, bool is_empty);
/* All children, as matrices unless `allows_any`. The array is for vdmd_values_free, on failure too.
 */
vdmd_status vdmd_evaluate_children(vdmd_value **values, const vdmd_node *node, bool allows_any,
                                   vdmd_machine *m);

vdmd_status vdmd_make_function(vdmd_value *function, const vdmd_node *lambda, vdmd_machine *m);
/* Only a frame that was entered with success is left. */
vdmd_status vdmd_frame_enter(vdmd_frame *frame, const vdmd_value *function, vdmd_value *arguments,
                             slong count, vdmd_machine *m);
void vdmd_frame_leave(const vdmd_frame *frame, vdmd_machine *m);

/* first, first + step, ... in `count` terms. */
typedef struct {
    fmpq_t first, step;
    slong count;
} vdmd_range;
/* The range is initialised even on failure. */
vdmd_status vdmd_range_init(vdmd_range *range, const vdmd_node *node, vdmd_machine *m);
void vdmd_range_term(fmpq_t term, const vdmd_range *range, slong index);
void vdmd_range_clear(vdmd_range *range);

/* a(indices) as a value, and as the target of an assignment, which may make it grow. */
vdmd_status vdmd_index_get(vdmd_value *part, const vdmd_value *a, const vdmd_node *node,
                           vdmd_machine *m);
vdmd_status vdmd_index_set(vdmd_value *a, const vdmd_node *node, vdmd_value *part, vdmd_machine *m);

#endif
