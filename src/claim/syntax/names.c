/* Names are checked as they are read, so that a slip is an error even in a line that a failed
 * assertion would keep from running. */
#include <string.h>

#include "claim/syntax/parser.h"

/* The functions that a node lies in, from the innermost. */
typedef struct enclosure {
    const vdmd_node *lambda;
    const struct enclosure *outer;
} enclosure;

static bool is_parameter(const enclosure *within, slong slot)
{
    for (; within; within = within->outer)
        for (slong k = 0; k + 1 < within->lambda->count; k++)
            if (within->lambda->children[k]->slot == slot)
                return true;
    return false;
}

static bool is_function(const vdmd_parser *p, const char *name)
{
    for (slong k = 0; p->vocabulary->function_name(k); k++)
        if (strcmp(p->vocabulary->function_name(k), name) == 0)
            return true;
    return false;
}

/* NULL unless Octave knows the name, so that it is no slip. */
static const char *advice_on(const char *name)
{
    static const char *const advice[][2] = {{"i", "the imaginary unit is written 1i"},
                                            {"j", "the imaginary unit is written 1i"},
                                            {"endfor", "write end"},
                                            {"endif", "write end"},
                                            {"while", "the only loop is for"},
                                            {"function", "write f = @(A) ..."},
                                            {"ans", "assign the value to a name"},
                                            {"length", "there are numel and size"},
                                            {"cond", "write norm(A) * norm(inv(A))"},
                                            {"sort", "eig and svd give their values in order"},
                                            {"angle", "write imag(log(z))"},
                                            {"cos", "write real(exp(1i*x))"},
                                            {"sin", "write imag(exp(1i*x))"},
                                            {"prod", "write det(diag(v))"}};
    for (size_t k = 0; k < sizeof advice / sizeof *advice; k++)
        if (strcmp(advice[k][0], name) == 0)
            return advice[k][1];
    return NULL;
}

static vdmd_node *refuse_name(vdmd_parser *p, const vdmd_node *node)
{
    const char *nearest = NULL;
    for (slong k = 0; p->vocabulary->function_name(k); k++)
        nearest = vdmd_nearer_name(node->text, nearest, p->vocabulary->function_name(k));
    for (slong k = 0; k < p->names->count; k++)
        if (p->names->at[k].is_assigned)
            nearest = vdmd_nearer_name(node->text, nearest, p->names->at[k].text);
    if (advice_on(node->text))
        return vdmd_parser_fail(p, NULL, node->place, "'%s' is not defined; %s", node->text,
                                advice_on(node->text));
    if (p->vocabulary->is_generator(node->text))
        return vdmd_parser_fail(p, NULL, node->place,
                                "%s draws instances, so it follows 'forall NAME in'", node->text);
    return vdmd_parser_fail(
        p, NULL, node->place, "'%s' is not defined%s%s%s", vdmd_excerpt_of(node->place.span).text,
        nearest ? "; did you mean '" : "", nearest ? nearest : "", nearest ? "'?" : "");
}

static bool has_known_names(vdmd_parser *p, const vdmd_node *node, bool is_domain,
                            const enclosure *within)
{
    if (node->kind == VDMD_NODE_LAMBDA)
        return has_known_names(p, vdmd_lambda_body(node), false, &(enclosure){node, within});
    if ((node->kind == VDMD_NODE_NAME || node->kind == VDMD_NODE_APPLY) &&
        !p->names->at[node->slot].is_assigned && !is_parameter(within, node->slot) &&
        !is_function(p, node->text) && !(is_domain && p->vocabulary->is_generator(node->text)))
        return refuse_name(p, node) != NULL;
    for (slong k = 0; k < node->count; k++)
        if (!has_known_names(p, node->children[k], false, within))
            return false;
    return true;
}

bool vdmd_parser_knows_children(vdmd_parser *p, const vdmd_node *node)
{
    for (slong k = 0; k < node->count; k++)
        if (!has_known_names(p, node->children[k], false, NULL))
            return false;
    return true;
}

vdmd_node *vdmd_parser_check_names(vdmd_parser *p, vdmd_node *node, bool is_domain)
{
    if (node && is_domain && node->kind == VDMD_NODE_APPLY)
        node->is_variable = p->names->at[node->slot].is_global || p->names->at[node->slot].is_local;
    if (!node || has_known_names(p, node, is_domain, NULL))
        return node;
    vdmd_node_free(node);
    return NULL;
}

vdmd_node *vdmd_parser_assign(vdmd_parser *p, vdmd_node *node, slong child)
{
    if (!node)
        return NULL;
    slong slot = node->children[child]->slot;
    p->names->at[slot].is_assigned = true;
    if (p->is_in_claim)
        p->names->at[slot].is_local = true;
    else
        p->names->at[slot].is_global = true;
    return node;
}

void vdmd_parser_forget_locals(vdmd_parser *p)
{
    for (slong k = 0; k < p->names->count; k++)
        p->names->at[k].is_local = false;
}
