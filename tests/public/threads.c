/* Separate objects on separate threads, with the input shared. */
#include <pthread.h>
#include <string.h>

#include <veridmd.h>

#include "support/harness.h"
#include "support/matrices.h"

enum { THREADS = 4, ROUNDS = 3 };

typedef struct {
    const vdmd_matrix *snapshots, *step;
    const vdmd_method *method;
    const char *mat_file;
    vdmd_text transcript;
} job;

static void record(job *j, const vdmd_matrix *matrix)
{
    char *text =
        matrix ? vdmd_entry_format(matrix, 0, 0, VDMD_JSON, 25) : vdmd_string_copy("failed");
    vdmd_text_append(&j->transcript, text);
    vdmd_free(text);
}

static void use_everything(job *j)
{
    vdmd_context *ctx = vdmd_context_new();
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_number(options, VDMD_OPTION_RANK, 2);
    vdmd_options_set_text(options, VDMD_OPTION_BITS, "80");
    vdmd_audit *audit;
    vdmd_identification *found;
    vdmd_checker *checker;
    vdmd_matrix *loaded;
    vdmd_audit_compute(&audit, j->snapshots, options, ctx);
    record(j, audit ? vdmd_dmd_part(vdmd_audit_reference(audit), VDMD_EIGENVALUES) : NULL);
    vdmd_identify(&found, j->snapshots, j->method, j->step, NULL, ctx);
    record(j, found ? vdmd_identification_candidate(found, 0) : NULL);
    vdmd_checker_new(&checker, NULL, ctx);
    vdmd_checker_run(checker, "symbol h; expm(pi * pinv([1 2; 1 2]) * rank([h 1; 1 h]))", "job",
                     ctx);
    record(j, vdmd_checker_outcome(checker, 0)
                  ? vdmd_outcome_matrix(vdmd_checker_outcome(checker, 0))
                  : NULL);
    vdmd_matrix_load(&loaded, j->mat_file, NULL, ctx);
    record(j, loaded);
    vdmd_matrix_free(loaded);
    vdmd_checker_free(checker);
    vdmd_identification_free(found);
    vdmd_audit_free(audit);
    vdmd_options_free(options);
    vdmd_context_free(ctx);
}

static void *work(void *argument)
{
    for (int round = 0; round < ROUNDS; round++)
        use_everything(argument);
    vdmd_thread_cleanup();
    return NULL;
}

TEST(threads_get_what_one_thread_gets)
{
    vdmd_matrix *snapshots =
        matrix_of("[1 0.9 0.82 0.75 0.7; 0 0.1 0.17 0.22 0.25; 1 1.1 1.25 1.4 1.6]");
    vdmd_matrix *step = matrix_of("1/10");
    vdmd_method *method;
    REQUIRE_OK(vdmd_method_load(&method, "sdirk2", test_ctx));
    job jobs[THREADS + 1];
    pthread_t threads[THREADS];
    for (int k = 0; k <= THREADS; k++)
        jobs[k] =
            (job){snapshots, step, method, source_path("tests/io/fixtures/base-zipped.mat"), {0}};
    for (int k = 0; k < THREADS; k++)
        REQUIRE(pthread_create(&threads[k], NULL, work, &jobs[k]) == 0);
    for (int round = 0; round < ROUNDS; round++)
        use_everything(&jobs[THREADS]);
    CU_ASSERT_PTR_NULL(strstr(jobs[THREADS].transcript.data, "failed"));
    for (int k = 0; k < THREADS; k++) {
        pthread_join(threads[k], NULL);
        CHECK_TEXT(jobs[k].transcript.data, jobs[THREADS].transcript.data);
    }
    for (int k = 0; k <= THREADS; k++)
        vdmd_text_clear(&jobs[k].transcript);
    vdmd_method_free(method);
    vdmd_matrix_free(snapshots);
    vdmd_matrix_free(step);
}
