#include "claim/search.h"

enum { DRAWS_PER_TRIAL = 20 }; /* how hard to try for instances that meet the assumptions */

void vdmd_search_clear(vdmd_search *s)
{
    vdmd_trial_clear(&s->trial);
    vdmd_trial_clear(&s->unsettled);
    vdmd_distinct_clear(&s->passed);
}

static bool has_failed(const vdmd_search *s)
{
    return s->trial.result == VDMD_FAILED;
}

static bool goes_on(const vdmd_search *s)
{
    return !has_failed(s) && !vdmd_is_cancelled(s->c->field.ctx);
}

/* Once one instance is undecided, only a plain counterexample can change the verdict. */
static vdmd_status try_instance(vdmd_search *s, vdmd_instance instance)
{
    instance.seed = s->c->seed;
    instance.trials = s->wanted;
    vdmd_effort effort = s->doubted + s->unsettled_count == 0 ? VDMD_PATIENT : VDMD_HASTY;
    vdmd_status status = vdmd_trial_run(&s->trial, s->c, s->claim, instance, effort);
    s->is_structured = instance.is_structured;
    s->tried++;
    s->skipped += s->trial.result == VDMD_SKIPPED;
    s->tied += s->trial.is_tied;
    if (s->trial.result == VDMD_PASSED)
        vdmd_distinct_add(&s->passed, &s->trial.drawn);
    /* An instance that was dropped only for generic symbols leaves its exceptions too. */
    if (s->trial.uses & VDMD_USES_SYMBOLS)
        vdmd_outcome_add_exceptions(s->outcome, &s->c->field);
    return status;
}

static vdmd_status draw_plainly(vdmd_search *s, slong most)
{
    vdmd_outcome *outcome = s->outcome;
    vdmd_status status = VDMD_OK;
    while (status == VDMD_OK && !has_failed(s) && s->tried < most &&
           outcome->instances + s->doubted < s->wanted) {
        status = try_instance(s, (vdmd_instance){.trial = s->tried});
        outcome->instances += s->trial.result == VDMD_PASSED;
        if (s->trial.result == VDMD_DOUBTED && s->doubted == 0)
            outcome->texts[VDMD_REASON] = vdmd_string_copy(s->trial.detail);
        s->doubted += s->trial.result == VDMD_DOUBTED;
    }
    return status;
}

/* An error or a doubt here shows nothing false, so it is put aside and the search goes on. */
static void try_further(vdmd_search *s, vdmd_instance instance)
{
    vdmd_status status = try_instance(s, instance);
    if (status == VDMD_OK && s->trial.result != VDMD_DOUBTED)
        return;
    if (status != VDMD_OK)
        s->trial.detail = vdmd_string_copy(vdmd_context_error(s->c->field.ctx));
    if (s->unsettled_count == 0) {
        s->unsettled = s->trial;
        s->trial = (vdmd_trial){0};
    }
    s->unsettled_count++;
}

/* Runs the claim up to its last forall, and takes all values of the last variable at once. A dead
 * end is a choice that an assumption or an empty domain stops before then; *count has those too. */
static bool has_few_cases(slong *count, const vdmd_search *s, slong most)
{
    vdmd_node head = *s->claim;
    while (head.children[head.count - 1]->kind != VDMD_NODE_FORALL)
        head.count--;
    vdmd_cursor cursor;
    vdmd_cursor_init(&cursor, &head);
    vdmd_trial trial = {0};
    slong cases = 0, dead_ends = 0, last = cursor.variables - 1;
    bool is_few;
    do {
        vdmd_trial_run(&trial, s->c, &head, (vdmd_instance){.cursor = &cursor}, VDMD_HASTY);
        if (cursor.reached == cursor.variables) {
            cases += cursor.sizes[last];
            cursor.choices[last] = cursor.sizes[last] - 1;
        } else {
            dead_ends++;
        }
        is_few = !cursor.has_met_generator && cases <= most && dead_ends <= most;
    } while (is_few && goes_on(s) && vdmd_cursor_advance(&cursor));
    vdmd_trial_clear(&trial);
    vdmd_cursor_clear(&cursor);
    *count = cases + dead_ends;
    return is_few;
}

/* More precision can open branches that the count did not see, so this walk has its own bound, and
 * it alone says whether the end was reached. */
static void exhaust(vdmd_search *s, slong count, slong most)
{
    vdmd_cursor cursor;
    vdmd_cursor_init(&cursor, s->claim);
    bool has_more = true;
    for (slong k = 0; has_more && goes_on(s) && !cursor.has_met_generator && k / 2 < most; k++) {
        vdmd_text name = {0};
        vdmd_text_printf(&name, "case %ld of %ld (`trials` limits this)", k + 1,
                         FLINT_MAX(count, k + 1));
        try_further(s, (vdmd_instance){.cursor = &cursor, .name = name.data});
        vdmd_text_clear(&name);
        has_more = vdmd_cursor_advance(&cursor);
    }
    s->outcome->is_exhausted = !has_more && !has_failed(s) && !cursor.has_met_generator &&
                               s->doubted + s->unsettled_count + s->tied == 0;
    vdmd_cursor_clear(&cursor);
}

static void draw_structured(vdmd_search *s)
{
    slong before = s->passed.count;
    for (slong k = 0; goes_on(s) && k < DRAWS_PER_TRIAL * s->wanted &&
                      s->passed.count - before + s->unsettled_count < s->wanted;
         k++)
        try_further(s, (vdmd_instance){.trial = k, .is_structured = true});
    s->outcome->structured = s->passed.count - before;
}

static void search_on(vdmd_search *s)
{
    slong count, most = s->c->most_cases;
    if (has_few_cases(&count, s, most))
        exhaust(s, count, most);
    else if (s->skipped > 0 && vdmd_node_contains(s->claim, VDMD_NODE_ASSUME) &&
             vdmd_claim_draws_matrices(s->claim))
        draw_structured(s);
}

vdmd_status vdmd_search_run(vdmd_search *s)
{
    bool is_sampled = vdmd_node_contains(s->claim, VDMD_NODE_FORALL);
    s->wanted = is_sampled ? s->c->trials : 1;
    vdmd_status status = draw_plainly(s, is_sampled ? DRAWS_PER_TRIAL * s->wanted : 1);
    if (status == VDMD_OK && is_sampled && !has_failed(s))
        search_on(s);
    s->outcome->distinct = s->passed.count;
    return status;
}
