/* Whatever goes wrong on one member ends the call on all, with one status and one message. */
#include <string.h>

#include "support/harness.h"
#include "support/matrices.h"
#include "team/threads.h"

enum { MEMBERS = 3, ODD_ONE = 1 };
static const long borders[] = {0, 100, 250, 300};

typedef enum { FAILING_READ, OTHER_RANK, OTHER_INPUTS, CANCELLED, OWN_FAILURE, NO_RANK } trouble;
typedef enum { MODES, PREDICTION, AUDIT } task;

typedef struct {
    trouble trouble;
    task task;
    const vdmd_matrix *data, *inputs[2], *future[2];
    const vdmd_matrix *held; /* the odd one's rows, of which so many more reads succeed: */
    long reads_left;
    vdmd_status statuses[MEMBERS];
    char *messages[MEMBERS];
} trial;

static bool read_for_a_while(const void *state, const vdmd_block *block)
{
    trial *t = *(trial *const *)state;
    t->reads_left--;
    return t->reads_left >= 0 && vdmd_matrix_read(t->held, block);
}

static vdmd_status do_task(task what, const vdmd_matrix *data, const vdmd_matrix *column,
                           vdmd_options *options, vdmd_context *ctx)
{
    vdmd_dmd *dmd = NULL;
    vdmd_matrix *trajectory = NULL;
    vdmd_audit *audit = NULL;
    bool in_span;
    vdmd_status status = VDMD_OK;
    vdmd_options_set_matrix(options, VDMD_OPTION_YOUR_MODES, column);
    if (what == MODES)
        status = vdmd_dmd_compute(&dmd, data, VDMD_MODES, options, ctx);
    if (what == PREDICTION)
        status = vdmd_predict(&trajectory, &in_span, data, column, 2, options, ctx);
    if (what == AUDIT)
        status = vdmd_audit_compute(&audit, data, options, ctx);
    vdmd_dmd_free(dmd);
    vdmd_matrix_free(trajectory);
    vdmd_audit_free(audit);
    return status;
}

static vdmd_options *options_for(const trial *t, bool is_odd)
{
    vdmd_options *options = vdmd_options_new();
    vdmd_options_set_number(options, VDMD_OPTION_CENTER, 1);
    if (t->trouble != NO_RANK)
        vdmd_options_set_number(options, VDMD_OPTION_RANK,
                                is_odd && t->trouble == OTHER_RANK ? 2 : 1);
    vdmd_options_set_matrix(options, VDMD_OPTION_INPUTS, t->inputs[is_odd]);
    vdmd_options_set_matrix(options, VDMD_OPTION_FUTURE_INPUTS, t->future[is_odd]);
    return options;
}

static void work(const member *me, void *state)
{
    trial *t = state;
    bool is_odd = me->index == ODD_ONE;
    vdmd_matrix *held = rows_of(t->data, me, 1), *flaky = NULL;
    vdmd_matrix *column = waves(held->rows, 1, 1, false);
    if (is_odd && t->trouble == FAILING_READ) {
        t->held = held;
        flaky = vdmd_matrix_from_source((vdmd_source){read_for_a_while, NULL, (void *)&t},
                                        held->rows, held->columns, false);
    }
    vdmd_options *options = options_for(t, is_odd);
    vdmd_matrix_share(flaky ? flaky : held, me->ctx);
    if (is_odd && t->trouble == CANCELLED)
        vdmd_context_cancel(me->ctx);
    t->statuses[me->index] = is_odd && t->trouble == OWN_FAILURE
                                 ? vdmd_team_agree("my solver diverged", me->ctx)
                                 : do_task(t->task, flaky ? flaky : held, column, options, me->ctx);
    t->messages[me->index] = vdmd_string_copy(vdmd_context_error(me->ctx));
    vdmd_options_free(options);
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, held, flaky, column);
}

/* Returns the status of all. */
static vdmd_status run_trial(trial *t, const char *fragment)
{
    vdmd_matrix *data = waves(borders[MEMBERS], 5, 1e-3, false);
    t->data = data;
    CU_ASSERT(run_team(work, t, MEMBERS, borders));
    for (int k = MEMBERS - 1; k >= 0; k--) {
        CU_ASSERT(t->statuses[k] == t->statuses[0]);
        if (t->statuses[k] != VDMD_OK)
            CHECK_TEXT(t->messages[k],
                       strstr(t->messages[0], fragment) ? t->messages[0] : fragment);
        vdmd_free(t->messages[k]);
    }
    vdmd_matrix_free(data);
    return t->statuses[0];
}

/* Only a read for advice may fail unseen. */
TEST(a_read_may_fail_at_any_point)
{
    for (task what = MODES; what <= AUDIT; what++) {
        long failures = 0;
        trial t = {FAILING_READ, what, .reads_left = -1};
        for (long reads = 0; t.reads_left < 0; reads++) {
            t.reads_left = reads;
            vdmd_status status = run_trial(&t, "while it was being read (in process 1)");
            CU_ASSERT(status == VDMD_IO ||
                      (status == VDMD_OK && (t.reads_left >= 0 || what == AUDIT)));
            failures += status == VDMD_IO;
        }
        CU_ASSERT(failures >= 4);
    }
}

TEST(members_that_differ_are_found_out)
{
    vdmd_matrix *u = matrix_of("[1 0 2 1]"), *other = matrix_of("[1 0 2 3/2]");
    CU_ASSERT(run_trial(&(trial){OTHER_RANK, .task = MODES}, "differ at the options") ==
              VDMD_INVALID);
    CU_ASSERT(run_trial(&(trial){OTHER_INPUTS, .inputs = {u, other}}, "differ at the options") ==
              VDMD_INVALID);
    vdmd_matrix *future = matrix_of("[1 2]"), *other_future = matrix_of("[1 3]");
    trial forecast = {OTHER_INPUTS, PREDICTION, .inputs = {u, u}, .future = {future, other_future}};
    CU_ASSERT(run_trial(&forecast, "differ at the options") == VDMD_INVALID);
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, u, other, future, other_future);
}

TEST(one_member_can_stop_the_others)
{
    CU_ASSERT(run_trial(&(trial){CANCELLED, .task = MODES}, "cancelled") == VDMD_CANCELLED);
    CU_ASSERT(run_trial(&(trial){OWN_FAILURE, .task = MODES}, "my solver diverged") ==
              VDMD_INVALID);
}

TEST(exact_work_is_never_done_on_a_share)
{
    CU_ASSERT(run_trial(&(trial){NO_RANK, .task = MODES}, "without a `rank`") == VDMD_UNSHARED);
    CU_ASSERT(run_trial(&(trial){NO_RANK, .task = PREDICTION}, "without a `rank`") ==
              VDMD_UNSHARED);
}

static bool combine_alone(int64_t *values, long count, vdmd_combination how, void *works)
{
    (void)how;
    if (!*(bool *)works)
        memset(values, 0xff, (size_t)count * sizeof *values);
    return *(bool *)works;
}

TEST(other_calls_refuse_a_share)
{
    bool works = true;
    vdmd_matrix *s = waves(20, 4, 0, false), *one = matrix_of("1"), *out;
    vdmd_method *euler;
    vdmd_identification *found;
    long rank;
    REQUIRE_OK(vdmd_method_load(&euler, "euler", test_ctx));
    CHECK_FAILS(vdmd_matrix_share(s, test_ctx), VDMD_INVALID, "no team");
    CHECK_FAILS(vdmd_team_join(1, 1, combine_alone, &works, test_ctx), VDMD_INVALID,
                "member 1 of 1");
    CHECK_FAILS(vdmd_team_join(0, 1, NULL, NULL, test_ctx), VDMD_INVALID, "is missing");
    REQUIRE_OK(vdmd_team_join(0, 1, combine_alone, &works, test_ctx));
    CHECK_FAILS(vdmd_matrix_share(NULL, test_ctx), VDMD_INVALID, "has no matrix to share");
    CHECK_FAILS(vdmd_matrix_share(one, test_ctx), VDMD_INVALID, "only doubles");
    CHECK_FAILS(vdmd_matrix_load_shared(&out, "[1]", s, NULL, 0, 1, NULL, test_ctx), VDMD_INVALID,
                "is missing");
    REQUIRE_OK(vdmd_matrix_share(s, test_ctx));
    CHECK_FAILS(vdmd_pinv(&out, &rank, s, test_ctx), VDMD_UNSHARED, "all the rows");
    CHECK_FAILS(vdmd_pinv_truncated(&out, &rank, s, NULL, test_ctx), VDMD_UNSHARED, "all the rows");
    CHECK_FAILS(vdmd_double_rank(&rank, s, NULL, test_ctx), VDMD_UNSHARED, "all the rows");
    CHECK_FAILS(vdmd_identify(&found, s, euler, one, NULL, test_ctx), VDMD_UNSHARED,
                "all the rows");
    works = false;
    CHECK_FAILS(vdmd_team_agree(NULL, test_ctx), VDMD_IO, "exchange");
    works = true;
    CHECK_FAILS(vdmd_team_agree(NULL, test_ctx), VDMD_IO, "exchange");
    REQUIRE_OK(vdmd_team_join(0, 1, combine_alone, &works, test_ctx));
    REQUIRE_OK(vdmd_team_agree(NULL, test_ctx));
    vdmd_method_free(euler);
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, s, one);
}

static void share_without_one(const member *me, void *state)
{
    trial *t = state;
    vdmd_matrix *held = me->index == ODD_ONE ? NULL : rows_of(t->data, me, 1);
    vdmd_options *options = options_for(t, false);
    vdmd_matrix_share(held, me->ctx);
    t->messages[me->index] = vdmd_string_copy(vdmd_context_error(me->ctx));
    t->statuses[me->index] = do_task(MODES, held, NULL, options, me->ctx);
    vdmd_options_free(options);
    vdmd_matrix_free(held);
}

TEST(rows_that_failed_to_be_shared_are_not_taken_for_all)
{
    vdmd_matrix *data = waves(borders[MEMBERS], 5, 1e-3, false), *none;
    trial t = {.data = data};
    CU_ASSERT(run_team(share_without_one, &t, MEMBERS, borders));
    for (int k = 0; k < MEMBERS; k++) {
        CU_ASSERT(t.statuses[k] == VDMD_INVALID);
        CHECK_TEXT(t.messages[k], "member 1 has no matrix to share");
        vdmd_free(t.messages[k]);
    }
    REQUIRE_OK(vdmd_matrix_from_doubles(&none, NULL, 0, 5, 0, test_ctx));
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, data, none);
}

static void join_as_first(const member *me, void *state)
{
    trial *t = state;
    const vdmd_team *team = &me->ctx->team;
    vdmd_team_join(0, MEMBERS, team->combine, team->user, me->ctx);
    t->statuses[me->index] = vdmd_team_agree(NULL, me->ctx);
    t->messages[me->index] = vdmd_string_copy(vdmd_context_error(me->ctx));
}

TEST(members_of_one_number_are_found_out)
{
    trial t = {0};
    CU_ASSERT(run_team(join_as_first, &t, MEMBERS, borders));
    for (int k = 0; k < MEMBERS; k++) {
        CU_ASSERT(t.statuses[k] == VDMD_INVALID);
        CHECK_TEXT(t.messages[k], "3 processes have joined as member 0");
        vdmd_free(t.messages[k]);
    }
}
