#include "core/share_balls.h"

#include <stdlib.h>
#include <string.h>

#include "core/balls.h"
#include "core/choice.h"

arb_ptr vdmd_placed_balls_add(vdmd_placed_balls *list, slong place)
{
    list->places = vdmd_with_room(list->places, list->count, sizeof *list->places);
    list->balls = vdmd_with_room(list->balls, list->count, sizeof *list->balls);
    list->places[list->count] = place;
    arb_init(list->balls + list->count);
    return list->balls + list->count++;
}

void vdmd_placed_balls_clear(vdmd_placed_balls *list)
{
    for (slong k = 0; k < list->count; k++)
        arb_clear(list->balls + k);
    vdmd_free(list->places);
    vdmd_free(list->balls);
    *list = (vdmd_placed_balls){0};
}

uint64_t vdmd_fingerprint_balls(uint64_t so_far, const acb_mat_t a, const vdmd_share *share)
{
    for (slong i = 0; share->is_shared && i < acb_mat_nrows(a); i++)
        for (slong k = 0; k < 2 * acb_mat_ncols(a); k++) {
            char *text = arb_dump_str(vdmd_component_of(acb_mat_entry(a, i, k / 2), (int)(k % 2)));
            so_far = vdmd_fingerprint_text(so_far, text);
            flint_free(text);
        }
    return share->is_shared ? so_far : 0;
}

/* Each ball moves back to its place, which is near, since each member's list is nearly in order. */
static void sort_by_place(vdmd_placed_balls *list)
{
    for (slong k = 1; k < list->count; k++)
        for (slong j = k; j > 0 && list->places[j - 1] > list->places[j]; j--) {
            slong place = list->places[j];
            list->places[j] = list->places[j - 1];
            list->places[j - 1] = place;
            arb_swap(list->balls + j, list->balls + j - 1);
        }
}

/* Replaces the list by that of all members, in the order of the places. Arb's dump loses no bit. */
static vdmd_status gather(vdmd_placed_balls *list, const char *step, vdmd_status status,
                          vdmd_context *ctx)
{
    vdmd_text text = {0};
    for (slong k = 0; k < list->count; k++) {
        char *ball = arb_dump_str(list->balls + k);
        vdmd_text_printf(&text, "%ld:", list->places[k]);
        vdmd_text_append_bytes(&text, ball, strlen(ball) + 1);
        flint_free(ball);
    }
    vdmd_placed_balls_clear(list);
    status = vdmd_team_gather(&text, step, status, ctx);
    for (size_t at = 0; status == VDMD_OK && at < text.length; at += strlen(text.data + at) + 1) {
        char *colon;
        slong place = strtol(text.data + at, &colon, 10);
        arb_load_str(vdmd_placed_balls_add(list, place), colon + 1);
    }
    vdmd_text_clear(&text);
    sort_by_place(list);
    return status;
}

vdmd_status vdmd_share_hand_round(acb_mat_t a, bool has_it, const vdmd_share *share,
                                  vdmd_status status, vdmd_context *ctx)
{
    if (!share->is_shared)
        return status;
    slong count = 2 * acb_mat_nrows(a) * acb_mat_ncols(a);
    vdmd_placed_balls list = {0};
    for (slong k = 0; has_it && k < count; k++)
        arb_set(vdmd_placed_balls_add(&list, k), vdmd_component_at(a, k));
    status = gather(&list, "the row that scales a mode", status, ctx);
    for (slong k = 0; k < FLINT_MIN(count, list.count); k++)
        arb_swap(vdmd_component_at(a, k), list.balls + k);
    vdmd_placed_balls_clear(&list);
    return status;
}

typedef void bounder(arf_t bound, const arb_t x, slong prec);

/* The index of the ball with the highest such bound, but for that at `except`; -1 if none is left.
 */
static slong highest(bounder *get_bound, const vdmd_placed_balls *list, slong except, slong prec)
{
    arf_t best, bound;
    VDMD_EACH(arf_struct, arf_init, best, bound);
    slong index = -1;
    for (slong k = 0; k < list->count; k++) {
        get_bound(bound, list->balls + k, prec + VDMD_MARGIN_BITS);
        if (k != except && (index < 0 || arf_cmp(bound, best) > 0)) {
            arf_swap(best, bound);
            index = k;
        }
    }
    VDMD_EACH(arf_struct, arf_clear, best, bound);
    return index;
}

/* The ball at `chosen`, if there is one, and those that bound the largest of the rest. */
static vdmd_placed_balls shortlist(const vdmd_placed_balls *moduli, slong chosen, slong prec)
{
    slong low = highest(arb_get_lbound_arf, moduli, chosen, prec);
    slong high = highest(arb_get_ubound_arf, moduli, chosen, prec);
    vdmd_placed_balls list = {0};
    for (slong k = 0; k < moduli->count; k++)
        if (k == chosen || k == low || k == high)
            arb_set(vdmd_placed_balls_add(&list, moduli->places[k]), moduli->balls + k);
    return list;
}

static vdmd_status choose(slong *place, const vdmd_placed_balls *moduli, slong prec)
{
    slong index;
    if (!vdmd_first_largest(&index, moduli->balls, moduli->count, prec) || !moduli->places)
        return VDMD_UNDECIDED;
    *place = moduli->places[index];
    return VDMD_OK;
}

/* This member's first modulus that may reach the threshold of all; or the count. */
static vdmd_status find_candidate(slong *index, const vdmd_placed_balls *moduli, slong prec,
                                  vdmd_context *ctx)
{
    bool are_finite = true;
    for (slong k = 0; k < moduli->count; k++)
        are_finite = are_finite && arb_is_finite(moduli->balls + k);
    vdmd_placed_balls largest = shortlist(moduli, -1, prec);
    vdmd_status status =
        gather(&largest, "the largest entries", are_finite ? VDMD_OK : VDMD_UNDECIDED, ctx);
    arb_t threshold;
    arb_init(threshold);
    vdmd_threshold_of_largest(threshold, largest.balls, largest.count, prec);
    *index = 0;
    while (*index < moduli->count && arb_lt(moduli->balls + *index, threshold))
        ++*index;
    arb_clear(threshold);
    vdmd_placed_balls_clear(&largest);
    return status;
}

/* The choice looks only at the first modulus that may reach the threshold, and at the bounds on the
 * largest with it and without it. Three from each member show all of these, however many tie. */
vdmd_status vdmd_share_first_largest(slong *place, const vdmd_placed_balls *moduli, slong prec,
                                     const vdmd_share *share, vdmd_context *ctx)
{
    if (!share->is_shared)
        return choose(place, moduli, prec);
    slong candidate;
    vdmd_status status = find_candidate(&candidate, moduli, prec, ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_placed_balls finalists = shortlist(moduli, candidate, prec);
    status = gather(&finalists, "the entry that scales a mode", status, ctx);
    if (status == VDMD_OK)
        status = choose(place, &finalists, prec);
    vdmd_placed_balls_clear(&finalists);
    return status;
}

/* It travels as the radius of a ball. */
static vdmd_status find_scale(mag_t scale, const acb_mat_t a, vdmd_context *ctx)
{
    vdmd_placed_balls list = {0};
    vdmd_largest_proved_modulus(arb_radref(vdmd_placed_balls_add(&list, ctx->team.member)), a);
    vdmd_status status = gather(&list, "the scale of a result", VDMD_OK, ctx);
    for (slong k = 0; k < list.count; k++)
        mag_max(scale, scale, arb_radref(list.balls + k));
    vdmd_placed_balls_clear(&list);
    return status;
}

vdmd_status vdmd_share_check_accuracy(const acb_mat_t a, slong bits, const vdmd_share *share,
                                      vdmd_context *ctx)
{
    if (!share->is_shared)
        return vdmd_balls_are_accurate(a, bits) ? VDMD_OK : VDMD_UNDECIDED;
    mag_t scale;
    mag_init(scale);
    vdmd_status status = find_scale(scale, a, ctx);
    if (status == VDMD_OK && !vdmd_balls_are_accurate_beside(a, scale, bits))
        status = VDMD_UNDECIDED;
    mag_clear(scale);
    return vdmd_team_meet("the accuracy of a result", 0, status, ctx);
}
