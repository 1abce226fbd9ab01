/* The library's messages in the command's words. */
#ifndef CLI_FLAGS_H
#define CLI_FLAGS_H

/* For free(): the message with a flag for each option that it names, as --rank for `rank`. */
char *with_flags(const char *message);

#endif
