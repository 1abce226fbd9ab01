#include <stdlib.h>
#include <string.h>

#include "core/decimal.h"
#include "core/random.h"
#include "support/harness.h"

static void check_fraction(const char *fraction, slong digits, const char *expected)
{
    fmpq_t x;
    fmpq_init(x);
    fmpq_set_str(x, fraction, 10);
    vdmd_text text = {0};
    vdmd_decimal_of_fmpq(&text, NULL, x, digits);
    CHECK_TEXT(text.data, expected);
    vdmd_text_clear(&text);
    fmpq_clear(x);
}

TEST(fractions_round_to_short_decimals)
{
    check_fraction("0", 5, "0");
    check_fraction("8/5", 20, "1.6");
    check_fraction("-2/3", 4, "-0.6667");
    check_fraction("1200", 6, "1200");
    check_fraction("1234567", 3, "1.23e6");
    check_fraction("99999/100000", 3, "1.00");
    check_fraction("1/3000", 2, "0.00033");
    check_fraction("1/300000", 2, "3.3e-6");
}

/* 10^k, where k is the place of the decimal's last digit. */
static void unit_in_last_place(arb_t unit, const char *decimal, slong prec)
{
    const char *point = strchr(decimal, '.'), *mark = strchr(decimal, 'e');
    slong place = mark ? strtol(mark + 1, NULL, 10) : 0;
    if (point)
        place -= (slong)strcspn(point + 1, "e");
    char power[32];
    snprintf(power, sizeof power, "1e%ld", place);
    arb_set_str(unit, power, prec);
}

static void check_printed_ball(const arb_t x, slong digits)
{
    const slong prec = 2000;
    vdmd_text middle = {0}, radius = {0};
    arb_t distance, bound;
    arf_t farthest;
    arb_init(distance);
    arb_init(bound);
    arf_init(farthest);
    vdmd_decimal_of_ball(&middle, &radius, x, digits);
    REQUIRE(arb_set_str(distance, middle.data, prec) == 0);
    arb_sub_arf(distance, distance, arb_midref(x), prec);
    arb_abs(distance, distance);
    arf_set_mag(farthest, arb_radref(x));
    arb_add_arf(distance, distance, farthest, prec);
    REQUIRE(arb_set_str(bound, radius.data, prec) == 0);
    CU_ASSERT_FALSE(arb_gt(distance, bound));
    unit_in_last_place(bound, middle.data, prec);
    CU_ASSERT_FALSE(arb_gt(distance, bound));
    vdmd_text_clear(&middle);
    vdmd_text_clear(&radius);
    arb_clear(distance);
    arb_clear(bound);
    arf_clear(farthest);
}

TEST(printed_digits_and_radius_cover_the_ball)
{
    vdmd_random random = {1};
    arb_t x;
    arb_init(x);
    for (int trial = 0; trial < 3000; trial++) {
        arb_set_si(x, (slong)vdmd_random_next(&random) >> (trial % 64));
        slong radius = vdmd_random_between(&random, 0, 1000);
        mag_set_ui_2exp_si(arb_radref(x), radius, vdmd_random_between(&random, -80, 60));
        arb_mul_2exp_si(x, x, vdmd_random_between(&random, -200, 100));
        check_printed_ball(x, vdmd_random_between(&random, 1, 40));
    }
    arb_clear(x);
}
