/* Options in the caller's words. */
#ifndef VDMD_REPORT_SPELLING_H
#define VDMD_REPORT_SPELLING_H

#include <veridmd/report.h>

#include "core/text.h"

/* Formats a message and spells it, for vdmd_free. */
char *vdmd_spelled(unsigned style, const char *format, ...) VDMD_PRINTF(2, 3);

/* Whether the word is among those of the list, which spaces part. */
bool vdmd_list_has(const char *list, vdmd_span word);

#endif
