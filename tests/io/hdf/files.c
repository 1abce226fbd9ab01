#include "io/hdf/files.h"

#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { BLOCKS = 20, THREADS = 4 };

fixture new_fixture(void)
{
    fixture file = {"fixture-XXXXXX"};
    REQUIRE(close(mkstemp(file.path)) == 0);
    return file;
}

vdmd_status load_from(vdmd_matrix **matrix, const fixture *file, const char *name,
                      const vdmd_options *options)
{
    char source[128];
    snprintf(source, sizeof source, "%s%s%s", file->path, name ? ":" : "", name ? name : "");
    return vdmd_matrix_load(matrix, source, options, test_ctx);
}

bool holds(const fixture *file, const char *name, const char *literal)
{
    vdmd_matrix *matrix;
    REQUIRE_OK(load_from(&matrix, file, name, NULL));
    bool is_right = is_matrix(matrix, literal);
    vdmd_matrix_free(matrix);
    return is_right;
}

void check_refused(const fixture *file, const char *name, const char *fragment)
{
    vdmd_matrix *matrix;
    CHECK_FAILS(load_from(&matrix, file, name, NULL), VDMD_INVALID, fragment);
    vdmd_matrix_free(matrix);
}

void check_cuts_are_refused(const fixture *file)
{
    struct stat about;
    REQUIRE(stat(file->path, &about) == 0);
    for (off_t size = about.st_size - 1; size >= 8; size -= 1 + size / 100) {
        REQUIRE(truncate(file->path, size) == 0);
        check_refused(file, NULL, "truncated");
    }
}

double *counting(slong count)
{
    double *values = vdmd_allocate(count, sizeof *values);
    for (slong k = 0; k < count; k++)
        values[k] = (double)k;
    return values;
}

static bool block_is_counting(const vdmd_block *block, slong times, slong inner)
{
    bool is_right = true;
    for (slong i = 0; i < block->rows; i++) {
        slong state = block->row + i, first = state / inner * times * inner + state % inner;
        for (slong j = 0; j < block->columns; j++)
            is_right &= block->re[i * block->row_stride + j] ==
                        (double)(first + (block->column + j) * inner);
    }
    return is_right;
}

bool is_counting(const vdmd_matrix *matrix, slong outer, slong times, slong inner)
{
    slong rows = outer * inner;
    REQUIRE(matrix->rows == rows && matrix->columns == times);
    double *values = vdmd_allocate(rows * times, sizeof *values);
    vdmd_block block = vdmd_block_of_array(values, rows, times, VDMD_ROW_MAJOR);
    test_ctx->threads = THREADS;
    bool is_right = vdmd_matrix_to_doubles(values, matrix, VDMD_ROW_MAJOR, test_ctx) == VDMD_OK &&
                    block_is_counting(&block, times, inner);
    vdmd_random random = {3};
    for (slong k = 0; is_right && k < BLOCKS; k++) {
        block.row = vdmd_random_between(&random, 0, rows - 1);
        block.column = vdmd_random_between(&random, 0, times - 1);
        block.rows = vdmd_random_between(&random, 1, rows - block.row);
        block.columns = vdmd_random_between(&random, 1, times - block.column);
        is_right = vdmd_matrix_read(matrix, &block) && block_is_counting(&block, times, inner);
    }
    flint_free(values);
    return is_right;
}

void check_change_is_noticed(const fixture *file, const vdmd_matrix *matrix)
{
    struct stat about;
    int descriptor = open(file->path, O_WRONLY);
    REQUIRE(fstat(descriptor, &about) == 0);
    REQUIRE(pwrite(descriptor, "\1", 1, about.st_size / 2) == 1);
    REQUIRE(futimens(descriptor, (struct timespec[]){about.st_atim, about.st_mtim}) == 0);
    close(descriptor);
    double *values = vdmd_allocate(matrix->rows * matrix->columns, sizeof *values);
    CHECK_FAILS(vdmd_matrix_to_doubles(values, matrix, VDMD_ROW_MAJOR, test_ctx), VDMD_IO,
                "changed");
    flint_free(values);
}
