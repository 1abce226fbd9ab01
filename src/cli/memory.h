/* Allocation that never returns NULL. */
#ifndef CLI_MEMORY_H
#define CLI_MEMORY_H

#include <stddef.h>
#include <stdio.h>

#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

/* The handler must not return. Without one, running out of memory aborts, as in FLINT. */
void on_out_of_memory(void (*handler)(void));

/* All are for free(), and allocate() gives zeros. */
void *allocate_raw(size_t size);
void *allocate(size_t count, size_t size);
void *reallocate(void *memory, size_t size);
char *format_string(const char *format, ...) PRINTF_LIKE(1, 2);

/* A stream whose text ends up in *text, for free(), once it is closed. */
FILE *open_string(char **text, size_t *length);
void close_string(FILE *stream);

#endif
