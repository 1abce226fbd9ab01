/* Allocation that ends the command with a message when memory runs out. */
#ifndef CLI_MEMORY_H
#define CLI_MEMORY_H

#include <stdarg.h>
#include <stddef.h>

#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

/* Gives FLINT and GMP the same; left alone, they abort. */
void install_allocators(void);

/* All are for free(), and allocate() gives zeros. */
void *allocate(size_t count, size_t size);
void *reallocate(void *memory, size_t size);
char *format_string(const char *format, ...) PRINTF_LIKE(1, 2);
char *format_list(const char *format, va_list arguments) PRINTF_LIKE(1, 0);

#endif
