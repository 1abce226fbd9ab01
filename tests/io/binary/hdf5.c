/* Version 7.3 of MAT files: whole, cut and damaged, in a host that uses HDF5 and libmatio too. */
#include <dlfcn.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include <matio.h>
#include <veridmd/io.h>

#include "io/binary/hdf5.h"
#include "support/harness.h"
#include "support/matrices.h"

enum { SUPERBLOCK = 512 };

/* Returns its size. */
static off_t make_file(char *path)
{
    close(mkstemp(path));
    double values[] = {1, -4, 2, 0, 3, 6};
    size_t sizes[] = {2, 3};
    mat_t *file = Mat_CreateVer(path, NULL, MAT_FT_MAT73);
    REQUIRE(file != NULL);
    matvar_t *variable = Mat_VarCreate("u", MAT_C_DOUBLE, MAT_T_DOUBLE, 2, sizes, values, 0);
    Mat_VarWrite(file, variable, MAT_COMPRESSION_ZLIB);
    Mat_VarFree(variable);
    Mat_Close(file);
    struct stat about;
    REQUIRE(stat(path, &about) == 0);
    return about.st_size;
}

/* HDF5 knows no superblock of this version. */
static void make_damaged_file(char *path)
{
    make_file(path);
    int descriptor = open(path, O_WRONLY);
    REQUIRE(pwrite(descriptor, "\x7f", 1, SUPERBLOCK + 8) == 1);
    close(descriptor);
}

static void check_fails_silently(const char *path, const char *cause)
{
    FILE *capture = tmpfile();
    REQUIRE(capture != NULL);
    fflush(NULL);
    int out = dup(STDOUT_FILENO), error = dup(STDERR_FILENO);
    dup2(fileno(capture), STDOUT_FILENO);
    dup2(fileno(capture), STDERR_FILENO);
    vdmd_matrix *matrix;
    vdmd_status status = vdmd_matrix_load(&matrix, path, NULL, test_ctx);
    fflush(NULL);
    dup2(out, STDOUT_FILENO);
    dup2(error, STDERR_FILENO);
    close(out);
    close(error);
    CHECK_FAILS(status, VDMD_INVALID, cause);
    CU_ASSERT(lseek(fileno(capture), 0, SEEK_END) == 0);
    fclose(capture);
}

TEST(version_7_3_is_read_whole_and_else_is_truncated)
{
    char path[] = "fixture-XXXXXX";
    off_t size = make_file(path);
    vdmd_matrix *matrix;
    REQUIRE_OK(vdmd_matrix_load(&matrix, path, NULL, test_ctx));
    CU_ASSERT(is_matrix(matrix, "[1 2 3; -4 0 6]"));
    vdmd_matrix_free(matrix);
    for (size--; size >= 20; size -= 7) {
        REQUIRE(truncate(path, size) == 0);
        check_fails_silently(path, "truncated");
    }
    unlink(path);
}

static int count_call(int64_t stack, void *calls)
{
    (void)stack;
    ++*(int *)calls;
    return 0;
}

static int count_old_call(void *calls)
{
    return count_call(0, calls);
}

/* The library does not call the host's handler, and the host's own next error does. */
static void check_handler_is_kept(const char *path, const int *calls)
{
    int before = *calls;
    check_fails_silently(path, "damaged");
    CU_ASSERT(*calls == before);
    mat_t *file = Mat_Open(path, MAT_ACC_RDONLY);
    CU_ASSERT(*calls > before);
    if (file)
        Mat_Close(file);
}

TEST(hdf5_is_silent_and_keeps_the_handler_of_the_host)
{
    char path[] = "fixture-XXXXXX";
    make_damaged_file(path);
    check_fails_silently(path, "damaged");
    void *program = dlopen(NULL, RTLD_NOW);
    int (*set)(int64_t, vdmd_hdf5_handler, void *), (*set_old)(int (*)(void *), void *), calls = 0;
    *(void **)&set = dlsym(program, "H5Eset_auto2");
    *(void **)&set_old = dlsym(program, "H5Eset_auto1");
    REQUIRE(set != NULL);
    vdmd_hdf5_silence for_later_tests;
    vdmd_hdf5_begin_silence(&for_later_tests);
    set(0, count_call, &calls);
    check_handler_is_kept(path, &calls);
    if (set_old) {
        set_old(count_old_call, &calls);
        check_handler_is_kept(path, &calls);
    }
    vdmd_hdf5_end_silence(&for_later_tests);
    dlclose(program);
    unlink(path);
}
