/* Datasets as h5py writes them: by rows, and a complex entry as the members r and i. The file is
 * made in memory, since HDF5 cannot close one after a write has failed. */
#include <string.h>

#include "io/binary/hdf/formats.h"
#include "io/binary/hdf5.h"
#include "io/writers.h"

#ifdef HAVE_HDF5

enum { STRIP_ENTRIES = 1 << 17, SPARE_BYTES = 1 << 16 };

static hid_t entry_type(bool is_complex)
{
    if (!is_complex)
        return H5Tcopy(H5T_NATIVE_DOUBLE);
    hid_t type = H5Tcreate(H5T_COMPOUND, 2 * sizeof(double));
    H5Tinsert(type, "r", 0, H5T_NATIVE_DOUBLE);
    H5Tinsert(type, "i", sizeof(double), H5T_NATIVE_DOUBLE);
    return type;
}

static bool write_rows(hid_t dataset, hid_t type, const vdmd_rounded *a, slong first, slong count)
{
    slong width = a->is_complex ? 2 : 1;
    double *rows = vdmd_allocate(count * a->columns * width, sizeof *rows);
    for (slong j = 0; j < a->columns; j++)
        for (slong i = 0; i < count; i++)
            memcpy(rows + (i * a->columns + j) * width,
                   a->values + (j * a->rows + first + i) * width, (size_t)width * sizeof *rows);
    hsize_t start[] = {(hsize_t)first, 0}, sizes[] = {(hsize_t)count, (hsize_t)a->columns};
    hid_t strip = H5Screate_simple(2, sizes, NULL), space = H5Dget_space(dataset);
    bool is_written = H5Sselect_hyperslab(space, H5S_SELECT_SET, start, NULL, sizes, NULL) >= 0 &&
                      H5Dwrite(dataset, type, strip, space, H5P_DEFAULT, rows) >= 0;
    H5Sclose(space);
    H5Sclose(strip);
    flint_free(rows);
    return is_written;
}

/* Without times, so that equal results are equal files. */
static bool write_dataset(hid_t file, const char *name, const vdmd_rounded *a)
{
    hid_t type = entry_type(a->is_complex), creation = H5Pcreate(H5P_DATASET_CREATE);
    hid_t space = H5Screate_simple(2, (hsize_t[]){(hsize_t)a->rows, (hsize_t)a->columns}, NULL);
    H5Pset_obj_track_times(creation, false);
    hid_t dataset = H5Dcreate2(file, name, type, space, H5P_DEFAULT, creation, H5P_DEFAULT);
    bool is_written = dataset >= 0;
    slong strip = STRIP_ENTRIES / FLINT_MAX(1, a->columns) + 1;
    for (slong first = 0; is_written && a->columns > 0 && first < a->rows; first += strip)
        is_written = write_rows(dataset, type, a, first, FLINT_MIN(strip, a->rows - first));
    H5Dclose(dataset);
    H5Sclose(space);
    H5Pclose(creation);
    H5Tclose(type);
    return is_written;
}

/* HDF5 first tries the name on the disk, where nothing lies under a device. */
static hid_t create_in_memory(const vdmd_arrays *arrays)
{
    size_t bytes = SPARE_BYTES;
    for (slong k = 0; k < arrays->count; k++)
        bytes += vdmd_rounded_bytes(&arrays->rounded[k]);
    hid_t access = H5Pcreate(H5P_FILE_ACCESS), file = H5I_INVALID_HID;
    if (H5Pset_fapl_core(access, bytes, false) >= 0)
        file = H5Fcreate("/dev/null/veridmd", H5F_ACC_TRUNC, H5P_DEFAULT, access);
    H5Pclose(access);
    return file;
}

/* For vdmd_free; NULL on failure. */
static char *make_image(ssize_t *size, const vdmd_arrays *arrays)
{
    hid_t file = create_in_memory(arrays);
    bool is_made = file >= 0;
    for (slong k = 0; is_made && k < arrays->count; k++)
        is_made = write_dataset(file, arrays->names[k], &arrays->rounded[k]);
    is_made = is_made && H5Fflush(file, H5F_SCOPE_LOCAL) >= 0;
    *size = is_made ? H5Fget_file_image(file, NULL, 0) : 0;
    char *image = vdmd_allocate(*size, 1);
    is_made = *size > 0 && H5Fget_file_image(file, image, (size_t)*size) == *size;
    H5Fclose(file);
    if (is_made)
        return image;
    flint_free(image);
    return NULL;
}

vdmd_status vdmd_can_write_h5(const char *path, vdmd_context *ctx)
{
    (void)path, (void)ctx;
    return VDMD_OK;
}

vdmd_status vdmd_write_h5(FILE *stream, const char *path, const void *content, vdmd_context *ctx)
{
    (void)path;
    ssize_t size;
    vdmd_hdf5_silence silence;
    vdmd_hdf5_begin_silence(&silence);
    char *image = make_image(&size, content);
    vdmd_hdf5_end_silence(&silence);
    if (!image)
        return vdmd_fail(ctx, VDMD_LIMIT,
                         "HDF5 could not make the file in memory; write .npy instead");
    bool is_written = fwrite(image, 1, (size_t)size, stream) == (size_t)size;
    flint_free(image);
    return is_written ? VDMD_OK : VDMD_IO;
}

#else

vdmd_status vdmd_can_write_h5(const char *path, vdmd_context *ctx)
{
    return vdmd_lacks_library(path, "libhdf5, which .h5 needs", "libhdf5-dev", ctx);
}

vdmd_status vdmd_write_h5(FILE *stream, const char *path, const void *content, vdmd_context *ctx)
{
    (void)stream, (void)content;
    return vdmd_can_write_h5(path, ctx);
}

#endif
