/* The library's messages in the command's words. */
#ifndef CLI_FLAGS_H
#define CLI_FLAGS_H

#include <veridmd.h>

/* For vdmd_free: the message with a flag for each option that it names, as --rank for `rank`. */
static inline char *with_flags(const char *message)
{
    return vdmd_respell(message, VDMD_SPELL_FLAGS);
}

#endif
