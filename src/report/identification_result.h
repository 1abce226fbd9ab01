/* The report of identify, up to its advice. */
#ifndef VDMD_REPORT_IDENTIFICATION_RESULT_H
#define VDMD_REPORT_IDENTIFICATION_RESULT_H

#include "report/item.h"

typedef struct {
    long states, delay;
    bool is_flow, has_radius;
    bool shows_all_candidates;
    bool rests_on_noise; /* then more snapshots are no remedy */
    /* As they are to be shown, with the states that were left out. NULL ends the candidates. */
    const vdmd_matrix **candidates, *basis;
    const vdmd_matrix *matrix; /* U F_r U*, if it was asked for */
} identification_setting;

void vdmd_add_identification(item *root, const vdmd_identification *result,
                             const identification_setting *setting);

#endif
