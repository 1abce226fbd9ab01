#include "report/noise.h"

static const char *cause_of(vdmd_noise_kind kind)
{
    static const char *const causes[] = {[VDMD_CLEAR_GAP] = "something far smaller",
                                         [VDMD_NOISE_FLOOR] = "noise",
                                         [VDMD_FLOAT64_ROUNDING] = "the rounding noise of double",
                                         [VDMD_FLOAT32_ROUNDING] = "float32 rounding",
                                         [VDMD_FLOAT16_ROUNDING] = "float16 rounding",
                                         [VDMD_DECIMAL_ROUNDING] = "the rounding of its decimals"};
    return causes[kind];
}

static void put_consequence(vdmd_text *out, const vdmd_noise *noise, long rank)
{
    long extra = rank - noise->rank;
    if (extra == 0)
        vdmd_text_append(out, ", so this rank suits it.");
    else if (extra < 0)
        vdmd_text_printf(out, "; `rank` %ld keeps all that stands above that.", noise->rank);
    else if (noise->kind == VDMD_CLEAR_GAP)
        vdmd_text_printf(out, "; if that is noise, try `rank` %ld.", noise->rank);
    else
        vdmd_text_printf(out,
                         ", which would make up %ld of the %ld directions kept; try `rank` %ld.",
                         extra, rank, noise->rank);
}

char *vdmd_noise_phrase(const vdmd_noise *noise)
{
    if (noise->kind == VDMD_NOTHING_SEEN)
        return NULL;
    vdmd_text out = {0};
    vdmd_text_printf(&out, "The data looks like rank %ld plus %s", noise->rank,
                     cause_of(noise->kind));
    if (noise->kind == VDMD_NOISE_FLOOR)
        vdmd_text_printf(&out, " of about %.2g%%", 100 * noise->level);
    else if (noise->kind == VDMD_CLEAR_GAP)
        vdmd_text_printf(&out, ", after a gap of %.3g in the singular values", noise->gap);
    return vdmd_text_release(&out);
}

char *vdmd_noise_sentence(const vdmd_noise *noise, long rank)
{
    char *phrase = vdmd_noise_phrase(noise);
    if (!phrase)
        return NULL;
    vdmd_text out = {0};
    vdmd_text_append(&out, phrase);
    put_consequence(&out, noise, rank);
    vdmd_free(phrase);
    return vdmd_text_release(&out);
}
