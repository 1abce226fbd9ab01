/* Reports write and read doubles with a point, whatever the host's locale is. */
#ifndef VDMD_REPORT_C_LOCALE_H
#define VDMD_REPORT_C_LOCALE_H

#include <locale.h>

typedef struct {
    locale_t ours, theirs;
} vdmd_locale;

static inline vdmd_locale vdmd_locale_enter(void)
{
    locale_t ours = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    return (vdmd_locale){ours, uselocale(ours)};
}

static inline void vdmd_locale_leave(const vdmd_locale *locale)
{
    uselocale(locale->theirs);
    if (locale->ours)
        freelocale(locale->ours);
}

/* Holds for the calling thread alone, until the function returns. */
#define VDMD_IN_C_LOCALE                                                                           \
    vdmd_locale locale_ __attribute__((cleanup(vdmd_locale_leave), unused)) = vdmd_locale_enter()

#endif
