#include "cli/memory.h"

#include <stdarg.h>
#include <stdlib.h>

static void (*give_up)(void) = abort;

void on_out_of_memory(void (*handler)(void))
{
    give_up = handler;
}

static void *checked(void *memory)
{
    if (!memory)
        give_up();
    return memory;
}

void *allocate_raw(size_t size)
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

FILE *open_string(char **text, size_t *length)
{
    return checked(open_memstream(text, length));
}

void close_string(FILE *stream)
{
    int has_failed = ferror(stream);
    if (fclose(stream) != 0 || has_failed)
        checked(NULL);
}

char *format_string(const char *format, ...)
{
    char *text;
    size_t length;
    FILE *stream = open_string(&text, &length);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stream, format, arguments);
    va_end(arguments);
    close_string(stream);
    return text;
}
