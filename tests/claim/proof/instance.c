#include "claim/proof/instance.h"

#include "claim/checker.h"

enum { BITS = 128 };

static fate fate_of(const vdmd_node *statement, vdmd_machine *m)
{
    vdmd_status status = vdmd_execute(statement, m);
    if (m->failed)
        return FAILED;
    if (m->is_dropped)
        return DROPPED;
    if (m->doubt || status == VDMD_UNDECIDED)
        return DOUBTFUL;
    if (status == VDMD_OK)
        return PASSED;
    return statement->kind == VDMD_NODE_ASSUME ? DROPPED : FAILED;
}

void instance_run(instance *it, const vdmd_theorem *theorem, vdmd_field *field, uint64_t seed,
                  slong trial)
{
    vdmd_value *values = vdmd_allocate(theorem->slots, sizeof *values);
    field->prec = BITS;
    *it = (instance){.fate = PASSED, .theorem = theorem};
    it->sampler =
        (vdmd_sampler){{seed, trial, TRIALS, .is_structured = trial % 3 == 2}, .combinations = 1};
    it->machine = (vdmd_machine){.field = field,
                                 .locals = values,
                                 .globals = values,
                                 .sampler = &it->sampler,
                                 .methods = theorem->methods,
                                 .last = -1,
                                 .coverage = &it->coverage};
    vdmd_coverage_collect(&it->coverage, theorem->block);
    for (slong k = 0; it->fate == PASSED && k < theorem->count; k++)
        it->fate = fate_of(theorem->statements[k], &it->machine);
}

void instance_clear(instance *it)
{
    vdmd_values_free(it->machine.locals, it->theorem->slots);
    vdmd_machine_clear(&it->machine);
    vdmd_draws_clear(&it->sampler.drawn);
    vdmd_coverage_clear(&it->coverage);
}

bool instance_is_deficient(const instance *it)
{
    for (slong k = 0; k < it->sampler.drawn.count; k++) {
        const vdmd_value *a = &it->sampler.drawn.at[k].value;
        slong rank = 0;
        vdmd_value_rank(&rank, a);
        if (rank > 0 && rank < FLINT_MIN(a->rows, a->columns))
            return true;
    }
    return false;
}
