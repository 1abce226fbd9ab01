/* HDF5 files, and large MAT files of version 7.3. */
#include <unistd.h>

#include <matio.h>

#include "core/parallel.h"
#include "io/hdf/files.h"

#ifdef HAVE_HDF5

#include <hdf5.h>

enum { OUTER = 50, INNER = 701, TIMES = 61, STATES = OUTER * INNER }; /* just above 16 MB */

static const double six[] = {1, 2, 3, -4, 0, 6};
static const hsize_t two_by_three[] = {2, 3};
#define SIX "[1 2 3; -4 0 6]"

static hid_t create(fixture *file)
{
    *file = new_fixture();
    return H5Fcreate(file->path, H5F_ACC_TRUNC, H5P_DEFAULT, H5P_DEFAULT);
}

/* Without values, nothing is written. */
static void add(hid_t file, const char *name, hid_t type, int rank, const hsize_t *sizes,
                hid_t creation, const double *values)
{
    hid_t space = H5Screate_simple(rank, sizes, NULL), links = H5Pcreate(H5P_LINK_CREATE);
    H5Pset_create_intermediate_group(links, 1);
    hid_t dataset = H5Dcreate2(file, name, type, space, links, creation, H5P_DEFAULT);
    REQUIRE(dataset >= 0);
    if (values)
        REQUIRE(H5Dwrite(dataset, H5T_NATIVE_DOUBLE, H5S_ALL, H5S_ALL, H5P_DEFAULT, values) >= 0);
    H5Dclose(dataset);
    H5Pclose(links);
    H5Sclose(space);
}

static fixture file_of_six(hid_t type)
{
    fixture file;
    hid_t id = create(&file);
    add(id, "run/u", type, 2, two_by_three, H5P_DEFAULT, six);
    add(id, "run/t", type, 1, two_by_three + 1, H5P_DEFAULT, six);
    H5Lcreate_soft("/run", id, "latest", H5P_DEFAULT, H5P_DEFAULT);
    H5Fclose(id);
    return file;
}

TEST(a_dataset_of_any_type_is_found_alone_or_by_its_path)
{
    const hid_t types[] = {H5T_IEEE_F64LE, H5T_IEEE_F64BE, H5T_IEEE_F32BE, H5T_STD_I8LE,
                           H5T_STD_I16BE,  H5T_STD_I32LE,  H5T_STD_I64BE};
    for (size_t k = 0; k < sizeof types / sizeof *types; k++) {
        fixture file = file_of_six(types[k]);
        CU_ASSERT(holds(&file, NULL, SIX) && holds(&file, "run/u", SIX));
        CU_ASSERT(holds(&file, "/latest/u", SIX) && holds(&file, "run/t", "[1; 2; 3]"));
        check_refused(&file, "run", "run/t (3 x 1), run/u (2 x 3)");
        unlink(file.path);
    }
}

TEST(a_cut_hdf5_file_is_truncated)
{
    fixture file = file_of_six(H5T_IEEE_F64LE);
    check_cuts_are_refused(&file);
    unlink(file.path);
}

static void add_outsiders(hid_t id, const char *other)
{
    hid_t external = H5Pcreate(H5P_DATASET_CREATE), virtual = H5Pcreate(H5P_DATASET_CREATE);
    hid_t space = H5Screate_simple(2, two_by_three, NULL);
    H5Pset_external(external, other, 0, sizeof six);
    H5Pset_virtual(virtual, space, other, "run/u", space);
    add(id, "external", H5T_STD_I8LE, 2, two_by_three, external, NULL);
    add(id, "virtual", H5T_IEEE_F64LE, 2, two_by_three, virtual, NULL);
    H5Lcreate_external(other, "run", id, "link", H5P_DEFAULT, H5P_DEFAULT);
    H5Lcreate_soft("link/u", id, "soft", H5P_DEFAULT, H5P_DEFAULT);
    H5Sclose(space);
    H5Pclose(virtual);
    H5Pclose(external);
}

TEST(nothing_is_read_from_another_file)
{
    fixture other = file_of_six(H5T_IEEE_F64LE), file;
    hid_t id = create(&file);
    add(id, "own", H5T_IEEE_F64LE, 2, two_by_three, H5P_DEFAULT, six);
    add_outsiders(id, other.path);
    H5Fclose(id);
    CU_ASSERT(holds(&file, "own", SIX));
    check_refused(&file, NULL, "choose a variable");
    check_refused(&file, "external", "external (stored in other files");
    check_refused(&file, "virtual", "virtual (stored in other files");
    check_refused(&file, "link/u", "link (a link to another file");
    check_refused(&file, "soft", "link (a link to another file");
    id = H5Fopen(file.path, H5F_ACC_RDWR, H5P_DEFAULT);
    hid_t space = H5Screate(H5S_SCALAR);
    H5Aclose(H5Acreate2(id, "_nc3_strict", H5T_NATIVE_INT, space, H5P_DEFAULT, H5P_DEFAULT));
    H5Sclose(space);
    H5Fclose(id);
    check_refused(&file, "own", "leads to another file"); /* as NetCDF */
    unlink(other.path);
    unlink(file.path);
}

TEST(no_plugin_is_loaded_and_the_host_may_still_load_them)
{
    fixture file;
    hid_t id = create(&file), creation = H5Pcreate(H5P_DATASET_CREATE);
    H5Pset_chunk(creation, 2, two_by_three);
    H5Pset_filter(creation, 300, H5Z_FLAG_OPTIONAL, 0, NULL); /* a number kept for tests */
    add(id, "u", H5T_IEEE_F64LE, 2, two_by_three, creation, NULL);
    H5Pclose(creation);
    H5Fclose(id);
    unsigned before, after;
    H5PLget_loading_state(&before);
    check_refused(&file, NULL, "filter 300");
    H5PLget_loading_state(&after);
    CU_ASSERT(after == before);
    unlink(file.path);
}

/* In one piece if the chunk is NULL. */
static fixture large_file(const hsize_t *sizes, const hsize_t *chunk)
{
    fixture file;
    hid_t id = create(&file), creation = H5Pcreate(H5P_DATASET_CREATE);
    if (chunk) {
        H5Pset_chunk(creation, 3, chunk);
        H5Pset_deflate(creation, 1);
    }
    double *values = counting((slong)STATES * TIMES);
    add(id, "u", H5T_IEEE_F64BE, 3, sizes, creation, values);
    flint_free(values);
    H5Pclose(creation);
    H5Fclose(id);
    return file;
}

TEST(a_large_dataset_is_streamed_from_its_place_and_must_not_change)
{
    vdmd_options *options = vdmd_options_new();
    for (int time_is_first = 0; time_is_first <= 1; time_is_first++) {
        const hsize_t sizes[][3] = {{OUTER, INNER, TIMES}, {TIMES, OUTER, INNER}};
        fixture file = large_file(sizes[time_is_first], NULL);
        vdmd_options_set_number(options, VDMD_OPTION_ROWS, time_is_first);
        vdmd_matrix *matrix;
        REQUIRE_OK(load_from(&matrix, &file, NULL, options));
        slong inner = time_is_first ? STATES : 1;
        CU_ASSERT(is_counting(matrix, STATES / inner, TIMES, inner));
        check_change_is_noticed(&file, matrix);
        vdmd_matrix_free(matrix);
        unlink(file.path);
    }
    vdmd_options_free(options);
}

TEST(a_large_compressed_dataset_stays_as_it_was_loaded)
{
    const hsize_t chunks[][3] = {{OUTER, INNER, 1}, {7, 100, 16}};
    for (int k = 0; k < 2; k++) {
        fixture file = large_file((hsize_t[]){OUTER, INNER, TIMES}, chunks[k]);
        vdmd_matrix *matrix;
        REQUIRE_OK(load_from(&matrix, &file, NULL, NULL));
        REQUIRE(truncate(file.path, 0) == 0);
        CU_ASSERT(is_counting(matrix, STATES, TIMES, 1));
        vdmd_matrix_free(matrix);
        unlink(file.path);
    }
}

static fixture large_mat_file(enum matio_compression compression)
{
    fixture file = new_fixture();
    double *values = counting((slong)STATES * TIMES);
    mat_t *mat = Mat_CreateVer(file.path, NULL, MAT_FT_MAT73);
    matvar_t *variable = Mat_VarCreate("u", MAT_C_DOUBLE, MAT_T_DOUBLE, 3,
                                       (size_t[]){OUTER, INNER, TIMES}, values, 0);
    REQUIRE(mat && Mat_VarWrite(mat, variable, compression) == 0);
    Mat_VarFree(variable);
    Mat_Close(mat);
    flint_free(values);
    return file;
}

TEST(a_large_mat_file_is_streamed_in_the_order_of_matlab)
{
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_number(options, VDMD_OPTION_ROWS, 1);
    for (int is_zipped = 0; is_zipped <= 1; is_zipped++) {
        fixture file = large_mat_file(is_zipped ? MAT_COMPRESSION_ZLIB : MAT_COMPRESSION_NONE);
        vdmd_matrix *matrix, *turned;
        REQUIRE_OK(load_from(&matrix, &file, NULL, NULL));
        REQUIRE_OK(load_from(&turned, &file, "u", options));
        CU_ASSERT(is_counting(matrix, 1, TIMES, STATES));
        CU_ASSERT(is_counting(turned, (slong)INNER * TIMES, OUTER, 1));
        if (!is_zipped)
            check_change_is_noticed(&file, matrix);
        vdmd_matrix_free(matrix);
        vdmd_matrix_free(turned);
        unlink(file.path);
    }
    vdmd_options_free(options);
}

static void save_and_load(void *are_right, slong index, slong worker)
{
    (void)worker;
    char path[64], source[80];
    snprintf(path, sizeof path, "saved-%ld-%ld.h5", (long)getpid(), index);
    snprintf(source, sizeof source, "%s:b", path);
    vdmd_context *ctx = vdmd_context_new();
    vdmd_matrix *a, *b, *back = NULL;
    vdmd_matrix_parse(&a, SIX, NULL, ctx);
    vdmd_matrix_parse(&b, "[1+2i 3; -1/4i 5; 6 7]", NULL, ctx);
    ((bool *)are_right)[index] =
        vdmd_matrices_save(path, (const char *[]){"a", "b"}, (const vdmd_matrix *[]){a, b}, 2,
                           ctx) == VDMD_OK &&
        vdmd_matrix_load(&back, source, NULL, ctx) == VDMD_OK && vdmd_matrix_equal(back, b);
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, a, b, back);
    vdmd_context_free(ctx);
    unlink(path);
}

TEST(named_matrices_are_saved_and_read_back_on_several_threads)
{
    bool are_right[16];
    vdmd_parallel_for(save_and_load, are_right, 16, 4);
    for (int k = 0; k < 16; k++)
        CU_ASSERT(are_right[k]);
}

#else

TEST(without_libhdf5_the_package_is_named)
{
    fixture file = new_fixture();
    FILE *stream = fopen(file.path, "wb");
    REQUIRE(stream && fputs("\x89HDF\r\n\x1a\n", stream) >= 0 && fclose(stream) == 0);
    check_refused(&file, NULL, "libhdf5-dev");
    CHECK_FAILS(vdmd_matrix_can_save("a.h5", test_ctx), VDMD_INVALID, "libhdf5-dev");
    unlink(file.path);
}

#endif
