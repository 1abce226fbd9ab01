/* The public functions inside a host that has changed how the processor and MPFR compute. */
#include <fenv.h>
#include <math.h>
#include <string.h>

#include <veridmd.h>

#include "support/harness.h"

#if defined(__x86_64__)
#include <xmmintrin.h>
#endif

typedef enum { PLAIN, UPWARD, DOWNWARD, TOWARD_ZERO, FLUSHING, TRAPPING, NARROW_MPFR, HOSTS } host;

/* Flushing is what linking with -Ofast sets up. */
static void become(host kind)
{
    const int modes[HOSTS] = {FE_TONEAREST, FE_UPWARD,    FE_DOWNWARD, FE_TOWARDZERO,
                              FE_TONEAREST, FE_TONEAREST, FE_TONEAREST};
    fesetenv(FE_DFL_ENV);
    fesetround(modes[kind]);
    mpfr_set_emin(kind == NARROW_MPFR ? -20 : MPFR_EMIN_DEFAULT);
    mpfr_set_emax(kind == NARROW_MPFR ? 20 : MPFR_EMAX_DEFAULT);
    mpfr_clear_flags();
#if defined(__x86_64__)
    enum { FLUSH_TO_ZERO = 0x8000, DENORMALS_ARE_ZERO = 0x40 };
    if (kind == FLUSHING)
        _mm_setcsr(_mm_getcsr() | FLUSH_TO_ZERO | DENORMALS_ARE_ZERO);
    if (kind == TRAPPING)
        _mm_setcsr(_mm_getcsr() & ~(_MM_MASK_UNDERFLOW | _MM_MASK_OVERFLOW | _MM_MASK_INEXACT));
#endif
}

typedef struct {
    long rounding, exceptions, control, least_exponent, most_exponent, flags;
} state;

static state observe(void)
{
    state now = {fegetround(),    fetestexcept(FE_ALL_EXCEPT), 0, mpfr_get_emin(),
                 mpfr_get_emax(), (long)mpfr_flags_save()};
#if defined(__x86_64__)
    now.control = _mm_getcsr();
#endif
    return now;
}

static state hosts_own;
static int changes, lines_heard;

static void look_for_change(void)
{
    state now = observe();
    changes += memcmp(&now, &hosts_own, sizeof now) != 0;
}

static void listen(const char *line, void *user)
{
    (void)line;
    (void)user;
    lines_heard++;
    look_for_change();
}

/* Runs `work` in each host, which it must leave as it was, and then `check` in a plain one. */
static void in_each_host(void (*work)(void *result), void (*check)(void *result), void *result)
{
    vdmd_context_on_progress(test_ctx, listen, NULL);
    for (host kind = PLAIN; kind < HOSTS; kind++) {
        become(kind);
        hosts_own = observe();
        changes = 0;
        work(result);
        look_for_change();
        become(PLAIN);
        CU_ASSERT_EQUAL(changes, 0);
        check(result);
    }
}

static void find_rank(void *rank)
{
    const double values[] = {1, 0, 0, 1e-310};
    vdmd_matrix *x;
    REQUIRE_OK(vdmd_matrix_from_doubles(&x, values, 2, 2, VDMD_ROW_MAJOR, test_ctx));
    REQUIRE_OK(vdmd_pinv(NULL, rank, x, test_ctx));
    char *entry = vdmd_entry_format(x, 1, 1, VDMD_SHORT, 3);
    char *component = vdmd_component_format(x, 1, 1, VDMD_RE, VDMD_SHORT, 3);
    CU_ASSERT(strstr(entry, "1.00e-310") && strstr(component, "1.00e-310"));
    vdmd_free(entry);
    vdmd_free(component);
    vdmd_matrix_free(x);
}

static void check_rank(void *rank)
{
    CU_ASSERT_EQUAL(*(long *)rank, 2);
    CU_ASSERT(lines_heard > 0);
}

TEST(a_subnormal_counts_towards_the_rank)
{
    long rank;
    in_each_host(find_rank, check_rank, &rank);
}

static void find_eigenvalues(void *found)
{
    const double values[] = {4e-308, 2e-308, 1e-308};
    vdmd_matrix *snapshots;
    vdmd_options *options = vdmd_options_new();
    REQUIRE_OK(vdmd_matrix_from_doubles(&snapshots, values, 1, 3, VDMD_ROW_MAJOR, test_ctx));
    for (long rank = 0; rank <= 1; rank++) {
        vdmd_dmd *dmd;
        vdmd_options_set_number(options, VDMD_OPTION_RANK, rank);
        REQUIRE_OK(vdmd_dmd_compute(&dmd, snapshots, VDMD_EIGENVALUES, options, test_ctx));
        ((double *)found)[rank] =
            vdmd_entry_double(vdmd_dmd_part(dmd, VDMD_EIGENVALUES), 0, 0, VDMD_RE);
        vdmd_dmd_free(dmd);
    }
    vdmd_options_free(options);
    vdmd_matrix_free(snapshots);
}

static void check_eigenvalues(void *found)
{
    for (int rank = 0; rank <= 1; rank++)
        CU_ASSERT(fabs(((double *)found)[rank] - 0.5) < 1e-15);
}

TEST(subnormal_snapshots_keep_their_eigenvalue)
{
    double found[2];
    in_each_host(find_eigenvalues, check_eigenvalues, found);
}

enum { NUMBERS = 5 };

/* As an array, entry by entry, and through the option AS_DOUBLE. */
static void round_numbers(void *result)
{
    double(*rounded)[NUMBERS] = result;
    vdmd_options *options = vdmd_options_new();
    for (long as_double = 0; as_double <= 1; as_double++) {
        vdmd_matrix *a;
        vdmd_options_set_number(options, VDMD_OPTION_AS_DOUBLE, as_double);
        REQUIRE_OK(vdmd_matrix_parse(&a, "[1/3 0.1 1e50 1e-50 1e-320]", options, test_ctx));
        REQUIRE_OK(vdmd_matrix_to_doubles(rounded[2 * as_double], a, VDMD_ROW_MAJOR, test_ctx));
        for (long k = 0; k < NUMBERS; k++)
            rounded[2 * as_double + 1][k] = vdmd_entry_double(a, 0, k, VDMD_RE);
        vdmd_matrix_free(a);
    }
    vdmd_options_free(options);
}

static void check_numbers(void *result)
{
    const double nearest[NUMBERS] = {1.0 / 3, 0.1, 1e50, 1e-50, 1e-320};
    for (int k = 0; k < 4 * NUMBERS; k++)
        CU_ASSERT(((double *)result)[k] == nearest[k % NUMBERS]);
}

TEST(numbers_round_to_the_nearest_double)
{
    double rounded[4][NUMBERS];
    in_each_host(round_numbers, check_numbers, rounded);
}

/* The first run's figures, and the last one's. */
typedef struct {
    double digits[2][5];
    int runs;
    bool holds;
} figures;

static void audit_and_check(void *result)
{
    figures *f = result;
    vdmd_matrix *snapshots;
    vdmd_audit *audit;
    vdmd_checker *checker;
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_text(options, VDMD_OPTION_BITS, "24,100,200");
    REQUIRE_OK(vdmd_context_set(test_ctx, VDMD_THREADS, 3));
    REQUIRE_OK(vdmd_matrix_parse(&snapshots, "[1e9 3e8 7e7 2e7; 1 2/3 5e8 1e9]", NULL, test_ctx));
    REQUIRE_OK(vdmd_audit_compute(&audit, snapshots, options, test_ctx));
    for (long k = 0; k < 5; k++)
        f->digits[f->runs > 0][k] = vdmd_audit_eigenvalue_digits(audit, k, 0);
    f->runs++;
    REQUIRE_OK(vdmd_checker_new(&checker, NULL, test_ctx));
    REQUIRE_OK(vdmd_checker_run(checker, "assert abs(sqrt(2e60)^2 - 2e60) < 1e-30", "-", test_ctx));
    f->holds = vdmd_outcome_verdict(vdmd_checker_outcome(checker, 0)) == VDMD_HOLDS;
    vdmd_checker_free(checker);
    vdmd_audit_free(audit);
    vdmd_options_free(options);
    vdmd_matrix_free(snapshots);
}

static void check_figures(void *result)
{
    const figures *f = result;
    CU_ASSERT(f->holds && f->digits[0][4] > 50);
    for (int k = 0; f->runs > 1 && k < 5; k++)
        CU_ASSERT(f->digits[0][k] == f->digits[1][k]);
}

TEST(audits_and_claims_are_those_of_a_plain_host)
{
    in_each_host(audit_and_check, check_figures, &(figures){0});
}
