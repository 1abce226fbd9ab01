/* Files that the tests of HDF5 and NetCDF make, and checks on what is read from them. */
#ifndef TESTS_IO_HDF_FILES_H
#define TESTS_IO_HDF_FILES_H

#include <veridmd/io.h>

#include "support/harness.h"
#include "support/matrices.h"

typedef struct {
    char path[32];
} fixture;

/* An empty file, for unlink. */
fixture new_fixture(void);

/* Loads FILE:NAME, or FILE if the name is NULL. */
vdmd_status load_from(vdmd_matrix **matrix, const fixture *file, const char *name,
                      const vdmd_options *options);
bool holds(const fixture *file, const char *name, const char *literal);
/* Fails as VDMD_INVALID with that in its message. */
void check_refused(const fixture *file, const char *name, const char *fragment);
/* So does each of many beginnings of the file, as truncated. Leaves it cut. */
void check_cuts_are_refused(const fixture *file);

/* Entry k is k. For vdmd_free. */
double *counting(slong count);
/* Whether the matrix is an array outer x times x inner of such entries, with time in its columns.
 * It is read whole on several threads, and in blocks at random. */
bool is_counting(const vdmd_matrix *matrix, slong outer, slong times, slong inner);

/* Changes a byte in the middle of the file behind its time of modification, and checks that the
 * matrix notices. */
void check_change_is_noticed(const fixture *file, const vdmd_matrix *matrix);

#endif
