/* The structs and cells of MAT files. */
#include <stdlib.h>
#include <unistd.h>

#include <matio.h>

#include "io/binary/loads.h"

static void check_member(const char *path, const char *name, const char *outcome)
{
    char source[1024];
    snprintf(source, sizeof source, "%s:%s", path, name);
    check_outcome(source, outcome);
}

static void check_nested(const char *path)
{
    const char *const cases[][2] = {{"runs(1).u", BASE},
                                    {"runs(2).u", "[2 4 6; -8 0 12]"},
                                    {"runs(1,2).h", "[0.25]"},
                                    {"c{2}", COMPLEX_BASE},
                                    {"c{2,1}", COMPLEX_BASE},
                                    {"c{3}.deep.u", BASE},
                                    {"c{1, 2}", BASE},
                                    {"s(1).t", "[0.5 1.5 2.5]"},
                                    {"s", "[0 1 2; 6 7 8; 3 4 5; 9 10 11]"},
                                    {"runs", "holds runs(1).u (2 x 3), runs(1).h (1 x 1), runs(2)"},
                                    {"c{1}", "no numeric array is named 'c{1}'"},
                                    {"x", "c{2} (2 x 3), c{3}.deep.u (2 x 3), s.t (1 x 3), s.u"}};
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++)
        check_member(path, cases[k][0], cases[k][1]);
    const char *const absent[] = {"runs.u", "runs(3).u", "runs(2,1).u", "c{0}", "c{5}",  "c{3,1}",
                                  "c{2",    "c(2)",      "c{1,1,1}",    "s.",   "s.t.x", "su"};
    for (size_t k = 0; k < sizeof absent / sizeof *absent; k++)
        check_member(path, absent[k], "no numeric array is named");
}

TEST(members_are_named_as_in_matlab)
{
    check_nested(FIXTURE("nested.mat"));
    check_nested(FIXTURE("nested-zipped.mat"));
}

enum { LONG_SIDE = 5000 }; /* libmatio reads smaller compressed members along with their names */

static matvar_t *multiples_of(double factor, size_t columns)
{
    double *values = vdmd_allocate(2 * (slong)columns, sizeof *values);
    for (size_t k = 0; k < 2 * columns; k++)
        values[k] = factor * (double)k;
    matvar_t *array =
        Mat_VarCreate(NULL, MAT_C_DOUBLE, MAT_T_DOUBLE, 2, (size_t[]){2, columns}, values, 0);
    vdmd_free(values);
    return array;
}

/* data(1).c is {1 * small, 2 * large}, and data(2).c is {3 * small, 4 * large}. */
static void write_nested(const char *path, enum mat_ft version, enum matio_compression packing)
{
    matvar_t *data = Mat_VarCreateStruct("data", 2, (size_t[]){1, 2}, (const char *[]){"c"}, 1);
    for (int k = 0; k < 2; k++) {
        matvar_t *cells = Mat_VarCreate(NULL, MAT_C_CELL, MAT_T_CELL, 2, (size_t[]){1, 2}, NULL, 0);
        Mat_VarSetCell(cells, 0, multiples_of(2 * k + 1, 2));
        Mat_VarSetCell(cells, 1, multiples_of(2 * k + 2, LONG_SIDE));
        Mat_VarSetStructFieldByName(data, "c", k, cells);
    }
    mat_t *file = Mat_CreateVer(path, NULL, version);
    REQUIRE(file != NULL);
    Mat_VarWrite(file, data, packing);
    Mat_VarFree(data);
    Mat_Close(file);
}

static void check_version(enum mat_ft version, enum matio_compression packing)
{
    char path[] = "fixture-XXXXXX", source[64];
    close(mkstemp(path));
    write_nested(path, version, packing);
    check_outcome(path, "data(1).c{1} (2 x 2), data(1).c{2} (2 x 5000), data(2).c{1}");
    check_member(path, "data(2).c{1}", "[0 6; 3 9]");
    snprintf(source, sizeof source, "%s:data(2).c{2}", path);
    vdmd_matrix *large;
    REQUIRE_OK(vdmd_matrix_load(&large, source, NULL, test_ctx));
    slong wrong = 0;
    for (slong k = 0; k < 2L * LONG_SIDE; k++)
        wrong += vdmd_entry_double(large, k % 2, k / 2, VDMD_RE) != 4.0 * (double)k;
    CU_ASSERT_EQUAL(wrong, 0);
    vdmd_matrix_free(large);
    unlink(path);
}

TEST(members_are_read_in_versions_5_and_7_3)
{
    check_version(MAT_FT_MAT5, MAT_COMPRESSION_NONE);
    check_version(MAT_FT_MAT5, MAT_COMPRESSION_ZLIB);
    check_version(MAT_FT_MAT73, MAT_COMPRESSION_ZLIB);
}
