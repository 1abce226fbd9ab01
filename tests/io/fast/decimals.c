/* Short decimals, against the reader of any number and the rounding of any fraction. */
#include <string.h>

#include "core/rounding.h"
#include "io/text/fast/plain.h"
#include "io/text/number.h"
#include "support/harness.h"
#include "support/matrices.h"

/* Returns whether the cell is plain. */
static bool check_cell(const char *text)
{
    vdmd_span cell = vdmd_span_of(text);
    vdmd_plain plain;
    if (!vdmd_plain_parse(&plain, cell))
        return false;
    fmpq_t expected, im, found;
    VDMD_EACH(fmpq, fmpq_init, expected, im, found);
    vdmd_text scratch = {0};
    vdmd_span pointed = vdmd_with_point(&scratch, cell, strchr(text, ',') ? ',' : '.');
    vdmd_decimal_get_fmpq(found, plain.value);
    CU_ASSERT(vdmd_parse_number(expected, im, pointed) == VDMD_NUMBER_OK);
    CU_ASSERT(fmpq_equal(found, expected) && fmpq_is_zero(im));
    CU_ASSERT(plain.mark == vdmd_mark_of(cell) && pointed.length == cell.length);
    CU_ASSERT(vdmd_decimal_nearest_double(plain.value) == vdmd_fmpq_nearest_double(expected));
    vdmd_text_clear(&scratch);
    VDMD_EACH(fmpq, fmpq_clear, expected, im, found);
    return true;
}

TEST(plain_cells_end_where_a_word_does)
{
    const char *const plain[] = {"9999999999999999999",
                                 "-0.0",
                                 "0.0001234567890123456789",
                                 "1e280",
                                 "1e-350",
                                 "4.940656458412465442e-324",
                                 "2.2250738585072011e-308",
                                 "2.2250738585072014e-308",
                                 "9007199254740993",
                                 "9007199254740995",
                                 "4503599627370496.5",
                                 "4503599627370497.5",
                                 "1e23",
                                 "0.9999999999999999999",
                                 "+.5",
                                 "5.",
                                 "1,5D+03",
                                 "1.234",
                                 "1,234"};
    const char *const others[] = {"18446744073709551617",
                                  "1.0000000000000000001",
                                  "1e281",
                                  "1e-351",
                                  "1e99999",
                                  "1/3",
                                  "0x10",
                                  "2i",
                                  "1e",
                                  ".",
                                  "-",
                                  "",
                                  "5,",
                                  "1.234,5",
                                  "1 2",
                                  "nan",
                                  "--1",
                                  "0.1234567:9",
                                  "0.1234567/9"};
    for (size_t k = 0; k < sizeof plain / sizeof *plain; k++)
        CU_ASSERT(check_cell(plain[k]));
    for (size_t k = 0; k < sizeof others / sizeof *others; k++)
        CU_ASSERT(!check_cell(others[k]));
}

TEST(plain_cells_are_what_any_number_reads_as)
{
    static const char characters[] = "000123456789012345678901234567890123456789..,eD-+";
    vdmd_random random = {1};
    int plain_cells = 0;
    for (int trial = 0; trial < 100000; trial++) {
        char text[32] = "";
        for (int64_t k = vdmd_random_between(&random, 0, 24); k >= 0; k--)
            text[k] = characters[vdmd_random_between(&random, 0, sizeof characters - 2)];
        plain_cells += check_cell(text);
    }
    CU_ASSERT(plain_cells > 10000);
}

TEST(short_decimals_round_as_their_fractions_at_every_exponent)
{
    vdmd_random random = {2};
    for (int trial = 0; trial < 50000; trial++) {
        unsigned long digits = vdmd_random_next(&random) >> 1 >> trial % 60;
        long exponent =
            vdmd_random_between(&random, VDMD_LEAST_SHORT_EXPONENT, VDMD_MOST_SHORT_EXPONENT);
        char text[48];
        snprintf(text, sizeof text, "-%lue%ld", digits, trial % 2 ? exponent : exponent % 4);
        REQUIRE(check_cell(text));
    }
}

TEST(a_matrix_of_decimals_holds_any_fraction)
{
    vdmd_matrix *expected = matrix_of("[0 -0.125 1/3 1e-99999 0.0016; 18446744073709551615 "
                                      "18446744073709551616 1/1024 -7e-350 1e400]");
    vdmd_matrix *found = vdmd_matrix_new_decimals(2, 5);
    fmpq_t value, sum, zero;
    VDMD_EACH(fmpq, fmpq_init, value, sum, zero);
    for (slong i = 0; i < 2; i++) {
        fmpq_zero(sum);
        for (slong j = 0; j < 5; j++) {
            vdmd_entry_fmpq(value, expected, i, j, VDMD_RE);
            vdmd_matrix_set_entry(found, i, j, value, zero);
            fmpq_add(sum, sum, value);
        }
        vdmd_matrix_sum_decimals(value, found, i);
        CU_ASSERT(fmpq_equal(value, sum));
    }
    VDMD_EACH(vdmd_matrix, vdmd_matrix_transpose, found, expected);
    CU_ASSERT(found->decimals->has_huge && vdmd_matrix_equal(found, expected));
    vdmd_matrix_set_entry(found, 3, 1, sum, sum);
    vdmd_matrix_set_entry(expected, 3, 1, sum, sum);
    CU_ASSERT(found->is_complex && vdmd_matrix_equal(found, expected));
    VDMD_EACH(fmpq, fmpq_clear, value, sum, zero);
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, found, expected);
}
