/* Checks on the files in tests/io/fixtures. */
#ifndef TESTS_IO_BINARY_LOADS_H
#define TESTS_IO_BINARY_LOADS_H

#include <veridmd/io.h>

#include "support/harness.h"
#include "support/matrices.h"

#define BASE "[1 2 3; -4 0 6]"
#define COMPLEX_BASE "[1-2i 2 3+3i; -4+i/2 i 6+3i/2]"
#define FIXTURE(name) source_path("tests/io/fixtures/" name)

/* An outcome in brackets is the matrix, and any other is part of a refusal as invalid. */
static inline void check_outcome(const char *source, const char *outcome)
{
    vdmd_matrix *matrix;
    vdmd_status status = vdmd_matrix_load(&matrix, source, NULL, test_ctx);
    if (*outcome == '[')
        CU_assertImplementation(is_matrix(matrix, outcome), __LINE__, source, __FILE__, "",
                                CU_FALSE);
    else
        CHECK_FAILS(status, VDMD_INVALID, outcome);
    vdmd_matrix_free(matrix);
}

#endif
