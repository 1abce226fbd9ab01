#include "io/text/fast/plain.h"

#include <string.h>

#include "io/text/grid.h"

enum { MOST_EXPONENT_DIGITS = 3, GROUP_DIGITS = 3 };

typedef struct {
    const char *at, *end;
} cursor;

static inline char peek(const cursor *c)
{
    return c->at < c->end ? *c->at : '\0';
}

/* Without a branch, since signs come at random. */
static inline bool take_sign(cursor *c)
{
    char sign = peek(c);
    c->at += (sign == '-') | (sign == '+');
    return sign == '-';
}

/* Eight characters in one word, the first lowest. A byte is a digit if its upper half is 3 both
 * before and after adding 6. Neighbours are then joined to pairs, fours and the whole. */
static inline bool take_eight_digits(ulong *digits, cursor *c)
{
    const uint64_t each = UINT64_MAX / 0xff;
    uint64_t word;
    if (__BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__ || c->end - c->at < (ptrdiff_t)sizeof word)
        return false;
    memcpy(&word, c->at, sizeof word);
    if ((word & 0xf0 * each) != 0x30 * each || ((word + 6 * each) & 0xf0 * each) != 0x30 * each)
        return false;
    word &= 0x0f * each;
    word = (word * 10 + (word >> 8)) & UINT64_C(0x00ff00ff00ff00ff);
    word = (word * 100 + (word >> 16)) & UINT64_C(0x0000ffff0000ffff);
    *digits = *digits * 100000000 + (uint32_t)(word * 10000 + (word >> 32));
    c->at += sizeof word;
    return true;
}

/* Returns their count. The number wraps around if there are too many. */
static inline slong take_digits(ulong *digits, cursor *c)
{
    const char *start = c->at;
    for (; vdmd_is_digit(peek(c)); c->at++)
        *digits = *digits * 10 + (ulong)(*c->at - '0');
    return c->at - start;
}

static inline slong take_places(ulong *digits, cursor *c)
{
    const char *start = c->at;
    while (take_eight_digits(digits, c))
        continue;
    take_digits(digits, c);
    return c->at - start;
}

/* Zeros in front do not count. */
static bool fits_word(const char *first, slong count)
{
    for (; count > VDMD_SHORT_DIGITS && vdmd_is_one_of(*first, "0.,"); first++)
        count -= *first == '0';
    return count <= VDMD_SHORT_DIGITS;
}

static inline bool take_exponent(slong *exponent, cursor *c)
{
    char letter = (char)(peek(c) | 0x20);
    *exponent = 0;
    if (letter != 'e' && letter != 'd')
        return true;
    c->at++;
    bool is_negative = take_sign(c);
    ulong size = 0;
    slong count = take_digits(&size, c);
    if (count == 0 || count > MOST_EXPONENT_DIGITS)
        return false;
    *exponent = is_negative ? -(slong)size : (slong)size;
    return true;
}

static inline vdmd_mark kind_of_mark(vdmd_span cell, char mark, slong places)
{
    if (!mark)
        return VDMD_NO_MARK;
    if (places == GROUP_DIGITS)
        return vdmd_mark_of(cell);
    return mark == '.' ? VDMD_POINT : VDMD_COMMA;
}

/* Stops where the number ends. Zeros at its end go to the exponent. */
static inline __attribute__((always_inline)) bool take_number(vdmd_plain *plain, cursor *c,
                                                              bool takes_comma)
{
    const char *start = c->at;
    bool is_negative = take_sign(c);
    const char *first = c->at;
    ulong digits = 0;
    slong whole = take_digits(&digits, c), places = 0, exponent;
    char mark = '\0';
    if (peek(c) == '.' || (takes_comma && peek(c) == ',')) {
        mark = *c->at++;
        places = take_places(&digits, c);
    }
    if (whole + places == 0 || (mark == ',' && (whole == 0 || places == 0)) ||
        !fits_word(first, whole + places) || !take_exponent(&exponent, c))
        return false;
    exponent = digits == 0 ? 0 : exponent - places;
    for (; exponent < 0 && digits % 10 == 0; exponent++)
        digits /= 10;
    plain->value =
        (vdmd_decimal){.digits = digits, .exponent = (int)exponent, .is_negative = is_negative};
    plain->mark = kind_of_mark((vdmd_span){start, (size_t)(c->at - start)}, mark, places);
    return exponent >= VDMD_LEAST_SHORT_EXPONENT && exponent <= VDMD_MOST_SHORT_EXPONENT;
}

bool vdmd_plain_parse(vdmd_plain *plain, vdmd_span cell)
{
    cursor c = {cell.start, cell.start + cell.length};
    return take_number(plain, &c, true) && c.at == c.end;
}

static inline void skip_padding(cursor *c, char delimiter)
{
    while (vdmd_is_blank(peek(c)) && (delimiter == VDMD_BLANKS || *c->at != delimiter))
        c->at++;
}

static inline bool is_at_cell_end(const cursor *c, char delimiter)
{
    return c->at == c->end || *c->at == delimiter || (delimiter == VDMD_BLANKS && *c->at == '\t');
}

bool vdmd_plain_next(vdmd_plain *plain, vdmd_span *cell, vdmd_span *rest, char delimiter)
{
    cursor c = {rest->start, rest->start + rest->length};
    skip_padding(&c, delimiter);
    const char *start = c.at;
    bool is_plain = take_number(plain, &c, delimiter != ',');
    *cell = (vdmd_span){start, (size_t)(c.at - start)};
    if (delimiter != VDMD_BLANKS)
        skip_padding(&c, delimiter);
    for (; !is_at_cell_end(&c, delimiter); c.at++)
        is_plain = false;
    c.at += c.at < c.end;
    *rest = (vdmd_span){c.at, (size_t)(c.end - c.at)};
    return is_plain;
}
