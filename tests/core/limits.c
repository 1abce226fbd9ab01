#include "core/limits.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "core/limits_system.h"
#include "support/harness.h"

enum { MOST_MADE = 32, LONGEST_PATH = 256 };

/* A stand-in for /proc and /sys. */
typedef struct {
    char root[LONGEST_PATH], made[MOST_MADE][2 * LONGEST_PATH];
    int count;
} tree;

static void put(tree *t, const char *name, const char *text)
{
    char path[2 * LONGEST_PATH];
    snprintf(path, sizeof path, "%s/%s", t->root, name);
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (mkdir(path, 0700) == 0)
            memcpy(t->made[t->count++], path, sizeof path);
        *slash = '/';
    }
    FILE *file = fopen(path, "w");
    REQUIRE(file);
    fputs(text, file);
    fclose(file);
    memcpy(t->made[t->count++], path, sizeof path);
}

TEST(the_memory_is_the_least_that_the_machine_and_any_group_allow)
{
    tree t = {.root = "/tmp/veridmd-limits-XXXXXX"};
    REQUIRE(mkdtemp(t.root));
    CU_ASSERT(isinf(vdmd_system_memory(t.root)));
    put(&t, "proc/meminfo", "MemTotal:   8000 kB\nMemFree: 1 kB\nSwapTotal:  1000 kB\n");
    CU_ASSERT_EQUAL(vdmd_system_memory(t.root), 9000 * 1024);

    put(&t, "proc/self/cgroup", "0::/a/b\n");
    put(&t, "sys/fs/cgroup/a/b/memory.max", "max\n");
    CU_ASSERT_EQUAL(vdmd_system_memory(t.root), 9000 * 1024);
    put(&t, "sys/fs/cgroup/a/memory.max", "5000\n");
    CU_ASSERT_EQUAL(vdmd_system_memory(t.root), 5000 + 1000 * 1024);
    put(&t, "sys/fs/cgroup/memory.swap.max", "0\n");
    CU_ASSERT_EQUAL(vdmd_system_memory(t.root), 5000);

    put(&t, "proc/self/cgroup", "5:cpu:/a\n4:memory:/outside/the/container\n");
    put(&t, "sys/fs/cgroup/memory/memory.limit_in_bytes", "3000\n");
    CU_ASSERT_EQUAL(vdmd_system_memory(t.root), 3000 + 1000 * 1024);
    put(&t, "sys/fs/cgroup/memory/memory.memsw.limit_in_bytes", "4000\n");
    CU_ASSERT_EQUAL(vdmd_system_memory(t.root), 4000);
    while (t.count > 0)
        remove(t.made[--t.count]);
    remove(t.root);
}

TEST(what_fits_the_memory_exactly_is_allowed)
{
    double memory = vdmd_memory_at_hand();
    REQUIRE_OK(vdmd_check_memory(memory, "it", test_ctx));
    if (isfinite(memory))
        CHECK_FAILS(vdmd_check_memory(memory + 1, "it", test_ctx), VDMD_LIMIT, "memory at hand");
}
