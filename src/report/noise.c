#include "report/noise.h"

#include <stdlib.h>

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

static void put_consequence(FILE *out, const vdmd_noise *noise, long rank)
{
    long extra = rank - noise->rank;
    if (extra == 0)
        fputs(", so this rank suits it.", out);
    else if (extra < 0)
        fprintf(out, "; --rank %ld keeps all that stands above that.", noise->rank);
    else if (noise->kind == VDMD_CLEAR_GAP)
        fprintf(out, "; if that is noise, try --rank %ld.", noise->rank);
    else
        fprintf(out, ", which would make up %ld of the %ld directions kept; try --rank %ld.", extra,
                rank, noise->rank);
}

char *noise_phrase(const vdmd_noise *noise)
{
    if (noise->kind == VDMD_NOTHING_SEEN)
        return NULL;
    char *text;
    size_t length;
    FILE *out = open_string(&text, &length);
    fprintf(out, "The data looks like rank %ld plus %s", noise->rank, cause_of(noise->kind));
    if (noise->kind == VDMD_NOISE_FLOOR)
        fprintf(out, " of about %.2g%%", 100 * noise->level);
    else if (noise->kind == VDMD_CLEAR_GAP)
        fprintf(out, ", after a gap of %.3g in the singular values", noise->gap);
    close_string(out);
    return text;
}

char *noise_sentence(const vdmd_noise *noise, long rank)
{
    char *phrase = noise_phrase(noise), *text;
    if (!phrase)
        return NULL;
    size_t length;
    FILE *out = open_string(&text, &length);
    fputs(phrase, out);
    put_consequence(out, noise, rank);
    close_string(out);
    free(phrase);
    return text;
}
