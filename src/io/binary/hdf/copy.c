#include "io/binary/hdf/copy.h"

#include <string.h>

#include "io/binary/hdf/scratch.h"

enum { PENDING_BYTES = 1 << 18 };

static slong chunk_size(const vdmd_array *array, int d)
{
    return FLINT_MAX(1, FLINT_MIN(array->chunk[d], array->sizes[d]));
}

/* The box grows along what runs fastest in the copy. */
static vdmd_copy_plan plan_with(bool axis_is_first, const vdmd_array *array, slong box_bytes)
{
    vdmd_copy_plan plan = {.axis_is_first = axis_is_first, .run = 1};
    int next = axis_is_first ? 1 : 0, last = array->dimensions - 1;
    slong bytes = array->coding.entry_bytes;
    plan.order[axis_is_first ? 0 : last] = array->axis;
    for (int d = 0; d <= last; d++) {
        if (d != array->axis)
            plan.order[next++] = d;
        plan.box[d] = chunk_size(array, d);
        bytes *= plan.box[d];
    }
    bool is_joined = true;
    for (int k = last; k >= 0; k--) {
        int d = plan.order[k];
        slong grown = FLINT_MIN(array->sizes[d], plan.box[d] * FLINT_MAX(1, box_bytes / bytes));
        bytes = bytes / plan.box[d] * grown;
        plan.box[d] = grown;
        plan.run *= is_joined ? grown : 1;
        is_joined = is_joined && grown == array->sizes[d];
    }
    return plan;
}

/* The array's own order is kept, unless that would take many short writes. */
vdmd_copy_plan vdmd_plan_copy(const vdmd_array *array, slong box_bytes)
{
    bool is_last = array->axis > 0 && array->axis == array->dimensions - 1;
    vdmd_copy_plan kept = plan_with(!is_last, array, box_bytes);
    vdmd_copy_plan turned = plan_with(is_last, array, box_bytes);
    bool is_long = kept.run * array->coding.entry_bytes >= box_bytes / 256;
    return is_long || kept.run >= turned.run ? kept : turned;
}

/* Gathers what lies together in a file into one write. */
typedef struct {
    char *memory, *pending;
    int descriptor;
    slong first, count; /* of the pending bytes */
    bool has_failed;
} sink;

static void flush(sink *to)
{
    if (to->count > 0 && !to->has_failed)
        to->has_failed = !vdmd_write_at(to->descriptor, to->pending, to->count, to->first);
    to->count = 0;
}

static char *room_at(sink *to, slong first, slong count)
{
    if (to->memory)
        return to->memory + first;
    if (first != to->first + to->count || to->count + count > PENDING_BYTES) {
        flush(to);
        to->first = first;
    }
    to->count += count;
    return to->pending + to->count - count;
}

/* `count` entries of `size` bytes that lie `step` bytes apart. */
static void put(sink *to, slong first, const char *from, slong count, slong size, slong step)
{
    slong most = PENDING_BYTES / size;
    for (slong done = 0; done < count; done += most) {
        slong now = FLINT_MIN(most, count - done);
        char *room = room_at(to, first + done * size, now * size);
        if (step == size)
            memcpy(room, from + done * step, (size_t)(now * size));
        for (slong k = 0; step != size && k < now; k++)
            memcpy(room + k * size, from + (done + k) * step, (size_t)size);
    }
}

typedef struct {
    const vdmd_array *array;
    const vdmd_copy_plan *plan;
    slong start[VDMD_MOST_DIMENSIONS], sizes[VDMD_MOST_DIMENSIONS]; /* of the box in hand */
    slong steps[VDMD_MOST_DIMENSIONS];                              /* bytes, within it */
    sink to;
} copying;

/* `count` entries within one line, from the flat index `first` on. */
static void put_needed(copying *c, slong first, const char *from, slong count, slong step)
{
    const vdmd_block *needed = &c->plan->needed;
    slong length = c->plan->line_length, size = c->array->coding.entry_bytes, skipped = 0;
    if (length > 0) {
        slong line = first / length, place = first % length;
        bool is_needed = line >= needed->row && line < needed->row + needed->rows;
        skipped = FLINT_MAX(0, needed->column - place);
        count = is_needed ? FLINT_MIN(count, needed->column + needed->columns - place) : 0;
    }
    if (count > skipped)
        put(&c->to, (first + skipped) * size, from + skipped * step, count - skipped, size, step);
}

/* The dimensions before the k-th of the copy are fixed, and have the flat index `outer`. */
static void put_box(copying *c, const char *from, int k, slong outer)
{
    int d = c->plan->order[k];
    slong first = outer * c->array->sizes[d] + c->start[d];
    if (k == c->array->dimensions - 1) {
        put_needed(c, first, from, c->sizes[d], c->steps[d]);
        return;
    }
    for (slong i = 0; i < c->sizes[d]; i++)
        put_box(c, from + i * c->steps[d], k + 1, first + i);
}

/* Cuts the box off at the array's ends, and returns its bytes. */
static slong measure_box(copying *c)
{
    slong bytes = c->array->coding.entry_bytes;
    for (int d = c->array->dimensions - 1; d >= 0; d--) {
        c->sizes[d] = FLINT_MIN(c->plan->box[d], c->array->sizes[d] - c->start[d]);
        c->steps[d] = bytes;
        bytes *= c->sizes[d];
    }
    return bytes;
}

/* Its lines, and its places in them, lie between those of its first and of its last entry. */
static bool is_box_needed(const copying *c)
{
    const vdmd_block *needed = &c->plan->needed;
    slong length = c->plan->line_length, first = 0, last = 0;
    if (length == 0)
        return true;
    for (int k = 0; k < c->array->dimensions; k++) {
        int d = c->plan->order[k];
        first = first * c->array->sizes[d] + c->start[d];
        last = last * c->array->sizes[d] + c->start[d] + c->sizes[d] - 1;
    }
    return last / length >= needed->row && first / length < needed->row + needed->rows &&
           last % length >= needed->column && first % length < needed->column + needed->columns;
}

static bool move_to_next_box(copying *c)
{
    for (int k = c->array->dimensions - 1; k >= 0; k--) {
        int d = c->plan->order[k];
        c->start[d] += c->plan->box[d];
        if (c->start[d] < c->array->sizes[d])
            return true;
        c->start[d] = 0;
    }
    return false;
}

vdmd_status vdmd_copy_array(char *memory, int descriptor, const vdmd_array *array,
                            const vdmd_copy_plan *plan)
{
    copying c = {array, plan, .to = {.pending = flint_malloc(PENDING_BYTES)}};
    c.to.memory = memory;
    c.to.descriptor = descriptor;
    char *box = vdmd_allocate(measure_box(&c), 1);
    bool is_read = true;
    for (bool has_box = true; has_box && is_read && !c.to.has_failed;
         has_box = move_to_next_box(&c)) {
        measure_box(&c);
        if (!is_box_needed(&c))
            continue;
        is_read = array->read(box, c.start, c.sizes, array->state);
        if (is_read)
            put_box(&c, box, 0, 0);
    }
    flush(&c.to);
    flint_free(box);
    flint_free(c.to.pending);
    if (c.to.has_failed)
        return VDMD_IO;
    return is_read ? VDMD_OK : VDMD_INVALID;
}
