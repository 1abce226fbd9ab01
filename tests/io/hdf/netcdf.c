/* NetCDF files of each format, written by libnetcdf. */
#include <string.h>
#include <unistd.h>

#include "io/binary/hdf/hdf.h"
#include "io/hdf/files.h"
#include "io/missing.h"

#ifdef HAVE_NETCDF

#include <netcdf.h>

static const int formats[] = {NC_CLOBBER, NC_64BIT_OFFSET, NC_64BIT_DATA,
#ifdef HAVE_HDF5
                              NC_NETCDF4, NC_NETCDF4 | NC_CLASSIC_MODEL
#endif
};
enum { FORMATS = sizeof formats / sizeof *formats };

/* Stays in the mode for definitions. */
typedef struct {
    fixture file;
    int id;
} draft;

static draft create(int format)
{
    draft d = {new_fixture(), 0};
    REQUIRE(nc_create(d.file.path, format, &d.id) == NC_NOERR);
    return d;
}

static int dimension(int group, const char *name, size_t length)
{
    int id;
    REQUIRE(nc_def_dim(group, name, length, &id) == NC_NOERR);
    return id;
}

static int define(int group, const char *name, nc_type type, int rank, const int *dimensions)
{
    int id;
    REQUIRE(nc_def_var(group, name, type, rank, dimensions, &id) == NC_NOERR);
    return id;
}

static void put(int group, int variable, const size_t *sizes, const double *values)
{
    nc_enddef(group);
    REQUIRE(nc_put_vara_double(group, variable, (size_t[3]){0}, sizes, values) == NC_NOERR);
    nc_redef(group);
}

static void say(int group, int variable, const char *attribute, const char *text)
{
    REQUIRE(nc_put_att_text(group, variable, attribute, strlen(text), text) == NC_NOERR);
}

/* Dimension `time` of three has that name, and is unlimited if asked. Another variable shares the
 * first dimension, and so the records. */
static fixture cube(int format, const size_t *sizes, int time, const char *name, bool is_unlimited)
{
    draft d = create(format);
    const char *names[] = {"z", "y", "x"};
    int ids[3];
    names[time] = name;
    for (int k = 0; k < 3; k++)
        ids[k] = dimension(d.id, names[k], k == time && is_unlimited ? NC_UNLIMITED : sizes[k]);
    define(d.id, "flag", NC_BYTE, 1, ids);
    double *values = counting((slong)(sizes[0] * sizes[1] * sizes[2]));
    put(d.id, define(d.id, "u", NC_DOUBLE, 3, ids), sizes, values);
    flint_free(values);
    nc_close(d.id);
    return d.file;
}

static void check_cube(const fixture *file, slong outer, slong times, slong inner)
{
    vdmd_options *options = vdmd_options_new();
    for (int rows = 0; rows <= 1; rows++) {
        vdmd_matrix *matrix;
        vdmd_options_set_number(options, VDMD_OPTION_ROWS, rows);
        REQUIRE_OK(load_from(&matrix, file, NULL, options));
        CU_ASSERT(is_counting(matrix, outer, times, inner));
        vdmd_matrix_free(matrix);
    }
    vdmd_options_free(options);
    unlink(file->path);
}

TEST(time_is_the_dimension_of_that_name_or_the_unlimited_one)
{
    const size_t sizes[] = {2, 3, 4};
    for (int k = 0; k < FORMATS; k++) {
        fixture files[] = {cube(formats[k], sizes, 0, "record", true),
                           cube(formats[k], sizes, 1, "Time", false),
                           cube(formats[k], sizes, 2, "time", false)};
        check_cube(&files[0], 1, 2, 12);
        check_cube(&files[1], 2, 3, 4);
        check_cube(&files[2], 6, 4, 1);
    }
}

TEST(a_large_variable_is_streamed_wherever_time_is)
{
    const size_t sizes[] = {61, 50, 701};
    for (int k = 0; k < FLINT_MIN(FORMATS, 4); k++) {
        fixture records = cube(formats[k], sizes, 0, "record", true);
        check_cube(&records, 1, 61, 50L * 701);
        fixture file = cube(formats[k], sizes, 2, "time", false);
        vdmd_matrix *matrix;
        REQUIRE_OK(load_from(&matrix, &file, NULL, NULL));
        CU_ASSERT(is_counting(matrix, 61L * 50, 701, 1));
        check_change_is_noticed(&file, matrix);
        vdmd_matrix_free(matrix);
        unlink(file.path);
    }
    fixture middle = cube(NC_CLOBBER, sizes, 1, "time", false);
    check_cube(&middle, 61, 50, 701);
}

TEST(a_cut_netcdf_file_is_truncated_and_never_zeros)
{
    for (int k = 0; k < FORMATS; k++) {
        fixture file = cube(formats[k], (size_t[]){2, 3, 4}, 0, "time", k % 2 == 0);
        check_cuts_are_refused(&file);
        unlink(file.path);
    }
}

static void define_described(int group, int day, int x)
{
    int ends = dimension(group, "ends", 2);
    int days = define(group, "day", NC_INT, 1, &day);
    say(group, days, "units", "days since 2001-02-03");
    say(group, days, "bounds", "day_ends");
    put(group, days, (size_t[]){3}, (double[]){5, 6, 7});
    define(group, "day_ends", NC_INT, 2, (int[]){day, ends});
    define(group, "depth", NC_INT, 2, (int[]){day, x});
    define(group, "cell", NC_INT, 2, (int[]){x, ends});
    int u = define(group, "u", NC_INT, 2, (int[]){day, x});
    say(group, u, "coordinates", "day  depth");
    say(group, u, "cell_measures", "area: cell");
    put(group, u, (size_t[]){3, 2}, (double[]){1, 2, 3, 4, 5, 6});
}

TEST(coordinates_and_bounds_are_read_only_by_name)
{
    for (int k = 0; k < FORMATS; k++) {
        draft d = create(formats[k]);
        int day = dimension(d.id, "day", 3), x = dimension(d.id, "x", 2), group = d.id;
        if (formats[k] == NC_NETCDF4)
            nc_def_grp(d.id, "sea", &group);
        define_described(group, day, x);
        nc_close(d.id);
        CU_ASSERT(holds(&d.file, NULL, "[1 3 5; 2 4 6]"));
        CU_ASSERT(holds(&d.file, group == d.id ? "day" : "/sea/day", "[5 6 7]"));
        unlink(d.file.path);
    }
}

typedef struct {
    const char *name;
    nc_type type;
    double value;
} attribute;

/* Two stored values, under up to two attributes. */
typedef struct {
    nc_type type;
    double stored[2];
    attribute attributes[2];
    const char *expected; /* NULL if the second is missing */
} example;

static const example examples[] = {
    {NC_SHORT,
     {3, -8},
     {{"scale_factor", NC_FLOAT, 0.25}, {"add_offset", NC_FLOAT, 10}},
     "[10.75 8]"},
    /* The double 0.1 is 3602879701896397 / 2^55, and neither value is a double. */
    {NC_SHORT,
     {3, -7},
     {{"scale_factor", NC_DOUBLE, 0.1}, {"add_offset", NC_DOUBLE, 1}},
     "[46837436124653159/36028797018963968 10808639105689189/36028797018963968]"},
    {NC_BYTE, {-127, 1}, {{0}}, "[-127 1]"},
    {NC_BYTE, {-1, 1}, {{"valid_min", NC_SHORT, 0}, {"valid_max", NC_SHORT, 255}}, "[255 1]"},
    {NC_SHORT, {NC_FILL_SHORT, 1}, {{"_FillValue", NC_SHORT, 7}}, "[-32767 1]"},
    {NC_SHORT, {4, 1}, {{"_FillValue", NC_SHORT, 8}, {"scale_factor", NC_FLOAT, 2}}, "[8 2]"},
    {NC_SHORT, {40, 1}, {{"valid_max", NC_FLOAT, 30}, {"scale_factor", NC_FLOAT, 0.5}}, "[20 0.5]"},
    {NC_SHORT, {1, NC_FILL_SHORT}, {{0}}, NULL},
    {NC_FLOAT, {1, NC_FILL_FLOAT}, {{"missing_value", NC_FLOAT, -9}}, NULL},
    {NC_FLOAT, {1, 1e20}, {{"missing_value", NC_DOUBLE, 1e20}}, NULL},
    {NC_SHORT, {1, 8}, {{"_FillValue", NC_SHORT, 8}, {"scale_factor", NC_DOUBLE, 0.1}}, NULL},
    {NC_SHORT, {3, 8}, {{"_FillValue", NC_SHORT, 8}, {"scale_factor", NC_DOUBLE, 0.1}}, NULL},
    {NC_INT, {5, 6}, {{"valid_max", NC_INT, 5}}, NULL}};

static fixture file_of(const example *it, int format)
{
    draft d = create(format);
    int time = dimension(d.id, "time", NC_UNLIMITED), u = define(d.id, "u", it->type, 1, &time);
    for (const attribute *a = it->attributes; a < it->attributes + 2 && a->name; a++)
        REQUIRE(nc_put_att_double(d.id, u, a->name, a->type, 1, &a->value) == NC_NOERR);
    put(d.id, u, (size_t[]){2}, it->stored);
    nc_close(d.id);
    return d.file;
}

TEST(values_are_unpacked_exactly_and_missing_by_their_stored_form)
{
    for (int k = 0; k < FORMATS; k++)
        for (size_t j = 0; j < sizeof examples / sizeof *examples; j++) {
            fixture file = file_of(&examples[j], formats[k]);
            if (examples[j].expected)
                CU_ASSERT(holds(&file, NULL, examples[j].expected))
            else
                check_refused(&file, NULL, "row 1, column 2");
            unlink(file.path);
        }
}

TEST(a_missing_value_among_fractions_is_reported_in_its_place)
{
    example packed = {
        NC_SHORT, {3, 8}, {{"_FillValue", NC_SHORT, 8}, {"scale_factor", NC_DOUBLE, 0.1}}, NULL};
    fixture file = file_of(&packed, NC_CLOBBER);
    check_refused(&file, NULL, "drop_missing");
    vdmd_holes holes;
    vdmd_holes_init(&holes);
    vdmd_reading reading = {.name = file.path, .ctx = test_ctx, .holes = &holes};
    vdmd_matrix *matrix;
    FILE *stream = fopen(file.path, "rb");
    REQUIRE(stream != NULL);
    REQUIRE_OK(vdmd_read_hdf_file(&matrix, fileno(stream), &reading));
    CU_ASSERT(holes.count == 1 && holes.at[0].row == 0 && holes.at[0].column == 1);
    fclose(stream);
    vdmd_matrix_free(matrix);
    vdmd_holes_clear(&holes);
    unlink(file.path);
}

TEST(an_attribute_in_text_makes_unsigned_or_is_refused)
{
    draft d = create(NC_CLOBBER);
    int time = dimension(d.id, "time", 2);
    int u = define(d.id, "u", NC_SHORT, 1, &time), v = define(d.id, "v", NC_SHORT, 1, &time);
    say(d.id, u, "_Unsigned", "true");
    say(d.id, v, "scale_factor", "0.5");
    put(d.id, u, (size_t[]){2}, (double[]){-2, 3});
    nc_close(d.id);
    CU_ASSERT(holds(&d.file, "u", "[65534 3]"));
    check_refused(&d.file, "v", "scale_factor of v");
    unlink(d.file.path);
}

/* Its neighbour rounds to the same double. */
TEST(a_long_integer_is_exact_even_beside_the_fill_value)
{
    draft d = create(NC_64BIT_DATA);
    int time = dimension(d.id, "time", 2), u = define(d.id, "u", NC_INT64, 1, &time);
    nc_enddef(d.id);
    nc_put_var_longlong(d.id, u, (long long[]){NC_FILL_INT64 + 1, 1});
    nc_close(d.id);
    CU_ASSERT(holds(&d.file, NULL, "[-9223372036854775805 1]"));
    unlink(d.file.path);
}

#else

TEST(without_libnetcdf_the_package_is_named)
{
    const char empty[32] = "CDF\1";
    fixture file = new_fixture();
    FILE *stream = fopen(file.path, "wb");
    REQUIRE(stream && fwrite(empty, sizeof empty, 1, stream) == 1 && fclose(stream) == 0);
    check_refused(&file, NULL, "libnetcdf-dev");
    unlink(file.path);
}

#endif
