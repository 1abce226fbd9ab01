#include "claim/checker.h"
#include "core/precision.h"

void vdmd_globals_clear(vdmd_checker *c)
{
    vdmd_globals *g = &c->globals;
    vdmd_values_free(g->values, g->slots);
    vdmd_names_clear(&g->names);
    vdmd_free((void *)g->statements);
    *g = (vdmd_globals){0};
    vdmd_field_rewind(&c->field, 0, 0);
}

static vdmd_machine machine_on_globals(vdmd_checker *c, slong prec)
{
    vdmd_globals *g = &c->globals;
    g->values = flint_realloc(g->values, (g->names.count + 1) * sizeof *g->values);
    while (g->slots < g->names.count)
        g->values[g->slots++] = (vdmd_value){0};
    vdmd_field_rewind(&c->field, g->symbols, g->exceptions);
    c->field.prec = prec;
    return (vdmd_machine){.field = &c->field,
                          .locals = g->values,
                          .globals = g->values,
                          .methods = &c->methods,
                          .last = -1};
}

static vdmd_status run(vdmd_checker *c, const vdmd_node *statement)
{
    vdmd_globals *g = &c->globals;
    vdmd_machine m = machine_on_globals(c, g->prec);
    m.skips_assertions = true;
    vdmd_status status = vdmd_execute(statement, &m);
    /* How often a body ran may itself rest on a ball or a symbol. */
    for (slong k = 0; vdmd_node_has_body(statement) && k < g->slots; k++)
        g->values[k].uses |= m.uses;
    g->has_balls = g->has_balls || m.uses & VDMD_USES_BALLS;
    g->symbols = c->field.symbol_count;
    g->exceptions = c->field.exception_count;
    vdmd_machine_clear(&m);
    return status;
}

static vdmd_status rebuild(vdmd_checker *c, slong prec)
{
    vdmd_globals *g = &c->globals;
    for (slong k = 0; k < g->slots; k++)
        vdmd_value_clear(g->values + k);
    g->prec = prec;
    g->symbols = g->exceptions = 0;
    vdmd_status status = VDMD_OK;
    for (slong k = 0; status == VDMD_OK && k < g->statement_count; k++)
        status = run(c, g->statements[k]);
    g->are_algebraic = c->field.is_algebraic;
    g->are_incomplete = status != VDMD_OK;
    g->prec = g->are_incomplete ? 0 : prec; /* the first precision may not meet the error */
    return status;
}

static vdmd_status refresh(vdmd_checker *c, slong prec, bool is_algebraic)
{
    const vdmd_globals *g = &c->globals;
    c->field.is_algebraic = is_algebraic;
    bool are_outdated = g->has_balls && (g->prec < prec || g->are_algebraic != is_algebraic);
    return are_outdated || g->are_incomplete ? rebuild(c, prec) : VDMD_OK;
}

vdmd_status vdmd_globals_execute(vdmd_checker *c, const vdmd_node *statement)
{
    vdmd_globals *g = &c->globals;
    g->prec = FLINT_MAX(g->prec, vdmd_first_bits(c->field.ctx));
    vdmd_status status = refresh(c, g->prec, false);
    if (status != VDMD_OK)
        return status;
    status = run(c, statement);
    if (status == VDMD_OK) {
        g->statements =
            vdmd_with_room((void *)g->statements, g->statement_count, sizeof(vdmd_node *));
        g->statements[g->statement_count++] = statement;
    } else if (vdmd_node_has_body(statement)) { /* undo what it did before it failed */
        char *message = vdmd_string_copy(vdmd_context_error(c->field.ctx));
        rebuild(c, g->prec);
        vdmd_set_error(c->field.ctx, "%s", message);
        vdmd_free(message);
    }
    return status;
}

vdmd_status vdmd_machine_start(vdmd_machine *m, vdmd_checker *c, slong prec, bool is_algebraic)
{
    vdmd_status status = refresh(c, prec, is_algebraic);
    *m = machine_on_globals(c, prec);
    m->uses = is_algebraic ? VDMD_USES_BALLS : 0; /* a grade must not depend on which run decides */
    m->locals = vdmd_allocate(c->globals.slots, sizeof *m->locals);
    return status;
}

void vdmd_machine_finish(vdmd_machine *m, const vdmd_checker *c)
{
    vdmd_values_free(m->locals, c->globals.slots);
    vdmd_machine_clear(m);
}
