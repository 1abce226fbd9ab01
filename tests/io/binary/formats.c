/* Binary files: fixtures that NumPy and SciPy wrote, and what is made here. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "io/input.h"
#include "io/binary/npy.h"
#include "support/harness.h"
#include "support/matrices.h"

static const char *const base = "[1 2 3; -4 0 6]", *const complex_base =
                                                       "[1-2i 2 3+3i; -4+i/2 i 6+3i/2]";

static const char *fixture(const char *name)
{
    char relative[256];
    snprintf(relative, sizeof relative, "tests/io/fixtures/%s", name);
    return source_path(relative);
}

static void check_loads(const char *path, const vdmd_options *options, const char *literal)
{
    vdmd_matrix *matrix;
    REQUIRE_OK(vdmd_matrix_load(&matrix, path, options, test_ctx));
    CU_assertImplementation(is_matrix(matrix, literal), __LINE__, path, __FILE__, "", CU_FALSE);
    vdmd_matrix_free(matrix);
}

TEST(every_type_order_and_version_gives_the_same_matrix)
{
    const char *const names[] = {
        "base-f2-little.npy", "base-f4-big.npy",   "base-f4-little.npy", "base-f8-big.npy",
        "base-i1-little.npy", "base-i2-big.npy",   "base-i4-little.npy", "base-i8-big.npy",
        "base-fortran.npy",   "base-version2.npy", "base-version3.npy",  "base.npz",
        "two.npz:a",          "base-4.mat",        "base-5.mat",         "base-zipped.mat",
        "base-sparse.mat",    "base-sparse-4.mat", "two.mat:a"};
    for (size_t k = 0; k < sizeof names / sizeof *names; k++)
        check_loads(fixture(names[k]), NULL, base);
    const char *const complex_names[] = {"complex-c8.npy", "complex-c16.npy", "two.npz:b",
                                         "two.mat:b", "complex-sparse.mat"};
    for (size_t k = 0; k < sizeof complex_names / sizeof *complex_names; k++)
        check_loads(fixture(complex_names[k]), NULL, complex_base);
    check_loads(fixture("long.npy"), NULL, "[18446744073709551615 9007199254740993]");
    check_loads(fixture("half.npy"), NULL, "[0x1p-24 65504 -819/8192]");
    check_loads(fixture("base.npz:t"), NULL, "[0; 1; 2]");
}

TEST(more_dimensions_are_flattened_with_time_last_or_first)
{
    check_loads(fixture("cube-c.npy"), NULL, "[0 1 2; 3 4 5; 6 7 8; 9 10 11]");
    check_loads(fixture("cube-fortran.npy"), NULL, "[0 1 2; 3 4 5; 6 7 8; 9 10 11]");
    check_loads(fixture("cube.mat"), NULL, "[0 1 2; 6 7 8; 3 4 5; 9 10 11]"); /* MATLAB's reshape */
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_number(options, VDMD_OPTION_ROWS, 1);
    check_loads(fixture("cube-fortran.npy"), options, "[0 6; 1 7; 2 8; 3 9; 4 10; 5 11]");
    vdmd_options_set_text(options, VDMD_OPTION_COLUMNS, "3,1:2");
    check_loads(fixture("base-fortran.npy"), options, "[3 6; 1 -4; 2 0]");
    check_loads(fixture("base-i8-big.npy"), options, "[3 6; 1 -4; 2 0]");
    vdmd_options_free(options);
}

TEST(what_cannot_be_read_is_named)
{
    vdmd_matrix *m;
    CHECK_FAILS(vdmd_matrix_load(&m, fixture("object.npy"), NULL, test_ctx), VDMD_INVALID,
                "object array");
    CHECK_FAILS(vdmd_matrix_load(&m, fixture("nan.npy"), NULL, test_ctx), VDMD_INVALID,
                "row 2, column 2 is NaN");
    CHECK_FAILS(vdmd_matrix_load(&m, fixture("two.npz"), NULL, test_ctx), VDMD_INVALID,
                "a (2 x 3), b (2 x 3)");
    CHECK_FAILS(vdmd_matrix_load(&m, fixture("two.mat:c"), NULL, test_ctx), VDMD_INVALID,
                "named 'c'");
    CHECK_FAILS(vdmd_matrix_load(&m, fixture("base-5.mat:s"), NULL, test_ctx), VDMD_INVALID,
                "s (text, not read)");
    CHECK_FAILS(vdmd_matrix_load(&m, fixture("long.npy:x"), NULL, test_ctx), VDMD_INVALID,
                "leave out ':x'");
    CHECK_FAILS(vdmd_matrix_load(&m, fixture("repeated.mat"), NULL, test_ctx), VDMD_INVALID,
                "repeats an entry");
    CHECK_FAILS(vdmd_matrix_load(&m, fixture("absent.npy"), NULL, test_ctx), VDMD_IO,
                "cannot open");
}

static vdmd_text bytes_of(const char *path)
{
    vdmd_text bytes = {0};
    int descriptor;
    REQUIRE_OK(vdmd_open_input(&descriptor, path, test_ctx));
    REQUIRE_OK(vdmd_read_descriptor(&bytes, descriptor, path, test_ctx));
    close(descriptor);
    return bytes;
}

/* With a checksum, a changed byte is an error too unless it is in a part that nobody reads. */
static void check_damage(const char *name, bool has_checksum)
{
    vdmd_text bytes = bytes_of(fixture(name));
    for (size_t k = 0; k < (has_checksum ? 2 : 1) * bytes.length; k++) {
        size_t at = k < bytes.length ? k : k - bytes.length;
        bool is_cut = k < bytes.length;
        vdmd_matrix *matrix = NULL;
        vdmd_reading reading = {.name = name, .ctx = test_ctx};
        bytes.data[at] ^= is_cut ? 0 : 4;
        vdmd_status status =
            vdmd_read_any(&matrix, (vdmd_span){bytes.data, is_cut ? at : bytes.length}, &reading);
        bytes.data[at] ^= is_cut ? 0 : 4;
        CU_assertImplementation(status != VDMD_OK || (!is_cut && is_matrix(matrix, base)),
                                (unsigned)k, name, __FILE__, "", CU_FALSE);
        vdmd_matrix_free(matrix);
    }
    vdmd_text_clear(&bytes);
}

TEST(a_cut_or_corrupted_file_never_gives_other_numbers)
{
    check_damage("base-f8-big.npy", false);
    check_damage("base-4.mat", false);
    check_damage("base-sparse.mat", false);
    check_damage("base-zipped.mat", true);
    check_damage("base.npz", false);
}

TEST(a_dense_variable_must_fit_its_shape)
{
    const size_t columns_at = 164, type_at = 184; /* in cube.mat */
    for (int k = 0; k < 2; k++) {
        vdmd_text bytes = bytes_of(fixture("cube.mat"));
        vdmd_matrix *matrix = NULL;
        vdmd_reading reading = {.name = "f", .ctx = test_ctx};
        bytes.data[k ? type_at : columns_at]++;
        CHECK_FAILS(vdmd_read_any(&matrix, (vdmd_span){bytes.data, bytes.length}, &reading),
                    VDMD_INVALID, "damaged");
        vdmd_text_clear(&bytes);
    }
}

static vdmd_matrix *stream_of(const char *path)
{
    vdmd_text bytes = bytes_of(path);
    vdmd_npy npy;
    int descriptor;
    REQUIRE_OK(vdmd_open_input(&descriptor, path, test_ctx));
    REQUIRE_OK(vdmd_npy_parse_header(&npy, (vdmd_span){bytes.data, bytes.length},
                                     (slong)bytes.length,
                                     &(vdmd_reading){.name = path, .ctx = test_ctx}));
    vdmd_text_clear(&bytes);
    slong length = npy.rows * npy.columns * npy.entry_bytes;
    return vdmd_npy_stream(&npy, vdmd_steady_new(descriptor, npy.offset, length));
}

TEST(small_files_stream_as_they_load)
{
    const char *const names[] = {"base-f2-little.npy", "base-fortran.npy", "complex-c8.npy",
                                 "complex-c16.npy"};
    for (size_t k = 0; k < sizeof names / sizeof *names; k++) {
        vdmd_matrix *streamed = stream_of(fixture(names[k]));
        CU_ASSERT(is_matrix(streamed, k < 2 ? base : complex_base));
        vdmd_matrix_free(streamed);
    }
}

TEST(a_matrix_remembers_its_stored_type)
{
    static const struct {
        const char *name;
        vdmd_stored_type type;
    } files[] = {{"base-f2-little.npy", VDMD_FLOAT16}, {"base-f4-big.npy", VDMD_FLOAT32},
                 {"complex-c8.npy", VDMD_FLOAT32},     {"base-zipped.mat", VDMD_FLOAT32},
                 {"base-5.mat", VDMD_FLOAT64},         {"base-i2-big.npy", VDMD_FLOAT64},
                 {"base-i4-little.npy", VDMD_FLOAT64}, {"complex-c16.npy", VDMD_FLOAT64}};
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_text(options, VDMD_OPTION_COLUMNS, "1:2");
    vdmd_options_set_number(options, VDMD_OPTION_ROWS, 1);
    for (size_t k = 0; k < sizeof files / sizeof *files; k++) {
        vdmd_matrix *matrix;
        REQUIRE_OK(vdmd_matrix_load(&matrix, fixture(files[k].name), options, test_ctx));
        CU_ASSERT_EQUAL(vdmd_matrix_stored_type(matrix), files[k].type);
        vdmd_matrix_free(matrix);
    }
    vdmd_matrix *streamed = stream_of(fixture("base-f4-big.npy"));
    CU_ASSERT_EQUAL(vdmd_matrix_stored_type(streamed), VDMD_FLOAT32);
    CU_ASSERT(!vdmd_matrix_set_stored_type(streamed, (vdmd_stored_type)3));
    vdmd_matrix_free(streamed);
    vdmd_options_free(options);
}

TEST(a_large_file_is_streamed_and_must_not_change)
{
    const slong rows = 70001, columns = 31; /* just over the size that is held in memory */
    char path[64];
    snprintf(path, sizeof path, "large-%ld.npy", (long)getpid());
    double *values = vdmd_allocate(2 * rows * columns, sizeof *values),
           *back = values + rows * columns;
    for (slong k = 0; k < rows * columns; k++)
        values[k] = (double)k / 8;
    vdmd_matrix *held, *streamed;
    REQUIRE_OK(vdmd_matrix_from_doubles(&held, values, rows, columns, VDMD_ROW_MAJOR, test_ctx));
    REQUIRE_OK(vdmd_matrix_save(path, held, test_ctx));
    REQUIRE_OK(vdmd_matrix_load(&streamed, path, NULL, test_ctx));
    REQUIRE_OK(vdmd_matrix_to_doubles(back, streamed, VDMD_ROW_MAJOR, test_ctx));
    CU_ASSERT(memcmp((void *)values, (void *)back, rows * columns * sizeof *back) == 0);
    REQUIRE(truncate(path, 1000) == 0);
    CHECK_FAILS(vdmd_matrix_to_doubles(back, streamed, VDMD_ROW_MAJOR, test_ctx), VDMD_IO,
                "changed");
    unlink(path);
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, held, streamed);
    flint_free(values);
}
