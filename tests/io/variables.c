/* No guess at the data while something that is not read might be it. */
#include <unistd.h>

#include "io/input.h"
#include "io/readers.h"
#include "support/harness.h"
#include "support/matrices.h"

#define FIXTURE(name) source_path("tests/io/fixtures/" name)
#define OCTAVE_T "# name: t\n# type: matrix\n# rows: 1\n# columns: 2\n 7 8\n\n"
#define OCTAVE_U "# name: u\n# type: matrix\n# rows: 2\n# columns: 2\n 1 2\n 3 4\n\n"

static void check_lists(const char *path, const char *listing)
{
    vdmd_matrix *matrix;
    CHECK_FAILS(vdmd_matrix_load(&matrix, path, NULL, test_ctx), VDMD_INVALID, listing);
}

static void check_file_gives(const char *path, const char *literal)
{
    vdmd_matrix *matrix;
    REQUIRE_OK(vdmd_matrix_load(&matrix, path, NULL, test_ctx));
    CU_ASSERT(is_matrix(matrix, literal));
    vdmd_matrix_free(matrix);
}

/* An outcome in brackets is the matrix, and any other is part of the refusal. */
static void check_content(vdmd_span content, const char *outcome)
{
    vdmd_matrix *matrix = NULL;
    vdmd_status status =
        vdmd_read_any(&matrix, content, &(vdmd_reading){.name = "f", .ctx = test_ctx});
    if (*outcome == '[')
        CU_assertImplementation(status == VDMD_OK && is_matrix(matrix, outcome), __LINE__,
                                content.start, __FILE__, "", CU_FALSE);
    else
        CHECK_FAILS(status, VDMD_INVALID, outcome);
    vdmd_matrix_free(matrix);
}

TEST(binary_files_list_what_might_be_the_data)
{
    check_file_gives(FIXTURE("struct-t.mat"), "[1 2 3; -4 0 6]");
    check_lists(FIXTURE("struct-grid.mat"), "run.u (2 x 3), grid (2 x 2)");
    check_lists(FIXTURE("cell-t.mat"), "t (1 x 3), c{1} (1 x 3)");
    check_lists(FIXTURE("cell-grid.mat"), "x{1} (1 x 3), x{2} (1 x 3), grid (2 x 2)");
    check_file_gives(FIXTURE("long-t.npz"), "[1 2 3; -4 0 6]");
    check_lists(FIXTURE("long-grid.npz"), "u (2 x 3), grid (2 x 2)");
    check_file_gives(FIXTURE("struct-t.mat:t"), "[0.5 1.5 2.5]");
    check_file_gives(FIXTURE("long-t.npz:t"), "[0.5; 1.5; 2.5]");
}

TEST(settings_and_dates_are_no_rivals_of_a_matrix)
{
    check_file_gives(FIXTURE("base-settings.mat"), "[1 2 3; -4 0 6]");
    check_file_gives(FIXTURE("base-dates.npz"), "[1 2 3; -4 0 6]");
}

static void check_cuts_after(const char *path, size_t first_variable_ends, size_t second_ends)
{
    vdmd_text bytes = {0};
    int descriptor;
    REQUIRE_OK(vdmd_open_input(&descriptor, path, test_ctx));
    REQUIRE_OK(vdmd_read_descriptor(&bytes, descriptor, path, test_ctx));
    close(descriptor);
    for (size_t length = first_variable_ends + 1; length < second_ends; length++)
        check_content((vdmd_span){bytes.data, length}, "variable 2 is cut short");
    vdmd_text_clear(&bytes);
}

TEST(a_file_cut_in_its_matrix_does_not_give_the_vector_before_it)
{
    check_file_gives(FIXTURE("t-base-4.mat"), "[1 2 3; -4 0 6]");
    check_cuts_after(FIXTURE("t-base-4.mat"), 46, 116);
    check_cuts_after(FIXTURE("base-5.mat"), 200, 272);
}

TEST(text_files_list_what_might_be_the_data)
{
    const char *const cases[][2] = {
        {"{\"run\": {\"u\": [[1, 2], [3, 4]]}, \"t\": [7, 8]}", "run (an object, not read), t (1"},
        {"{\"run\": {\"n\": 2, \"u\": [1, 2]}, \"grid\": [[1, 0], [0, 1]]}", "run (an object"},
        {"{\"u\": {\"0\": 1, \"1\": 2}, \"t\": [7, 8]}", "u (an object"},
        {"{\"u\": [[], [1, 2]], \"t\": [7, 8]}", "u (a ragged array"},
        {"{\"p\": {\"h\": 0.5, \"s\": \"[m]\"}, \"u\": [[1, 2], [3, 4]]}", "[1 2; 3 4]"},
        {"{\"r\": {\"mid\": \"1\", \"rad\": \"0\"}, \"m\": [[], []], \"t\": [7, 8]}", "[7 8]"},
        {OCTAVE_T "# name: p\n# type: permutation matrix\n# size: 2\n# orient: c\n2\n1\n", "p (no"},
        {OCTAVE_T "# name: x\n# type: double_range\n# base, limit, increment\n0 3 1\n", "x (a ran"},
        {"# name: s\n# type: scalar struct\n# ndims: 2\n 1 1\n# length: 1\n" OCTAVE_T, "s (a stru"},
        {OCTAVE_U "# name: c\n# type: cell\n# rows: 1\n# columns: 1\n# name: <cell-element>\n"
                  "# type: matrix\n# rows: 1\n# columns: 2\n 5 6\n",
         "c (a cell array"},
        {OCTAVE_U "# name: t\n# type: range\n# base, limit, increment\n0 1 1\n", "[1 2; 3 4]"}};
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++)
        check_content(vdmd_span_of(cases[k][0]), cases[k][1]);
}
