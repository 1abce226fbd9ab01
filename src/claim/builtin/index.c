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
    slong reach; /* the size that holds them all */
} positions;

static void take_all(positions *p, slong size)
{
    vdmd_free(p->at);
    *p = (positions){vdmd_allocate(size, sizeof *p->at), size, 1, size};
    for (slong k = 0; k < size; k++)
        p->at[k] = k;
}

static vdmd_status read_positions(positions *p, const vdmd_node *node, slong size, bool may_grow,
                                  vdmd_machine *m)
{
    if (node->kind == VDMD_NODE_ALL) {
        take_all(p, size);
        return VDMD_OK;
    }
    vdmd_value index = {0};
    slong outer = m->last, most = may_grow ? VDMD_MOST_VALUE_ENTRIES : size;
    m->last = size;
    vdmd_status status = vdmd_evaluate_matrix(&index, node, m);
    m->last = outer;
    *p = (positions){vdmd_allocate(vdmd_value_count(&index), sizeof *p->at), index.rows,
                     index.columns, size};
    for (slong k = 0; status == VDMD_OK && k < p->rows * p->columns; k++) {
        vdmd_value entry = vdmd_value_entry(&index, k % p->rows * p->columns + k / p->rows);
        status = vdmd_value_get_integer(p->at + k, &entry, 1, most, "the index", m->field);
        p->reach = FLINT_MAX(p->reach, p->at[k]);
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
                                  bool may_grow, vdmd_machine *m)
{
    if (!vdmd_value_is_matrix(a) || node->count < 1 || node->count > 2)
        return vdmd_fail(m->field->ctx, VDMD_INVALID, "%s%sa matrix takes one or two indices",
                         node->text ? node->text : "", node->text ? " is a variable; " : "only ");
    if (node->count == 1)
        return read_positions(&s->first, node->children[0], vdmd_value_count(a), may_grow, m);
    vdmd_status status = read_positions(&s->first, node->children[0], a->rows, may_grow, m);
    if (status == VDMD_OK)
        status = read_positions(&s->second, node->children[1], a->columns, may_grow, m);
    return status;
}

static slong count_of(const positions *p)
{
    return p->rows * p->columns;
}

static vdmd_status find_shape(selection *s, const vdmd_value *a, const vdmd_node *node)
{
    s->rows = s->first.rows;
    s->columns = s->first.columns;
    bool is_vector = (a->rows == 1) != (a->columns == 1) && FLINT_MIN(s->rows, s->columns) <= 1;
    if (node->count == 2) {
        s->rows = count_of(&s->first);
        s->columns = count_of(&s->second);
    } else if (is_vector && node->children[0]->kind != VDMD_NODE_ALL) { /* it keeps its direction */
        s->rows = a->rows == 1 ? 1 : count_of(&s->first);
        s->columns = a->rows == 1 ? count_of(&s->first) : 1;
    }
    return vdmd_value_check_size(s->rows, s->columns, a, NULL);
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
    vdmd_status status = read_selection(&s, a, node, false, m);
    if (status == VDMD_OK)
        status = find_shape(&s, a, node);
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

/* In [], a colon stands for as many places as the part has that way, or in all beside one index. */
static void size_colons(selection *s, const vdmd_node *node, const vdmd_value *part)
{
    bool is_first = node->children[0]->kind == VDMD_NODE_ALL;
    bool is_second = node->children[1]->kind == VDMD_NODE_ALL;
    slong count = vdmd_value_count(part);
    if (is_first)
        take_all(&s->first, !is_second && count_of(&s->second) == 1 ? count : part->rows);
    if (is_second)
        take_all(&s->second, !is_first && count_of(&s->first) == 1 ? count : part->columns);
}

static vdmd_status grow(vdmd_value *a, const selection *s)
{
    slong rows = s->first.reach, columns = s->second.reach;
    if (!s->second.at) {
        if (s->first.reach == vdmd_value_count(a))
            return VDMD_OK;
        if (a->rows > 1 && a->columns != 1)
            return vdmd_fail(a->field->ctx, VDMD_INVALID,
                             "a matrix of %ld x %ld cannot grow by one index; give two", a->rows,
                             a->columns);
        rows = a->rows > 1 ? s->first.reach : 1;
        columns = a->rows > 1 ? 1 : s->first.reach;
    }
    vdmd_status status = vdmd_value_check_shape(rows, columns, a->field);
    if (status == VDMD_OK && (rows != a->rows || columns != a->columns)) {
        vdmd_value grown = {0};
        vdmd_value_zero(&grown, a->type, rows, columns, a->field);
        vdmd_value_place(&grown, 0, 0, a);
        vdmd_value_settle(a, &grown, VDMD_OK);
    }
    return status;
}

static vdmd_status check_fit(const selection *s, const vdmd_value *part)
{
    slong count = vdmd_value_count(part);
    bool are_vectors =
        FLINT_MIN(s->rows, s->columns) == 1 && FLINT_MIN(part->rows, part->columns) == 1;
    bool has_its_shape = count == 0 || part->rows == s->rows || are_vectors || !s->second.at;
    if (count != 1 && (count != s->rows * s->columns || !has_its_shape))
        return vdmd_fail(part->field->ctx, VDMD_INVALID,
                         "cannot put %ld x %ld in the place of %ld x %ld", part->rows,
                         part->columns, s->rows, s->columns);
    return vdmd_value_check_size(s->rows, s->columns, part, NULL);
}

vdmd_status vdmd_index_set(vdmd_value *a, const vdmd_node *node, vdmd_value *part, vdmd_machine *m)
{
    selection s = {0};
    vdmd_status status = read_selection(&s, a, node, true, m);
    if (status == VDMD_OK && node->count == 2 && a->rows + a->columns == 0)
        size_colons(&s, node, part);
    status = status ? status : find_shape(&s, a, node);
    status = status ? status : check_fit(&s, part);
    status = status ? status : grow(a, &s);
    status = status ? status : vdmd_value_unify(a, part, a, part);
    for (slong k = 0; status == VDMD_OK && k < s.rows * s.columns; k++) {
        slong from = vdmd_value_count(part) == 1 ? 0 : k;
        vdmd_scalar_set(selected(&s, a, k),
                        vdmd_value_at(part, from % part->rows, from / part->rows), a->type,
                        m->field);
    }
    vdmd_free(s.first.at);
    vdmd_free(s.second.at);
    return status;
}
