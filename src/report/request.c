/* Options that users give as words. */
#include "report/request.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "core/context.h"
#include "report/item.h"

void vdmd_set_rank(vdmd_options *options, long rank)
{
    vdmd_options_set_number(options, VDMD_OPTION_RANK, rank);
    vdmd_options_set_number(options, VDMD_OPTION_RANK_RULE, VDMD_NO_RULE);
    vdmd_options_set_matrix(options, VDMD_OPTION_RANK_SHARE, NULL);
}

static bool is_whole_number(const char *text)
{
    text += *text == '-' || *text == '+';
    return *text && text[strspn(text, "0123456789")] == '\0';
}

static vdmd_status read_count(long *rank, const char *text, vdmd_context *ctx)
{
    if (strcmp(text, "0") == 0)
        return vdmd_fail(ctx, VDMD_INVALID,
                         "`rank` must be at least 1; PyDMD's svd_rank=0 is `rank` auto");
    if (strcmp(text, "-1") == 0)
        return vdmd_fail(
            ctx, VDMD_INVALID,
            "`rank` must be at least 1; PyDMD's svd_rank=-1 keeps every singular value, so "
            "give their number, or leave `rank` out");
    errno = 0;
    *rank = strtol(text, NULL, 10);
    if (errno == ERANGE)
        return vdmd_fail(ctx, VDMD_INVALID, "`rank` %s: that is too large", text);
    if (*rank < 1)
        return vdmd_fail(ctx, VDMD_INVALID, "`rank` '%s': expected a whole number, 1 or more",
                         text);
    return VDMD_OK;
}

/* Whoever computes with it looks at the ends exactly. */
static vdmd_status read_share(vdmd_matrix **share, const char *text, vdmd_context *ctx)
{
    bool is_number =
        vdmd_matrix_parse(share, text, NULL, ctx) == VDMD_OK && vdmd_vector_length(*share) > 0;
    double value = is_number ? vdmd_entry_double(*share, 0, 0, VDMD_RE) : -1;
    if (value >= 0 && value <= 1)
        return VDMD_OK;
    vdmd_matrix_free(*share);
    *share = NULL;
    return vdmd_fail(
        ctx, VDMD_INVALID,
        "`rank` '%s': expected a whole number, a share between 0 and 1, auto or numerical", text);
}

vdmd_status vdmd_read_rank(vdmd_matrix **share, vdmd_options *options, const char *text,
                           vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *share = NULL;
    if (!options || !text)
        return vdmd_missing("the rank or the set of options", ctx);
    long rank = 0;
    vdmd_rank_rule rule = VDMD_NO_RULE;
    vdmd_status status = VDMD_OK;
    if (strcmp(text, "auto") == 0)
        rule = VDMD_RULE_AUTO;
    else if (strcmp(text, "numerical") == 0)
        rule = VDMD_RULE_NUMERICAL;
    else if (is_whole_number(text))
        status = read_count(&rank, text, ctx);
    else
        status = read_share(share, text, ctx);
    if (status != VDMD_OK)
        return status;
    vdmd_options_set_number(options, VDMD_OPTION_RANK, rank);
    vdmd_options_set_number(options, VDMD_OPTION_RANK_RULE, rule);
    vdmd_options_set_matrix(options, VDMD_OPTION_RANK_SHARE, *share);
    return VDMD_OK;
}

vdmd_status vdmd_read_fit(vdmd_options *options, const char *text, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    if (!options || !text)
        return vdmd_missing("the fit or the set of options", ctx);
    if (strcmp(text, "first") != 0 && strcmp(text, "all") != 0)
        return vdmd_fail(ctx, VDMD_INVALID, "`fit` '%s': choose first or all", text);
    vdmd_options_set_number(options, VDMD_OPTION_FIT,
                            strcmp(text, "all") == 0 ? VDMD_FIT_ALL : VDMD_FIT_FIRST);
    return VDMD_OK;
}

/* 0 if there is none of that name. */
static unsigned part_named(const char *name, size_t length)
{
    static const struct {
        const char *name;
        vdmd_part part;
    } parts[] = {{"matrix", VDMD_MATRIX},
                 {"charpoly", VDMD_CHARPOLY},
                 {"eigenvalues", VDMD_EIGENVALUES},
                 {"modes", VDMD_MODES},
                 {"amplitudes", VDMD_AMPLITUDES},
                 {"singular_values", VDMD_SINGULAR_VALUES},
                 {"singular-values", VDMD_SINGULAR_VALUES},
                 {"input_matrix", VDMD_INPUT_MATRIX},
                 {"input-matrix", VDMD_INPUT_MATRIX},
                 {"residual", VDMD_RESIDUAL}};
    for (size_t k = 0; k < sizeof parts / sizeof *parts; k++)
        if (strlen(parts[k].name) == length && strncmp(parts[k].name, name, length) == 0)
            return parts[k].part;
    return 0;
}

vdmd_status vdmd_read_parts(unsigned *shown, const char *text, bool has_inputs, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    *shown = 0;
    if (!text)
        return vdmd_missing("the list of parts", ctx);
    unsigned all = 0;
    do {
        text += strspn(text, ", ");
        size_t length = strcspn(text, ", ");
        unsigned part = part_named(text, length);
        if (!part)
            return vdmd_fail(
                ctx, VDMD_INVALID,
                "`show` '%.*s': choose from matrix, charpoly, eigenvalues, modes, amplitudes, "
                "singular-values, input-matrix and residual",
                (int)length, text);
        all |= part;
        text += length;
    } while (*text);
    if (all & VDMD_INPUT_MATRIX && !has_inputs)
        return vdmd_fail(ctx, VDMD_INVALID, "`show` input-matrix needs `inputs`");
    *shown = all;
    return VDMD_OK;
}

vdmd_status vdmd_check_step(const vdmd_matrix *h, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    if (!h)
        return vdmd_missing("the step", ctx);
    if (vdmd_vector_length(h) != 1 || vdmd_matrix_is_complex(h) ||
        !(vdmd_entry_double(h, 0, 0, VDMD_RE) > 0))
        return vdmd_fail(ctx, VDMD_INVALID, "the step must be one positive real number");
    return VDMD_OK;
}
