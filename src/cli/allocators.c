/* Ending with a message when memory runs out; left alone, FLINT and GMP abort. */
#include <stdlib.h>
#include <unistd.h>

#include <gmp.h>

#include <flint/flint.h>

#include "cli/command.h"

static void give_up(void)
{
    static const char message[] =
        "veridmd: out of memory; try a smaller problem, --rank or --show\n";
    (void)!write(STDERR_FILENO, message, sizeof message - 1);
    _exit(EXIT_ERROR);
}

static void *reallocate_for_gmp(void *memory, size_t old_size, size_t size)
{
    (void)old_size;
    return reallocate(memory, size);
}

void install_allocators(void)
{
    on_out_of_memory(give_up);
    mp_set_memory_functions(allocate_raw, reallocate_for_gmp, NULL);
    __flint_set_memory_functions(allocate_raw, allocate, reallocate, free);
}
