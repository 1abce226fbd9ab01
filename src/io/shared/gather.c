#include "io/shared/gather.h"

#include <stdlib.h>
#include <string.h>

#include "core/balls.h"
#include "core/limits.h"
#include "core/memory.h"
#include "io/restored.h"

enum { ENTRIES_AT_ONCE = 1 << 16 };

static const char step[] = "gathering a result";
static const char way_out[] = "%s; with `output` FILE.npy, each process writes its own rows";

static void put_word(vdmd_text *text, char kind, char *word)
{
    vdmd_text_append_bytes(text, &kind, 1);
    vdmd_text_append_bytes(text, word, strlen(word) + 1);
    flint_free(word);
}

/* A row is its place and then each component, as words that end in a zero byte and begin with their
 * kind: the row, a fraction or a ball. A missing row is left out. */
static void put_row(vdmd_text *text, const vdmd_matrix *mine, slong row, slong place)
{
    fmpq_t exact;
    arb_t ball;
    fmpq_init(exact);
    arb_init(ball);
    vdmd_text_printf(text, "r%ld", place);
    vdmd_text_append_bytes(text, "", 1);
    for (slong k = 0; k < 2 * mine->columns; k++) {
        vdmd_component part = (vdmd_component)(k % 2);
        if (vdmd_entry_fmpq(exact, mine, row, k / 2, part)) {
            put_word(text, 'f', fmpq_get_str(NULL, 16, exact));
            continue;
        }
        vdmd_entry_ball(ball, mine, row, k / 2, part, FLINT_BITS); /* stored, so not rounded */
        put_word(text, 'b', arb_dump_str(ball));
    }
    fmpq_clear(exact);
    arb_clear(ball);
}

static const char *after(const char *word)
{
    return word + strlen(word) + 1;
}

/* An exact component beside an enclosed one is 0 or 1, which a ball holds too. */
static void take_component(arb_t ball, fmpq_t exact, const char *word)
{
    if (*word == 'b') {
        arb_load_str(ball, word + 1);
        return;
    }
    fmpq_set_str(exact, word + 1, 16);
    arb_set_fmpq(ball, exact, FLINT_BITS);
}

/* Returns the word after the row. */
static const char *take_row(vdmd_matrix *whole, slong *places, const char *word)
{
    slong row = strtol(word + 1, NULL, 10);
    fmpq_t re, im;
    VDMD_EACH(fmpq, fmpq_init, re, im);
    places[row] = row;
    word = after(word);
    for (slong j = 0; j < whole->columns; j++, word = after(after(word))) {
        acb_ptr entry = acb_mat_entry(whole->balls, row, j);
        take_component(acb_realref(entry), re, word);
        take_component(acb_imagref(entry), im, after(word));
        if (*word == 'f' && *after(word) == 'f' && !acb_is_zero(entry))
            vdmd_matrix_set_entry(whole, row, j, re, im);
    }
    VDMD_EACH(fmpq, fmpq_clear, re, im);
    return word;
}

static vdmd_status fetch_rows(vdmd_matrix *whole, slong *places, const vdmd_matrix *mine,
                              slong count, vdmd_context *ctx)
{
    slong stride = ENTRIES_AT_ONCE / (mine->columns + 1) + 1;
    vdmd_status status = VDMD_OK;
    for (slong first = 0; status == VDMD_OK && first < count; first += stride) {
        vdmd_text text = {0};
        for (slong place = first; place < FLINT_MIN(count, first + stride); place++) {
            slong row = vdmd_row_at_place(&mine->share, place);
            if (row >= 0 && !vdmd_entry_is_missing(mine, row, 0))
                put_row(&text, mine, row, place);
        }
        status = vdmd_team_gather(&text, step, vdmd_check_cancel(ctx), ctx);
        for (size_t at = 0; status == VDMD_OK && vdmd_is_leader(ctx) && at < text.length;)
            at = (size_t)(take_row(whole, places, text.data + at) - text.data);
        vdmd_text_clear(&text);
    }
    return status;
}

/* Takes over the matrix and the list, in which a missing row is -1. */
static vdmd_matrix *with_missing_rows(vdmd_matrix *dense, slong *places)
{
    bool has_one = false;
    for (slong i = 0; i < dense->rows; i++)
        has_one = has_one || places[i] < 0;
    if (!has_one) {
        flint_free(places);
        return dense;
    }
    slong *columns = vdmd_allocate(dense->columns, sizeof *columns);
    for (slong j = 0; j < dense->columns; j++)
        columns[j] = j;
    vdmd_matrix *spread = vdmd_matrix_spread(dense, places, dense->rows, columns, dense->columns);
    vdmd_spread_adopt(spread, dense);
    return spread;
}

static vdmd_status check_room(slong rows, slong columns, vdmd_context *ctx)
{
    vdmd_status status = vdmd_check_balls(rows, columns, 1, "the result of all processes", ctx);
    return status == VDMD_OK ? status : vdmd_fail(ctx, status, way_out, vdmd_context_error(ctx));
}

static vdmd_status gather_rows(vdmd_matrix **whole, const vdmd_matrix *mine, slong count,
                               bool is_complex, vdmd_context *ctx)
{
    slong rows = vdmd_is_leader(ctx) ? count : 0;
    vdmd_status status = vdmd_team_meet(step, VDMD_FINGERPRINT(0, count, mine->columns),
                                        check_room(rows, mine->columns, ctx), ctx);
    if (status != VDMD_OK)
        return status;
    acb_mat_t none;
    acb_mat_init(none, 0, mine->columns);
    vdmd_matrix *dense = vdmd_matrix_from_balls(none);
    acb_mat_clear(none);
    vdmd_balls_resize(dense->balls, rows, mine->columns);
    dense->rows = rows;
    dense->is_complex = is_complex;
    slong *places = vdmd_allocate(rows, sizeof *places);
    for (slong i = 0; i < rows; i++)
        places[i] = -1;
    status = fetch_rows(dense, places, mine, count, ctx);
    *whole = with_missing_rows(dense, places);
    return status;
}

vdmd_status vdmd_gather_matrix(vdmd_matrix **whole, const vdmd_matrix *mine, slong most_rows,
                               vdmd_context *ctx)
{
    *whole = NULL;
    int64_t any[] = {mine->is_complex, vdmd_matrix_kind(mine) == VDMD_ENCLOSED};
    vdmd_status status = vdmd_team_combine(any, 2, VDMD_TEAM_MAXIMUM, step, VDMD_OK, ctx);
    slong all = vdmd_matrix_all_rows(mine), count = any[1] ? FLINT_MIN(most_rows, all) : all;
    if (status == VDMD_OK)
        status = gather_rows(whole, mine, count, any[0], ctx);
    if (status != VDMD_OK || !*whole) {
        vdmd_matrix_free(*whole);
        *whole = NULL;
    } else if (count < all) {
        (*whole)->share = (vdmd_share){true, 0, (*whole)->rows, all, 1};
        (*whole)->is_enclosed_elsewhere = true;
    }
    return status;
}

/* Entries first ... first + count - 1 of the whole, by columns. A double passes as its bits, to
 * which the other members add zeros. */
static vdmd_status fetch_doubles(double *whole, const vdmd_rounded *mine, const vdmd_share *share,
                                 slong first, slong count, vdmd_context *ctx)
{
    slong width = mine->is_complex ? 2 : 1, all = vdmd_share_all_rows(share);
    int64_t *bits = vdmd_allocate(count * width, sizeof *bits);
    for (slong k = 0; k < count; k++) {
        slong row = vdmd_row_at_place(share, (first + k) % all), column = (first + k) / all;
        if (row >= 0)
            memcpy(bits + k * width, mine->values + (column * mine->rows + row) * width,
                   (size_t)width * sizeof *bits);
    }
    vdmd_status status =
        vdmd_team_combine(bits, count * width, VDMD_TEAM_SUM, step, vdmd_check_cancel(ctx), ctx);
    if (whole)
        memcpy(whole + first * width, bits, (size_t)(count * width) * sizeof *bits);
    flint_free(bits);
    return status;
}

vdmd_status vdmd_gather_rounded(vdmd_rounded *rows, const vdmd_share *share, vdmd_context *ctx)
{
    slong all = vdmd_share_all_rows(share), kept = vdmd_is_leader(ctx) ? all : 0;
    vdmd_status status = vdmd_check_shape(kept, rows->columns, VDMD_MOST_DOUBLES,
                                          "the result of all processes", ctx);
    if (status != VDMD_OK)
        vdmd_set_error(ctx, way_out, vdmd_context_error(ctx));
    status = vdmd_team_meet(step, VDMD_FINGERPRINT(0, all, rows->columns), status, ctx);
    if (status != VDMD_OK)
        return status;
    size_t entry = (rows->is_complex ? 2 : 1) * sizeof(double);
    double *whole = kept > 0 ? vdmd_allocate_large(kept * rows->columns, entry) : NULL;
    for (slong at = 0, end = all * rows->columns; status == VDMD_OK && at < end;
         at += ENTRIES_AT_ONCE)
        status = fetch_doubles(whole, rows, share, at, FLINT_MIN(ENTRIES_AT_ONCE, end - at), ctx);
    vdmd_free(rows->values);
    rows->values = whole;
    rows->rows = kept;
    return status;
}
