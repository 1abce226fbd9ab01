/* The picture of a trajectory: a curve for each of a few states, or many as a field. */
#ifndef VDMD_REPORT_TRAJECTORY_H
#define VDMD_REPORT_TRAJECTORY_H

#include "report/item.h"

/* SVG, for vdmd_free(). Against time if there is a step, else against the step's number. */
char *vdmd_trajectory_picture(const vdmd_matrix *trajectory, const vdmd_matrix *step,
                              const char *title);

#endif
