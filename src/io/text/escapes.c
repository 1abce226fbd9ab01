#include "io/text/escapes.h"

#include <stdlib.h>
#include <string.h>

enum {
    UNIT_BYTES = 6, /* a backslash, a u and four digits */
    FIRST_HIGH = 0xd800,
    FIRST_LOW = 0xdc00,
    AFTER_LOW = 0xe000,
    REPLACEMENT = 0xfffd
};

/* The UTF-16 unit that is escaped there, or -1. */
static long unit_at(const char *at, const char *end)
{
    char digits[5] = "";
    if (end - at < UNIT_BYTES || at[0] != '\\' || at[1] != 'u')
        return -1;
    memcpy(digits, at + 2, 4);
    return strspn(digits, "0123456789abcdefABCDEF") == 4 ? strtol(digits, NULL, 16) : -1;
}

static void append_utf8(vdmd_text *text, long code)
{
    static const unsigned char leads[] = {0, 0xc0, 0xe0, 0xf0};
    int tail = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    unsigned char bytes[4];
    for (int k = tail; k > 0; k--, code >>= 6)
        bytes[k] = 0x80 | (code & 0x3f);
    bytes[0] = leads[tail] | code;
    vdmd_text_append_bytes(text, (const char *)bytes, (size_t)tail + 1);
}

/* These two return how many bytes they have used. */
static int append_units(vdmd_text *text, const char *at, const char *end)
{
    long first = unit_at(at, end), second = unit_at(at + UNIT_BYTES, end);
    if (first >= FIRST_HIGH && first < FIRST_LOW && second >= FIRST_LOW && second < AFTER_LOW) {
        append_utf8(text, 0x10000 + ((first - FIRST_HIGH) << 10) + second - FIRST_LOW);
        return 2 * UNIT_BYTES;
    }
    bool is_character = first > 0 && (first < FIRST_HIGH || first >= AFTER_LOW);
    append_utf8(text, is_character ? first : REPLACEMENT);
    return UNIT_BYTES;
}

static int append_next(vdmd_text *text, const char *at, const char *end)
{
    static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
    if (unit_at(at, end) >= 0)
        return append_units(text, at, end);
    bool is_escape = end - at >= 2 && at[0] == '\\' && vdmd_is_one_of(at[1], letters);
    vdmd_text_append_bytes(text, is_escape ? meanings + (strchr(letters, at[1]) - letters) : at, 1);
    return is_escape ? 2 : 1;
}

void vdmd_append_unescaped(vdmd_text *text, vdmd_span string)
{
    vdmd_text_append(text, "");
    for (const char *at = string.start, *end = at + string.length; at < end;)
        at += append_next(text, at, end);
}
