/* What vdmd_find_noise saw, in words. */
#ifndef REPORT_NOISE_H
#define REPORT_NOISE_H

#include "report/report.h"

/* "The data looks like rank 5 plus noise of about 1%", for free(). NULL if nothing was seen. */
char *noise_phrase(const vdmd_noise *noise);

/* One sentence, for free(), to one who keeps `rank` directions. It names the suggested --rank if
 * that is another. NULL if nothing was seen. */
char *noise_sentence(const vdmd_noise *noise, long rank);

#endif
