#include "io/spacing.h"

#include <math.h>

#include "core/options.h"

/* Months differ by a tenth, and times are often written with few digits. */
static const double allowed_share = 0.2;

void vdmd_note_uneven_times(const double *times, slong count, const vdmd_reading *reading)
{
    if (!vdmd_option_number(reading->options, VDMD_OPTION_AS_SNAPSHOTS, 0))
        return;
    for (slong k = 2; k < count; k++) {
        double first = times[1] - times[0], step = times[k] - times[k - 1];
        if (fabs(step - first) > allowed_share * fabs(first)) {
            vdmd_note(reading->ctx,
                      "%s: the step from time %ld to time %ld is not that from the first to the "
                      "second, but DMD takes all steps to be equal",
                      reading->name, k, k + 1);
            return;
        }
    }
}
