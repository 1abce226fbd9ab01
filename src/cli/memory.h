/* Allocation that ends the command with a message when memory runs out. */
#ifndef CLI_MEMORY_H
#define CLI_MEMORY_H

#include <stddef.h>
#include <stdio.h>

#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

/* Makes FLINT and GMP do likewise; left alone, both abort. */
void install_allocators(void);

/* Zeroed, and for free(). */
void *allocate(size_t count, size_t size);
void *reallocate(void *memory, size_t size);
char *format_string(const char *format, ...) PRINTF_LIKE(1, 2);

/* A stream whose text ends up in *text, for free(), once it is closed. */
FILE *open_string(char **text, size_t *length);
void close_string(FILE *stream);

#endif
