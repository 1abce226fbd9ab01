/* Making a counterexample small. Every step is a fresh run that must fail again, within the domains
 * and the assumptions, so shrinking cannot make a false one. */
#include <math.h>

#include "claim/checker.h"

enum { FRESH_TRIES = 200, MOST_RUNS = 3000, WEIGHT_OF_AN_ENTRY = 1000000 };

typedef struct {
    vdmd_trial *best;
    vdmd_checker *c;
    const vdmd_node *claim;
    slong runs_left;
    vdmd_effort effort;
} shrinker;

/* Many entries up to 2 beat a single larger one, and 1 beats -1. */
static double entry_cost(const fmpq_t x)
{
    double height =
        fmin(1e300, fabs(fmpz_get_d(fmpq_numref(x))) + 3 * (fmpz_get_d(fmpq_denref(x)) - 1));
    return (height > 2 ? 100 * log(height) : height * height) + (fmpq_sgn(x) < 0 ? 0.5 : 0);
}

/* The fractions in a value: its entries, or their real and imaginary parts in turn. */
static slong component_count(const vdmd_value *a)
{
    if (!vdmd_value_is_exact(a))
        return 0;
    return vdmd_type_is_complex(a->type) ? 2 * vdmd_value_count(a) : vdmd_value_count(a);
}

static fmpq *component(const vdmd_value *a, slong k)
{
    return vdmd_type_is_complex(a->type) ? &a->at[k / 2].pair.at[k % 2].rational
                                         : &a->at[k].rational;
}

static double cost(const vdmd_draws *draws)
{
    double sum = 0;
    for (const vdmd_draw *draw = draws->at; draw && draw < draws->at + draws->count; draw++) {
        sum += WEIGHT_OF_AN_ENTRY * (double)vdmd_value_count(&draw->value);
        for (slong k = 0; k < component_count(&draw->value); k++)
            sum += entry_cost(component(&draw->value, k));
    }
    return sum;
}

/* An instance that raises an error is passed over: the claim is refuted already. */
static bool try_instance(shrinker *s, vdmd_instance instance)
{
    vdmd_trial trial = {0};
    s->runs_left--;
    bool is_better = vdmd_trial_run(&trial, s->c, s->claim, instance, s->effort) == VDMD_OK &&
                     trial.result == VDMD_FAILED && cost(&trial.drawn) < cost(&s->best->drawn);
    if (is_better) {
        vdmd_trial held = *s->best;
        *s->best = trial;
        trial = held;
    }
    vdmd_trial_clear(&trial);
    return is_better;
}

static bool try_entry(shrinker *s, slong variable, slong k, fmpq_t replacement)
{
    fmpq *entry = component(&s->best->drawn.at[variable].value, k);
    if (entry_cost(replacement) >= entry_cost(entry))
        return false;
    vdmd_draws changed = {vdmd_allocate(s->best->drawn.count, sizeof(vdmd_draw)),
                          s->best->drawn.count};
    for (slong v = 0; v < changed.count; v++) {
        changed.at[v].choice = s->best->drawn.at[v].choice;
        if (s->best->drawn.at[v].choice < 0)
            vdmd_value_copy(&changed.at[v].value, &s->best->drawn.at[v].value);
    }
    fmpq_set(component(&changed.at[variable].value, k), replacement);
    bool is_better = try_instance(
        s, (vdmd_instance){
               .seed = s->c->seed, .trials = s->c->trials, .is_small = true, .replay = &changed});
    vdmd_draws_clear(&changed);
    return is_better;
}

/* The simplest integers first; then the whole part less a half of it, a quarter, ..., and nothing.
 */
static bool shrink_entry(shrinker *s, slong variable, slong k)
{
    static const slong simplest[] = {0, 1, -1, 2, -2};
    const fmpq *entry = component(&s->best->drawn.at[variable].value, k);
    fmpq_t candidate;
    fmpz_t whole, cut;
    fmpq_init(candidate);
    VDMD_EACH(fmpz, fmpz_init, whole, cut);
    fmpz_tdiv_q(whole, fmpq_numref(entry), fmpq_denref(entry));
    bool has_shrunk = false;
    for (size_t j = 0; !has_shrunk && j < sizeof simplest / sizeof *simplest; j++) {
        fmpq_set_si(candidate, simplest[j], 1);
        has_shrunk = try_entry(s, variable, k, candidate);
    }
    for (ulong shift = 1; !has_shrunk && s->runs_left > 0 && shift <= fmpz_bits(whole); shift++) {
        fmpz_tdiv_q_2exp(cut, whole, shift);
        fmpz_sub(fmpq_numref(candidate), whole, cut);
        has_shrunk = try_entry(s, variable, k, candidate);
    }
    fmpq_clear(candidate);
    VDMD_EACH(fmpz, fmpz_clear, whole, cut);
    return has_shrunk;
}

static bool is_shrinkable(const shrinker *s, slong variable, slong k)
{
    const vdmd_draws *drawn = &s->best->drawn;
    return s->runs_left > 0 && variable < drawn->count && drawn->at[variable].choice < 0 &&
           k < component_count(&drawn->at[variable].value);
}

void vdmd_shrink(vdmd_trial *trial, vdmd_checker *c, const vdmd_node *claim, bool is_structured)
{
    shrinker s = {trial, c, claim, MOST_RUNS, trial->is_algebraic ? VDMD_WITH_ALGEBRA : VDMD_HASTY};
    for (slong k = 0; k < FRESH_TRIES; k++)
        try_instance(&s, (vdmd_instance){.seed = c->seed,
                                         .trial = k,
                                         .trials = FRESH_TRIES,
                                         .is_small = true,
                                         .is_structured = is_structured});
    for (bool has_shrunk = true; has_shrunk;) {
        has_shrunk = false;
        for (slong variable = 0; variable < trial->drawn.count; variable++)
            for (slong k = 0; is_shrinkable(&s, variable, k); k++)
                has_shrunk |= shrink_entry(&s, variable, k);
    }
}
