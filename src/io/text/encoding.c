/* The one place that knows about encodings and line ends. */
#include <errno.h>
#include <iconv.h>
#include <string.h>

#include "io/input.h"

static bool has_mark(vdmd_span bytes, const char *mark, size_t length)
{
    return bytes.length >= length && memcmp(bytes.start, mark, length) == 0;
}

/* NULL for a byte encoding. Without a mark, ASCII in UTF-16 shows as alternating NULs. */
static const char *wide_encoding(vdmd_span bytes)
{
    const char *b = bytes.start;
    if (has_mark(bytes, "\xff\xfe\0\0", 4))
        return "UTF-32LE";
    if (has_mark(bytes, "\0\0\xfe\xff", 4))
        return "UTF-32BE";
    if (has_mark(bytes, "\xff\xfe", 2) || (bytes.length >= 4 && b[0] && !b[1] && b[2] && !b[3]))
        return "UTF-16LE";
    if (has_mark(bytes, "\xfe\xff", 2) || (bytes.length >= 4 && !b[0] && b[1] && !b[2] && b[3]))
        return "UTF-16BE";
    return NULL;
}

static bool convert(vdmd_text *utf8, vdmd_span bytes, const char *encoding)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return false;
    char chunk[4096], *from = (char *)bytes.start; /* iconv only reads it */
    bool is_valid = true;
    vdmd_text_clear(utf8);
    for (size_t left = bytes.length; is_valid && left > 0;) {
        char *to = chunk;
        size_t room = sizeof chunk;
        is_valid = iconv(converter, &from, &left, &to, &room) != (size_t)-1 || errno == E2BIG;
        vdmd_text_append_bytes(utf8, chunk, sizeof chunk - room);
    }
    iconv_close(converter);
    return is_valid;
}

static bool is_utf8(vdmd_span bytes)
{
    for (size_t at = 0, length; at < bytes.length; at += length) {
        length = vdmd_utf8_length(bytes.start + at, bytes.length - at);
        if (length == 0)
            return false;
    }
    return true;
}

static unsigned code_point(const char *bytes, size_t length)
{
    unsigned code = (unsigned char)bytes[0] & (0xffU >> (length + 1));
    for (size_t k = 1; k < length; k++)
        code = code << 6 | ((unsigned char)bytes[k] & 0x3fU);
    return code;
}

static bool starts_group_of_three(const char *at, const char *end)
{
    int digits = 0;
    while (digits < 4 && at + digits < end && vdmd_is_digit(at[digits]))
        digits++;
    return digits == 3;
}

/* The ASCII character that stands in for a wider one, or 0. A no-break space that may group
 * thousands must not split its number in two, so it becomes the apostrophe that also does. */
static char ascii_for(unsigned code, bool may_group)
{
    if (code == 0x2212 || code == 0x2013)
        return '-';
    if (code == 0xa0 || code == 0x202f || code == 0x2009)
        return may_group ? '\'' : ' ';
    return (char)(code > 0xff00 && code < 0xff5f ? code - 0xff00 + ' ' : 0);
}

static void normalise(vdmd_text *text, vdmd_span utf8)
{
    const unsigned byte_order_mark = 0xfeff;
    vdmd_text_append_bytes(text, utf8.start, utf8.length); /* it only shrinks */
    char *to = text->data;
    for (const char *at = utf8.start, *end = at + utf8.length; at < end;) {
        size_t length = (unsigned char)*at < 0x80 ? 1 : vdmd_utf8_length(at, (size_t)(end - at));
        unsigned code = length == 1 ? 0 : code_point(at, length);
        char ascii = *at;
        if (length > 1)
            ascii = ascii_for(code, at > utf8.start && vdmd_is_digit(at[-1]) &&
                                        starts_group_of_three(at + length, end));
        if (ascii == '\r' && at + 1 < end && at[1] == '\n')
            length = 2;
        if (ascii)
            *to++ = (char)(ascii == '\r' ? '\n' : ascii);
        else if (code != byte_order_mark)
            to = (char *)memcpy(to, at, length) + length;
        at += length;
    }
    if (to > text->data && to[-1] == '\x1a') /* the end-of-file mark of DOS */
        to--;
    *to = '\0';
    text->length = (size_t)(to - text->data);
}

vdmd_status vdmd_decode_text(vdmd_text *text, vdmd_span bytes, const char *name, vdmd_context *ctx)
{
    const char *wide = wide_encoding(bytes);
    bool is_legacy = !wide && !is_utf8(bytes);
    vdmd_text converted = {0};
    bool is_text = true;
    if (wide)
        is_text = convert(&converted, bytes, wide);
    else if (is_legacy)
        is_text = convert(&converted, bytes, "CP1252") || convert(&converted, bytes, "ISO-8859-1");
    if (converted.data)
        bytes = (vdmd_span){converted.data, converted.length};
    is_text = is_text && (bytes.length == 0 || !memchr(bytes.start, '\0', bytes.length));
    vdmd_text_clear(text);
    if (is_text)
        normalise(text, bytes);
    if (is_text && is_legacy)
        vdmd_note(ctx, "%s: not UTF-8, so names are read as Windows-1252", name);
    vdmd_text_clear(&converted);
    return is_text ? VDMD_OK
                   : vdmd_fail(ctx, VDMD_INVALID, "%s: %s", name,
                               wide ? "the UTF-16 or UTF-32 text is damaged"
                                    : "this is neither text nor a .npy, .npz or .mat file");
}
