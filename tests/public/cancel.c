/* Each route is cancelled at each of its progress lines in turn. */
#include <stdio.h>

#include <veridmd.h>

#include "io/readers.h"
#include "support/harness.h"
#include "support/matrices.h"

/* A step may be announced before its checkpoint, and an audit goes on to its next step. */
enum { MOST_LATE_LINES = 3, MOST_TURNS = 40 };

typedef struct {
    vdmd_matrix *data, *x0, *step;
    vdmd_options *options;
    vdmd_method *method;
    unsigned parts;
} job;

/* Says whether a result came back. */
typedef vdmd_status (*route)(bool *has_result, const job *j);

typedef struct {
    long lines, cancels_at;
} watch;

static void count_line(const char *line, void *user)
{
    (void)line;
    watch *w = user;
    if (w->lines == w->cancels_at)
        vdmd_context_cancel(test_ctx);
    w->lines++;
}

static long lines_of(route run, const job *j, long cancels_at, vdmd_status expected)
{
    watch w = {0, cancels_at};
    bool has_result;
    vdmd_context_on_progress(test_ctx, count_line, &w);
    vdmd_status status = run(&has_result, j);
    if (status != expected)
        printf("# at line %ld: status %d, %s\n", cancels_at, status, vdmd_context_error(test_ctx));
    CU_ASSERT_EQUAL(status, expected);
    CU_ASSERT_EQUAL(has_result, expected == VDMD_OK);
    vdmd_context_on_progress(test_ctx, NULL, NULL);
    vdmd_context_resume(test_ctx);
    return w.lines;
}

static void cancel_everywhere(route run, const job *j)
{
    long lines = lines_of(run, j, -1, VDMD_OK);
    CU_ASSERT(lines > 0);
    for (long at = 0; at < lines; at += 1 + lines / MOST_TURNS) {
        long late = lines_of(run, j, at, VDMD_CANCELLED) - at - 1;
        if (late > MOST_LATE_LINES)
            printf("# %ld more lines after line %ld\n", late, at);
        CU_ASSERT(late <= MOST_LATE_LINES);
    }
    vdmd_context_cancel(test_ctx);
    CU_ASSERT(lines_of(run, j, -1, VDMD_CANCELLED) <= MOST_LATE_LINES);
    CU_ASSERT_EQUAL(lines_of(run, j, -1, VDMD_OK), lines);
}

static vdmd_matrix *random_doubles(long rows, long columns)
{
    vdmd_random random = {(ulong)(rows * columns)};
    double *values = vdmd_allocate(rows * columns, sizeof *values);
    for (long k = 0; k < rows * columns; k++)
        values[k] = (double)vdmd_random_between(&random, -999, 999) / 1024;
    vdmd_matrix *matrix;
    REQUIRE_OK(vdmd_matrix_from_doubles(&matrix, values, rows, columns, 0, test_ctx));
    vdmd_free(values);
    return matrix;
}

static job job_of(long rows, long columns, const char *method)
{
    job j = {random_doubles(rows, columns), random_doubles(rows, 1), matrix_of("1/10"),
             vdmd_options_new(),
             .parts = VDMD_MODES | VDMD_AMPLITUDES | VDMD_SINGULAR_VALUES | VDMD_RESIDUAL};
    REQUIRE_OK(vdmd_method_load(&j.method, method, test_ctx));
    return j;
}

static void job_clear(job *j)
{
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, j->data, j->x0, j->step);
    vdmd_options_free(j->options);
    vdmd_method_free(j->method);
}

static vdmd_status dropped(bool *has_result, vdmd_matrix *result, vdmd_status status)
{
    *has_result = result != NULL;
    vdmd_matrix_free(result);
    return status;
}

static vdmd_status pinv(bool *has_result, const job *j)
{
    vdmd_matrix *result;
    vdmd_status status = vdmd_pinv(&result, NULL, j->data, test_ctx);
    return dropped(has_result, result, status);
}

static vdmd_status pinv_truncated(bool *has_result, const job *j)
{
    vdmd_matrix *result;
    vdmd_status status = vdmd_pinv_truncated(&result, NULL, j->data, j->options, test_ctx);
    return dropped(has_result, result, status);
}

static vdmd_status predict(bool *has_result, const job *j)
{
    vdmd_matrix *result;
    vdmd_status status = vdmd_predict(&result, NULL, j->data, j->x0, 10, j->options, test_ctx);
    return dropped(has_result, result, status);
}

static vdmd_status simulate(bool *has_result, const job *j)
{
    vdmd_matrix *result;
    vdmd_status status = vdmd_simulate(&result, j->data, j->x0, 10, j->method, j->step, test_ctx);
    return dropped(has_result, result, status);
}

static vdmd_status order(bool *has_result, const job *j)
{
    long found;
    char *condition;
    vdmd_matrix *residual;
    vdmd_status status = vdmd_classical_order(&found, &condition, &residual, j->method, test_ctx);
    vdmd_free(condition);
    CU_ASSERT_EQUAL(found > 0, status == VDMD_OK);
    return dropped(has_result, residual, status);
}

static vdmd_status dmd(bool *has_result, const job *j)
{
    vdmd_dmd *result;
    vdmd_status status = vdmd_dmd_compute(&result, j->data, j->parts, j->options, test_ctx);
    *has_result = result != NULL;
    vdmd_dmd_free(result);
    return status;
}

static vdmd_status audit(bool *has_result, const job *j)
{
    vdmd_audit *result;
    vdmd_status status = vdmd_audit_compute(&result, j->data, j->options, test_ctx);
    *has_result = result != NULL;
    vdmd_audit_free(result);
    return status;
}

static vdmd_status identify(bool *has_result, const job *j)
{
    vdmd_identification *result;
    vdmd_status status = vdmd_identify(&result, j->data, j->method, j->step, j->options, test_ctx);
    *has_result = result != NULL;
    vdmd_identification_free(result);
    return status;
}

TEST(exact_routes_can_be_cancelled)
{
    job j = job_of(12, 11, "euler");
    cancel_everywhere(pinv, &j);
    cancel_everywhere(dmd, &j);
    cancel_everywhere(predict, &j);
    vdmd_options_set_number(j.options, VDMD_OPTION_FIT, VDMD_FIT_ALL);
    cancel_everywhere(dmd, &j);
    job_clear(&j);
}

TEST(truncated_routes_can_be_cancelled)
{
    const long shapes[][2] = {{8, 7}, {1500, 12}, {6, 300}};
    for (size_t k = 0; k < sizeof shapes / sizeof *shapes; k++) {
        job j = job_of(shapes[k][0], shapes[k][1], "euler");
        vdmd_options_set_number(j.options, VDMD_OPTION_RANK, 3);
        cancel_everywhere(pinv_truncated, &j);
        cancel_everywhere(identify, &j);
        vdmd_options_set_number(j.options, VDMD_OPTION_CENTER, 1);
        cancel_everywhere(dmd, &j);
        vdmd_options_set_number(j.options, VDMD_OPTION_TLS, 4);
        cancel_everywhere(predict, &j);
        job_clear(&j);
    }
}

TEST(an_audit_can_be_cancelled)
{
    job j = job_of(9, 8, "euler");
    vdmd_matrix *wrong = matrix_of("[0.1 0.2 0.3]");
    vdmd_options_set_text(j.options, VDMD_OPTION_BITS, "24,80");
    cancel_everywhere(audit, &j);
    vdmd_options_set_matrix(j.options, VDMD_OPTION_YOUR_EIGENVALUES, wrong);
    cancel_everywhere(audit, &j);
    vdmd_matrix_free(wrong);
    job_clear(&j);
}

TEST(methods_can_be_cancelled)
{
    job square = job_of(3, 3, "gauss2"), wide = job_of(3, 6, "rk4");
    cancel_everywhere(simulate, &square);
    cancel_everywhere(order, &square);
    cancel_everywhere(identify, &wide);
    job_clear(&square);
    job_clear(&wide);
}

TEST(a_cancelled_context_reads_and_converts_nothing)
{
    vdmd_matrix *loaded, *half = matrix_of("1/2");
    double value;
    vdmd_context_cancel(test_ctx);
    CHECK_FAILS(vdmd_matrix_load(&loaded, source_path("examples/two-modes.npy"), NULL, test_ctx),
                VDMD_CANCELLED, "cancelled");
    CU_ASSERT_PTR_NULL(loaded);
    CHECK_FAILS(vdmd_matrix_parse(&loaded, "[1/3 2i]", NULL, test_ctx), VDMD_CANCELLED,
                "cancelled");
    CHECK_FAILS(vdmd_matrix_to_doubles(&value, half, 0, test_ctx), VDMD_CANCELLED, "cancelled");
    vdmd_matrix_free(half);
}

static bool read_and_cancel(const void *state, const vdmd_block *block)
{
    (void)block;
    ++**(long *const *)state;
    vdmd_context_cancel(test_ctx);
    return true;
}

TEST(the_search_for_nan_in_a_long_array_can_be_cancelled)
{
    long reads = 0, *counter = &reads;
    vdmd_source source = {read_and_cancel, NULL, (void *)&counter};
    vdmd_matrix *streamed = vdmd_matrix_from_source(source, 1000000, 4, false);
    CHECK_FAILS(vdmd_require_finite(streamed, &(vdmd_reading){.name = "a", .ctx = test_ctx}),
                VDMD_CANCELLED, "cancelled");
    CU_ASSERT_EQUAL(reads, 1);
    vdmd_matrix_free(streamed);
}
