/* The boundary between the host program's arithmetic and ours.
 *
 * The host may round upwards, flush subnormals to zero, trap on overflow or narrow MPFR's exponent
 * range. Inside the library none of that holds, and afterwards all is as it was, flags included. */
#ifndef VDMD_CORE_HOST_H
#define VDMD_CORE_HOST_H

#include <fenv.h>

#include "core/compat.h"

typedef struct {
    fenv_t environment;
    mpfr_exp_t least_exponent, most_exponent;
    mpfr_flags_t flags;
} vdmd_host;

/* Only the outermost call on a thread saves and restores, so public functions may call each other
 * in their inner loops. */
void vdmd_host_enter(vdmd_host *host);
void vdmd_host_leave(vdmd_host *host);

/* The first line of each public function that computes, and of each thread. It lasts until the
 * function returns. */
#define VDMD_ENTER_LIBRARY                                                                         \
    vdmd_host host_ __attribute__((cleanup(vdmd_host_leave)));                                     \
    vdmd_host_enter(&host_)

/* A listener is the host's code, so it runs between these two. */
vdmd_host *vdmd_host_suspend(void);
void vdmd_host_resume(vdmd_host *host);

#endif
