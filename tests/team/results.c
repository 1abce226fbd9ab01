/* A team's results against those of one process that has all the rows. */
#include <math.h>
#include <string.h>

#include "core/options.h"
#include "support/harness.h"
#include "support/matrices.h"
#include "team/threads.h"

enum { STATES = 2100, SNAPSHOTS = 9, STEPS = 2 };

/* The matrices with a row for each state are whole, and are not among the options. */
typedef struct {
    const vdmd_matrix *data, *next, *b, *x0, *modes;
    vdmd_options *options;
    char *texts[MOST_MEMBERS]; /* each member's report in JSON, or its error */
} job;

static vdmd_status report_dmd(char **text, const vdmd_matrix *data, const vdmd_options *options,
                              vdmd_context *ctx)
{
    unsigned parts = VDMD_EIGENVALUES | VDMD_MODES | VDMD_AMPLITUDES | VDMD_SINGULAR_VALUES |
                     VDMD_RESIDUAL |
                     (vdmd_option_matrix(options, VDMD_OPTION_INPUTS) ? VDMD_INPUT_MATRIX : 0);
    vdmd_dmd *dmd;
    vdmd_report *report = NULL;
    vdmd_status status = vdmd_dmd_compute(&dmd, data, parts, options, ctx);
    if (status == VDMD_OK)
        status = vdmd_report_dmd(&report, dmd, parts, data, NULL, options, VDMD_FORMAT_JSON, ctx);
    if (status == VDMD_OK)
        status = vdmd_report_string(text, report, ctx);
    vdmd_report_free(report);
    vdmd_dmd_free(dmd);
    return status;
}

static vdmd_status report_prediction(char **text, const vdmd_matrix *data, const vdmd_matrix *x0,
                                     const vdmd_options *options, vdmd_context *ctx)
{
    vdmd_matrix *trajectory;
    bool in_span;
    vdmd_report *report = NULL;
    vdmd_status status = vdmd_predict(&trajectory, &in_span, data, x0, STEPS, options, ctx);
    if (status == VDMD_OK)
        status = vdmd_report_prediction(&report, trajectory, in_span, NULL, NULL, options,
                                        VDMD_FORMAT_JSON, ctx);
    if (status == VDMD_OK)
        status = vdmd_report_string(text, report, ctx);
    vdmd_report_free(report);
    vdmd_matrix_free(trajectory);
    return status;
}

/* Only what both kinds of audit measure. */
static vdmd_status report_audit(char **text, const vdmd_matrix *data, const vdmd_options *options,
                                vdmd_context *ctx)
{
    vdmd_audit *audit;
    vdmd_status status = vdmd_audit_compute(&audit, data, options, ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_text out = {0};
    vdmd_text_printf(&out, "%s modes, %.1f digits",
                     vdmd_audit_has_projected_modes(audit) ? "projected" : "exact",
                     vdmd_audit_digits(audit, vdmd_audit_judged(audit), VDMD_MODE_DIGITS));
    *text = vdmd_text_release(&out);
    vdmd_audit_free(audit);
    return status;
}

static char *outcome_of(const job *j, vdmd_context *ctx)
{
    vdmd_options *options = vdmd_options_copy(j->options);
    vdmd_options_set_matrix(options, VDMD_OPTION_NEXT, j->next);
    vdmd_options_set_matrix(options, VDMD_OPTION_INPUT_MATRIX, j->b);
    vdmd_options_set_matrix(options, VDMD_OPTION_YOUR_MODES, j->modes);
    char *text = NULL;
    if (j->x0)
        report_prediction(&text, j->data, j->x0, options, ctx);
    else if (j->modes)
        report_audit(&text, j->data, options, ctx);
    else
        report_dmd(&text, j->data, options, ctx);
    vdmd_options_free(options);
    return text ? text : vdmd_string_copy(vdmd_context_error(ctx));
}

static void work_on_share(const member *me, void *state)
{
    job *j = state;
    long delay = vdmd_option_number(j->options, VDMD_OPTION_DELAY, 1);
    vdmd_matrix *mine[] = {rows_of(j->data, me, 1), rows_of(j->next, me, 1),
                           rows_of(j->b, me, delay), rows_of(j->x0, me, 1),
                           rows_of(j->modes, me, delay)};
    vdmd_matrix_share(mine[0], me->ctx);
    if (mine[1])
        vdmd_matrix_share(mine[1], me->ctx);
    j->texts[me->index] = outcome_of(
        &(job){mine[0], mine[1], mine[2], mine[3], mine[4], .options = j->options}, me->ctx);
    for (size_t k = 0; k < sizeof mine / sizeof(vdmd_matrix *); k++)
        vdmd_matrix_free(mine[k]);
}

/* Of the four members, the last has no rows and the one before it few. Frees the options. */
static void check_same_bytes(job j, const char *fragment)
{
    enum { MEMBERS = 4 };
    long borders[MEMBERS + 1];
    even_borders(borders, j.data->rows, MEMBERS);
    char *alone = outcome_of(&j, test_ctx);
    CU_ASSERT(run_team(work_on_share, &j, MEMBERS, borders));
    if (!strstr(alone, fragment))
        CHECK_TEXT(vdmd_excerpt_of(vdmd_span_of(alone)).text, fragment);
    if (strcmp(j.texts[0], alone) != 0)
        CHECK_TEXT(vdmd_excerpt_of(vdmd_span_of(j.texts[0])).text, "what one process gives");
    for (int k = 0; k < MEMBERS; k++)
        vdmd_free(j.texts[k]);
    vdmd_free(alone);
    vdmd_options_free(j.options);
}

/* Pairs of an option and its number, up to a negative option. */
static vdmd_options *options_from(const long *list)
{
    vdmd_options *options = vdmd_options_new();
    for (; *list >= 0; list += 2)
        vdmd_options_set_number(options, (vdmd_number_option)list[0], list[1]);
    return options;
}

#define OPTIONS(...) options_from((const long[]){__VA_ARGS__, -1})

static vdmd_matrix *columns_of(const vdmd_matrix *a, long first, long count)
{
    double *values = vdmd_allocate(a->rows * count, sizeof *values);
    vdmd_block block = vdmd_block_of_array(values, a->rows, count, VDMD_ROW_MAJOR);
    block.column = first;
    vdmd_matrix_read(a, &block);
    return vdmd_matrix_adopt_doubles(values, a->rows, count, VDMD_ROW_MAJOR);
}

TEST(each_model_has_the_bytes_of_one_process)
{
    vdmd_matrix *s = waves(STATES, SNAPSHOTS, 1e-3, false), *c = waves(STATES, SNAPSHOTS, 0, true);
    vdmd_matrix *x = columns_of(s, 0, SNAPSHOTS - 1), *z = columns_of(s, 1, SNAPSHOTS - 1);
    check_same_bytes((job){c, .options = OPTIONS(VDMD_OPTION_RANK, 2)}, "\"modes\": [[");
    check_same_bytes(
        (job){s, .options = OPTIONS(VDMD_OPTION_RANK, 2, VDMD_OPTION_CENTER, 1, VDMD_OPTION_DELAY,
                                    2, VDMD_OPTION_FIT, VDMD_FIT_ALL)},
        "\"modes\": [[");
    check_same_bytes((job){s, .options = OPTIONS(VDMD_OPTION_RANK_RULE, VDMD_RULE_AUTO,
                                                 VDMD_OPTION_TLS, 7, VDMD_OPTION_PROJECTED, 1)},
                     "\"modes\": [[");
    check_same_bytes((job){x, z, .options = OPTIONS(VDMD_OPTION_RANK, 2, VDMD_OPTION_CENTER, 1)},
                     "\"modes\": [[");
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, s, c, x, z);
}

static vdmd_options *with_inputs(const vdmd_matrix *u, const vdmd_matrix *future)
{
    vdmd_options *options = OPTIONS(VDMD_OPTION_RANK, 2);
    vdmd_options_set_matrix(options, VDMD_OPTION_INPUTS, u);
    vdmd_options_set_matrix(options, VDMD_OPTION_FUTURE_INPUTS, future);
    return options;
}

TEST(inputs_and_predictions_have_the_bytes_of_one_process)
{
    vdmd_matrix *s = waves(STATES, SNAPSHOTS, 1e-3, false), *b = waves(STATES, 1, 1, false);
    vdmd_matrix *u = matrix_of("[1 0 -1/3 2 0 1 1 -2]"), *future = matrix_of("[1 2]");
    vdmd_matrix *start = columns_of(s, 3, 1), *two = columns_of(s, 3, 2);
    check_same_bytes((job){s, .options = with_inputs(u, NULL)}, "\"input_matrix\": [[");
    check_same_bytes((job){s, .b = b, .options = with_inputs(u, NULL)}, "\"modes\": [[");
    check_same_bytes((job){s, .x0 = b, .options = with_inputs(u, future)}, "\"in_span\": false");
    check_same_bytes((job){s, .b = b, .x0 = start, .options = with_inputs(u, future)},
                     "\"in_span\": true");
    check_same_bytes(
        (job){s, .x0 = two,
              .options = OPTIONS(VDMD_OPTION_RANK, 2, VDMD_OPTION_DELAY, 2, VDMD_OPTION_CENTER, 1)},
        "\"in_span\": true");
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, s, b, u, future, start, two);
}

/* `first` everywhere, plus `second` times 2^-j in column j of every other row. */
static vdmd_matrix *of_rank_two(long columns, double first, double second)
{
    double *values = vdmd_allocate(STATES * columns, sizeof *values);
    for (long k = 0; k < STATES * columns; k++)
        values[k] = first + (k / columns % 2 == 0 ? ldexp(second, -(int)(k % columns)) : 0);
    return vdmd_matrix_adopt_doubles(values, STATES, columns, VDMD_ROW_MAJOR);
}

TEST(exact_questions_take_in_all_members)
{
    vdmd_matrix *s = of_rank_two(4, 1, 1), *inside = of_rank_two(1, 3, 5);
    double *values = vdmd_allocate(STATES, sizeof *values);
    values[STATES - 1] = 1; /* so that only the third member sees that it lies outside */
    vdmd_matrix *outside = vdmd_matrix_adopt_doubles(values, STATES, 1, VDMD_ROW_MAJOR);
    check_same_bytes((job){s, .options = OPTIONS(VDMD_OPTION_RANK, 3)}, "X has exact rank 2");
    check_same_bytes((job){s, .options = OPTIONS(VDMD_OPTION_RANK, 3, VDMD_OPTION_CENTER, 1)},
                     "X has exact rank 1");
    check_same_bytes((job){s, .x0 = inside, .options = OPTIONS(VDMD_OPTION_RANK, 1)},
                     "\"in_span\": true");
    check_same_bytes((job){s, .x0 = outside, .options = OPTIONS(VDMD_OPTION_RANK, 1)},
                     "\"in_span\": false");
    /* Every entry of one mode ties for the largest, and every other entry of the second. */
    check_same_bytes((job){s, .options = OPTIONS(VDMD_OPTION_RANK, 2)}, "\"modes\": [[");
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, s, inside, outside);
}

/* The true modes in double, with one entry of the last row off by a part in 10^6. */
static vdmd_matrix *spoilt_modes(const vdmd_matrix *s, long is_projected)
{
    vdmd_options *options = OPTIONS(VDMD_OPTION_RANK, 2, VDMD_OPTION_PROJECTED, is_projected);
    vdmd_dmd *dmd;
    REQUIRE_OK(vdmd_dmd_compute(&dmd, s, VDMD_MODES, options, test_ctx));
    double *values = vdmd_allocate(4L * STATES, sizeof *values);
    REQUIRE_OK(
        vdmd_matrix_to_doubles(values, vdmd_dmd_part(dmd, VDMD_MODES), VDMD_COMPLEX, test_ctx));
    values[4 * STATES - 1] += 1e-6;
    vdmd_dmd_free(dmd);
    vdmd_options_free(options);
    return vdmd_matrix_adopt_doubles(values, STATES, 2, VDMD_COMPLEX);
}

/* A mode with entries near 1 has a length near 30, so that error leaves between 7 and 8 digits. */
TEST(an_audit_sees_an_error_in_one_members_rows)
{
    vdmd_matrix *s = waves(STATES, SNAPSHOTS, 1e-3, false);
    vdmd_matrix *exact = spoilt_modes(s, 0), *projected = spoilt_modes(s, 1);
    check_same_bytes((job){s, .modes = exact, .options = vdmd_options_new()}, "exact modes, 7.");
    check_same_bytes((job){s, .modes = projected, .options = vdmd_options_new()},
                     "projected modes, 7.");
    VDMD_EACH(vdmd_matrix, vdmd_matrix_free, s, exact, projected);
}

typedef struct {
    const vdmd_matrix *data;
    const vdmd_options *options;
    vdmd_dmd *results[MOST_MEMBERS];
} solving;

/* What a solver does with its own array. */
static void solve_share(const member *me, void *state)
{
    solving *it = state;
    vdmd_matrix *mine = rows_of(it->data, me, 1);
    if (vdmd_matrix_share(mine, me->ctx) == VDMD_OK)
        vdmd_dmd_compute(&it->results[me->index], mine, VDMD_EIGENVALUES | VDMD_MODES, it->options,
                         me->ctx);
    vdmd_matrix_free(mine);
}

static bool overlaps_rows(const vdmd_matrix *mine, const vdmd_matrix *whole)
{
    arb_t a, b;
    VDMD_EACH(arb_struct, arb_init, a, b);
    bool does = true;
    for (slong i = 0; i < mine->rows; i++)
        for (slong k = 0; k < 2 * mine->columns; k++) {
            vdmd_component part = (vdmd_component)(k % 2);
            vdmd_entry_ball(a, mine, i, k / 2, part, 200);
            vdmd_entry_ball(b, whole, vdmd_place_of_row(&mine->share, i), k / 2, part, 200);
            does = does && arb_overlaps(a, b);
        }
    VDMD_EACH(arb_struct, arb_clear, a, b);
    return does;
}

TEST(any_shares_give_each_member_its_rows_of_the_true_modes)
{
    static const long borders[] = {0, 0, 1, 700, 700, 703, 900};
    vdmd_matrix *s = waves(900, SNAPSHOTS, 1e-3, false);
    vdmd_options *options = OPTIONS(VDMD_OPTION_RANK, 4, VDMD_OPTION_DELAY, 2);
    solving it = {s, .options = options};
    vdmd_dmd *alone;
    REQUIRE(run_team(solve_share, &it, 6, borders));
    REQUIRE_OK(vdmd_context_set(test_ctx, VDMD_DIGITS, 50));
    REQUIRE_OK(vdmd_dmd_compute(&alone, s, VDMD_EIGENVALUES | VDMD_MODES, options, test_ctx));
    for (int k = 0; k < 6; k++) {
        REQUIRE(it.results[k]);
        const vdmd_matrix *modes = vdmd_dmd_part(it.results[k], VDMD_MODES);
        CU_ASSERT(modes->rows == 2 * (borders[k + 1] - borders[k]) &&
                  vdmd_matrix_all_rows(modes) == 1800);
        CU_ASSERT(overlaps_rows(modes, vdmd_dmd_part(alone, VDMD_MODES)));
        CU_ASSERT(overlap(vdmd_dmd_part(it.results[k], VDMD_EIGENVALUES),
                          vdmd_dmd_part(alone, VDMD_EIGENVALUES)));
        vdmd_dmd_free(it.results[k]);
    }
    vdmd_dmd_free(alone);
    vdmd_options_free(options);
    vdmd_matrix_free(s);
}
