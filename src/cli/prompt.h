/* Lines from the terminal; with libedit, they can be edited and are remembered. */
#ifndef VDMD_CLI_PROMPT_H
#define VDMD_CLI_PROMPT_H

void prompt_start(void);
/* With its line end, for free(); NULL at the end of input, and after a signal. */
char *prompt_read(const char *prompt);

#endif
