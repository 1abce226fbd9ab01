/* Suggestions for mistyped names. */
#include <string.h>

#include <veridmd/context.h>

enum { LONGEST_WORD = 40 };

/* Insertions, deletions, changes and swaps of neighbours that turn a into b. */
static size_t edit_distance(const char *a, const char *b)
{
    size_t rows = strlen(a), columns = strlen(b);
    if (rows >= LONGEST_WORD || columns >= LONGEST_WORD)
        return LONGEST_WORD;
    size_t cost[LONGEST_WORD][LONGEST_WORD] = {{0}};
    for (size_t i = 0; i <= rows; i++)
        for (size_t j = 0; j <= columns; j++) {
            size_t best = i && j ? cost[i - 1][j - 1] + (a[i - 1] != b[j - 1]) : i + j;
            if (i && cost[i - 1][j] + 1 < best)
                best = cost[i - 1][j] + 1;
            if (j && cost[i][j - 1] + 1 < best)
                best = cost[i][j - 1] + 1;
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] &&
                cost[i - 2][j - 2] + 1 < best)
                best = cost[i - 2][j - 2] + 1;
            cost[i][j] = best;
        }
    return cost[rows][columns];
}

const char *vdmd_nearer_name(const char *typed, const char *best, const char *other)
{
    size_t distance = edit_distance(typed, other), length = strlen(typed);
    int is_plausible = distance <= (length + 1) / 3 || (length >= 3 && strstr(other, typed));
    return is_plausible && (!best || distance < edit_distance(typed, best)) ? other : best;
}
