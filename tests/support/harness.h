/* CUnit tests that register themselves and report in TAP. Arguments of a test program select the
 * tests whose names contain one of them. */
#ifndef TESTS_HARNESS_H
#define TESTS_HARNESS_H

#include "core/context.h"

#if !__has_include(<CUnit/CUnit.h>)
#error "The tests need CUnit (Debian package: libcunit1-dev)"
#endif
#include <CUnit/CUnit.h>

/* Fresh for each test. */
extern vdmd_context *test_ctx;

/* A path under the source tree, valid until the next call. */
const char *source_path(const char *relative);

void register_test(const char *name, void (*run)(void));

#define TEST(name)                                                                                 \
    static void name(void);                                                                        \
    __attribute__((constructor)) static void register_##name(void)                                 \
    {                                                                                              \
        register_test(#name, name);                                                                \
    }                                                                                              \
    static void name(void)

void check_status(vdmd_status status, vdmd_status expected, const char *fragment, const char *file,
                  unsigned line);
void check_text(const char *text, const char *expected, const char *file, unsigned line);
_Noreturn void abandon_test(const char *condition, const char *file, unsigned line);

/* Ends the test unless the condition holds. */
#define REQUIRE(condition) ((condition) ? (void)0 : abandon_test(#condition, __FILE__, __LINE__))
/* Ends the test, showing the context's message, unless the call succeeds. */
#define REQUIRE_OK(call)                                                                           \
    ((call) == VDMD_OK ? (void)0 : abandon_test(vdmd_context_error(test_ctx), __FILE__, __LINE__))
/* The call returns this status, with a message that contains the fragment. */
#define CHECK_FAILS(call, status, fragment) check_status(call, status, fragment, __FILE__, __LINE__)
#define CHECK_TEXT(text, expected) check_text(text, expected, __FILE__, __LINE__)

#endif
