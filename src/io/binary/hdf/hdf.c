/* Telling the formats apart, and what must be sure before a library sees the file. */
#include "io/binary/hdf/hdf.h"

#include <string.h>
#include <unistd.h>

#include "io/binary/hdf/classic.h"
#include "io/binary/hdf/formats.h"
#include "io/binary/hdf/scratch.h"
#include "io/binary/hdf5.h"
#include "io/input.h"

typedef vdmd_status container_reader(vdmd_matrix **matrix, const vdmd_container *file,
                                     vdmd_reading *reading);

bool vdmd_looks_like_hdf(vdmd_span start)
{
    return vdmd_is_classic_netcdf(start) ||
           (start.length >= 4 && memcmp(start.start, VDMD_HDF5_MAGIC, 4) == 0);
}

static vdmd_status locate_classic(vdmd_array *array, int number, const void *state,
                                  const vdmd_reading *reading)
{
    (void)reading;
    const vdmd_classic_layout *layout = state;
    if (number < layout->count)
        array->place = layout->places[number];
    return VDMD_OK;
}

static vdmd_status read_classic(vdmd_matrix **matrix, const vdmd_container *file,
                                vdmd_reading *reading)
{
    vdmd_classic_layout layout;
    vdmd_status status = vdmd_classic_layout_of(&layout, file, reading);
    if (status == VDMD_OK)
        status = vdmd_read_netcdf(matrix, file, locate_classic, &layout, reading);
    vdmd_free(layout.places);
    return status;
}

#ifdef HAVE_HDF5

/* A variable is the dataset of its name. One that is named like a dimension without being its
 * coordinate is not, and then the sizes differ or the dataset has no storage. */
static vdmd_status locate_dataset(vdmd_array *array, int number, const void *catalog,
                                  const vdmd_reading *reading)
{
    (void)number;
    vdmd_dataset dataset;
    vdmd_status status = VDMD_OK;
    if (vdmd_dataset_open(&dataset, ((const vdmd_catalog *)catalog)->file, array->name)) {
        status = vdmd_dataset_check_filters(&dataset, reading);
        if (memcmp(dataset.array.sizes, array->sizes, sizeof array->sizes) == 0 &&
            dataset.array.coding.entry_bytes == array->coding.entry_bytes)
            array->place = dataset.array.place;
    }
    vdmd_dataset_close(&dataset);
    return status;
}

/* libnetcdf would follow a ring of groups without end. */
static vdmd_status read_netcdf_4(vdmd_matrix **matrix, const vdmd_catalog *catalog,
                                 const vdmd_container *file, vdmd_reading *reading)
{
    vdmd_status status = vdmd_catalog_require_local(catalog, reading);
    if (status != VDMD_OK)
        return status;
    if (!catalog->is_tree)
        return vdmd_fail(reading->ctx, VDMD_INVALID,
                         "%s: the NetCDF file has links, which that format does not know; write "
                         "it again without them",
                         reading->name);
    return vdmd_read_netcdf(matrix, file, locate_dataset, catalog, reading);
}

static vdmd_status read_hdf5(vdmd_matrix **matrix, const vdmd_container *file,
                             vdmd_reading *reading)
{
    vdmd_catalog catalog;
    vdmd_status status = vdmd_catalog_open(&catalog, file, reading);
    if (status == VDMD_OK && catalog.is_netcdf)
        status = read_netcdf_4(matrix, &catalog, file, reading);
    else if (status == VDMD_OK)
        status = vdmd_read_dataset(matrix, &catalog, file, reading);
    vdmd_catalog_close(&catalog);
    return status;
}

static vdmd_status read_matlab(vdmd_matrix **matrix, const vdmd_container *file,
                               vdmd_reading *reading)
{
    vdmd_catalog catalog;
    vdmd_status status = vdmd_catalog_open(&catalog, file, reading);
    if (status == VDMD_OK)
        status = vdmd_catalog_require_local(&catalog, reading);
    if (status == VDMD_OK)
        status = vdmd_stream_matlab(matrix, &catalog, file, reading);
    vdmd_catalog_close(&catalog);
    return status;
}

#else

static vdmd_status read_hdf5(vdmd_matrix **matrix, const vdmd_container *file,
                             vdmd_reading *reading)
{
    (void)matrix, (void)file;
    return vdmd_lacks_library(reading->name, "libhdf5, which HDF5 and NetCDF 4 need", "libhdf5-dev",
                              reading->ctx);
}

static vdmd_status read_matlab(vdmd_matrix **matrix, const vdmd_container *file,
                               vdmd_reading *reading)
{
    (void)matrix, (void)file, (void)reading;
    return VDMD_OK;
}

#endif

static vdmd_status read_with(container_reader reader, vdmd_matrix **matrix, int descriptor,
                             vdmd_reading *reading)
{
    vdmd_container file = {.descriptor = descriptor};
    *matrix = NULL;
    if (fstat(descriptor, &file.opened) != 0)
        return vdmd_fail_with_errno(reading->ctx, reading->name, "read");
    snprintf(file.path, sizeof file.path, "/dev/fd/%d", descriptor);
    if (access(file.path, R_OK) != 0)
        return vdmd_fail_with_errno(reading->ctx, reading->name, "open it through /dev/fd");
    vdmd_hdf5_silence silence;
    vdmd_hdf5_begin_silence(&silence);
    vdmd_status status = reader(matrix, &file, reading);
    vdmd_hdf5_end_silence(&silence);
    return status;
}

vdmd_status vdmd_read_hdf_file(vdmd_matrix **matrix, int descriptor, vdmd_reading *reading)
{
    char start[4];
    if (reading->variable && reading->variable[0] == '/')
        reading->variable++;
    if (pread(descriptor, start, sizeof start, 0) == sizeof start &&
        vdmd_is_classic_netcdf((vdmd_span){start, sizeof start}))
        return read_with(read_classic, matrix, descriptor, reading);
    return read_with(read_hdf5, matrix, descriptor, reading);
}

vdmd_status vdmd_read_hdf_bytes(vdmd_matrix **matrix, vdmd_span content, vdmd_reading *reading)
{
    int descriptor;
    vdmd_text path = {0};
    vdmd_status status = vdmd_open_scratch(&descriptor, &path, (slong)content.length, reading);
    if (status == VDMD_OK) {
        status = vdmd_write_at(descriptor, content.start, (slong)content.length, 0)
                     ? vdmd_read_hdf_file(matrix, descriptor, reading)
                     : vdmd_scratch_failed(reading);
        close(descriptor);
        unlink(path.data);
    }
    vdmd_text_clear(&path);
    return status;
}

vdmd_status vdmd_stream_mat_file(vdmd_matrix **matrix, int descriptor, vdmd_reading *reading)
{
    *matrix = NULL;
    if (!vdmd_hdf5_has_superblock(descriptor) || vdmd_hdf5_ends_early(descriptor))
        return VDMD_OK;
    return read_with(read_matlab, matrix, descriptor, reading);
}
