#include "io/binary/hdf/array.h"

#include "core/options.h"

void vdmd_array_orient(vdmd_array *array, const vdmd_reading *reading)
{
    array->axis_is_rows =
        array->dimensions < 2 || vdmd_option_number(reading->options, VDMD_OPTION_ROWS, 0);
    array->axis = array->axis_is_rows ? 0 : array->dimensions - 1;
}

bool vdmd_array_shape(slong *rows, slong *columns, const vdmd_array *array)
{
    slong others = 1, along = array->sizes[array->axis], total;
    for (int d = 0; d < array->dimensions; d++)
        if (array->sizes[d] < 0 ||
            (d != array->axis && __builtin_mul_overflow(others, array->sizes[d], &others)))
            return false;
    *rows = array->axis_is_rows ? along : others;
    *columns = array->axis_is_rows ? others : along;
    return !__builtin_mul_overflow(along, others, &total) && total < WORD_MAX / 64;
}
