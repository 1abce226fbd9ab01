#include <math.h>

#include <veridmd/io.h>

#include "io/snapshots/files.h"
#include "io/snapshots/mask.h"
#include "support/harness.h"

enum { STATES = 5000, WIDTH = 40, BLOCKS = 60 };

static bool is_out(slong state)
{
    return state % 3 == 1 || (state > 700 && state < 4300);
}

/* Each entry is its own place in the whole. */
static vdmd_matrix *numbered_matrix(void)
{
    double *values = vdmd_allocate((slong)STATES * WIDTH, 2 * sizeof *values);
    for (slong k = 0; k < 2L * STATES * WIDTH; k++)
        values[k] = (double)k;
    return vdmd_matrix_adopt_doubles(values, STATES, WIDTH, VDMD_COMPLEX);
}

static bool block_is_right(const vdmd_matrix *restored, vdmd_block block)
{
    bool is_right = vdmd_matrix_read(restored, &block);
    for (slong i = block.row; i < block.row + block.rows; i++)
        for (slong j = block.column; j < block.column + block.columns; j++) {
            slong at =
                (i - block.row) * block.row_stride + (j - block.column) * block.column_stride;
            double place = (double)(2 * (i * WIDTH + j));
            is_right &= vdmd_entry_is_missing(restored, i, j) == is_out(i);
            is_right &= is_out(i) ? isnan(block.re[at]) && isnan(block.im[at])
                                  : block.re[at] == place && block.im[at] == place + 1;
        }
    return is_right;
}

TEST(leaving_states_out_and_restoring_them_moves_no_other_entry)
{
    vdmd_mask mask = {.states = STATES, .is_out = vdmd_allocate(STATES, sizeof(bool))};
    for (slong i = 0; i < STATES; i++) {
        mask.is_out[i] = is_out(i);
        mask.count += is_out(i);
    }
    vdmd_matrix *kept = numbered_matrix(), *restored;
    vdmd_mask_apply(&kept, &mask);
    CU_ASSERT_EQUAL(kept->rows, STATES - mask.count);
    CU_ASSERT_EQUAL(kept->storage, VDMD_STORED_BINARY);
    REQUIRE_OK(vdmd_matrix_restore(&restored, kept, &mask, VDMD_STATE_ROWS, test_ctx));
    double *values = vdmd_allocate((slong)STATES * WIDTH, 2 * sizeof *values);
    for (slong k = 0; k < BLOCKS; k++) {
        slong row = k * 971 % STATES, column = k * 7 % WIDTH;
        vdmd_block block = vdmd_block_of_array(values, (STATES - row) / (1 + k % 4), WIDTH - column,
                                               VDMD_COMPLEX | (k % 2 ? VDMD_COLUMN_MAJOR : 0));
        block.row = row;
        block.column = column;
        CU_ASSERT(block_is_right(restored, block));
    }
    CU_ASSERT_EQUAL(vdmd_matrix_to_doubles(values, restored, VDMD_COMPLEX, test_ctx), VDMD_OK);
    vdmd_free(values);
    vdmd_matrix_free(restored);
    CHECK_FAILS(vdmd_matrix_restore(&restored, kept, &mask, VDMD_STATE_COLUMNS, test_ctx),
                VDMD_INVALID, "states were kept");
    vdmd_matrix_free(kept);
    vdmd_mask_clear(&mask);
}

TEST(an_order_of_a_locale_that_ignores_marks_gives_way_to_the_numbers)
{
    static const char *const given[] = {"0.5/U", "0/U", "10/U", "1e-05/U", "1/U", "2/U"};
    static const char *const wanted[] = {"0/U", "1e-05/U", "0.5/U", "1/U", "2/U", "10/U"};
    vdmd_files files = {0};
    for (int k = 0; k < 6; k++)
        REQUIRE_OK(vdmd_files_add(&files, given[k], test_ctx));
    vdmd_files_order(&files, test_ctx);
    for (int k = 0; k < 6; k++)
        CHECK_TEXT(files.at[k], wanted[k]);
    vdmd_files_clear(&files);
}

TEST(loading_snapshots_refuses_null_and_leaves_no_output)
{
    const char *const sources[] = {"[1 2]", NULL};
    vdmd_matrix *x, *z;
    vdmd_mask *mask;
    CHECK_FAILS(vdmd_snapshots_load(&x, &z, &mask, NULL, 1, NULL, NULL, test_ctx), VDMD_INVALID,
                "missing");
    CHECK_FAILS(vdmd_snapshots_load(&x, &z, &mask, sources, 2, NULL, NULL, test_ctx), VDMD_INVALID,
                "missing");
    CHECK_FAILS(vdmd_snapshots_load(&x, &z, &mask, sources, 1, "[1 x]", NULL, test_ctx),
                VDMD_INVALID, "`next`");
    CU_ASSERT(!x && !z && !mask);
    REQUIRE_OK(vdmd_snapshots_load(&x, NULL, NULL, sources, 1, NULL, NULL, test_ctx));
    CU_ASSERT_EQUAL(vdmd_matrix_columns(x), 2);
    vdmd_matrix_free(x);
}
