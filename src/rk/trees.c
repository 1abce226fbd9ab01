#include "rk/trees.h"

/* Each larger tree is part of only a few others, and there are too many of them to keep. */
enum { LARGEST_KEPT = 11 };

void vdmd_forest_clear(vdmd_forest *forest)
{
    vdmd_free(forest->at);
}

static void plant(vdmd_forest *f, vdmd_tree tree)
{
    f->at = vdmd_with_room(f->at, f->count, sizeof tree);
    f->at[f->count++] = tree;
}

/* The stems of one order are sorted by their last branch. */
static void graft_on_each_stem(vdmd_forest *f, slong branch)
{
    slong order = f->order - f->at[branch].order;
    for (slong stem = f->first[order]; stem < f->first[order + 1] && f->at[stem].branch <= branch;
         stem++)
        plant(f, (vdmd_tree){f->order, f->at[stem].gamma / order * f->at[branch].gamma * f->order,
                             stem, branch});
}

void vdmd_forest_grow(vdmd_forest *f)
{
    f->order++;
    if (f->order == 1)
        plant(f, (vdmd_tree){1, 1, -1, -1});
    for (slong branch = 0; branch < f->first[f->order]; branch++)
        graft_on_each_stem(f, branch);
    f->first[f->order + 1] = f->count;
}

/* Phi(t), in brackets if it is an entrywise product. */
static void describe(vdmd_text *text, const vdmd_forest *f, slong index, bool may_bracket)
{
    const vdmd_tree *t = &f->at[index];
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

char *vdmd_tree_condition(const vdmd_forest *forest, slong tree)
{
    vdmd_text text = {0};
    vdmd_text_append(&text, "b'*");
    describe(&text, forest, tree, true);
    vdmd_text_printf(&text, tree > 0 ? " = 1/%ld" : " = %ld", forest->at[tree].gamma);
    return vdmd_text_release(&text);
}

static char *entry(const vdmd_weigher *w, const void *vector, slong k)
{
    return (char *)vector + (size_t)k * w->type->size;
}

void vdmd_weigher_clear(vdmd_weigher *w)
{
    for (slong k = 0; k < 2 * w->kept_count; k++)
        if (w->kept[k])
            w->type->free_vector(w->kept[k], w->stages);
    vdmd_free((void *)w->kept);
}

static void *vector_of(vdmd_weigher *w, const vdmd_forest *f, slong tree, bool times_a);

static void release(const vdmd_weigher *w, const vdmd_forest *f, slong tree, void *vector)
{
    if (f->at[tree].order > LARGEST_KEPT)
        w->type->free_vector(vector, w->stages);
}

/* Phi(t) = Phi(stem) .* A Phi(branch). */
static void compute_phi(void *phi, vdmd_weigher *w, const vdmd_forest *f, const vdmd_tree *t)
{
    if (t->stem < 0) {
        for (slong i = 0; i < w->stages; i++)
            w->type->set_one(entry(w, phi, i));
        return;
    }
    void *stem = vector_of(w, f, t->stem, false), *branch = vector_of(w, f, t->branch, true);
    for (slong i = 0; i < w->stages; i++)
        w->type->multiply(entry(w, phi, i), entry(w, stem, i), entry(w, branch, i), w->prec);
    release(w, f, t->stem, stem);
    release(w, f, t->branch, branch);
}

/* Phi(t) or A Phi(t), to be released. */
static void *vector_of(vdmd_weigher *w, const vdmd_forest *f, slong tree, bool times_a)
{
    bool is_kept = f->at[tree].order <= LARGEST_KEPT;
    if (is_kept && w->kept[2 * tree + times_a])
        return w->kept[2 * tree + times_a];
    void *vector = w->type->new_vector(w->stages);
    if (times_a) {
        void *phi = vector_of(w, f, tree, false);
        for (slong i = 0; i < w->stages; i++)
            w->type->dot(entry(w, vector, i), entry(w, w->a, i * w->stages), phi, w->stages,
                         w->prec);
        release(w, f, tree, phi);
    } else {
        compute_phi(vector, w, f, &f->at[tree]);
    }
    if (is_kept)
        w->kept[2 * tree + times_a] = vector;
    return vector;
}

void vdmd_weigh_tree(void *weight, vdmd_weigher *w, const vdmd_forest *f, slong tree)
{
    for (; w->kept_count <= tree && f->at[w->kept_count].order <= LARGEST_KEPT; w->kept_count++) {
        w->kept = vdmd_with_room((void *)w->kept, w->kept_count, 2 * sizeof(void *));
        w->kept[2 * w->kept_count] = w->kept[2 * w->kept_count + 1] = NULL;
    }
    void *phi = vector_of(w, f, tree, false);
    w->type->dot(weight, w->b, phi, w->stages, w->prec);
    release(w, f, tree, phi);
}
