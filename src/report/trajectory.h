/* The picture of a trajectory: a curve for each of a few states, or many as a field. */
#ifndef REPORT_TRAJECTORY_H
#define REPORT_TRAJECTORY_H

#include "report/report.h"

/* SVG, for free(). Against time if there is a step, else against the step's number. */
char *trajectory_picture(const vdmd_matrix *trajectory, const vdmd_matrix *step, const char *title);

#endif
