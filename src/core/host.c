#include "core/host.h"

/* Where the outermost call on this thread keeps the host's state; NULL outside the library. */
static _Thread_local vdmd_host *outermost;

void vdmd_host_enter(vdmd_host *host)
{
    if (outermost)
        return;
    outermost = host;
    fegetenv(&host->environment);
    fesetenv(FE_DFL_ENV);
    host->least_exponent = mpfr_get_emin();
    host->most_exponent = mpfr_get_emax();
    host->flags = mpfr_flags_save();
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
}

void vdmd_host_leave(vdmd_host *host)
{
    if (outermost != host)
        return;
    outermost = NULL;
    mpfr_set_emin(host->least_exponent);
    mpfr_set_emax(host->most_exponent);
    mpfr_flags_restore(host->flags, MPFR_FLAGS_ALL);
    fesetenv(&host->environment);
}

vdmd_host *vdmd_host_suspend(void)
{
    vdmd_host *host = outermost;
    if (host)
        vdmd_host_leave(host);
    return host;
}

void vdmd_host_resume(vdmd_host *host)
{
    if (host)
        vdmd_host_enter(host);
}
