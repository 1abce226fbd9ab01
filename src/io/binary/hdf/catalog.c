#include "io/binary/hdf/catalog.h"

#include <errno.h>
#include <sys/file.h>
#include <unistd.h>

#include "io/binary/hdf5.h"

#ifdef HAVE_HDF5

typedef struct {
    vdmd_catalog *catalog;
    const vdmd_reading *reading;
} listing;

static void add_outside(vdmd_catalog *catalog, const char *name, const char *kind)
{
    vdmd_variables_add_unread(&catalog->datasets, vdmd_span_of(name), kind, VDMD_HIDES_MATRIX);
    if (!catalog->outside)
        catalog->outside = vdmd_string_copy(name);
}

static void add_damaged(vdmd_catalog *catalog, const char *name)
{
    vdmd_variables_add_unread(&catalog->datasets, vdmd_span_of(name), "damaged", VDMD_HIDES_MATRIX);
    catalog->is_damaged = true;
}

static void add_dataset(vdmd_catalog *catalog, const char *name, const vdmd_reading *reading)
{
    vdmd_dataset dataset;
    slong rows, columns;
    if (!vdmd_dataset_open(&dataset, catalog->file, name)) {
        add_damaged(catalog, name);
        return;
    }
    vdmd_array_orient(&dataset.array, reading);
    if (dataset.is_elsewhere)
        add_outside(catalog, name, dataset.unread);
    else if (dataset.unread)
        vdmd_variables_add_unread(&catalog->datasets, vdmd_span_of(name), dataset.unread,
                                  dataset.hidden);
    else if (vdmd_array_shape(&rows, &columns, &dataset.array))
        vdmd_variables_add(&catalog->datasets, vdmd_span_of(name), rows, columns, 0);
    catalog->is_netcdf |= H5Aexists(dataset.id, "_Netcdf4Dimid") > 0 ||
                          H5Aexists(dataset.id, "_Netcdf4Coordinates") > 0;
    vdmd_dataset_close(&dataset);
}

static bool get_object(H5O_info_t *object, hid_t root, const char *name)
{
#if H5_VERSION_GE(1, 12, 0) && !defined(H5_USE_110_API) && !defined(H5_USE_18_API)
    return H5Oget_info_by_name3(root, name, object, H5O_INFO_BASIC, H5P_DEFAULT) >= 0;
#else
    return H5Oget_info_by_name2(root, name, object, H5O_INFO_BASIC, H5P_DEFAULT) >= 0;
#endif
}

/* HDF5 enters each group once, and only by hard links. What a soft link names within the file is
 * listed under its own path. */
static herr_t add_link(hid_t root, const char *name, const H5L_info_t *link, void *state)
{
    const listing *it = state;
    H5O_info_t object;
    if (link->type == H5L_TYPE_SOFT)
        it->catalog->is_tree = false;
    else if (link->type != H5L_TYPE_HARD)
        add_outside(it->catalog, name, "a link to another file");
    else if (!get_object(&object, root, name))
        add_damaged(it->catalog, name);
    else if (object.type == H5O_TYPE_DATASET)
        add_dataset(it->catalog, name, it->reading);
    else if (object.type == H5O_TYPE_GROUP)
        it->catalog->is_tree &= object.rc == 1;
    return 0;
}

/* HDF5 locks a file that it writes. */
static bool is_being_written(int descriptor)
{
    if (flock(descriptor, LOCK_SH | LOCK_NB) != 0)
        return errno == EWOULDBLOCK;
    flock(descriptor, LOCK_UN);
    return false;
}

static vdmd_status explain_failure(int descriptor, const vdmd_reading *reading)
{
    if (is_being_written(descriptor))
        return vdmd_fail(reading->ctx, VDMD_IO,
                         "%s: another program has the file open for writing; close it there",
                         reading->name);
    return vdmd_fail(reading->ctx, VDMD_INVALID, "%s: the HDF5 file is %s", reading->name,
                     vdmd_hdf5_ends_early(descriptor) ? "truncated"
                                                      : "damaged, or was not closed by its writer");
}

vdmd_status vdmd_catalog_open(vdmd_catalog *catalog, const vdmd_container *file,
                              const vdmd_reading *reading)
{
    *catalog =
        (vdmd_catalog){.file = H5Fopen(file->path, H5F_ACC_RDONLY, H5P_DEFAULT), .is_tree = true};
    if (catalog->file < 0)
        return explain_failure(file->descriptor, reading);
    catalog->is_netcdf = H5Aexists(catalog->file, "_NCProperties") > 0 ||
                         H5Aexists(catalog->file, "_nc3_strict") > 0;
    listing it = {catalog, reading};
    if (H5Lvisit(catalog->file, H5_INDEX_NAME, H5_ITER_INC, add_link, &it) < 0)
        return vdmd_fail(reading->ctx, VDMD_INVALID, "%s: the HDF5 file is damaged", reading->name);
    return VDMD_OK;
}

void vdmd_catalog_close(vdmd_catalog *catalog)
{
    if (catalog->file >= 0)
        H5Fclose(catalog->file);
    vdmd_variables_clear(&catalog->datasets);
    vdmd_free(catalog->outside);
}

vdmd_status vdmd_catalog_require_local(const vdmd_catalog *catalog, const vdmd_reading *reading)
{
    if (catalog->is_damaged)
        return vdmd_fail(reading->ctx, VDMD_INVALID, "%s: the HDF5 file is damaged", reading->name);
    if (catalog->outside)
        return vdmd_fail(reading->ctx, VDMD_INVALID,
                         "%s: %s leads to another file, and no link is followed; name the file "
                         "that holds the data",
                         reading->name, vdmd_excerpt_of(vdmd_span_of(catalog->outside)).text);
    return VDMD_OK;
}

#endif
