#include "cli/memory.h"

#include <stdlib.h>
#include <unistd.h>

#include <gmp.h>

#include <flint/flint.h>

#include "cli/command.h"

static void *checked(void *memory)
{
    static const char message[] =
        "veridmd: out of memory; try a smaller problem, --rank or --show\n";
    if (memory)
        return memory;
    (void)!write(STDERR_FILENO, message, sizeof message - 1);
    _exit(EXIT_ERROR);
}

static void *allocate_raw(size_t size)
{
    return checked(malloc(size ? size : 1));
}

void *allocate(size_t count, size_t size)
{
    return checked(calloc(count ? count : 1, size ? size : 1));
}

void *reallocate(void *memory, size_t size)
{
    return checked(realloc(memory, size ? size : 1));
}

static void *reallocate_for_gmp(void *memory, size_t old_size, size_t size)
{
    (void)old_size;
    return reallocate(memory, size);
}

void install_allocators(void)
{
    mp_set_memory_functions(allocate_raw, reallocate_for_gmp, NULL);
    __flint_set_memory_functions(allocate_raw, allocate, reallocate, free);
}

char *format_list(const char *format, va_list arguments)
{
    char *text = NULL;
    size_t length;
    FILE *stream = checked(open_memstream(&text, &length));
    bool is_written = vfprintf(stream, format, arguments) >= 0;
    return checked(fclose(stream) == 0 && is_written ? text : NULL);
}

char *format_string(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = format_list(format, arguments);
    va_end(arguments);
    return text;
}
