#include "io/snapshots/files.h"

#include <errno.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "io/load.h"

static void append(vdmd_files *names, const char *path, const char *variable)
{
    vdmd_text source = {0};
    vdmd_text_append(&source, path);
    if (variable)
        vdmd_text_printf(&source, ":%s", variable);
    names->at = (char **)vdmd_with_room((void *)names->at, names->count, sizeof *names->at);
    names->at[names->count++] = vdmd_text_release(&source);
}

void vdmd_files_clear(vdmd_files *names)
{
    for (slong k = 0; k < names->count; k++)
        vdmd_free(names->at[k]);
    vdmd_free((void *)names->at);
    *names = (vdmd_files){0};
}

/* Both may start with a bracket. Only a pattern has a wildcard or a letter after the bracket
 * closes, and no blank in it. */
static bool is_literal(const char *source)
{
    const char *close = strchr(source, ']');
    if (!vdmd_is_literal(source))
        return false;
    if (!close || strcspn(source, " \t\n,;") < (size_t)(close - source))
        return true;
    return close[strspn(close, "]0123456789/ .eE+-")] == '\0';
}

static bool is_pattern(const char *path)
{
    return strpbrk(path, "*?[") && access(path, F_OK) != 0;
}

static int compare_paths(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

/* A folder that is closed to us may hide snapshots. */
static int stops_search(const char *folder, int error)
{
    (void)folder;
    return error != ENOENT && error != ENOTDIR;
}

/* Gives the result of glob. The order is our own, since glob's follows the locale. */
static int add_matches(vdmd_files *names, const char *pattern, const char *variable)
{
    glob_t found = {0};
    int result = glob(pattern, GLOB_NOSORT, stops_search, &found);
    if (result == 0)
        qsort((void *)found.gl_pathv, found.gl_pathc, sizeof *found.gl_pathv, compare_paths);
    for (size_t k = 0; result == 0 && k < found.gl_pathc; k++)
        append(names, found.gl_pathv[k], variable);
    names->has_matches = names->has_matches || result == 0;
    globfree(&found);
    return result;
}

vdmd_status vdmd_files_add(vdmd_files *names, const char *source, vdmd_context *ctx)
{
    char *path = vdmd_string_copy(source);
    const char *variable = vdmd_split_variable(path);
    int result = 0;
    if (is_literal(source) || !is_pattern(source) || access(path, F_OK) == 0) {
        append(names, source, NULL);
    } else {
        result = add_matches(names, source, NULL); /* names may hold a colon, as times do */
        if (result == GLOB_NOMATCH && variable)
            result = add_matches(names, path, variable);
    }
    vdmd_free(path);
    if (result == GLOB_NOMATCH)
        return vdmd_fail(ctx, VDMD_IO, "%s: cannot open: no file has this name or matches it",
                         source);
    if (result != 0)
        return vdmd_fail(ctx, VDMD_IO, "%s: cannot list a folder of this pattern", source);
    return VDMD_OK;
}
