#include "core/text.h"

#include <string.h>

#include <veridmd/context.h>

void vdmd_free(void *memory)
{
    if (memory)
        flint_free(memory);
}

/* Makes room for `count` more bytes and a terminator, and returns where they go. */
static char *reserve(vdmd_text *text, size_t count)
{
    size_t needed = text->length + count + 1;
    if (!text->data || needed > text->capacity) {
        text->capacity = FLINT_MAX(needed, 2 * text->capacity);
        text->data = flint_realloc(text->data, text->capacity);
    }
    return text->data + text->length;
}

void vdmd_text_clear(vdmd_text *text)
{
    vdmd_free(text->data);
    *text = (vdmd_text){0};
}

char *vdmd_text_release(vdmd_text *text)
{
    *reserve(text, 0) = '\0';
    char *string = text->data;
    *text = (vdmd_text){0};
    return string;
}

void vdmd_text_append_bytes(vdmd_text *text, const char *bytes, size_t count)
{
    char *end = reserve(text, count);
    if (count > 0)
        memcpy(end, bytes, count);
    end[count] = '\0';
    text->length += count;
}

void vdmd_text_append(vdmd_text *text, const char *string)
{
    vdmd_text_append_bytes(text, string, strlen(string));
}

void vdmd_text_append_fmpz(vdmd_text *text, const fmpz_t x)
{
    char *end = reserve(text, fmpz_sizeinbase(x, 10) + 1);
    text->length += strlen(fmpz_get_str(end, 10, x));
}

void vdmd_text_append_fmpq(vdmd_text *text, const fmpq_t x)
{
    vdmd_text_append_fmpz(text, fmpq_numref(x));
    if (!fmpz_is_one(fmpq_denref(x))) {
        vdmd_text_append(text, "/");
        vdmd_text_append_fmpz(text, fmpq_denref(x));
    }
}

void vdmd_text_vprintf(vdmd_text *text, const char *format, va_list arguments)
{
    va_list measured;
    va_copy(measured, arguments);
    int count = vsnprintf(NULL, 0, format, measured);
    va_end(measured);
    size_t length = count > 0 ? (size_t)count : 0;
    vsnprintf(reserve(text, length), length + 1, format, arguments);
    text->length += length;
}

void vdmd_text_printf(vdmd_text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vdmd_text_vprintf(text, format, arguments);
    va_end(arguments);
}

char *vdmd_span_copy(vdmd_span span)
{
    vdmd_text copy = {0};
    vdmd_text_append_bytes(&copy, span.start, span.length);
    return vdmd_text_release(&copy);
}

char *vdmd_string_copy(const char *string)
{
    return vdmd_span_copy(vdmd_span_of(string));
}

vdmd_span vdmd_span_of(const char *string)
{
    return (vdmd_span){string, strlen(string)};
}

vdmd_span vdmd_span_trim(vdmd_span span)
{
    while (span.length > 0 && vdmd_is_blank(span.start[span.length - 1]))
        span.length--;
    while (span.length > 0 && vdmd_is_blank(*span.start))
        span = (vdmd_span){span.start + 1, span.length - 1};
    return span;
}

static int lower(char c)
{
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

bool vdmd_span_starts_with(vdmd_span span, const char *prefix)
{
    for (size_t k = 0; prefix[k]; k++)
        if (k == span.length || lower(span.start[k]) != lower(prefix[k]))
            return false;
    return true;
}

bool vdmd_span_is(vdmd_span span, const char *word)
{
    return span.length == strlen(word) && vdmd_span_starts_with(span, word);
}

size_t vdmd_utf8_length(const char *bytes, size_t available)
{
    const unsigned char *b = (const unsigned char *)bytes;
    size_t length = b[0] < 0x80 ? 1 : b[0] < 0xc2 ? 0 : b[0] < 0xe0 ? 2 : b[0] < 0xf0 ? 3 : 4;
    if (length > available || b[0] > 0xf4)
        return 0;
    for (size_t k = 1; k < length; k++)
        if ((b[k] & 0xc0) != 0x80)
            return 0;
    bool is_overlong = (b[0] == 0xe0 && b[1] < 0xa0) || (b[0] == 0xf0 && b[1] < 0x90);
    bool is_no_character = (b[0] == 0xed && b[1] >= 0xa0) || (b[0] == 0xf4 && b[1] >= 0x90);
    return is_overlong || is_no_character ? 0 : length;
}

vdmd_excerpt vdmd_excerpt_of(vdmd_span span)
{
    vdmd_excerpt excerpt = {{0}};
    size_t used = 0;
    while (used < span.length && used + sizeof "wide..." < sizeof excerpt.text) {
        size_t length = vdmd_utf8_length(span.start + used, span.length - used);
        unsigned char first = (unsigned char)span.start[used];
        if (length == 0 || first < ' ' || first == 0x7f) {
            excerpt.text[used++] = first == '\t' ? ' ' : '?';
        } else {
            memcpy(excerpt.text + used, span.start + used, length);
            used += length;
        }
    }
    if (used < span.length)
        memcpy(excerpt.text + used, "...", sizeof "...");
    return excerpt;
}
