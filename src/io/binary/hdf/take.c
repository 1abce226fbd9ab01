#include "io/binary/hdf/take.h"

#include <fcntl.h>
#include <unistd.h>

#include "io/binary/hdf/copy.h"
#include "io/binary/hdf/lines.h"
#include "io/binary/hdf/scratch.h"
#include "io/input.h"

enum { BOX_BYTES = 1 << 22 };

static vdmd_status damaged(const vdmd_array *array, const vdmd_reading *reading)
{
    return vdmd_fail(reading->ctx, VDMD_INVALID, "%s: the data of %s is damaged", reading->name,
                     vdmd_excerpt_of(vdmd_span_of(array->name)).text);
}

/* Without gaps. With the axis first, there is a line for each of its steps. */
static vdmd_lines lines_of(const vdmd_array *array, slong entries, bool axis_is_first)
{
    slong along = array->sizes[array->axis], length = axis_is_first ? entries / along : along;
    return (vdmd_lines){.coding = array->coding,
                        .count = entries / length,
                        .length = length,
                        .stride = length * array->coding.entry_bytes,
                        .are_columns = axis_is_first != array->axis_is_rows};
}

static bool lies_in_lines(const vdmd_array *array, slong entries)
{
    slong dense_stride = entries / array->sizes[0] * array->coding.entry_bytes;
    if (array->axis == 0)
        return array->place.stride >= dense_stride;
    return array->axis == array->dimensions - 1 && array->place.stride == dense_stride;
}

static vdmd_status keep_in_place(vdmd_lines *lines, const vdmd_array *array, slong entries,
                                 const vdmd_container *file, const vdmd_reading *reading)
{
    *lines = lines_of(array, entries, array->axis == 0);
    slong line_bytes = lines->stride;
    lines->coding.type.is_swapped = array->place.is_swapped;
    if (array->axis == 0)
        lines->stride = array->place.stride;
    slong bytes = (lines->count - 1) * lines->stride + line_bytes;
    if (array->place.offset < 0 || bytes > file->opened.st_size - array->place.offset)
        return damaged(array, reading);
    int own = fcntl(file->descriptor, F_DUPFD_CLOEXEC, 0);
    if (own < 0)
        return vdmd_fail_with_errno(reading->ctx, reading->name, "keep open");
    lines->file = vdmd_steady_new(own, array->place.offset, bytes);
    return VDMD_OK;
}

static vdmd_status copy_to_scratch(vdmd_lines *lines, const vdmd_array *array,
                                   const vdmd_copy_plan *plan, const vdmd_reading *reading)
{
    int descriptor;
    vdmd_text path = {0};
    slong bytes = lines->count * lines->stride;
    slong needed = plan->needed.rows * plan->needed.columns * array->coding.entry_bytes;
    vdmd_status status = vdmd_open_scratch(&descriptor, &path, needed, reading);
    if (status == VDMD_OK)
        unlink(path.data);
    vdmd_text_clear(&path);
    if (status != VDMD_OK)
        return status;
    vdmd_progress(reading->ctx, "unpacking %s into a temporary file", reading->name);
    /* What is not needed stays a hole in the file. */
    status = ftruncate(descriptor, bytes) == 0 ? vdmd_copy_array(NULL, descriptor, array, plan)
                                               : VDMD_IO;
    if (status == VDMD_OK) {
        lines->file = vdmd_steady_new(descriptor, 0, bytes);
        return VDMD_OK;
    }
    status = status == VDMD_IO ? vdmd_scratch_failed(reading) : damaged(array, reading);
    close(descriptor);
    return status;
}

static vdmd_status make_lines(vdmd_lines *lines, const vdmd_array *array, slong entries,
                              const vdmd_container *file, const vdmd_reading *reading)
{
    bool is_large = entries > VDMD_MOST_ARRAY_BYTES_HELD / array->coding.entry_bytes;
    if (is_large && lies_in_lines(array, entries))
        return keep_in_place(lines, array, entries, file, reading);
    vdmd_copy_plan plan = vdmd_plan_copy(array, BOX_BYTES);
    *lines = lines_of(array, entries, plan.axis_is_first);
    plan.needed = vdmd_needed_lines(lines, reading);
    plan.line_length = reading->portion && array->dimensions > 1 ? lines->length : 0;
    if (is_large)
        return copy_to_scratch(lines, array, &plan, reading);
    lines->held = vdmd_allocate(entries, (size_t)array->coding.entry_bytes);
    if (vdmd_copy_array(lines->held, -1, array, &plan) == VDMD_OK)
        return VDMD_OK;
    flint_free(lines->held);
    return damaged(array, reading);
}

vdmd_status vdmd_take_array(vdmd_matrix **matrix, const vdmd_array *array,
                            const vdmd_container *file, const vdmd_reading *reading)
{
    slong rows, columns;
    if (!vdmd_array_shape(&rows, &columns, array))
        return damaged(array, reading);
    if (rows == 0 || columns == 0) {
        *matrix = vdmd_matrix_new_rational(0, 0, false);
        return VDMD_OK;
    }
    if (array->dimensions > 2)
        vdmd_note(reading->ctx, "%s: flattened %d dimensions to %ld x %ld", reading->name,
                  array->dimensions, rows, columns);
    vdmd_lines lines;
    vdmd_status status = make_lines(&lines, array, rows * columns, file, reading);
    if (status == VDMD_OK)
        status = vdmd_matrix_of_lines(matrix, &lines, reading);
    if (!vdmd_file_looks_as(file->descriptor, &file->opened))
        return vdmd_fail(reading->ctx, VDMD_IO, "%s: the file changed while it was being read",
                         reading->name);
    return status;
}
