/* Copying and decoding, which need no library. */
#include <math.h>
#include <string.h>
#include <unistd.h>

#include "core/rounding.h"
#include "io/binary/hdf/copy.h"
#include "io/hdf/files.h"

enum { TRIALS = 400 };

/* The index, with the last running fastest, of the k-th entry of a box in the array. */
static slong index_in(const vdmd_array *array, const slong *start, const slong *sizes, slong k)
{
    slong index = 0, step = 1;
    for (int d = array->dimensions - 1; d >= 0; d--) {
        index += (start[d] + k % sizes[d]) * step;
        k /= sizes[d];
        step *= array->sizes[d];
    }
    return index;
}

static slong product(const slong *sizes, int first, int end)
{
    return first < end ? sizes[first] * product(sizes, first + 1, end) : 1;
}

/* Gives each entry its index, and fails unless the box is of whole chunks. */
static bool read_indices(char *entries, const slong *start, const slong *sizes, const void *state)
{
    const vdmd_array *array = state;
    for (slong k = 0; k < product(sizes, 0, array->dimensions); k++)
        memcpy(entries + 8 * k, &(int64_t){index_in(array, start, sizes, k)}, 8);
    bool is_whole = true;
    for (int d = 0; d < array->dimensions; d++)
        is_whole &= start[d] % FLINT_MAX(1, array->chunk[d]) == 0;
    return is_whole;
}

static void check_copy(const vdmd_array *array, const vdmd_copy_plan *plan)
{
    slong count = product(array->sizes, 0, array->dimensions), times = array->sizes[array->axis];
    slong inner = product(array->sizes, array->axis + 1, array->dimensions);
    int64_t *held = vdmd_allocate(2 * count, 8), *written = held + count;
    FILE *file = tmpfile();
    REQUIRE(file != NULL);
    CU_ASSERT(vdmd_copy_array((char *)held, -1, array, plan) == VDMD_OK);
    CU_ASSERT(vdmd_copy_array(NULL, fileno(file), array, plan) == VDMD_OK);
    CU_ASSERT(pread(fileno(file), written, (size_t)(8 * count), 0) == 8 * count);
    bool is_right = true;
    for (slong k = 0; k < count; k++) {
        slong time = k / inner % times, state = k / inner / times * inner + k % inner;
        slong at = plan->axis_is_first ? time * (count / times) + state : state * times + time;
        is_right &= held[at] == k && written[at] == k;
    }
    CU_ASSERT(is_right);
    fclose(file);
    flint_free(held);
}

TEST(a_copy_puts_each_entry_in_its_place_and_splits_no_chunk)
{
    vdmd_random random = {5};
    for (slong trial = 0; trial < TRIALS; trial++) {
        vdmd_array array = {.dimensions = 1 + (int)(trial % 4),
                            .coding = vdmd_plain_coding((vdmd_element){'i', 8, false}),
                            .read = read_indices,
                            .state = &array};
        for (int d = 0; d < array.dimensions; d++) {
            array.sizes[d] = vdmd_random_between(&random, 1, 7);
            array.chunk[d] = trial % 5 ? vdmd_random_between(&random, 1, 8) : 0;
        }
        array.axis = (int)vdmd_random_between(&random, 0, array.dimensions - 1);
        vdmd_copy_plan plan = vdmd_plan_copy(&array, vdmd_random_between(&random, 1, 3000));
        check_copy(&array, &plan);
    }
}

TEST(chunks_that_cross_the_lines_turn_the_copy)
{
    vdmd_array array = {.dimensions = 2,
                        .sizes = {1000000, 151},
                        .chunk = {1000000, 1},
                        .axis = 1,
                        .coding = vdmd_plain_coding((vdmd_element){'f', 8, false})};
    CU_ASSERT(vdmd_plan_copy(&array, 1 << 22).run == 1000000);
}

static double random_double(vdmd_random *random, slong exponent)
{
    slong most = WORD(1) << vdmd_random_between(random, 1, 52);
    return ldexp((double)vdmd_random_between(random, -most, most),
                 (int)(exponent + vdmd_random_between(random, -20, 0)));
}

/* Returns whether the value was said to be a double. */
static bool check_unpacking(double stored, const vdmd_coding *coding)
{
    fmpq_t truth, term, found;
    VDMD_EACH(fmpq, fmpq_init, truth, term, found);
    vdmd_fmpq_set_double(truth, stored);
    vdmd_fmpq_set_double(term, coding->scale);
    fmpq_mul(truth, truth, term);
    vdmd_fmpq_set_double(term, coding->offset);
    fmpq_add(truth, truth, term);
    const char *entry = (const char *)&stored;
    CU_ASSERT(vdmd_decode_exactly(found, entry, VDMD_RE, coding) && fmpq_equal(found, truth));
    double nearest;
    vdmd_decode_doubles(&nearest, 1, entry, 1, VDMD_RE, coding);
    CU_ASSERT(nearest == vdmd_fmpq_nearest_double(truth));
    vdmd_fmpq_set_double(found, nearest);
    bool is_double = vdmd_decodes_to_doubles(entry, 1, coding);
    CU_ASSERT(!is_double || fmpq_equal(found, truth));
    VDMD_EACH(fmpq, fmpq_clear, truth, term, found);
    return is_double;
}

TEST(a_packed_value_passes_for_a_double_only_if_it_is_one)
{
    vdmd_random random = {9};
    vdmd_coding coding = vdmd_plain_coding((vdmd_element){'f', 8, false});
    slong doubles = 0, trials = 20L * TRIALS;
    for (slong trial = 0; trial < trials; trial++) {
        slong exponent = trial % 8 ? 0 : -1070; /* where products underflow */
        coding.scale = random_double(&random, exponent);
        coding.offset = trial % 3 ? random_double(&random, exponent) : 0;
        doubles += check_unpacking(random_double(&random, 0), &coding);
    }
    CU_ASSERT(doubles > trials / 10 && doubles < trials * 9 / 10);
}
