/* Statements, for one part of a proof. */
#include "claim/proof/translation/domain.h"
#include "claim/sample/domains.h"

/* Takes over the complaint, for a variable that could not be translated. */
static void assign(vdmd_translation *t, slong slot, vdmd_operand x, char *complaint)
{
    vdmd_value value = {0};
    vdmd_store_operand(&value, t, x, complaint);
    vdmd_free(complaint);
    t->scope->machine.uses = 0;
    vdmd_machine_assign(&t->scope->machine, slot, &value);
}

/* A failure matters only if an assertion reads the variable. */
static void assignment(vdmd_translation *t, const vdmd_node *node)
{
    const vdmd_node *target = node->children[0];
    slong first = t->item_count;
    if (target->kind != VDMD_NODE_NAME)
        vdmd_decline(t, "a proof cannot assign to a part of a matrix; build it from blocks");
    vdmd_operand x = vdmd_translate_expression(t, node->children[1]);
    assign(t, target->slot, x, t->complaint ? vdmd_withdraw(t, first) : NULL);
}

/* The step of an induction has i in the scope of its hypothesis, and i + 1 in the other. */
static vdmd_coefficient value_in_part(vdmd_translation *t, slong symbol,
                                      const vdmd_proof_part *part)
{
    vdmd_field *field = t->algebra.field;
    for (const vdmd_case *it = part->within; it; it = it->outer)
        if (it->symbol == symbol)
            return vdmd_coefficient_copy(it->value, field);
    if (part->kind == VDMD_BASE && symbol == part->counter)
        return vdmd_coefficient_of(0);
    vdmd_coefficient x = vdmd_coefficient_symbol(symbol, field), one = vdmd_coefficient_of(1);
    if (part->kind == VDMD_STEP && symbol == part->counter && t->scope == t->scopes)
        vdmd_coefficient_apply(&x, '+', &one, field);
    return x;
}

/* The domain is NULL for a `symbol`. */
static void declare(vdmd_translation *t, const vdmd_node *name, const vdmd_node *domain,
                    const vdmd_proof_part *part)
{
    t->node = domain ? domain : name;
    if (domain && vdmd_matrix_domain(domain)) {
        assign(t, name->slot, vdmd_matrix_in(t, name, domain), NULL);
        return;
    }
    slong symbol = vdmd_theorem_symbol(t->theorem, name);
    if (symbol < 0) {
        vdmd_decline(t, "a proof takes at most %d scalars and sizes", VDMD_MOST_SYMBOLS);
        return;
    }
    if (domain)
        vdmd_scalar_in(t, symbol, domain);
    if (part->kind != VDMD_DIRECT && symbol == part->counter)
        t->starts_at_one[symbol] = false;
    assign(t, name->slot, vdmd_known_number(t, value_in_part(t, symbol, part)), NULL);
}

/* False after an assumption that cannot hold, since nothing is then left to show. */
static bool translate_statement(vdmd_translation *t, const vdmd_node *node,
                                const vdmd_proof_part *part)
{
    t->node = node;
    switch (node->kind) {
    case VDMD_NODE_ASSUME:
        return vdmd_suppose(t, node->children[0], true);
    case VDMD_NODE_ASSERT:
        t->is_given_assertion = t->scope != t->scopes;
        vdmd_demand(t, node->children[0], true);
        t->is_given_assertion = false;
        break;
    case VDMD_NODE_ASSIGN:
        assignment(t, node);
        break;
    case VDMD_NODE_SYMBOL:
        for (slong k = 0; !t->complaint && k < node->count; k++)
            declare(t, node->children[k], NULL, part);
        break;
    case VDMD_NODE_FORALL:
        for (slong k = 0; !t->complaint && k < node->count; k += 2)
            declare(t, node->children[k], node->children[k + 1], part);
        break;
    case VDMD_NODE_IF:
        vdmd_decline(
            t, "a proof cannot follow an if; write a != b || c == d, or a theorem for each branch");
        break;
    default:
        vdmd_decline(t, "a proof cannot follow a loop; draw its variable with forall");
    }
    return !t->complaint;
}

static void refuse_negative_sizes(vdmd_translation *t)
{
    for (const vdmd_linear *it = t->algebra.sizes; it < t->algebra.sizes + t->algebra.size_count;
         it++)
        if (vdmd_linear_is_constant(it) && it->constant < 0)
            vdmd_decline(t, "a size here is negative, or an index is outside its matrix");
}

static void refuse_overflow(vdmd_translation *t)
{
    if (t->algebra.field->has_overflowed)
        vdmd_decline(t, "this is too large for a proof");
}

/* In the step of an induction, each assertion is first given for i and then shown for i + 1. Other
 * statements give nothing, since the base may have left them out. */
vdmd_translation *vdmd_translate(vdmd_theorem *theorem, const vdmd_proof_part *part)
{
    vdmd_translation *t = vdmd_translation_new(theorem);
    bool goes_on = true;
    for (slong k = 0; goes_on && k < theorem->count; k++) {
        if (part->kind == VDMD_STEP) {
            t->scope = t->scopes + 1;
            translate_statement(t, theorem->statements[k], part);
            t->scope = t->scopes;
        }
        goes_on = !t->complaint && translate_statement(t, theorem->statements[k], part);
        refuse_negative_sizes(t);
        refuse_overflow(t);
    }
    if (!t->complaint)
        vdmd_relate_slices(t);
    refuse_overflow(t);
    return t;
}
