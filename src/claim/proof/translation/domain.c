#include "claim/proof/translation/domain.h"

#include <string.h>

#include "claim/sample/domains.h"

static bool is_call_of(const vdmd_node *domain, const char *name, slong count)
{
    return domain->kind == VDMD_NODE_APPLY && strcmp(domain->text, name) == 0 &&
           domain->count == count;
}

static void give_equal(vdmd_translation *t, const vdmd_poly *left, const vdmd_poly *right)
{
    vdmd_add_item(t, VDMD_GIVEN, vdmd_minus(t, left, right), false);
}

static void give_inverse(vdmd_translation *t, const vdmd_poly *a)
{
    vdmd_state_full_rank(t, VDMD_GIVEN, a, true);
}

static void give_orthogonality(vdmd_translation *t, const vdmd_poly *q)
{
    const vdmd_poly *transposed = vdmd_transposed(t, q), *identity = vdmd_eye(t, q->shape.columns);
    give_equal(t, vdmd_times(t, transposed, q), identity);
    if (q->shape.rows == q->shape.columns)
        give_equal(t, vdmd_times(t, q, transposed), identity);
}

static void give_symmetry(vdmd_translation *t, const vdmd_poly *a)
{
    give_equal(t, vdmd_transposed(t, a), a);
}

static void give_skewness(vdmd_translation *t, const vdmd_poly *a)
{
    vdmd_add_item(t, VDMD_GIVEN, vdmd_plus(t, vdmd_transposed(t, a), a), false);
}

static void give_positivity(vdmd_translation *t, const vdmd_poly *a)
{
    give_symmetry(t, a);
    give_inverse(t, a);
    vdmd_give_root(t, a);
}

static void give_idempotence(vdmd_translation *t, const vdmd_poly *p)
{
    give_equal(t, vdmd_times(t, p, p), p);
}

/* Of any other domain, a proof knows only the shape and the rank. */
static const struct {
    const char *name;
    void (*give)(vdmd_translation *t, const vdmd_poly *p);
} structures[] = {{"invertible", give_inverse},  {"orthogonal", give_orthogonality},
                  {"symmetric", give_symmetry},  {"skew", give_skewness},
                  {"positive", give_positivity}, {"projection", give_idempotence}};

vdmd_operand vdmd_matrix_in(vdmd_translation *t, const vdmd_node *name, const vdmd_node *domain)
{
    vdmd_operand x[3] = {0};
    const vdmd_domain *matrices = vdmd_matrix_domain(domain);
    if (domain->count < matrices->least || domain->count > matrices->most)
        return vdmd_known(vdmd_decline(t, "write %s", matrices->usage));
    for (slong k = 0; k < domain->count; k++)
        x[k] = vdmd_translate_expression(t, domain->children[k]);
    vdmd_shape shape = {vdmd_as_size(t, x[0]), 0};
    shape.columns = domain->count > 1 ? vdmd_as_size(t, x[1]) : shape.rows;
    if (t->complaint)
        return vdmd_known(NULL);
    const vdmd_poly *p = vdmd_variable(t, name, shape);
    if (domain->count == 3)
        vdmd_state_rank(t, VDMD_GIVEN, p, x[2]);
    for (size_t k = 0; k < sizeof structures / sizeof *structures; k++)
        if (strcmp(structures[k].name, matrices->name) == 0)
            structures[k].give(t, p);
    return vdmd_operand_of(VDMD_POLY, p);
}

/* What is known of all values of a domain so far. */
typedef struct {
    bool is_whole, starts_at_one;
} numbers;

static void admit(vdmd_translation *t, numbers *all, vdmd_operand x)
{
    vdmd_linear form;
    bool is_whole = vdmd_is_linear(&form, t, x) && vdmd_linear_is_at_least(&form, 0);
    all->is_whole = all->is_whole && is_whole;
    all->starts_at_one = all->starts_at_one && is_whole && vdmd_is_evident(t, &form, 1);
}

/* The end of a range does not matter. */
static void admit_range(vdmd_translation *t, numbers *all, const vdmd_node *range)
{
    for (slong k = 0; k + 1 < range->count; k++) {
        slong first = t->item_count;
        admit(t, all, vdmd_translate_expression(t, range->children[k]));
        if (t->complaint)
            vdmd_free(vdmd_withdraw(t, first));
    }
}

static void admit_entries(vdmd_translation *t, numbers *all, vdmd_operand x, bool must_be_one)
{
    if (!vdmd_is_exact(x) || (must_be_one && !vdmd_is_number(x))) {
        vdmd_decline(t, "in a proof, a list holds only exact numbers; state a theorem for each "
                        "matrix or string");
        return;
    }
    for (slong k = 0; k < vdmd_value_count(x.value); k++) {
        vdmd_value entry = {x.value->type, 1, 1, x.value->at + k, .field = x.value->field};
        admit(t, all, vdmd_known(&entry));
    }
}

/* What is known of a symbol serves to discard exceptions, so it must not rest on one. */
static bool may_rest_on_an_exception(const vdmd_translation *t, const vdmd_node *domain)
{
    bool is_range = domain->kind == VDMD_NODE_RANGE;
    bool has_name = domain->kind == VDMD_NODE_NAME || domain->kind == VDMD_NODE_APPLY;
    for (slong k = 0; k < domain->count - is_range; k++)
        has_name = has_name || vdmd_node_contains(domain->children[k], VDMD_NODE_NAME) ||
                   vdmd_node_contains(domain->children[k], VDMD_NODE_APPLY);
    return has_name && t->algebra.field->exception_count > 0;
}

/* A case can put the symbol into its own domain, so it is marked only afterwards. */
void vdmd_scalar_in(vdmd_translation *t, slong symbol, const vdmd_node *domain)
{
    bool is_interval = is_call_of(domain, "rational", 2);
    numbers all = {!is_interval, !is_interval};
    if (domain->kind == VDMD_NODE_RANGE) {
        admit_range(t, &all, domain);
    } else if (domain->kind == VDMD_NODE_SET) {
        for (slong k = 0; k < domain->count; k++)
            admit_entries(t, &all, vdmd_translate_expression(t, domain->children[k]), true);
    } else if (!is_interval) {
        admit_entries(t, &all, vdmd_translate_expression(t, domain), false);
    }
    if (may_rest_on_an_exception(t, domain))
        all = (numbers){false, false};
    t->is_whole[symbol] = all.is_whole;
    t->starts_at_one[symbol] = all.starts_at_one;
}
