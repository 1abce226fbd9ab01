/* Options that do not go together. */
#include <string.h>

#include "core/context.h"
#include "report/spelling.h"

/* Broken if `option` is given with `excluded`, or without `needed`; with neither, by `option`
 * alone. */
typedef struct {
    const char *commands, *option, *excluded, *needed, *message;
} rule;

static const char needs_method[] = "name a method; 'veridmd rk' alone lists them";
static const char system_and_step[] = "`system` and `step` go together";
static const char method_and_step[] =
    "`method` and `step` go together; without both, F is the discrete map";

static const rule rules[] = {{"pinv dmd", "certificate", "rank", NULL,
                              "`certificate` is for exact results, and `rank` gives enclosed ones"},
                             {"audit", "reduced", NULL, "matrix",
                              "`reduced` describes your matrix; give that with `matrix`"},
                             {"rk", "system", NULL, "method", needs_method},
                             {"rk", "step", NULL, "method", needs_method},
                             {"rk", "plot", NULL, "method", needs_method},
                             {"rk", "tolerance", NULL, "method", needs_method},
                             {"rk", "system", NULL, "step", system_and_step},
                             {"rk", "step", NULL, "system", system_and_step},
                             {"simulate", "method", NULL, "step", method_and_step},
                             {"simulate", "step", NULL, "method", method_and_step},
                             {"check", "plot", NULL, NULL, "`plot`: claims have nothing to draw"}};

static bool has(const char *list, const char *word)
{
    return vdmd_list_has(list, vdmd_span_of(word));
}

static bool is_broken(const rule *r, const char *given)
{
    return has(given, r->option) && (!r->excluded || has(given, r->excluded)) &&
           (!r->needed || !has(given, r->needed));
}

vdmd_status vdmd_check_combination(const char *command, const char *given, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    if (!command || !given)
        return vdmd_missing("the command or its list of options", ctx);
    if (!has("pinv dmd predict audit identify simulate rk check", command))
        return vdmd_fail(ctx, VDMD_INVALID, "'%s' is not a command",
                         vdmd_excerpt_of(vdmd_span_of(command)).text);
    for (size_t k = 0; k < sizeof rules / sizeof *rules; k++)
        if (has(rules[k].commands, command) && is_broken(&rules[k], given))
            return vdmd_fail(ctx, VDMD_INVALID, "%s", rules[k].message);
    return VDMD_OK;
}
