/* What the words of a header or a label tell. Case is ignored. */
#ifndef VDMD_IO_TEXT_NAMES_H
#define VDMD_IO_TEXT_NAMES_H

#include "core/text.h"

/* "Time (s)", "flow-time", "date". */
bool vdmd_names_time(vdmd_span name);
/* Those, and what means time only over rising values: "t", "step", "hours". */
bool vdmd_may_name_time(vdmd_span name);
/* "date", "month". */
bool vdmd_names_calendar(vdmd_span name);
/* The whole cell is a usual heading of row labels, and no usual name of a state. */
bool vdmd_names_labels(vdmd_span name);
/* "Total", "mean". */
bool vdmd_names_summary(vdmd_span name);

/* "2024-01-31", "12:30", "Jan 2024", "Mon"; and anything else with a year, such as "1/2000". */
bool vdmd_looks_like_date(vdmd_span cell);
/* "s1" and "s20": both hold digits, and are the same apart from them. */
bool vdmd_are_numbered_alike(vdmd_span a, vdmd_span b);
/* "1.5E+00-2.0E+00" or "0.15-119". */
bool vdmd_is_tight_fortran(vdmd_span cell);
/* A line with little else than the words of a Matrix Market banner. */
bool vdmd_resembles_mtx_banner(vdmd_span line);

#endif
