/* Ranges and indices, which count from 1 and, with one index, down the columns. */
#include "claim/builtin/machine.h"

vdmd_status vdmd_range_init(vdmd_range *range, const vdmd_node *node, vdmd_machine *m)
{
    VDMD_EACH(fmpq, fmpq_init, range->first, range->step);
    range->count = 0;
    vdmd_value *bounds;
    vdmd_status status = vdmd_evaluate_children(&bounds, node, false, m);
    for (slong k = 0; status == VDMD_OK && k < node->count; k++)
        if (bounds[k].type != VDMD_RATIONAL || vdmd_value_count(bounds + k) != 1)
            status = vdmd_fail(m->field->ctx, VDMD_INVALID, "a range is made of exact scalars");
    if (status == VDMD_OK) {
        fmpq *length = &bounds[node->count - 1].at->rational;
        fmpq_set(range->first, &bounds->at->rational);
        fmpq_one(range->step);
        if (node->count == 3)
            fmpq_set(range->step, &bounds[1].at->rational);
        fmpq_sub(length, length, range->first);
        if (!fmpq_is_zero(range->step) && fmpq_sgn(length) * fmpq_sgn(range->step) >= 0) {
            fmpq_div(length, length, range->step);
            fmpz_fdiv_q(fmpq_numref(length), fmpq_numref(length), fmpq_denref(length));
            if (fmpz_bits(fmpq_numref(length)) < FLINT_BITS - 1)
                range->count = fmpz_get_si(fmpq_numref(length)) + 1;
            else
                status = vdmd_fail(m->field->ctx, VDMD_LIMIT,
                                   "the range is beyond the limit of 2^62 terms");
        }
    }
    vdmd_values_free(bounds, node->count);
    return vdmd_machine_locate(m, node, status);
}

void vdmd_range_term(fmpq_t term, const vdmd_range *range, slong index)
{
    fmpq_mul_si(term, range->step, index);
    fmpq_add(term, term, range->first);
}

void vdmd_range_clear(vdmd_range *range)
{
    VDMD_EACH(fmpq, fmpq_clear, range->first, range->step);
}

/* Positions from 0, in the shape of the index expression. */
typedef struct {
    slong *at, rows, columns;
} positions;

static vdmd_status read_positions(positions *p, const vdmd_node *node, slong size, vdmd_machine *m)
{
    vdmd_value index = {0};
    vdmd_status status = VDMD_OK;
    slong outer = m->last;
    m->last = size;
    if (node->kind != VDMD_NODE_ALL)
        status = vdmd_evaluate_matrix(&index, node, m);
    m->last = outer;
    p->rows = node->kind == VDMD_NODE_ALL ? size : index.rows;
    p->columns = node->kind == VDMD_NODE_ALL ? 1 : index.columns;
    p->at = vdmd_allocate(p->rows * p->columns, sizeof *p->at);
    for (slong k = 0; status == VDMD_OK && k < p->rows * p->columns; k++) {
        p->at[k] = k + 1;
        if (index.at) {
            vdmd_value entry = {index.type, 1, 1, vdmd_value_at(&index, k % p->rows, k / p->rows),
                                .field = m->field};
            status = vdmd_value_get_integer(p->at + k, &entry, 1, size, "the index", m->field);
        }
        p->at[k]--;
    }
    vdmd_value_clear(&index);
    return vdmd_machine_locate(m, node, status);
}

typedef struct {
    positions first, second;
    slong rows, columns;
} selection;

static vdmd_status read_selection(selection *s, const vdmd_value *a, const vdmd_node *node,
                                  vdmd_machine *m)
{
    if (!vdmd_value_is_matrix(a) || node->count < 1 || node->count > 2)
        return vdmd_fail(m->field->ctx, VDMD_INVALID,
                         "%s is a variable; a matrix takes one or two indices", node->text);
    vdmd_status status = read_positions(&s->first, node->children[0],
                                        node->count == 2 ? a->rows : vdmd_value_count(a), m);
    s->rows = s->first.rows;
    s->columns = s->first.columns;
    bool is_vector = (a->rows == 1) != (a->columns == 1) && FLINT_MIN(s->rows, s->columns) <= 1;
    if (status == VDMD_OK && node->count == 2) {
        status = read_positions(&s->second, node->children[1], a->columns, m);
        s->rows *= s->columns;
        s->columns = s->second.rows * s->second.columns;
    } else if (is_vector && node->children[0]->kind != VDMD_NODE_ALL) { /* it keeps its direction */
        slong count = s->rows * s->columns;
        s->rows = a->rows == 1 ? 1 : count;
        s->columns = a->rows == 1 ? count : 1;
    }
    return status == VDMD_OK ? vdmd_value_check_size(s->rows, s->columns, a, NULL) : status;
}

/* Entry k of the selection, counted down its columns. */
static vdmd_scalar *selected(const selection *s, const vdmd_value *a, slong k)
{
    if (s->second.at)
        return vdmd_value_at(a, s->first.at[k % s->rows], s->second.at[k / s->rows]);
    return vdmd_value_at(a, s->first.at[k] % a->rows, s->first.at[k] / a->rows);
}

vdmd_status vdmd_index_get(vdmd_value *part, const vdmd_value *a, const vdmd_node *node,
                           vdmd_machine *m)
{
    selection s = {0};
    vdmd_status status = read_selection(&s, a, node, m);
    if (status == VDMD_OK) {
        vdmd_value_zero(part, a->type, s.rows, s.columns, m->field);
        for (slong k = 0; k < s.rows * s.columns; k++)
            vdmd_scalar_set(vdmd_value_at(part, k % s.rows, k / s.rows), selected(&s, a, k),
                            a->type, m->field);
    }
    vdmd_free(s.first.at);
    vdmd_free(s.second.at);
    return status;
}

vdmd_status vdmd_index_set(vdmd_value *a, const vdmd_node *node, vdmd_value *part, vdmd_machine *m)
{
    selection s = {0};
    vdmd_type type = VDMD_RATIONAL;
    vdmd_status status = read_selection(&s, a, node, m);
    slong count = vdmd_value_count(part);
    bool are_vectors =
        FLINT_MIN(s.rows, s.columns) == 1 && FLINT_MIN(part->rows, part->columns) == 1;
    bool fits = count == s.rows * s.columns && (count == 0 || part->rows == s.rows || are_vectors);
    if (status == VDMD_OK && count != 1 && !fits)
        status =
            vdmd_fail(m->field->ctx, VDMD_INVALID, "cannot put %ld x %ld in the place of %ld x %ld",
                      part->rows, part->columns, s.rows, s.columns);
    if (status == VDMD_OK)
        status = vdmd_value_check_size(s.rows, s.columns, part, NULL);
    if (status == VDMD_OK)
        status = vdmd_value_common_type(&type, a->type, part->type, m->field);
    if (status == VDMD_OK) {
        vdmd_value_promote(a, type);
        vdmd_value_promote(part, type);
        for (slong k = 0; k < s.rows * s.columns; k++)
            vdmd_scalar_set(selected(&s, a, k),
                            count == 1 ? part->at
                                       : vdmd_value_at(part, k % part->rows, k / part->rows),
                            type, m->field);
    }
    vdmd_free(s.first.at);
    vdmd_free(s.second.at);
    return status;
}
