/* LAPACK without memory for its workspace. */
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "floating/dmd.h"
#include "support/harness.h"

#ifdef __SANITIZE_ADDRESS__
/* Without this, the sanitizer ends a process whose malloc should fail. */
const char *__asan_default_options(void);
__attribute__((visibility("default"))) const char *__asan_default_options(void)
{
    return "allocator_may_return_null=1";
}
#endif

/* The workspace is twice the matrix, and too large to be found among freed blocks. */
static _Noreturn void decompose_without_memory(int output)
{
    vdmd_doubles a = vdmd_doubles_new(3000, 3000, false);
    double *lambda = vdmd_allocate(a.rows, sizeof *lambda);
    dup2(output, STDOUT_FILENO);
    setrlimit(RLIMIT_AS, &(struct rlimit){0, 0});
    vdmd_status status = vdmd_doubles_hermitian_eigen(lambda, &a);
    fflush(stdout);
    _exit((int)status);
}

TEST(lapack_out_of_memory_is_a_status_and_prints_nothing)
{
    int ends[2], status;
    REQUIRE(pipe(ends) == 0);
    fflush(stdout);
    pid_t child = fork();
    REQUIRE(child >= 0);
    if (child == 0)
        decompose_without_memory(ends[1]);
    close(ends[1]);
    char printed;
    CU_ASSERT_EQUAL(read(ends[0], &printed, 1), 0);
    close(ends[0]);
    REQUIRE(waitpid(child, &status, 0) == child);
    CU_ASSERT(WIFEXITED(status) && WEXITSTATUS(status) == VDMD_LIMIT);
}
