#include "claim/sample/sampler.h"

#include <string.h>

enum { MOST_DRAWN_ORDER = 1000, STRUCTURED_TRIES = 4, SHARED_STREAM = -1 };

typedef enum { RATIONAL, MATRIX, INVERTIBLE, ORTHOGONAL, GENERATORS } generator;

static const struct {
    const char *name, *usage;
    slong least, most;
} generators[GENERATORS] = {{"rational", "rational(low, high)", 2, 2},
                            {"matrix", "matrix(n, m) or matrix(n, m, rank)", 2, 3},
                            {"invertible", "invertible(n)", 1, 1},
                            {"orthogonal", "orthogonal(n)", 1, 1}};

static generator generator_named(const char *name)
{
    generator found = RATIONAL;
    while (found < GENERATORS && strcmp(generators[found].name, name) != 0)
        found++;
    return found;
}

bool vdmd_is_generator(const char *name)
{
    return generator_named(name) < GENERATORS;
}

bool vdmd_is_matrix_domain(const vdmd_node *domain)
{
    return domain->kind == VDMD_NODE_APPLY && vdmd_is_generator(domain->text) &&
           generator_named(domain->text) != RATIONAL;
}

bool vdmd_claim_draws_matrices(const vdmd_node *claim)
{
    for (slong k = 0; k < claim->count; k++) {
        const vdmd_node *statement = claim->children[k];
        for (slong j = 1; statement->kind == VDMD_NODE_FORALL && j < statement->count; j += 2)
            if (vdmd_is_matrix_domain(statement->children[j]))
                return true;
    }
    return false;
}

void vdmd_draws_clear(vdmd_draws *draws)
{
    for (slong k = 0; k < draws->count; k++)
        vdmd_value_clear(&draws->at[k].value);
    vdmd_free(draws->at);
    *draws = (vdmd_draws){0};
}

/* Each variable has a stream of its own, so that changing one leaves the others as they were. */
static vdmd_random stream_for(const vdmd_instance *instance, slong variable)
{
    vdmd_random random = {instance->is_structured ? ~instance->seed : instance->seed};
    random.state = vdmd_random_next(&random) + (uint64_t)instance->trial;
    random.state = vdmd_random_next(&random) + (uint64_t)variable;
    random.state = vdmd_random_next(&random);
    return random;
}

/* One variable being drawn. */
typedef struct {
    vdmd_draw *draw;
    const vdmd_draw *old; /* under replay */
    const vdmd_node *domain;
    vdmd_random random;
    vdmd_machine *m;
} drawing;

/* Domains that fit within the trials are gone through in turn. */
static slong pick(drawing *d, slong count)
{
    vdmd_sampler *sampler = d->m->sampler;
    if (sampler->instance.cursor)
        return vdmd_cursor_choose(sampler->instance.cursor, sampler->drawn.count, count);
    if (count <= sampler->instance.trials / sampler->combinations) {
        slong index = sampler->instance.trial / sampler->combinations % count;
        sampler->combinations *= count;
        return index;
    }
    slong style = vdmd_random_between(&d->random, 0, 7);
    if (style == 0)
        return 0;
    return style == 1 ? count - 1 : vdmd_random_between(&d->random, 0, count - 1);
}

static bool is_scalar(const vdmd_draw *old)
{
    return old->value.type == VDMD_RATIONAL && vdmd_value_count(&old->value) == 1;
}

static bool is_term_of(const fmpq_t x, const vdmd_range *range)
{
    fmpq_t index;
    fmpq_init(index);
    fmpq_sub(index, x, range->first);
    fmpq_div(index, index, range->step);
    bool is = fmpz_is_one(fmpq_denref(index)) && fmpq_sgn(index) >= 0 &&
              fmpz_cmp_si(fmpq_numref(index), range->count) < 0;
    fmpq_clear(index);
    return is;
}

static vdmd_status from_range(drawing *d)
{
    vdmd_range range;
    vdmd_status status = vdmd_range_init(&range, d->domain, d->m);
    vdmd_value_integer(&d->draw->value, 0, d->m->field);
    d->m->is_dropped =
        status == VDMD_OK &&
        (range.count == 0 ||
         (d->old && (!is_scalar(d->old) || !is_term_of(&d->old->value.at->rational, &range))));
    if (status == VDMD_OK && !d->m->is_dropped && d->old)
        vdmd_value_copy(&d->draw->value, &d->old->value);
    else if (status == VDMD_OK && !d->m->is_dropped)
        vdmd_range_term(&d->draw->value.at->rational, &range, pick(d, range.count));
    vdmd_range_clear(&range);
    return status;
}

/* A set, or the entries of a vector. */
static vdmd_status from_list(drawing *d)
{
    bool is_set = d->domain->kind == VDMD_NODE_SET;
    vdmd_value *value = &d->draw->value;
    vdmd_status status = is_set ? VDMD_OK : vdmd_evaluate_matrix(value, d->domain, d->m);
    if (status != VDMD_OK)
        return status;
    if (FLINT_MIN(value->rows, value->columns) > 1)
        return vdmd_fail(d->m->field->ctx, VDMD_INVALID,
                         "a domain is a range, a vector, a {set} or a generator");
    slong count = is_set ? d->domain->count : vdmd_value_count(value);
    slong choice = 0;
    if (d->old)
        choice = d->old->choice;
    else if (count > 0)
        choice = pick(d, count);
    d->draw->choice = choice;
    d->m->is_dropped = choice < 0 || choice >= count;
    if (d->m->is_dropped)
        return VDMD_OK;
    if (is_set) {
        d->draw->source = d->domain->children[choice]->whole;
        return vdmd_evaluate(value, d->domain->children[choice], d->m);
    }
    vdmd_value_select(value, value, value->rows > 1 ? &choice : NULL, 1,
                      value->columns > 1 ? &choice : NULL, 1);
    return VDMD_OK;
}

static vdmd_status from_interval(drawing *d, const vdmd_value *bounds)
{
    for (int k = 0; k < 2; k++)
        if (bounds[k].type != VDMD_RATIONAL || vdmd_value_count(bounds + k) != 1)
            return vdmd_fail(d->m->field->ctx, VDMD_INVALID, "the bounds must be exact scalars");
    const fmpq *low = &bounds[0].at->rational, *high = &bounds[1].at->rational;
    vdmd_value_integer(&d->draw->value, 0, d->m->field);
    fmpq *x = &d->draw->value.at->rational;
    if (d->old && is_scalar(d->old))
        fmpq_set(x, &d->old->value.at->rational);
    else
        vdmd_draw_rational(x, low, high, &d->random);
    d->m->is_dropped = fmpq_cmp(low, x) > 0 || fmpq_cmp(x, high) > 0;
    return VDMD_OK;
}

static vdmd_status belongs(bool *does, const vdmd_value *a, generator kind, slong rank)
{
    if (kind != ORTHOGONAL) {
        slong found = rank;
        vdmd_status status = rank < 0 ? VDMD_OK : vdmd_value_rank(&found, a);
        *does = found == rank;
        return status;
    }
    vdmd_qmat gram, identity;
    VDMD_QMATS(vdmd_qmat_init, gram, identity);
    vdmd_value_get_qmat(gram, a);
    vdmd_qmat_adjoint_mul(gram, gram, gram);
    vdmd_qmat_identity(identity, a->rows);
    *does = vdmd_qmat_equal(gram, identity);
    VDMD_QMATS(vdmd_qmat_clear, gram, identity);
    return VDMD_OK;
}

static vdmd_status from_structures(bool *fits, drawing *d, generator kind, slong rows,
                                   slong columns, slong rank)
{
    const vdmd_sampler *sampler = d->m->sampler;
    vdmd_random shared = stream_for(&sampler->instance, SHARED_STREAM);
    vdmd_qmat a;
    vdmd_qmat_init(a);
    vdmd_status status = VDMD_OK;
    for (int k = 0; status == VDMD_OK && !*fits && k < STRUCTURED_TRIES; k++) {
        vdmd_draw_structured(a, rows, columns, sampler, shared, &d->random);
        vdmd_value_set_qmat(&d->draw->value, a, d->m->field);
        status = belongs(fits, &d->draw->value, kind, rank);
    }
    vdmd_qmat_clear(a);
    return status;
}

/* Under replay the old matrix is cut to shape. If that, or a structured one, is outside the domain,
 * a plain one is drawn. */
static vdmd_status from_matrices(drawing *d, generator kind, slong rows, slong columns, slong rank)
{
    vdmd_value *value = &d->draw->value;
    const vdmd_value *old = d->old ? &d->old->value : NULL;
    bool is_small = old || d->m->sampler->instance.is_small, fits = false;
    vdmd_status status = VDMD_OK;
    if (old && old->type == VDMD_RATIONAL && old->rows >= rows && old->columns >= columns) {
        vdmd_value_select(value, old, NULL, rows, NULL, columns);
        status = belongs(&fits, value, kind, rank);
    } else if (d->m->sampler->instance.is_structured) {
        status = from_structures(&fits, d, kind, rows, columns, rank);
    }
    if (status != VDMD_OK || fits)
        return status;
    d->m->is_dropped = rank > FLINT_MIN(rows, columns);
    if (d->m->is_dropped)
        return VDMD_OK;
    vdmd_qmat a;
    vdmd_qmat_init(a);
    if (kind == ORTHOGONAL)
        vdmd_draw_orthogonal(a, rows, is_small, &d->random);
    else if (rank < 0)
        vdmd_draw_matrix(a, rows, columns, is_small, &d->random);
    else
        status = vdmd_draw_matrix_of_rank(a, rows, columns, rank, is_small, &d->random,
                                          d->m->field->ctx);
    vdmd_value_set_qmat(value, a, d->m->field);
    vdmd_qmat_clear(a);
    return status;
}

static vdmd_status from_generator(drawing *d, generator kind)
{
    slong count = d->domain->count, sizes[3] = {0, 0, -1};
    if (count < generators[kind].least || count > generators[kind].most)
        return vdmd_fail(d->m->field->ctx, VDMD_INVALID, "write %s", generators[kind].usage);
    if (d->m->sampler->instance.cursor)
        d->m->sampler->instance.cursor->has_met_generator = true;
    vdmd_value *arguments;
    vdmd_status status = vdmd_evaluate_children(&arguments, d->domain, false, d->m);
    for (slong k = 0; status == VDMD_OK && kind != RATIONAL && k < count; k++)
        status = vdmd_value_get_integer(sizes + k, arguments + k, 0, MOST_DRAWN_ORDER, "the size",
                                        d->m->field);
    if (status == VDMD_OK)
        status = vdmd_value_check_shape(sizes[0], sizes[count > 1], d->m->field);
    if (status == VDMD_OK)
        status = kind == RATIONAL ? from_interval(d, arguments)
                                  : from_matrices(d, kind, sizes[0], sizes[count > 1],
                                                  sizes[kind == INVERTIBLE ? 0 : 2]);
    vdmd_values_free(arguments, count);
    return status;
}

vdmd_status vdmd_sample(vdmd_value *value, const vdmd_node *name, const vdmd_node *domain,
                        vdmd_machine *m)
{
    vdmd_draws *drawn = &m->sampler->drawn;
    const vdmd_draws *replay = m->sampler->instance.replay;
    vdmd_draw draw = {.name = name->text, .choice = -1};
    drawing d = {&draw, replay && drawn->count < replay->count ? &replay->at[drawn->count] : NULL,
                 domain, stream_for(&m->sampler->instance, drawn->count), m};
    bool is_call = domain->kind == VDMD_NODE_APPLY ||
                   (domain->kind == VDMD_NODE_NAME && !vdmd_machine_variable(m, domain->slot));
    generator kind = is_call ? generator_named(domain->text) : GENERATORS;
    vdmd_status status;
    if (kind < GENERATORS)
        status = from_generator(&d, kind);
    else if (domain->kind == VDMD_NODE_RANGE)
        status = from_range(&d);
    else
        status = from_list(&d);
    if (status == VDMD_OK && !m->is_dropped) {
        vdmd_value_copy(value, &draw.value);
        drawn->at = vdmd_with_room(drawn->at, drawn->count, sizeof draw);
        drawn->at[drawn->count++] = draw;
    } else {
        vdmd_value_clear(&draw.value);
    }
    return vdmd_machine_locate(m, domain, status);
}
