/* Butcher's order conditions: b' Phi(t) = 1 / gamma(t) for each rooted tree t.
 *
 * Every tree but the single node is a stem with one more branch grafted on its root. Grafting the
 * branches in the order of their numbers makes each tree exactly once. */
#include "rk/method.h"

enum { HIGHEST_ORDER = 10, TREES_UP_TO_THERE = 1205 };

typedef struct {
    slong order, gamma;
    slong stem, branch; /* -1 for the single node */
    qqbar_ptr phi;      /* Phi(t), then A Phi(t) */
} tree;

typedef struct {
    tree at[TREES_UP_TO_THERE];
    slong count;
    const vdmd_method *method;
    qqbar_srcptr weights;
    qqbar_t residual;
} forest;

/* Adds the tree, and returns whether its condition holds. */
static bool plant(forest *f, slong stem, slong branch)
{
    slong s = f->method->stages;
    tree *t = &f->at[f->count++];
    *t = (tree){1, 1, stem, branch, _qqbar_vec_init(2 * s)};
    if (stem >= 0) {
        t->order = f->at[stem].order + f->at[branch].order;
        t->gamma = f->at[stem].gamma / f->at[stem].order * f->at[branch].gamma * t->order;
    }
    for (slong i = 0; i < s; i++)
        if (stem < 0)
            qqbar_one(t->phi + i);
        else
            qqbar_mul(t->phi + i, f->at[stem].phi + i, f->at[branch].phi + s + i);
    if (t->order < HIGHEST_ORDER)
        vdmd_qqbar_apply(t->phi + s, f->method->a, t->phi, s);
    fmpq_t wanted;
    fmpq_init(wanted);
    fmpq_set_si(wanted, 1, (ulong)t->gamma);
    vdmd_qqbar_dot(f->residual, f->weights, t->phi, s);
    qqbar_sub_fmpq(f->residual, f->residual, wanted);
    fmpq_clear(wanted);
    return qqbar_is_zero(f->residual);
}

static bool plant_all_of_order(forest *f, slong order)
{
    if (order == 1)
        return plant(f, -1, -1);
    for (slong branch = 0, older = f->count; branch < older; branch++)
        for (slong stem = 0; stem < older; stem++)
            if (f->at[stem].order + f->at[branch].order == order && f->at[stem].branch <= branch &&
                !plant(f, stem, branch))
                return false;
    return true;
}

/* Phi(t) in Octave's notation, with c = A e; in brackets if it is an entrywise product. */
static void describe(vdmd_text *text, const forest *f, slong index, bool may_bracket)
{
    const tree *t = &f->at[index];
    bool brackets = may_bracket && t->stem > 0;
    vdmd_text_append(text, brackets ? "(" : "");
    if (t->stem > 0) {
        describe(text, f, t->stem, false);
        vdmd_text_append(text, " .* ");
    }
    if (t->branch <= 0) {
        vdmd_text_append(text, t->branch < 0 ? "e" : "c");
    } else {
        bool is_a_factor = t->stem > 0 || !may_bracket;
        vdmd_text_append(text, is_a_factor ? "(A*" : "A*");
        describe(text, f, t->branch, true);
        vdmd_text_append(text, is_a_factor ? ")" : "");
    }
    vdmd_text_append(text, brackets ? ")" : "");
}

static vdmd_status order_of_weights(long *order, char **condition, vdmd_matrix **residual,
                                    const vdmd_method *method, qqbar_srcptr weights,
                                    vdmd_context *ctx)
{
    *order = 0;
    *condition = NULL;
    *residual = NULL;
    vdmd_status status = vdmd_method_require_tableau(method, ctx);
    if (status != VDMD_OK)
        return status;
    if (!weights) {
        *order = -1;
        return VDMD_OK;
    }
    forest *f = vdmd_allocate(1, sizeof *f);
    f->weights = weights;
    f->method = method;
    qqbar_init(f->residual);
    while (*order < HIGHEST_ORDER && plant_all_of_order(f, *order + 1))
        vdmd_progress(ctx, "order %ld holds", ++*order);
    if (*order < HIGHEST_ORDER) {
        vdmd_text text = {0};
        vdmd_text_append(&text, "b'*");
        describe(&text, f, f->count - 1, true);
        vdmd_text_printf(&text, *order ? " = 1/%ld" : " = %ld", f->at[f->count - 1].gamma);
        *condition = vdmd_text_release(&text);
        *residual = vdmd_matrix_from_qqbars(f->residual, 1, ctx);
    }
    for (slong k = 0; k < f->count; k++)
        _qqbar_vec_clear(f->at[k].phi, 2 * method->stages);
    qqbar_clear(f->residual);
    flint_free(f);
    return VDMD_OK;
}

vdmd_status vdmd_classical_order(long *order, char **condition, vdmd_matrix **residual,
                                 const vdmd_method *method, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    return order_of_weights(order, condition, residual, method, method ? method->b : NULL, ctx);
}

vdmd_status vdmd_embedded_order(long *order, char **condition, vdmd_matrix **residual,
                                const vdmd_method *method, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    return order_of_weights(order, condition, residual, method, method ? method->embedded : NULL,
                            ctx);
}
