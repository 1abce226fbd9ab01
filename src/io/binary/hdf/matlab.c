/* A large dense array of a MAT file of version 7.3. It is a dataset with its dimensions in reverse,
 * and a struct is a group. All else is left to libmatio. */
#include <string.h>

#include "io/binary/hdf/formats.h"
#include "io/binary/hdf/take.h"

#ifdef HAVE_HDF5

/* Text and objects are stored as integers too. */
static bool has_numeric_class(hid_t dataset)
{
    static const char *const classes[] = {"double", "single", "int8",   "int16",  "int32",
                                          "int64",  "uint8",  "uint16", "uint32", "uint64"};
    char class[16] = "";
    hid_t attribute = H5Aopen(dataset, "MATLAB_class", H5P_DEFAULT);
    hid_t type = H5Aget_type(attribute);
    if (H5Tget_class(type) == H5T_STRING && H5Tis_variable_str(type) == 0 &&
        H5Aget_storage_size(attribute) < sizeof class)
        H5Aread(attribute, type, class);
    H5Tclose(type);
    H5Aclose(attribute);
    for (size_t k = 0; k < sizeof classes / sizeof *classes; k++)
        if (strcmp(class, classes[k]) == 0)
            return true;
    return false;
}

/* The only matrix, if nothing else could be or hold one: a sparse one is a group of vectors, and
 * the members of cells lie in the group #refs#. */
static const char *only_candidate(const vdmd_variables *list)
{
    const char *found = NULL;
    for (slong k = 0; k < list->count; k++) {
        const struct vdmd_variable *it = &list->at[k];
        const char *last = strrchr(it->name, '/');
        bool is_matrix = it->rows > 1 && it->columns > 1;
        if ((last && strcmp(last, "/jc") == 0) || (is_matrix && (found || *it->name == '#')))
            return NULL;
        found = is_matrix ? it->name : found;
    }
    return found;
}

/* A copy for vdmd_free, with another mark between a struct and its field. */
static char *with_separator(const char *name, char old, char new)
{
    char *copy = vdmd_string_copy(name);
    for (char *c = strchr(copy, old); c; c = strchr(c, old))
        *c = new;
    return copy;
}

/* MATLAB's last dimension is the dataset's first, and its reshape is the dataset's own order. */
static bool orient_if_large(vdmd_array *array, const vdmd_reading *reading)
{
    slong rows, columns;
    vdmd_array_orient(array, reading);
    array->axis = array->dimensions - 1 - array->axis;
    return vdmd_array_shape(&rows, &columns, array) &&
           rows * columns > VDMD_MOST_ARRAY_BYTES_HELD / array->coding.entry_bytes;
}

static vdmd_status stream(vdmd_matrix **matrix, const vdmd_dataset *dataset,
                          const vdmd_container *file, vdmd_reading *reading)
{
    vdmd_status status = vdmd_dataset_check_filters(dataset, reading);
    if (status == VDMD_OK)
        status = vdmd_take_array(matrix, &dataset->array, file, reading);
    if (status == VDMD_OK && !reading->variable) {
        char *name = with_separator(dataset->array.name, '/', '.');
        vdmd_note(reading->ctx, "%s: reading %s (%ld x %ld)", reading->name,
                  vdmd_excerpt_of(vdmd_span_of(name)).text, (*matrix)->rows, (*matrix)->columns);
        vdmd_free(name);
    }
    reading->variable = NULL;
    return status;
}

vdmd_status vdmd_stream_matlab(vdmd_matrix **matrix, const vdmd_catalog *catalog,
                               const vdmd_container *file, vdmd_reading *reading)
{
    const char *name = reading->variable ? reading->variable : only_candidate(&catalog->datasets);
    if (!name)
        return VDMD_OK;
    char *path = with_separator(name, '.', '/');
    vdmd_dataset dataset;
    vdmd_status status = VDMD_OK;
    if (vdmd_dataset_open(&dataset, catalog->file, path) && !dataset.unread &&
        has_numeric_class(dataset.id) && orient_if_large(&dataset.array, reading))
        status = stream(matrix, &dataset, file, reading);
    vdmd_dataset_close(&dataset);
    vdmd_free(path);
    return status;
}

#endif
