#include "cli/flags.h"

#include <string.h>

#include "cli/memory.h"

typedef struct {
    const char *name, *flag;
} spelling;

static const spelling spellings[] = {{"`amplitudes`", "--amplitudes"},
                                     {"`as_double`", "--as-double"},
                                     {"`bits`", "--bits"},
                                     {"`center`", "--center"},
                                     {"`columns`", "--columns"},
                                     {"`decimal`", "--decimal"},
                                     {"`delay`", "--delay"},
                                     {"`delimiter`", "--delimiter"},
                                     {"`digits`", "--digits"},
                                     {"`drop_missing`", "--drop-missing"},
                                     {"`eigenvalues`", "--eigenvalues"},
                                     {"`exact`", "--exact"},
                                     {"`fit`", "--fit"},
                                     {"`format`", "--format"},
                                     {"`future_inputs`", "--future-inputs"},
                                     {"`header`", "--header"},
                                     {"`input_matrix`", "--input-matrix"},
                                     {"`input_rank`", "--input-rank"},
                                     {"`inputs`", "--inputs"},
                                     {"`labels`", "--labels"},
                                     {"`matrix`", "--matrix"},
                                     {"`max_bits`", "--max-bits"},
                                     {"`modes`", "--modes"},
                                     {"`next`", "--next"},
                                     {"`output`", "-o"},
                                     {"`projected`", "--projected"},
                                     {"`prove`", "--prove"},
                                     {"`rank`", "--rank"},
                                     {"`reduced`", "--reduced"},
                                     {"`rows`", "--rows"},
                                     {"`show`", "--show"},
                                     {"`skip`", "--skip"},
                                     {"`step`", "--step"},
                                     {"`tls`", "--tls"},
                                     {"`tolerance`", "--tolerance"},
                                     {"`transform`", "--transform"},
                                     {"`trials`", "--trials"},
                                     {0}};

static const spelling *spelling_at(const char *text)
{
    for (const spelling *it = spellings; it->name; it++)
        if (strncmp(text, it->name, strlen(it->name)) == 0)
            return it;
    return NULL;
}

char *with_flags(const char *message)
{
    char *text;
    size_t length;
    FILE *out = open_string(&text, &length);
    while (*message) {
        const spelling *found = spelling_at(message);
        if (found)
            fputs(found->flag, out);
        else
            fputc(*message, out);
        message += found ? strlen(found->name) : 1;
    }
    close_string(out);
    return text;
}
