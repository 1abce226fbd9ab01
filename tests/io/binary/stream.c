/* A streamed file that changes behind its size and its time of modification. */
#include <fcntl.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <veridmd/dmd.h>

#include "core/parallel.h"
#include "io/binary/npy.h"
#include "support/harness.h"
#include "support/matrices.h"

enum { OFFSET = 128, TRIALS = 60, READS = 32, THREADS = 4 };

/* Entry k of the file is k. */
typedef struct {
    vdmd_npy npy;
    int descriptor;
    size_t bytes;
    char *map;
    struct stat made;
    vdmd_matrix *matrix;
} mapped;

static mapped mapped_file(slong rows, slong columns, bool is_fortran)
{
    char path[] = "stream-XXXXXX";
    mapped m = {.npy = {.type = {'f', sizeof(double), false},
                        .is_fortran = is_fortran,
                        .rows = rows,
                        .columns = columns,
                        .offset = OFFSET,
                        .entry_bytes = sizeof(double)},
                .descriptor = mkstemp(path),
                .bytes = OFFSET + (size_t)(rows * columns) * sizeof(double)};
    REQUIRE(unlink(path) == 0 && ftruncate(m.descriptor, (off_t)m.bytes) == 0);
    m.map = mmap(NULL, m.bytes, PROT_READ | PROT_WRITE, MAP_SHARED, m.descriptor, 0);
    REQUIRE(m.map != MAP_FAILED);
    for (slong k = 0; k < rows * columns; k++)
        ((double *)(m.map + OFFSET))[k] = (double)k;
    REQUIRE(fstat(m.descriptor, &m.made) == 0);
    m.matrix =
        vdmd_npy_stream(&m.npy, vdmd_steady_new(m.descriptor, OFFSET, (slong)m.bytes - OFFSET));
    return m;
}

static void mapped_clear(mapped *m)
{
    munmap(m->map, m->bytes);
    vdmd_matrix_free(m->matrix);
}

static slong index_of(const mapped *m, slong i, slong j)
{
    return m->npy.is_fortran ? j * m->npy.rows + i : i * m->npy.columns + j;
}

static void flip_bit(const mapped *m, slong i, slong j, slong bit)
{
    unsigned char *entry = (unsigned char *)m->map + OFFSET + index_of(m, i, j) * 8;
    entry[bit / 8] ^= 1U << bit % 8;
    REQUIRE(futimens(m->descriptor, (struct timespec[]){m->made.st_atim, m->made.st_mtim}) == 0);
}

static vdmd_block block_around(const mapped *m, slong i, slong j, vdmd_random *random)
{
    slong row = vdmd_random_between(random, 0, i), column = vdmd_random_between(random, 0, j);
    return (vdmd_block){.row = row,
                        .column = column,
                        .rows = vdmd_random_between(random, i + 1, m->npy.rows) - row,
                        .columns = vdmd_random_between(random, j + 1, m->npy.columns) - column};
}

typedef struct {
    const mapped *file;
    vdmd_block blocks[READS];
    atomic_long refused, wrong;
} readings;

static void read_one(void *state, slong k, slong worker)
{
    (void)worker;
    readings *r = state;
    vdmd_block b = r->blocks[k];
    b.re = vdmd_allocate(b.rows * b.columns, sizeof *b.re);
    b.row_stride = b.columns;
    b.column_stride = 1;
    bool is_read = vdmd_matrix_read(r->file->matrix, &b), is_right = true;
    for (slong i = 0; is_read && i < b.rows; i++)
        for (slong j = 0; j < b.columns; j++)
            is_right &=
                b.re[i * b.columns + j] == (double)index_of(r->file, b.row + i, b.column + j);
    r->refused += !is_read;
    r->wrong += !is_right;
    flint_free(b.re);
}

/* Reads blocks that all hold entry (i, j), and counts those that are refused. */
static slong refusals(const mapped *m, slong i, slong j, slong count, vdmd_random *random)
{
    readings r = {.file = m};
    for (slong k = 0; k < count; k++)
        r.blocks[k] = block_around(m, i, j, random);
    vdmd_parallel_for(read_one, &r, count, THREADS);
    CU_ASSERT(r.wrong == 0);
    return r.refused;
}

TEST(one_changed_bit_fails_every_block_that_holds_it)
{
    const slong shapes[][2] = {{1, 1}, {37, 5}, {601, 151}, {3, 40001}, {40001, 2}};
    vdmd_random random = {11};
    for (slong trial = 0; trial < TRIALS; trial++) {
        slong rows = shapes[trial % 5][0], columns = shapes[trial % 5][1];
        mapped m = mapped_file(rows, columns, trial % 2);
        bool is_last = trial < 10; /* where the file ends inside a chunk */
        slong i = is_last ? rows - 1 : vdmd_random_between(&random, 0, rows - 1);
        slong j = is_last ? columns - 1 : vdmd_random_between(&random, 0, columns - 1);
        slong bit = vdmd_random_between(&random, 0, 63);
        CU_ASSERT(refusals(&m, i, j, trial % 3 ? 1 : READS, &random) == 0);
        flip_bit(&m, i, j, bit);
        CU_ASSERT(refusals(&m, i, j, READS, &random) == READS);
        flip_bit(&m, i, j, bit); /* so it was the content, and not the time, that failed them */
        CU_ASSERT(refusals(&m, i, j, 1, &random) == 0);
        mapped_clear(&m);
    }
}

TEST(no_ball_is_given_for_data_that_changed_through_a_map)
{
    mapped m = mapped_file(3000, 6, false);
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_number(options, VDMD_OPTION_RANK, 1);
    vdmd_dmd *dmd;
    REQUIRE_OK(vdmd_dmd_compute(&dmd, m.matrix, VDMD_EIGENVALUES, options, test_ctx));
    vdmd_dmd_free(dmd);
    flip_bit(&m, 1234, 3, 0);
    CHECK_FAILS(vdmd_dmd_compute(&dmd, m.matrix, VDMD_EIGENVALUES, options, test_ctx), VDMD_IO,
                "changed");
    vdmd_options_free(options);
    mapped_clear(&m);
}
