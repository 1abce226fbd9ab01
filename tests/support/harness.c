#include "support/harness.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_TESTS = 1024, MOST_FAILURES_SHOWN = 10 };

vdmd_context *test_ctx;

static struct {
    const char *name;
    void (*run)(void);
} tests[MOST_TESTS];
static int test_count;

const char *source_path(const char *relative)
{
    static char path[4096];
    const char *root = getenv("SOURCE_DIR");
    snprintf(path, sizeof path, "%s/%s", root ? root : ".", relative);
    return path;
}

void register_test(const char *name, void (*run)(void))
{
    if (test_count == MOST_TESTS)
        abort();
    tests[test_count].name = name;
    tests[test_count++].run = run;
}

void check_status(vdmd_status status, vdmd_status expected, const char *fragment, const char *file,
                  unsigned line)
{
    const char *error = vdmd_context_error(test_ctx);
    char detail[512];
    snprintf(detail, sizeof detail, "wanted status %d with \"%s\", got %d with \"%s\"", expected,
             fragment, status, error);
    CU_assertImplementation(status == expected && strstr(error, fragment), line, detail, file, "",
                            CU_FALSE);
}

void check_text(const char *text, const char *expected, const char *file, unsigned line)
{
    char detail[512];
    snprintf(detail, sizeof detail, "wanted \"%s\", got \"%s\"", expected, text ? text : "(null)");
    CU_assertImplementation(text && strcmp(text, expected) == 0, line, detail, file, "", CU_FALSE);
}

void abandon_test(const char *condition, const char *file, unsigned line)
{
    CU_assertImplementation(CU_FALSE, line, condition, file, "", CU_TRUE);
    abort(); /* not reached: a fatal assertion jumps back into CUnit */
}

static bool run_test(CU_pSuite suite, int index, int number)
{
    test_ctx = vdmd_context_new();
    CU_run_test(suite, CU_add_test(suite, tests[index].name, tests[index].run));
    vdmd_context_free(test_ctx);
    bool passed = CU_get_number_of_failure_records() == 0;
    printf("%s %d - %s\n", passed ? "ok" : "not ok", number, tests[index].name);
    CU_pFailureRecord failure = CU_get_failure_list();
    for (int shown = 0; failure && shown < MOST_FAILURES_SHOWN; shown++, failure = failure->pNext)
        printf("# %s:%u: %s\n", failure->strFileName, failure->uiLineNumber, failure->strCondition);
    fflush(stdout);
    return passed;
}

static bool is_selected(const char *name, int argc, char **argv)
{
    for (int i = 1; i < argc; i++)
        if (strstr(name, argv[i]))
            return true;
    return argc == 1;
}

int main(int argc, char **argv)
{
    if (CU_initialize_registry() != CUE_SUCCESS)
        return EXIT_FAILURE;
    CU_pSuite suite = CU_add_suite("veridmd", NULL, NULL);
    int run = 0, failed = 0;
    for (int i = 0; i < test_count; i++)
        if (is_selected(tests[i].name, argc, argv))
            failed += !run_test(suite, i, ++run);
    printf("1..%d\n", run);
    CU_cleanup_registry();
    flint_cleanup_master();
    return failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
