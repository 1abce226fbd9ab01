#include "audit/guess.h"

#include <veridmd/io.h>

#include "core/options.h"

vdmd_guess vdmd_guess_as_given(const vdmd_options *options, slong rank)
{
    bool has_rule =
        vdmd_option_number(options, VDMD_OPTION_RANK_RULE, VDMD_NO_RULE) != VDMD_NO_RULE ||
        vdmd_option_matrix(options, VDMD_OPTION_RANK_SHARE);
    return (vdmd_guess){.is_centred = vdmd_option_number(options, VDMD_OPTION_CENTER, 0) != 0,
                        .delay = vdmd_option_number(options, VDMD_OPTION_DELAY, 1),
                        .tls = vdmd_option_number(options, VDMD_OPTION_TLS, 0),
                        .input_rank = vdmd_option_number(options, VDMD_OPTION_INPUT_RANK, 0),
                        .rank = has_rule ? rank : vdmd_option_number(options, VDMD_OPTION_RANK, 0),
                        .fit = (vdmd_fit)vdmd_option_number(options, VDMD_OPTION_FIT, VDMD_NO_FIT)};
}

vdmd_status vdmd_guess_apply(vdmd_variant *v, const vdmd_guess *guess, const vdmd_matrix *snapshots,
                             const vdmd_options *options, vdmd_context *ctx)
{
    vdmd_status status = vdmd_variant_init(v, snapshots, options, guess->change, ctx);
    vdmd_options_set_number(v->options, VDMD_OPTION_CENTER, guess->is_centred);
    vdmd_options_set_number(v->options, VDMD_OPTION_DELAY, guess->delay);
    vdmd_options_set_number(v->options, VDMD_OPTION_TLS, guess->tls);
    vdmd_options_set_number(v->options, VDMD_OPTION_INPUT_RANK, guess->input_rank);
    vdmd_options_set_number(v->options, VDMD_OPTION_RANK, guess->rank);
    vdmd_options_set_number(v->options, VDMD_OPTION_FIT, guess->fit);
    if (status == VDMD_OK && guess->step[0])
        status = vdmd_matrix_parse(&v->step, guess->step, NULL, ctx);
    if (guess->has_other_step)
        vdmd_options_set_matrix(v->options, VDMD_OPTION_STEP, v->step);
    return status;
}

typedef struct {
    vdmd_text added, dropped;
} changes;

static void start(vdmd_text *list, const char *name)
{
    vdmd_text_printf(list, "%s%s", list->length > 0 ? " " : "", name);
}

static void compare_flags(changes *c, const char *name, bool given, bool guessed)
{
    if (given != guessed)
        start(guessed ? &c->added : &c->dropped, name);
}

static void compare_counts(changes *c, const char *name, slong given, slong guessed)
{
    if (given == guessed)
        return;
    start(guessed > 0 ? &c->added : &c->dropped, name);
    if (guessed > 0)
        vdmd_text_printf(&c->added, " %ld", guessed);
}

static void compare_words(changes *c, const char *name, bool differs, const char *guessed)
{
    if (!differs)
        return;
    start(*guessed ? &c->added : &c->dropped, name);
    if (*guessed)
        vdmd_text_printf(&c->added, " %s", guessed);
}

char *vdmd_guess_describe(const vdmd_guess *guess, const vdmd_options *options)
{
    static const char *const fits[] = {
        [VDMD_NO_FIT] = "", [VDMD_FIT_FIRST] = "first", [VDMD_FIT_ALL] = "all"};
    vdmd_guess given = vdmd_guess_as_given(options, 0);
    bool has_rows = vdmd_option_number(options, VDMD_OPTION_ROWS, 0) != 0;
    changes c = {0};
    compare_flags(&c, "`rows`", has_rows, has_rows != (guess->change == VDMD_TRANSPOSE));
    compare_flags(&c, "`center`", given.is_centred, guess->is_centred);
    compare_counts(&c, "`delay`", given.delay, guess->delay);
    compare_counts(&c, "`tls`", given.tls, guess->tls);
    compare_counts(&c, "`rank`", given.rank, guess->rank);
    compare_counts(&c, "`input_rank`", given.input_rank, guess->input_rank);
    compare_words(&c, "`fit`", given.fit != guess->fit, fits[guess->fit]);
    compare_words(&c, "`step`", guess->has_other_step, guess->step);
    if (c.dropped.length > 0) {
        start(&c.added, "without ");
        vdmd_text_append(&c.added, c.dropped.data);
    }
    vdmd_text_clear(&c.dropped);
    return vdmd_text_release(&c.added);
}
