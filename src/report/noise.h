/* What vdmd_find_noise saw, in words. */
#ifndef VDMD_REPORT_NOISE_H
#define VDMD_REPORT_NOISE_H

#include "report/item.h"

/* "The data looks like rank 5 plus noise of about 1%", for vdmd_free(). NULL if nothing was seen.
 */
char *vdmd_noise_phrase(const vdmd_noise *noise);

/* One sentence, for vdmd_free(), to one who keeps `rank` directions. It names the suggested rank
 * if that is another. NULL if nothing was seen. */
char *vdmd_noise_sentence(const vdmd_noise *noise, long rank);

#endif
