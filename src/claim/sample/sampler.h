/* Drawing the instances of forall, and replaying a changed one. */
#ifndef VDMD_CLAIM_SAMPLE_SAMPLER_H
#define VDMD_CLAIM_SAMPLE_SAMPLER_H

#include "claim/sample/cursor.h"
#include "claim/builtin/machine.h"
#include "core/random.h"

typedef struct {
    const char *name;
    vdmd_value value;
    vdmd_span source; /* of an element of a set */
    slong choice;     /* the place in a list, or -1 */
} vdmd_draw;

/* {0} is empty. */
typedef struct {
    vdmd_draw *at;
    slong count;
} vdmd_draws;

void vdmd_draws_clear(vdmd_draws *draws);

/* All that decides an instance. */
typedef struct {
    uint64_t seed;
    slong trial, trials;
    bool is_small;            /* integer entries from -2 to 2 */
    const vdmd_draws *replay; /* if not NULL: these, cut to shape; one that does not fit drops it */
    bool is_structured;       /* matrices are symmetric, normal, commuting and so on */
    vdmd_cursor *cursor;      /* if not NULL: it makes the choices from finite domains */
    const char *name;         /* if not NULL: what the progress line calls it */
} vdmd_instance;

struct vdmd_sampler {
    vdmd_instance instance;
    slong combinations; /* of the finite domains so far */
    vdmd_draws drawn;
};

bool vdmd_is_generator(const char *name);
bool vdmd_is_matrix_domain(const vdmd_node *domain);
bool vdmd_claim_draws_matrices(const vdmd_node *claim);
vdmd_status vdmd_sample(vdmd_value *value, const vdmd_node *name, const vdmd_node *domain,
                        vdmd_machine *m);

/* The generators. They lean towards the cases where conjectures fail. */
void vdmd_draw_rational(fmpq_t x, const fmpq_t low, const fmpq_t high, vdmd_random *random);
void vdmd_draw_matrix(vdmd_qmat a, slong rows, slong columns, bool is_small, vdmd_random *random);
vdmd_status vdmd_draw_matrix_of_rank(vdmd_qmat a, slong rows, slong columns, slong rank,
                                     bool is_small, vdmd_random *random, vdmd_context *ctx);
void vdmd_draw_orthogonal(vdmd_qmat q, slong n, bool is_small, vdmd_random *random);
/* `shared` is the same for all variables of an instance, which lets them be alike or commute. */
void vdmd_draw_structured(vdmd_qmat a, slong rows, slong columns, const vdmd_sampler *sampler,
                          vdmd_random shared, vdmd_random *random);

#endif
