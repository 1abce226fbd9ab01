/* The bytes behind a name. */
#ifndef VDMD_IO_INPUT_H
#define VDMD_IO_INPUT_H

#include "core/context.h"

/* Appends all that is left in the file. VDMD_IO; VDMD_LIMIT, which for a regular file comes before
 * anything is read. */
vdmd_status vdmd_read_descriptor(vdmd_text *bytes, int descriptor, const char *name,
                                 vdmd_context *ctx);

/* In a regular file, from where the descriptor stands; else 0. */
slong vdmd_bytes_left(int descriptor);

/* VDMD_LIMIT, naming the file, if reading it needs more `memory` than is at hand. */
vdmd_status vdmd_check_reading(double memory, const char *name, vdmd_context *ctx);

/* Opens a file, or a copy of standard input for "-". Every input is opened here. VDMD_IO;
 * VDMD_INVALID for a file that is reserved as an output. */
vdmd_status vdmd_open_input(int *descriptor, const char *path, vdmd_context *ctx);

/* How messages call it. */
const char *vdmd_input_name(const char *path);

/* Reads a text file as vdmd_decode_text leaves it. */
vdmd_status vdmd_read_text(vdmd_text *text, const char *path, vdmd_context *ctx);

/* To UTF-8 with \n line ends, no byte-order mark and no NUL. Typographic minus signs, full-width
 * digits and no-break spaces become ASCII. VDMD_INVALID for bytes that are no text. */
vdmd_status vdmd_decode_text(vdmd_text *text, vdmd_span bytes, const char *name, vdmd_context *ctx);

/* "name: cannot `action`: " and the text of errno, as VDMD_IO. */
vdmd_status vdmd_fail_with_errno(vdmd_context *ctx, const char *name, const char *action);

/* Takes the next line, without its end, off the front. False when nothing is left. */
bool vdmd_next_line(vdmd_span *line, vdmd_span *rest);
/* The same for a word between blanks and line ends. */
bool vdmd_next_word(vdmd_span *word, vdmd_span *rest);

#endif
