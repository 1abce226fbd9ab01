/* The escapes of JSON strings. */
#ifndef VDMD_IO_TEXT_ESCAPES_H
#define VDMD_IO_TEXT_ESCAPES_H

#include "core/text.h"

/* Appends the inside of a string as UTF-8. Half a surrogate pair, or a NUL, becomes U+FFFD. A
 * backslash that starts no escape stays. */
void vdmd_append_unescaped(vdmd_text *text, vdmd_span string);

#endif
