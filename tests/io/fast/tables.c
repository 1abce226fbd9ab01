/* Large tables give the same matrix, notes and error, whether they are read abridged from a file,
 * abridged from memory, or cell by cell. */
#include <fcntl.h>
#include <math.h>
#include <string.h>
#include <unistd.h>

#include "core/options.h"
#include "io/file.h"
#include "io/input.h"
#include "io/missing.h"
#include "io/text/fast/gaps.h"
#include "io/text/table.h"
#include "support/harness.h"
#include "support/matrices.h"

#define PICK(random, list) (list)[vdmd_random_between(random, 0, sizeof(list) / sizeof *(list)-1)]

enum { TABLE_BYTES = 290000, TRIALS = 120 };

typedef enum { SAVETXT, SHORTEST, SIX_PLACES, THREE_PLACES, WHOLE, SPELLINGS } spelling;

typedef struct {
    const char *delimiter, *line_end, *start, *label;
    spelling numbers;
    slong columns, odd_cells;
    bool has_header, has_commas, has_faults;
    vdmd_random *random;
} style;

static bool one_in(vdmd_random *random, int64_t count)
{
    return vdmd_random_between(random, 1, count) == 1;
}

static style draw_style(vdmd_random *random)
{
    static const char *const delimiters[] = {",", ",", ", ", ";", "\t", " ", " ", "  \t", " | "};
    static const char *const line_ends[] = {"\n", "\n", "\n", "\r\n", " \n", "\r\n", "\n", "\r"};
    static const char *const starts[] = {"",
                                         "",
                                         "",
                                         "\xef\xbb\xbf",
                                         "# made today\n",
                                         "Run 3\n\n",
                                         "Gr\366\337e\n",
                                         "\"two\nlines\"\n",
                                         "sep=;\n",
                                         "1 2 3 4 5 6 7\n"};
    static const char *const labels[] = {NULL, NULL,    NULL,       "",
                                         "s",  "\"a b", "\xc3\xa9", "2024-01-"};
    static const slong widths[] = {3, 12, 12, 40, 40, 151, 151, 2500};
    style s = {.random = random};
    s.delimiter = PICK(random, delimiters);
    s.line_end = PICK(random, line_ends);
    s.start = PICK(random, starts);
    s.label = PICK(random, labels);
    s.columns = PICK(random, widths);
    s.numbers = (spelling)vdmd_random_between(random, 0, SPELLINGS - 1);
    s.has_header = one_in(random, 2);
    s.has_commas = *s.delimiter != ',' && one_in(random, 4);
    s.has_faults = one_in(random, 4);
    s.odd_cells = vdmd_random_between(random, 0, 5);
    return s;
}

static void write_number(vdmd_text *text, const style *s)
{
    char cell[64];
    double x = (double)vdmd_random_between(s->random, -999999999999, 999999999999) / 999999999999.0;
    double spread = pow(10, (double)vdmd_random_between(s->random, -6, 3));
    if (s->numbers == SAVETXT)
        snprintf(cell, sizeof cell, "%.18e", x * spread);
    else if (s->numbers == SHORTEST)
        snprintf(cell, sizeof cell, "%.17g", x * spread);
    else if (s->numbers == SIX_PLACES)
        snprintf(cell, sizeof cell, "%.6f", x);
    else if (s->numbers == THREE_PLACES)
        snprintf(cell, sizeof cell, "%.3f", 290 + 10 * x);
    else
        snprintf(cell, sizeof cell, "%.0f", 1e8 * x);
    char *point = strchr(cell, '.');
    if (point && s->has_commas)
        *point = ',';
    vdmd_text_append(text, cell);
}

static void write_cell(vdmd_text *text, const style *s)
{
    static const char *const odd[] = {"1/3",           "1234567890123456789012345678901234567890",
                                      "1e-99999",      "-3E400",
                                      "0x1p-3",        "\"7\"",
                                      "\342\210\2225", "1+2i",
                                      "1'234",         "987",
                                      "1 + 2i",        "1.234",
                                      "1,234"};
    static const char *const faults[] = {
        "NaN", "NA",      "",        "1x",  "1/0",   "1e999999", "(",
        "\"",  "#N/A",    "1,5",     "2.5", "\n",    "\n# ",     " # ",
        "\1",  "1.5-300", "\nTotal", "inf", "1 200", "\n\n",     "\"1 2 3 4 5 6,1,2,3,4,5,6,7\""};
    enum { USUAL_CELLS = 30000 };
    if (vdmd_random_between(s->random, 1, USUAL_CELLS) > s->odd_cells)
        write_number(text, s);
    else if (s->has_faults)
        vdmd_text_append(text, PICK(s->random, faults));
    else
        vdmd_text_append(text, PICK(s->random, odd));
}

static void write_header(vdmd_text *text, const style *s)
{
    static const char *const names[] = {"x", "", "t"};
    const char *name = PICK(s->random, names);
    for (slong j = 0; j < s->columns; j++)
        vdmd_text_printf(text, "%s%s%ld", j > 0 || s->label ? s->delimiter : "", name, j);
    vdmd_text_append(text, s->line_end);
}

static void write_table(vdmd_text *text, const style *s)
{
    vdmd_text_append(text, s->start);
    if (s->has_header)
        write_header(text, s);
    for (slong i = 0; text->length < TABLE_BYTES; i++) {
        if (s->label)
            vdmd_text_printf(text, "%s%ld%s%s", s->label, i, *s->label == '"' ? "\"" : "",
                             s->delimiter);
        for (slong j = 0; j < s->columns; j++) {
            write_cell(text, s);
            vdmd_text_append(text, j + 1 < s->columns ? s->delimiter : s->line_end);
        }
        if (one_in(s->random, 300))
            vdmd_text_printf(text, "%s%s", i % 2 ? "# 1,2,3,4,5,6 7 8 9 1 2 3" : "", s->line_end);
    }
    text->length -= one_in(s->random, 4);
}

static vdmd_options *draw_options(vdmd_random *random)
{
    static const char *const columns[] = {NULL,    NULL,    NULL,        NULL,
                                          "2:end", "2:end", "3,2,2:end", "x2:x9"};
    static const char *const marks[] = {NULL, NULL, NULL, NULL, NULL, NULL, NULL, "point", "comma"};
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_text(options, VDMD_OPTION_COLUMNS, PICK(random, columns));
    vdmd_options_set_text(options, VDMD_OPTION_DECIMAL, PICK(random, marks));
    vdmd_options_set_number(options, VDMD_OPTION_AS_SNAPSHOTS, 1);
    vdmd_options_set_number(options, VDMD_OPTION_DROP_MISSING, one_in(random, 2));
    if (one_in(random, 5))
        vdmd_options_set_number(options, VDMD_OPTION_SKIP, vdmd_random_between(random, 1, 4));
    if (one_in(random, 8))
        vdmd_options_set_number(options, VDMD_OPTION_HEADER, vdmd_random_between(random, 0, 1));
    if (one_in(random, 8))
        vdmd_options_set_number(options, VDMD_OPTION_LABELS, vdmd_random_between(random, 0, 1));
    if (one_in(random, 20))
        vdmd_options_set_text(options, VDMD_OPTION_DELIMITER, "space");
    return options;
}

typedef enum { CELL_BY_CELL, FROM_MEMORY, FROM_FILE } way;

typedef struct {
    vdmd_status status;
    vdmd_matrix *matrix;
    vdmd_text said;
} outcome;

static void keep_note(const char *line, void *said)
{
    vdmd_text_printf(said, "%s\n", line);
}

/* Of a file that has no name any more. */
static int descriptor_of(vdmd_span bytes)
{
    char path[64];
    snprintf(path, sizeof path, "large-%ld.csv", (long)getpid());
    int descriptor = open(path, O_RDWR | O_CREAT | O_TRUNC, 0600);
    unlink(path);
    REQUIRE(pwrite(descriptor, bytes.start, bytes.length, 0) == (ssize_t)bytes.length);
    return descriptor;
}

static vdmd_status read_by(way by, vdmd_matrix **matrix, vdmd_span bytes, vdmd_reading *reading)
{
    if (by == FROM_MEMORY)
        return vdmd_read_any(matrix, bytes, reading);
    if (by == FROM_FILE) {
        int descriptor = descriptor_of(bytes);
        vdmd_status status = vdmd_read_content(matrix, descriptor, reading);
        close(descriptor);
        return status;
    }
    vdmd_text text = {0};
    vdmd_status status = vdmd_decode_text(&text, bytes, reading->name, test_ctx);
    if (status == VDMD_OK)
        status = vdmd_read_whole_table(matrix, (vdmd_span){text.data, text.length},
                                       VDMD_CELL_BY_CELL, reading);
    vdmd_text_clear(&text);
    return status;
}

static outcome outcome_of(way by, vdmd_span bytes, const vdmd_options *options)
{
    outcome it = {0};
    vdmd_reading reading = {.name = "table",
                            .columns = vdmd_option_text(options, VDMD_OPTION_COLUMNS),
                            .options = options,
                            .ctx = test_ctx};
    vdmd_holes holes;
    vdmd_holes_init(&holes);
    if (vdmd_option_number(options, VDMD_OPTION_DROP_MISSING, 0))
        reading.holes = &holes;
    vdmd_context_on_note(test_ctx, keep_note, &it.said);
    it.status = read_by(by, &it.matrix, bytes, &reading);
    vdmd_context_on_note(test_ctx, NULL, NULL);
    vdmd_text_append(&it.said, it.status == VDMD_OK ? "" : vdmd_context_error(test_ctx));
    for (const struct vdmd_hole *hole = holes.at; hole && hole < holes.at + holes.count; hole++)
        vdmd_text_printf(&it.said, " missing %ld at %ld, %ld", hole->length, hole->row,
                         hole->column);
    vdmd_holes_clear(&holes);
    return it;
}

static void outcome_clear(outcome *it)
{
    vdmd_matrix_free(it->matrix);
    vdmd_text_clear(&it->said);
}

/* Returns whether the table was read, and as decimals. */
static bool check_same(way reference, way by, vdmd_span bytes, const vdmd_options *options)
{
    outcome expected = outcome_of(reference, bytes, options),
            found = outcome_of(by, bytes, options);
    CU_ASSERT(found.status == expected.status);
    CHECK_TEXT(found.said.data, expected.said.data);
    bool is_read = found.status == VDMD_OK && expected.status == VDMD_OK;
    CU_ASSERT(!is_read || vdmd_matrix_equal(found.matrix, expected.matrix));
    bool is_compact = is_read && found.matrix->decimals;
    VDMD_EACH(outcome, outcome_clear, &expected, &found);
    return is_compact;
}

static bool has_gaps(vdmd_span bytes)
{
    vdmd_text text = {0};
    vdmd_gaps gaps;
    bool has =
        vdmd_abridge(&text, &gaps, (vdmd_origin){bytes.start, -1, (slong)bytes.length}, 0, 1);
    vdmd_gaps_clear(&gaps);
    vdmd_text_clear(&text);
    return has;
}

TEST(large_tables_read_alike_in_every_way)
{
    int fast = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        vdmd_random random = {(uint64_t)trial};
        style s = draw_style(&random);
        vdmd_text text = {0};
        write_table(&text, &s);
        vdmd_span bytes = {text.data, text.length};
        vdmd_options *options = draw_options(&random);
        REQUIRE_OK(vdmd_context_set(test_ctx, VDMD_THREADS, 1 + trial % 3));
        fast += check_same(CELL_BY_CELL, trial % 4 ? FROM_FILE : FROM_MEMORY, bytes, options) &&
                has_gaps(bytes);
        vdmd_options_free(options);
        vdmd_text_clear(&text);
    }
    CU_ASSERT(fast > TRIALS / 4 && fast < TRIALS);
}

static void check_holes(const char *text, const char *columns, const char *literal,
                        const char *said)
{
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_number(options, VDMD_OPTION_DROP_MISSING, 1);
    vdmd_options_set_text(options, VDMD_OPTION_COLUMNS, columns);
    outcome it = outcome_of(FROM_MEMORY, vdmd_span_of(text), options);
    CU_ASSERT(literal ? it.status == VDMD_OK && is_matrix(it.matrix, literal)
                      : it.status == VDMD_INVALID);
    CU_ASSERT(strstr(it.said.data, said) != NULL);
    outcome_clear(&it);
    vdmd_options_free(options);
}

TEST(missing_values_of_text_are_reported_at_their_entries)
{
    check_holes("1,2,3\n4,NaN,\n7,8,9\n", NULL, "[1 2 3; 4 0 0; 7 8 9]", "missing 2 at 1, 1");
    check_holes("1,2,3\nNA,5,nan\n7,8,9\n", "2:3", "[2 3; 5 0; 8 9]", "missing 1 at 1, 1");
    check_holes("1,5;2\n1.#IND;3\n4;5\n", NULL, "[3/2 2; 0 3; 4 5]", "missing 1 at 1, 0");
    check_holes("a,b\n,\n1,2\n\n,\n3,4\n,\n", NULL, "[0 0; 1 2; 0 0; 3 4; 0 0]",
                "missing 2 at 0, 0 missing 2 at 2, 0 missing 2 at 4, 0");
    check_holes("[1 2; NaN 4]", NULL, "[1 2; 0 4]", "missing 1 at 1, 0");
    check_holes("[[1, null], [3, 4]]", NULL, "[1 0; 3 4]", "missing 1 at 0, 1");
    check_holes("[[{\"re\": null, \"im\": null}], [3]]", NULL, "[0; 3]", "missing 1 at 0, 0");
    check_holes("1,2\n3,inf\n", NULL, NULL, "row 2, column 2");
    check_holes("%%MatrixMarket matrix array real symmetric\n2 2\n1\nnan\n2\n", NULL, NULL,
                "row 2, column 1");
    outcome refused = outcome_of(FROM_MEMORY, vdmd_span_of("1,2\n3,NaN\n"), NULL);
    CU_ASSERT(refused.status == VDMD_INVALID && strstr(refused.said.data, "`drop_missing`"));
    outcome_clear(&refused);
}

TEST(other_formats_with_long_rows_are_no_tables)
{
    const char *const frames[][3] = {{"[", ";\n", "]"},
                                     {"{\"x\": [[", "],\n[", "]]}"},
                                     {"%%MatrixMarket matrix array real general\n", "\n", "\n"},
                                     {"# name: x\n# type: matrix\n", "\n", "\n"},
                                     {"# Probe 0 (0 0 0)\n# Time\n", "\n", "\n"},
                                     {"trajectory (8 steps)\n", "\n", ",x\n"}};
    for (size_t k = 0; k < sizeof frames / sizeof *frames; k++) {
        vdmd_text text = {0};
        vdmd_text_append(&text, frames[k][0]);
        for (slong i = 0; text.length < TABLE_BYTES; i++)
            vdmd_text_printf(&text, "%s1.5,2.25,%ld,4e-3,5.0625,-6,7,8", i > 0 ? frames[k][1] : "",
                             i);
        vdmd_text_append(&text, frames[k][2]);
        CU_ASSERT(has_gaps((vdmd_span){text.data, text.length}));
        check_same(FROM_MEMORY, FROM_FILE, (vdmd_span){text.data, text.length}, NULL);
        vdmd_text_clear(&text);
    }
}

static void cut_short(const char *note, void *descriptor)
{
    (void)note;
    CU_ASSERT(ftruncate(*(int *)descriptor, TABLE_BYTES / 10) == 0);
}

/* The note on the encoding comes between the two passes. */
TEST(a_large_table_that_changes_is_refused)
{
    vdmd_random random = {1};
    vdmd_text text = {0};
    write_table(&text, &(style){",", "\n", "# \xe9t\xe9\n", .columns = 40, .random = &random});
    int descriptor = descriptor_of((vdmd_span){text.data, text.length});
    vdmd_context_on_note(test_ctx, cut_short, &descriptor);
    vdmd_matrix *matrix = NULL;
    CHECK_FAILS(
        vdmd_read_content(&matrix, descriptor, &(vdmd_reading){.name = "table", .ctx = test_ctx}),
        VDMD_IO, "changed");
    vdmd_matrix_free(matrix);
    close(descriptor);
    vdmd_text_clear(&text);
}
