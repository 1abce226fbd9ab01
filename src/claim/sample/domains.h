/* The domains of matrices that forall draws from. To add one, give it a row in domains.c; and for
 * theorems, one in proof/translation/domain.c. */
#ifndef VDMD_CLAIM_SAMPLE_DOMAINS_H
#define VDMD_CLAIM_SAMPLE_DOMAINS_H

#include "claim/sample/generators.h"
#include "claim/syntax/tree.h"

/* Its arguments are the rows, the columns and the rank, as far as they go. */
typedef struct {
    const char *name, *usage;
    slong least, most; /* arguments */
    bool has_full_rank, is_complex;
    bool
        is_reserved; /* no variable hides it; a new domain must not be, or stored files may break */
    void (*draw)(vdmd_qmat a, const vdmd_wish *wish, vdmd_random *random);
    /* Both may be NULL. The second lets a matrix with a changed entry meet the first again. */
    bool (*has_structure)(const vdmd_qmat a, vdmd_context *ctx);
    void (*mend)(vdmd_qmat a);
} vdmd_domain;

/* Whether the name is that of a domain, or "rational". */
bool vdmd_is_generator(const char *name);
/* Each is NULL if there is none. The second is for the expression after "in". */
const vdmd_domain *vdmd_domain_named(const char *name);
const vdmd_domain *vdmd_matrix_domain(const vdmd_node *node);
bool vdmd_claim_draws_matrices(const vdmd_node *claim);

/* For a matrix of the shape that is wished for. */
vdmd_status vdmd_domain_holds(bool *holds, const vdmd_domain *domain, const vdmd_qmat a,
                              const vdmd_wish *wish, vdmd_context *ctx);
/* The rank is at most the smaller size. */
vdmd_status vdmd_domain_draw(vdmd_qmat a, const vdmd_domain *domain, const vdmd_wish *wish,
                             vdmd_random *random, vdmd_context *ctx);

#endif
