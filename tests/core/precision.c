#include "core/precision.h"
#include "support/harness.h"

static vdmd_status needs_bits(void *state, slong prec)
{
    return prec >= *(slong *)state ? VDMD_OK : VDMD_UNDECIDED;
}

TEST(precision_rises_to_the_cap_and_no_further)
{
    REQUIRE_OK(vdmd_context_set(test_ctx, VDMD_MAX_BITS, 1000));
    slong needed = 1000;
    REQUIRE_OK(vdmd_raise_precision(needs_bits, &needed, "it", test_ctx));
    needed = 1001;
    CHECK_FAILS(vdmd_raise_precision(needs_bits, &needed, "it", test_ctx), VDMD_UNDECIDED,
                "could not prove it within 1000 bits");
}

TEST(a_refused_setting_keeps_its_value)
{
    for (vdmd_setting setting = VDMD_DIGITS; setting <= VDMD_THREADS; setting++) {
        REQUIRE_OK(vdmd_context_set(test_ctx, setting, 64));
        CHECK_FAILS(vdmd_context_set(test_ctx, setting, -1), VDMD_INVALID, "not -1");
        CU_ASSERT_EQUAL(vdmd_context_get(test_ctx, setting), 64);
    }
}

static vdmd_status cancels(void *state, slong prec)
{
    (void)prec;
    ++*(int *)state;
    vdmd_context_cancel(test_ctx);
    return VDMD_OK;
}

TEST(a_cancelled_attempt_counts_for_nothing_until_the_context_resumes)
{
    int attempts = 0;
    for (int round = 0; round < 2; round++)
        CHECK_FAILS(vdmd_raise_precision(cancels, &attempts, "it", test_ctx), VDMD_CANCELLED,
                    "cancelled");
    CU_ASSERT_EQUAL(attempts, 1);
    vdmd_context_resume(test_ctx);
    slong needed = 100;
    REQUIRE_OK(vdmd_raise_precision(needs_bits, &needed, "it", test_ctx));
}
