/* The formats that are better read in place. */
#include "io/file.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "io/binary/hdf/hdf.h"
#include "io/binary/hdf5.h"
#include "io/binary/npy.h"
#include "io/portion.h"

/* An archive that stores an HDF5 file may have its superblock where a user's block would end. */
static bool is_hdf(vdmd_span start, int descriptor)
{
    bool is_archive = start.length >= 4 && memcmp(start.start, "PK\3\4", 4) == 0;
    return vdmd_looks_like_hdf(start) || (!is_archive && vdmd_hdf5_has_superblock(descriptor));
}

vdmd_status vdmd_read_open_file(vdmd_matrix **matrix, int descriptor, const char *path,
                                vdmd_reading *reading)
{
    struct stat about;
    char start[128];
    if (strcmp(path, "-") != 0 && fstat(descriptor, &about) == 0 && S_ISREG(about.st_mode)) {
        ssize_t count = pread(descriptor, start, sizeof start, 0);
        if (count >= 6 && memcmp(start, VDMD_NPY_MAGIC, 6) == 0)
            return vdmd_read_npy_file(matrix, descriptor, about.st_size, reading);
        if (count > 0 && vdmd_looks_like_mat((vdmd_span){start, (size_t)count}))
            return vdmd_read_open_mat_file(matrix, descriptor, path, reading);
        if (count > 0 && is_hdf((vdmd_span){start, (size_t)count}, descriptor))
            return vdmd_read_hdf_file(matrix, descriptor, reading);
    }
    vdmd_status status =
        vdmd_allow_holding("only .npy, HDF5, NetCDF and .mat 7.3 files are streamed", reading);
    return status == VDMD_OK ? vdmd_read_content(matrix, descriptor, reading) : status;
}
