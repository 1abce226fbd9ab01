/* Drawing the instances of forall, and replaying a changed one. */
#ifndef VDMD_CLAIM_SAMPLE_SAMPLER_H
#define VDMD_CLAIM_SAMPLE_SAMPLER_H

#include "claim/sample/cursor.h"
#include "claim/builtin/machine.h"
#include "claim/sample/domains.h"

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

vdmd_status vdmd_sample(vdmd_value *value, const vdmd_node *name, const vdmd_node *domain,
                        vdmd_machine *m);

#endif
