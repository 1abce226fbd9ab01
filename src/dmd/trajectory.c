#include "dmd/trajectory.h"

#include "certified/map.h"
#include "core/balls.h"
#include "core/limits.h"
#include "core/precision.h"
#include "dmd/orbit.h"

typedef struct {
    const vdmd_forecast *f;
    const vdmd_recurrence *exact; /* NULL under truncation */
    vdmd_map map;
    vdmd_model newest;
    vdmd_share states; /* the rows of the trajectory */
    vdmd_matrix **trajectory;
    vdmd_context *ctx;
} prediction;

/* A vdmd_recurrence in balls, at one precision. */
typedef struct {
    vdmd_image view;
    acb_mat_t m, push, start;
    slong prec;
} recurrence;

static vdmd_status store_streamed(prediction *p, const vdmd_image *later, slong prec)
{
    slong steps = p->f->steps;
    vdmd_image_column *columns = vdmd_allocate(steps, sizeof *columns);
    for (slong k = 0; k < steps; k++)
        columns[k] = (vdmd_image_column){.source = k, .unit_row = -1};
    vdmd_image_layout layout = {p->f->given, columns, steps, vdmd_goal_bits(p->ctx)};
    vdmd_status status = vdmd_image_to_matrix(p->trajectory, later, &layout, prec, p->ctx);
    flint_free(columns);
    return status;
}

static vdmd_status store_enclosed(prediction *p, const acb_mat_t later)
{
    vdmd_status status =
        vdmd_orbit_check_accuracy(later, vdmd_goal_bits(p->ctx), &p->states, p->ctx);
    if (status != VDMD_OK)
        return status;
    slong given = vdmd_qmat_columns(p->f->given);
    acb_mat_t whole;
    acb_mat_init(whole, p->f->states, given + p->f->steps);
    vdmd_balls_place(whole, 0, given, later);
    *p->trajectory = vdmd_matrix_from_balls(whole);
    vdmd_matrix_set_block(*p->trajectory, 0, 0, p->f->given);
    (*p->trajectory)->share = p->states;
    acb_mat_clear(whole);
    return VDMD_OK;
}

/* The coordinates are always held as balls, and so are the states unless they are streamed. */
static vdmd_status check_room(const prediction *p, const recurrence *r)
{
    const char *const what = "the trajectory";
    if (!r->view.data)
        return vdmd_check_balls(p->f->states, p->f->steps, 3, what, p->ctx);
    double coordinates = (double)acb_mat_nrows(r->m) * (double)p->f->steps;
    return vdmd_check_memory(2 * coordinates * sizeof(acb_struct), what, p->ctx);
}

static vdmd_status follow(prediction *p, recurrence *r)
{
    acb_mat_t signals, orbit;
    VDMD_BALLS(vdmd_balls_init, signals, orbit);
    vdmd_qmat_get_balls(signals, p->f->signals, r->prec);
    vdmd_driven_orbit_of_balls(orbit, r->m, r->start, r->push, signals, r->prec, p->ctx);
    vdmd_status status = vdmd_check_cancel(p->ctx);
    if (status == VDMD_OK)
        vdmd_image_times(&r->view, orbit, r->prec, p->ctx->threads);
    VDMD_BALLS(acb_mat_clear, signals, orbit);
    if (status != VDMD_OK)
        return status;
    return r->view.data ? store_streamed(p, &r->view, r->prec) : store_enclosed(p, r->view.y);
}

static vdmd_status enclose_exact(recurrence *r, const prediction *p, slong prec)
{
    slong rank = vdmd_qmat_rows(p->exact->step);
    r->prec = prec;
    vdmd_qmat_get_balls(r->view.y, p->exact->view, prec);
    vdmd_qmat_get_balls(r->start, p->exact->start, prec);
    vdmd_qmat_get_balls(r->m, p->exact->step, prec);
    vdmd_balls_block(r->push, r->m, 0, rank, rank, vdmd_qmat_rows(p->f->signals));
    vdmd_balls_block(r->m, r->m, 0, 0, rank, rank);
    return VDMD_OK;
}

static vdmd_status find_coordinates(acb_mat_t c, const prediction *p, const vdmd_qmat x)
{
    vdmd_balls_resize(c, p->map.rank, vdmd_qmat_columns(x));
    bool is_zero = vdmd_qmat_is_zero(x);
    vdmd_status status =
        vdmd_share_all(&is_zero, &p->states, "whether a vector is 0", VDMD_OK, p->ctx);
    if (status != VDMD_OK || is_zero)
        return status;
    vdmd_image held;
    vdmd_image_init_empty(&held);
    vdmd_qmat_get_balls(held.y, x, p->map.prec);
    status = vdmd_map_coordinates(c, &p->map, &held, p->ctx);
    vdmd_image_clear(&held);
    return status;
}

/* A B that was found takes the first columns of P, which the forecast has left 0. */
static vdmd_status find_push(acb_mat_t push, const prediction *p)
{
    acb_mat_t of_b;
    vdmd_balls_init(of_b);
    vdmd_status status = find_coordinates(push, p, p->f->push);
    if (status == VDMD_OK && p->f->problem.inputs)
        status = vdmd_map_coordinates(of_b, &p->map, &p->map.b, p->ctx);
    if (status == VDMD_OK)
        vdmd_balls_place(push, 0, 0, of_b);
    acb_mat_clear(of_b);
    return status;
}

/* [L, the B that was found, 0], in the newest rows if that can be had by reading fewer. */
static void gather_factors(vdmd_image *view, prediction *p)
{
    const vdmd_map *map = &p->map;
    const vdmd_model *data = map->l.data;
    acb_mat_t y;
    acb_mat_init(y, acb_mat_nrows(map->l.y), map->rank + vdmd_qmat_rows(p->f->signals));
    vdmd_balls_place(y, 0, 0, map->l.y);
    vdmd_balls_place(y, 0, map->rank, map->b.y);
    if (data && !data->b) {
        p->newest = vdmd_model_newest(data);
        data = &p->newest;
    }
    vdmd_image_set(view, data, map->l.first_column, y);
    acb_mat_clear(y);
}

static vdmd_status multiply_out(vdmd_image *view, const prediction *p, slong prec)
{
    const vdmd_forecast *f = p->f;
    vdmd_status status = vdmd_image_expand(view, prec, p->ctx);
    if (status != VDMD_OK)
        return status;
    slong columns = acb_mat_ncols(view->y);
    acb_mat_t factor, direct;
    vdmd_balls_init(factor);
    acb_mat_init(direct, f->states, columns);
    vdmd_qmat_get_balls(factor, f->back, prec);
    if (f->transformed)
        vdmd_balls_mul(view->y, factor, view->y, prec);
    else
        vdmd_balls_block(view->y, view->y, acb_mat_nrows(view->y) - f->states, 0, f->states,
                         columns);
    vdmd_qmat_get_balls(factor, f->direct, prec);
    vdmd_balls_place(direct, 0, p->map.rank, factor);
    acb_mat_add(view->y, view->y, direct, prec);
    view->share = p->states;
    VDMD_BALLS(acb_mat_clear, factor, direct);
    return VDMD_OK;
}

/* Data that can be streamed has no known B and no transform, so D is at most the mean of Z. An
 * image can add only the mean of its own side. */
static vdmd_status find_view(vdmd_image *view, prediction *p, slong prec)
{
    gather_factors(view, p);
    bool is_centred = view->data && view->data->means;
    bool has_wrong_mean = is_centred && view->data->sources[1] && view->first_column == 0;
    if (p->f->steps == 0 || !vdmd_image_can_stream(view, prec) || has_wrong_mean)
        return multiply_out(view, p, prec);
    if (is_centred) {
        vdmd_balls_resize(view->mean_weights, 1, acb_mat_ncols(view->y));
        acb_one(acb_mat_entry(view->mean_weights, 0, acb_mat_ncols(view->y) - 1));
    }
    return VDMD_OK;
}

static vdmd_status enclose_truncated(recurrence *r, prediction *p, slong prec)
{
    vdmd_status status = vdmd_map_update(&p->map, prec, p->ctx);
    if (status != VDMD_OK)
        return status;
    r->prec = p->map.prec;
    vdmd_balls_set(r->m, p->map.m);
    status = find_coordinates(r->start, p, p->f->start);
    if (status == VDMD_OK)
        status = find_push(r->push, p);
    return status == VDMD_OK ? find_view(&r->view, p, r->prec) : status;
}

static vdmd_status attempt(void *state, slong prec)
{
    prediction *p = state;
    recurrence r;
    vdmd_image_init_empty(&r.view);
    VDMD_BALLS(vdmd_balls_init, r.m, r.push, r.start);
    vdmd_status status = p->exact ? enclose_exact(&r, p, prec) : enclose_truncated(&r, p, prec);
    if (status == VDMD_OK)
        status = check_room(p, &r);
    if (status == VDMD_OK)
        status = follow(p, &r);
    vdmd_image_clear(&r.view);
    VDMD_BALLS(acb_mat_clear, r.m, r.push, r.start);
    return status;
}

vdmd_status vdmd_enclose_truncated_trajectory(vdmd_matrix **trajectory, const vdmd_forecast *f,
                                              vdmd_context *ctx)
{
    vdmd_model newest = vdmd_model_newest(&f->original.data);
    prediction p = {
        .f = f, .states = vdmd_model_share(&newest), .trajectory = trajectory, .ctx = ctx};
    vdmd_map_init(&p.map, &f->problem, 0);
    p.map.t.long_entries = p.states.total * f->steps;
    vdmd_status status = vdmd_raise_precision(attempt, &p, "the trajectory", ctx);
    vdmd_map_clear(&p.map);
    return status;
}

vdmd_status vdmd_enclose_recurrence(vdmd_matrix **trajectory, const vdmd_recurrence *exact,
                                    const vdmd_forecast *f, vdmd_context *ctx)
{
    prediction p = {.f = f,
                    .exact = exact,
                    .states = vdmd_share_of_all(f->states),
                    .trajectory = trajectory,
                    .ctx = ctx};
    return vdmd_raise_precision(attempt, &p, "the trajectory", ctx);
}
