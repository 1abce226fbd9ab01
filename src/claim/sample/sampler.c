#include "claim/sample/sampler.h"

#include <string.h>

enum { MOST_DRAWN_ORDER = 1000, STRUCTURED_TRIES = 4, SHARED_STREAM = -1 };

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

static vdmd_status from_bounds(drawing *d, const vdmd_value *bounds)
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

/* The arguments are for vdmd_values_free, on failure too. */
static vdmd_status read_arguments(vdmd_value **arguments, const drawing *d, slong least, slong most,
                                  const char *usage)
{
    *arguments = NULL;
    if (d->domain->count < least || d->domain->count > most)
        return vdmd_fail(d->m->field->ctx, VDMD_INVALID, "write %s", usage);
    if (d->m->sampler->instance.cursor)
        d->m->sampler->instance.cursor->has_met_generator = true;
    return vdmd_evaluate_children(arguments, d->domain, false, d->m);
}

static vdmd_status from_interval(drawing *d)
{
    vdmd_value *bounds;
    vdmd_status status = read_arguments(&bounds, d, 2, 2, "rational(low, high)");
    if (status == VDMD_OK)
        status = from_bounds(d, bounds);
    vdmd_values_free(bounds, d->domain->count);
    return status;
}

static vdmd_status read_wish(vdmd_wish *wish, const drawing *d, const vdmd_domain *domain)
{
    slong count = d->domain->count, sizes[3] = {0, 0, -1};
    vdmd_value *arguments;
    vdmd_status status = read_arguments(&arguments, d, domain->least, domain->most, domain->usage);
    for (slong k = 0; status == VDMD_OK && k < count; k++)
        status = vdmd_value_get_integer(sizes + k, arguments + k, 0, MOST_DRAWN_ORDER, "the size",
                                        d->m->field);
    vdmd_values_free(arguments, count);
    slong columns = sizes[count > 1];
    *wish = (vdmd_wish){sizes[0], columns, domain->has_full_rank ? columns : sizes[2],
                        d->old || d->m->sampler->instance.is_small};
    return status == VDMD_OK ? vdmd_value_check_shape(sizes[0], columns, d->m->field) : status;
}

static bool find_partner(vdmd_qmat partner, const vdmd_draws *earlier, slong n)
{
    for (slong k = earlier->count - 1; k >= 0; k--) {
        const vdmd_value *b = &earlier->at[k].value;
        if (vdmd_value_is_exact(b) && b->rows == n && b->columns == n) {
            vdmd_value_get_qmat(partner, b);
            return true;
        }
    }
    return false;
}

static vdmd_status from_structures(bool *fits, vdmd_qmat a, drawing *d, const vdmd_domain *domain,
                                   const vdmd_wish *wish)
{
    const vdmd_sampler *sampler = d->m->sampler;
    vdmd_random shared = stream_for(&sampler->instance, SHARED_STREAM);
    vdmd_qmat partner;
    vdmd_qmat_init(partner);
    bool has_partner = find_partner(partner, &sampler->drawn, FLINT_MAX(wish->rows, wish->columns));
    vdmd_status status = VDMD_OK;
    for (int k = 0; status == VDMD_OK && !*fits && k < STRUCTURED_TRIES; k++) {
        vdmd_draw_structured(a, wish, domain->is_complex, has_partner ? partner : NULL, shared,
                             &d->random);
        status = vdmd_domain_holds(fits, domain, a, wish, d->m->field->ctx);
    }
    vdmd_qmat_clear(partner);
    return status;
}

static bool can_be_cut(const vdmd_draw *old, const vdmd_wish *wish)
{
    return old && vdmd_value_is_exact(&old->value) && old->value.rows >= wish->rows &&
           old->value.columns >= wish->columns;
}

static vdmd_status from_old(bool *fits, vdmd_qmat a, const drawing *d, const vdmd_domain *domain,
                            const vdmd_wish *wish)
{
    vdmd_value_get_qmat(a, &d->old->value);
    vdmd_qmat_select(a, a, NULL, wish->rows, NULL, wish->columns);
    if (domain->mend)
        domain->mend(a);
    return vdmd_domain_holds(fits, domain, a, wish, d->m->field->ctx);
}

/* Under replay the old matrix is cut to shape. If that, or a structured one, is outside the domain,
 * a plain one is drawn. */
static vdmd_status from_matrices(drawing *d, const vdmd_domain *domain)
{
    vdmd_wish wish;
    vdmd_status status = read_wish(&wish, d, domain);
    d->m->is_dropped = status == VDMD_OK && wish.rank > FLINT_MIN(wish.rows, wish.columns);
    if (status != VDMD_OK || d->m->is_dropped)
        return status;
    vdmd_qmat a;
    vdmd_qmat_init(a);
    bool fits = false;
    if (can_be_cut(d->old, &wish))
        status = from_old(&fits, a, d, domain, &wish);
    else if (d->m->sampler->instance.is_structured)
        status = from_structures(&fits, a, d, domain, &wish);
    if (status == VDMD_OK && !fits)
        status = vdmd_domain_draw(a, domain, &wish, &d->random, d->m->field->ctx);
    vdmd_value_set_qmat(&d->draw->value, a, d->m->field);
    vdmd_qmat_clear(a);
    return status;
}

/* A generator's name without arguments goes there too, to be told its usage. */
static vdmd_status from_domain(drawing *d)
{
    const vdmd_node *node = d->domain;
    bool is_bare = node->kind == VDMD_NODE_NAME && !vdmd_machine_variable(d->m, node->slot);
    const vdmd_domain *matrices =
        is_bare ? vdmd_domain_named(node->text) : vdmd_matrix_domain(node);
    if (matrices)
        return from_matrices(d, matrices);
    if ((is_bare || node->kind == VDMD_NODE_APPLY) && strcmp(node->text, "rational") == 0)
        return from_interval(d);
    return node->kind == VDMD_NODE_RANGE ? from_range(d) : from_list(d);
}

vdmd_status vdmd_sample(vdmd_value *value, const vdmd_node *name, const vdmd_node *domain,
                        vdmd_machine *m)
{
    vdmd_draws *drawn = &m->sampler->drawn;
    const vdmd_draws *replay = m->sampler->instance.replay;
    vdmd_draw draw = {.name = name->text, .choice = -1};
    drawing d = {&draw, replay && drawn->count < replay->count ? &replay->at[drawn->count] : NULL,
                 domain, stream_for(&m->sampler->instance, drawn->count), m};
    vdmd_status status = from_domain(&d);
    if (status == VDMD_OK && !m->is_dropped) {
        vdmd_value_copy(value, &draw.value);
        drawn->at = vdmd_with_room(drawn->at, drawn->count, sizeof draw);
        drawn->at[drawn->count++] = draw;
    } else {
        vdmd_value_clear(&draw.value);
    }
    return vdmd_machine_locate(m, domain, status);
}
