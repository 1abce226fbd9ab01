#include "core/limits_system.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

#include "core/text.h"

enum { LONGEST_LINE = 4096 };

static FILE *open_in(const char *folder, const char *name)
{
    vdmd_text path = {0};
    vdmd_text_printf(&path, "%s/%s", folder, name);
    FILE *file = fopen(path.data, "re");
    vdmd_text_clear(&path);
    return file;
}

/* The number after `key` on the first line that starts with it. Infinite if there is no such file,
 * line or number, as for "max". */
static double number_in(const char *folder, const char *name, const char *key)
{
    FILE *file = open_in(folder, name);
    if (!file)
        return INFINITY;
    char line[LONGEST_LINE], *start = line + strlen(key), *end = start;
    double number = 0;
    while (end == start && fgets(line, sizeof line, file))
        if (strncmp(line, key, strlen(key)) == 0)
            number = (double)strtoull(start, &end, 10);
    fclose(file);
    return end == start ? INFINITY : number;
}

/* A group is bound by every group above it. In a container, the group's own folder is the top. */
static double least_in_groups(const char *root, const char *top, const char *group,
                              const char *name)
{
    vdmd_text folder = {0};
    vdmd_text_printf(&folder, "%s/sys/fs/cgroup%s", root, top);
    size_t top_length = folder.length;
    vdmd_text_append(&folder, group);
    double least = number_in(folder.data, name, "");
    for (size_t k = folder.length; k > top_length; k--)
        if (folder.data[k - 1] == '/') {
            folder.data[k - 1] = '\0';
            least = fmin(least, number_in(folder.data, name, ""));
        }
    vdmd_text_clear(&folder);
    return least;
}

/* The line is "0::GROUP" in version 2 of control groups, and "N:memory:GROUP" in version 1. */
static double limit_of_group(const char *root, const char *line, double swap)
{
    if (strncmp(line, "0::", 3) == 0)
        return least_in_groups(root, "", line + 3, "memory.max") +
               fmin(swap, least_in_groups(root, "", line + 3, "memory.swap.max"));
    const char *controller = strstr(line, ":memory:");
    if (!controller)
        return INFINITY;
    const char *group = controller + strlen(":memory:");
    return fmin(least_in_groups(root, "/memory", group, "memory.limit_in_bytes") + swap,
                least_in_groups(root, "/memory", group, "memory.memsw.limit_in_bytes"));
}

double vdmd_system_memory(const char *root)
{
    double swap = 1024 * number_in(root, "proc/meminfo", "SwapTotal:");
    double least = 1024 * number_in(root, "proc/meminfo", "MemTotal:") + swap;
    FILE *groups = open_in(root, "proc/self/cgroup");
    if (!groups)
        return least;
    char line[LONGEST_LINE];
    while (fgets(line, sizeof line, groups)) {
        line[strcspn(line, "\n")] = '\0';
        least = fmin(least, limit_of_group(root, line, swap));
    }
    fclose(groups);
    return least;
}

static double limit_on(int resource)
{
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
        return INFINITY;
    return (double)limit.rlim_cur;
}

double vdmd_process_memory(void)
{
    return fmin(limit_on(RLIMIT_AS), limit_on(RLIMIT_DATA));
}
