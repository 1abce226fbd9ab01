#include "claim/proof/translation/translation.h"

enum { MOST_WORK = 20000000, MOST_ITEMS = 10000 };

vdmd_translation *vdmd_translation_new(vdmd_theorem *theorem)
{
    vdmd_translation *t = vdmd_allocate(1, sizeof *t);
    vdmd_field *field = &theorem->field;
    vdmd_field_rewind(field, theorem->symbol_count, 0);
    vdmd_algebra_init(&t->algebra, field, MOST_WORK);
    t->algebra.is_complex = theorem->is_complex;
    t->theorem = theorem;
    t->node = theorem->block;
    for (vdmd_scope *scope = t->scopes; scope < t->scopes + 2; scope++) {
        vdmd_value *variables = vdmd_allocate(theorem->slots, sizeof *variables);
        scope->machine = (vdmd_machine){.field = field,
                                        .locals = variables,
                                        .globals = variables,
                                        .methods = theorem->methods,
                                        .last = -1,
                                        .serves_a_proof = true};
        scope->last = -1;
    }
    t->scope = t->scopes;
    return t;
}

void vdmd_translation_free(vdmd_translation *t)
{
    if (!t)
        return;
    for (vdmd_scope *scope = t->scopes; scope < t->scopes + 2; scope++) {
        vdmd_values_free(scope->machine.locals, t->theorem->slots);
        vdmd_machine_clear(&scope->machine);
    }
    for (slong k = 0; k < t->poly_count; k++) {
        vdmd_poly_clear(t->polys[k], &t->algebra);
        vdmd_free(t->polys[k]);
    }
    for (slong k = 0; k < t->value_count; k++)
        vdmd_values_free(t->values[k], 1);
    vdmd_free((void *)t->polys);
    vdmd_free((void *)t->values);
    vdmd_free((void *)t->norms);
    vdmd_free(t->operands);
    vdmd_free(t->items);
    vdmd_free(t->inclusions);
    vdmd_free(t->complaint);
    vdmd_text_clear(&t->dropped);
    vdmd_free(t);
}

void *vdmd_decline(vdmd_translation *t, const char *format, ...)
{
    if (t->complaint)
        return NULL;
    vdmd_text cause = {0};
    va_list arguments;
    va_start(arguments, format);
    vdmd_text_vprintf(&cause, format, arguments);
    va_end(arguments);
    vdmd_context *ctx = t->algebra.field->ctx;
    vdmd_set_error(ctx, "%s", cause.data);
    vdmd_locate_error(t->node->place, ctx);
    t->complaint = vdmd_string_copy(vdmd_context_error(ctx));
    vdmd_text_clear(&cause);
    return NULL;
}

vdmd_poly *vdmd_new_poly(vdmd_translation *t, vdmd_shape shape)
{
    vdmd_poly *p = vdmd_allocate(1, sizeof *p);
    p->shape = shape;
    t->polys = vdmd_with_room((void *)t->polys, t->poly_count, sizeof(vdmd_poly *));
    t->polys[t->poly_count++] = p;
    return p;
}

vdmd_value *vdmd_new_value(vdmd_translation *t)
{
    vdmd_value *value = vdmd_allocate(1, sizeof *value);
    t->values = vdmd_with_room((void *)t->values, t->value_count, sizeof(vdmd_value *));
    t->values[t->value_count++] = value;
    return value;
}

static bool is_defined(const vdmd_translation *t, const vdmd_poly *poly)
{
    for (slong k = 0; k < t->item_count; k++)
        if (t->items[k].role == VDMD_DEFINITION &&
            vdmd_poly_equal(t->items[k].poly, poly, &t->algebra))
            return true;
    return false;
}

void vdmd_add_item(vdmd_translation *t, vdmd_role role, const vdmd_poly *poly, bool is_inequality)
{
    if (!poly || poly->count == 0 || (role == VDMD_DEFINITION && is_defined(t, poly)))
        return;
    if (t->item_count == MOST_ITEMS) {
        t->algebra.field->has_overflowed = true;
        return;
    }
    if (role == VDMD_GOAL && t->is_given_assertion)
        role = VDMD_GIVEN;
    else if (role == VDMD_PRECAUTION)
        role = VDMD_GOAL;
    t->items = vdmd_with_room(t->items, t->item_count, sizeof *t->items);
    t->items[t->item_count++] = (vdmd_item){poly, is_inequality, role, WORD_MAX, t->node};
}

/* An earlier goal is a lemma, since goals are shown in their order. */
bool vdmd_is_usable(const vdmd_translation *t, slong item, slong goal)
{
    return t->items[item].role == VDMD_DEFINITION || (item < goal && goal < t->items[item].until);
}

void vdmd_close_items(vdmd_translation *t, slong first)
{
    for (slong k = first; k < t->item_count; k++)
        if (t->items[k].role != VDMD_DEFINITION)
            t->items[k].until = FLINT_MIN(t->items[k].until, t->item_count);
}

bool vdmd_is_evident(const vdmd_translation *t, const vdmd_linear *form, slong least)
{
    for (slong k = 0; k < VDMD_MOST_SYMBOLS; k++)
        if (t->starts_at_one[k])
            least -= form->times[k];
    return vdmd_linear_is_at_least(form, least);
}

/* Letters stay, and with them their definitions. */
char *vdmd_withdraw(vdmd_translation *t, slong first)
{
    slong kept = first;
    for (slong k = first; k < t->item_count; k++)
        if (t->items[k].role == VDMD_DEFINITION)
            t->items[kept++] = t->items[k];
    t->item_count = kept;
    char *complaint = t->complaint;
    t->complaint = NULL;
    return complaint;
}

void vdmd_forget_exceptions(vdmd_translation *t, slong first)
{
    vdmd_field *field = t->algebra.field;
    bool has_overflowed = field->has_overflowed;
    vdmd_field_rewind(field, t->theorem->symbol_count, first);
    field->has_overflowed = has_overflowed;
}
