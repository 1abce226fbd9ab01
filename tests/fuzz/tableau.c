/* Tableaux, with their square roots. */
#include "fuzz/fuzz.h"
#include "io/input.h"
#include "rk/method.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    vdmd_context *ctx = vdmd_context_new();
    vdmd_text text = {0};
    vdmd_method *method = NULL;
    if (vdmd_decode_text(&text, (vdmd_span){(const char *)data, size}, "fuzz", ctx) == VDMD_OK)
        vdmd_method_parse(&method, (vdmd_span){text.data, text.length}, "fuzz", ctx);
    vdmd_method_free(method);
    vdmd_text_clear(&text);
    vdmd_context_free(ctx);
    return 0;
}
