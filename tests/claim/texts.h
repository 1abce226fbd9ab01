/* Running a claim text, and checking its first outcome. */
#ifndef VDMD_TESTS_CLAIM_TEXTS_H
#define VDMD_TESTS_CLAIM_TEXTS_H

#include <veridmd/claim.h>

#include "support/harness.h"

typedef struct {
    const char *file;
    unsigned line;
} test_place;

#define HERE ((test_place){__FILE__, __LINE__})
#define IS(text, verdict, grade) check_verdict(text, VDMD_##verdict, VDMD_GRADE_##grade, HERE)
#define TRUE_(text) IS("assert " text, HOLDS, EXACT)
#define PRINTS(text, value) check_field(text, VDMD_PRINTED, value, HERE)
#define EXCEPTS(text, list) check_exceptions(text, list, HERE)
#define FAILS(text, status, fragment) check_failure(text, VDMD_##status, fragment, HERE)
#define BLOCK(text) "claim 'c'\n" text "\nend"

/* Without this, texts run at 1000 bits at most, and so with balls alone. */
void allow_algebra(void);
/* The caller frees the checker. */
const vdmd_outcome *outcome_of(vdmd_checker **checker, const char *text);
void check_verdict(const char *text, vdmd_verdict verdict, vdmd_grade grade, test_place at);
void check_field(const char *text, vdmd_outcome_field field, const char *expected, test_place at);
void check_exceptions(const char *text, const char *expected, test_place at);
void check_failure(const char *text, vdmd_status status, const char *fragment, test_place at);

#endif
