/* A theorem as a list of polynomials: what is given, and what is to be shown.
 *
 * Take real values for the symbols at which no exception of the field is 0, whole ones for those
 * that are marked so, such that no size is negative. Take any matrices for the variables, complex
 * ones too if the theorem is complex. Each other letter then has the value that its origin says,
 * and all definitions hold. If each goal follows from the items that are usable at it, the theorem
 * holds for these values.
 *
 * The first failure is kept as the complaint. A function that fails returns NULL, and one that is
 * given NULL passes it on. All polynomials and values belong to the translation. */
#ifndef VDMD_CLAIM_PROOF_TRANSLATION_TRANSLATION_H
#define VDMD_CLAIM_PROOF_TRANSLATION_TRANSLATION_H

#include "claim/proof/algebra/polynomial.h"
#include "claim/proof/translation/theorem.h"

typedef enum {
    VDMD_DEFINITION,
    VDMD_GIVEN,
    VDMD_GOAL,      /* within an assertion, it holds whenever that has the value true */
    VDMD_PRECAUTION /* a goal that may ask for more than that; it is listed as a goal */
} vdmd_role;

/* poly = 0, or for a traced one perhaps poly >= 0. */
typedef struct {
    const vdmd_poly *poly;
    bool is_inequality;
    vdmd_role role;
    slong until; /* the first item after the implication that it belongs to, or WORD_MAX */
    const vdmd_node *node;
} vdmd_item;

typedef enum {
    VDMD_LETTER_VARIABLE,   /* `name` */
    VDMD_LETTER_PINV,       /* of[0]^+ */
    VDMD_LETTER_SELECTION,  /* of eye(sizes[0]), the sizes[2] columns after the first sizes[1] */
    VDMD_LETTER_POWER,      /* of[0]^sizes[0] */
    VDMD_LETTER_TRAJECTORY, /* trajectory(of[0], of[1], sizes[0]) */
    VDMD_LETTER_ROOT,       /* sqrtm(of[0]), for a variable that is positive definite */
    VDMD_LETTER_KINDS
} vdmd_letter_kind;

typedef struct {
    vdmd_letter_kind kind;
    const vdmd_node *name;
    const vdmd_poly *of[2];
    slong sizes[3];
} vdmd_origin;

/* Some columns of a matrix, or some rows. */
typedef struct {
    const vdmd_poly *whole, *part;
    bool is_columns;
} vdmd_inclusion;

typedef enum {
    VDMD_FAILED_OPERAND,
    VDMD_KNOWN, /* `value`: it has no letters, so the evaluator computed it */
    VDMD_POLY,  /* `poly` */
    VDMD_TRACE, /* `poly`, which is traced */
    VDMD_RANK_OF,
    VDMD_NORM_OF, /* Frobenius */
    VDMD_DET_OF
} vdmd_operand_kind;

typedef struct {
    vdmd_operand_kind kind;
    const vdmd_poly *poly;
    const vdmd_value *value;
} vdmd_operand;

/* The variables. Those with letters are unresolved in the machine, so it cannot use them, and
 * their tokens are places among the operands of the translation. */
typedef struct {
    vdmd_machine machine;
    slong last; /* the size that "end" stands for, or -1 */
} vdmd_scope;

/* The values at which a symbol equals a polynomial in the others, among those of the outer case. */
typedef struct vdmd_case {
    slong symbol;
    const vdmd_coefficient *value;
    const struct vdmd_case *outer; /* NULL for all values */
} vdmd_case;

static inline int vdmd_case_depth(const vdmd_case *it)
{
    return it ? 1 + vdmd_case_depth(it->outer) : 0;
}

typedef enum { VDMD_DIRECT, VDMD_BASE, VDMD_STEP } vdmd_part_kind;

typedef struct {
    const vdmd_case *within; /* NULL for all values */
    vdmd_part_kind kind;
    slong counter; /* the symbol of the induction */
} vdmd_proof_part;

typedef struct {
    vdmd_theorem *theorem;
    vdmd_algebra algebra;
    vdmd_origin origins[VDMD_MOST_LETTERS];
    bool is_whole[VDMD_MOST_SYMBOLS], starts_at_one[VDMD_MOST_SYMBOLS];
    vdmd_item *items;
    slong item_count;
    slong first_spare_item; /* from here on come definitions that are seldom needed */
    vdmd_inclusion *inclusions;
    slong inclusion_count;

    vdmd_scope scopes[2], *scope; /* the second is for the hypothesis of an induction */
    bool is_given_assertion;      /* one is being translated in that second scope */
    bool is_in_premise;           /* of an implication that is asserted */
    bool skips_an_implication;    /* whose premise is false but for some values of the scalars */
    const vdmd_node *node;        /* being translated */
    char *complaint;              /* with its place */
    vdmd_text dropped;            /* a line for each hypothesis that was left out */
    const vdmd_poly **norms;      /* the matrices whose norms were taken, as hints for a search */
    slong norm_count;

    vdmd_poly **polys;
    vdmd_value **values;
    vdmd_operand *operands;
    slong poly_count, value_count, operand_count;
} vdmd_translation;

/* statement.c. Rewinds the exceptions of the theorem's field first. */
vdmd_translation *vdmd_translate(vdmd_theorem *theorem, const vdmd_proof_part *part);

/* translation.c */
vdmd_translation *vdmd_translation_new(vdmd_theorem *theorem);
void vdmd_translation_free(vdmd_translation *t);
void *vdmd_decline(vdmd_translation *t, const char *format, ...) VDMD_PRINTF(2, 3);
vdmd_poly *vdmd_new_poly(vdmd_translation *t, vdmd_shape shape);
vdmd_value *vdmd_new_value(vdmd_translation *t);
void vdmd_add_item(vdmd_translation *t, vdmd_role role, const vdmd_poly *poly, bool is_inequality);
/* Whether the item may be used to show the goal. */
bool vdmd_is_usable(const vdmd_translation *t, slong item, slong goal);
/* The items from `first` on, other than definitions, may not be used for later goals. */
void vdmd_close_items(vdmd_translation *t, slong first);
/* Whether it is not negative for any value of the symbols, from 1 if their ranges start there. */
bool vdmd_is_evident(const vdmd_translation *t, const vdmd_linear *form, slong least);
/* Takes back the items from `first` on, and hands over the complaint. */
char *vdmd_withdraw(vdmd_translation *t, slong first);
/* For what the evaluator recorded on the way to a result that is not used. */
void vdmd_forget_exceptions(vdmd_translation *t, slong first);

#endif
