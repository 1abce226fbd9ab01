/* A growing string. {0} is the empty one. */
#ifndef VDMD_CORE_TEXT_H
#define VDMD_CORE_TEXT_H

#include "core/compat.h"

#define VDMD_PRINTF(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

typedef struct {
    char *data; /* NULL until something is appended, then terminated */
    size_t length, capacity;
} vdmd_text;

void vdmd_text_clear(vdmd_text *text);
/* Hands the string over (never NULL; vdmd_free) and leaves the text empty. */
char *vdmd_text_release(vdmd_text *text);

void vdmd_text_append_bytes(vdmd_text *text, const char *bytes, size_t count);
void vdmd_text_append(vdmd_text *text, const char *string);
void vdmd_text_append_fmpz(vdmd_text *text, const fmpz_t x);
void vdmd_text_append_fmpq(vdmd_text *text, const fmpq_t x);
/* Do not format doubles with these: the result would depend on the caller's locale. */
void vdmd_text_printf(vdmd_text *text, const char *format, ...) VDMD_PRINTF(2, 3);
void vdmd_text_vprintf(vdmd_text *text, const char *format, va_list arguments) VDMD_PRINTF(2, 0);

/* A piece of a longer string; not terminated. */
typedef struct {
    const char *start;
    size_t length;
} vdmd_span;

vdmd_span vdmd_span_of(const char *string);
/* Without spaces and tabs at either end. */
vdmd_span vdmd_span_trim(vdmd_span span);
/* Both ignore the case of ASCII letters, whatever the locale. */
bool vdmd_span_is(vdmd_span span, const char *word);
bool vdmd_span_starts_with(vdmd_span span, const char *prefix);

/* The start of a user's text, fit for a message: no control characters and no broken UTF-8. */
typedef struct {
    char text[64];
} vdmd_excerpt;
vdmd_excerpt vdmd_excerpt_of(vdmd_span span);

/* The length of the valid UTF-8 character at the start, or 0. */
size_t vdmd_utf8_length(const char *bytes, size_t available);

static inline bool vdmd_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool vdmd_is_blank(char c)
{
    return c == ' ' || c == '\t';
}

/* Whether c is one of the characters of the set; never for the terminator. */
static inline bool vdmd_is_one_of(char c, const char *set)
{
    while (*set && *set != c)
        set++;
    return *set != '\0';
}

/* Copies for vdmd_free. */
char *vdmd_span_copy(vdmd_span span);
char *vdmd_string_copy(const char *string);

#endif
