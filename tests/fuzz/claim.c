/* The claim parser; with RUNS defined, the evaluator too, on few trials and bits. */
#include <string.h>

#include <veridmd/claim.h>

#include "core/text.h"
#include "fuzz/fuzz.h"

#ifndef RUNS
#define RUNS 0
#endif

static void run(const char *text)
{
    vdmd_context *ctx = vdmd_context_new();
    vdmd_options *options = vdmd_options_new();
    vdmd_checker *checker;
    vdmd_context_set(ctx, VDMD_MAX_BITS, 256);
    vdmd_options_set_number(options, VDMD_OPTION_TRIALS, 3);
    if (vdmd_checker_new(&checker, options, ctx) == VDMD_OK)
        vdmd_checker_run(checker, text, "fuzz", ctx);
    vdmd_checker_free(checker);
    vdmd_options_free(options);
    vdmd_context_free(ctx);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = vdmd_span_copy((vdmd_span){(const char *)data, size});
    bool is_ascii = true; /* decoding could spell "load" from other characters */
    for (const char *c = text; *c; c++)
        is_ascii = is_ascii && (unsigned char)*c < 0x80;
    if (!RUNS)
        vdmd_claim_text_is_unfinished(text);
    else if (is_ascii && !strstr(text, "load")) /* which would read any file */
        run(text);
    vdmd_free(text);
    return 0;
}
