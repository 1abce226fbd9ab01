/* A square matrix of the order of the data's shorter side. A large one is held in slices, since a
 * ball for each entry would take most of the time and memory. */
#ifndef VDMD_CERTIFIED_OPERAND_H
#define VDMD_CERTIFIED_OPERAND_H

#include "product/fixed.h"

/* Borrows either. */
typedef struct {
    const acb_mat_struct *balls; /* NULL if it is held in slices */
    vdmd_fixed fixed;
} vdmd_operand;

bool vdmd_operand_is_real(const vdmd_operand *a);
/* c = a b, which may be b. */
void vdmd_operand_times(acb_mat_t c, const vdmd_operand *a, const acb_mat_t b, slong prec,
                        slong threads);
void vdmd_operand_get_entry(acb_t entry, const vdmd_operand *a, slong row, slong column);
void vdmd_operand_get_balls(acb_mat_t balls, const vdmd_operand *a, slong threads);

#endif
