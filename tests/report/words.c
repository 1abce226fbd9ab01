/* Options that come as words, and their names in messages. */
#include <veridmd.h>

#include "core/options.h"
#include "support/harness.h"
#include "support/matrices.h"

static void check_spelling(const char *message, unsigned style, const char *expected)
{
    char *text = vdmd_respell(message, style);
    CHECK_TEXT(text, expected);
    vdmd_free(text);
}

TEST(options_are_spelled_for_each_caller)
{
    const char *advice = "Try `center` `rank` 4, or a higher `max_bits`.";
    check_spelling(advice, VDMD_SPELL_NAMES, advice);
    check_spelling(advice, VDMD_SPELL_FLAGS, "Try --center --rank 4, or a higher --max-bits.");
    check_spelling(advice, VDMD_SPELL_KEYWORDS, "Try center=True, rank=4, or a higher `max_bits`.");
    check_spelling("give `header` no and `fit` all", VDMD_SPELL_KEYWORDS,
                   "give header=False and fit='all'");
    check_spelling("`output` FILE", VDMD_SPELL_FLAGS, "-o FILE");
    check_spelling("`unknown` and a lone `", VDMD_SPELL_FLAGS, "`unknown` and a lone `");
    check_spelling("", VDMD_SPELL_FLAGS, "");
    CU_ASSERT(!vdmd_respell(NULL, VDMD_SPELL_FLAGS));
}

TEST(each_kind_of_rank_replaces_the_one_before)
{
    vdmd_options *options = vdmd_options_new();
    vdmd_matrix *share, *none;
    REQUIRE_OK(vdmd_read_rank(&none, options, "4", test_ctx));
    CU_ASSERT(!none && vdmd_option_number(options, VDMD_OPTION_RANK, 0) == 4);
    REQUIRE_OK(vdmd_read_rank(&share, options, "0.99", test_ctx));
    CU_ASSERT(is_matrix(share, "99/100") && vdmd_option_number(options, VDMD_OPTION_RANK, 0) == 0);
    CU_ASSERT(vdmd_option_matrix(options, VDMD_OPTION_RANK_SHARE) == share);
    REQUIRE_OK(vdmd_read_rank(&none, options, "auto", test_ctx));
    CU_ASSERT(!vdmd_option_matrix(options, VDMD_OPTION_RANK_SHARE));
    CHECK_FAILS(vdmd_read_rank(&none, options, "0", test_ctx), VDMD_INVALID, "svd_rank=0");
    CHECK_FAILS(vdmd_read_rank(&none, options, "1.5", test_ctx), VDMD_INVALID, "'1.5'");
    CHECK_FAILS(vdmd_read_rank(&none, options, "99999999999999999999", test_ctx), VDMD_INVALID,
                "too large");
    CU_ASSERT(!none && vdmd_option_number(options, VDMD_OPTION_RANK_RULE, 0) == VDMD_RULE_AUTO);
    vdmd_matrix_free(share);
    vdmd_options_free(options);
}

TEST(parts_and_fits_are_read_by_name)
{
    unsigned shown;
    REQUIRE_OK(vdmd_read_parts(&shown, "modes, singular-values", false, test_ctx));
    CU_ASSERT(shown == (VDMD_MODES | VDMD_SINGULAR_VALUES));
    CHECK_FAILS(vdmd_read_parts(&shown, "modes,mode", false, test_ctx), VDMD_INVALID, "'mode'");
    CHECK_FAILS(vdmd_read_parts(&shown, "input_matrix", false, test_ctx), VDMD_INVALID, "`inputs`");
    CU_ASSERT(shown == 0);
    vdmd_options *options = vdmd_options_new();
    REQUIRE_OK(vdmd_read_fit(options, "all", test_ctx));
    CHECK_FAILS(vdmd_read_fit(options, "last", test_ctx), VDMD_INVALID, "first or all");
    CU_ASSERT(vdmd_option_number(options, VDMD_OPTION_FIT, 0) == VDMD_FIT_ALL);
    vdmd_options_free(options);
}

TEST(options_that_do_not_go_together_are_refused)
{
    REQUIRE_OK(vdmd_check_combination("simulate", "method as_double step", test_ctx));
    REQUIRE_OK(vdmd_check_combination("dmd", "certificate input_rank", test_ctx));
    CHECK_FAILS(vdmd_check_combination("simulate", "method steps", test_ctx), VDMD_INVALID,
                "go together");
    CHECK_FAILS(vdmd_check_combination("dmd", "rank certificate", test_ctx), VDMD_INVALID,
                "exact results");
    CHECK_FAILS(vdmd_check_combination("svd", "", test_ctx), VDMD_INVALID, "not a command");
}

TEST(a_step_is_one_positive_real_number)
{
    static const char *const wrong[] = {"0", "-1/2", "[1 2]", "1+1i"};
    for (size_t k = 0; k < sizeof wrong / sizeof *wrong; k++) {
        vdmd_matrix *h = matrix_of(wrong[k]);
        CHECK_FAILS(vdmd_check_step(h, test_ctx), VDMD_INVALID, "positive real");
        vdmd_matrix_free(h);
    }
    vdmd_matrix *h = matrix_of("1/10");
    REQUIRE_OK(vdmd_check_step(h, test_ctx));
    vdmd_matrix_free(h);
}
