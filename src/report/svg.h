/* Panels with axes, side by side in one SVG picture. */
#ifndef VDMD_REPORT_SVG_H
#define VDMD_REPORT_SVG_H

#include "report/item.h"

typedef struct {
    vdmd_text text;
    int panels, drawn;
    double width; /* of one panel */
} picture;

typedef struct {
    double low, high;
    const char *label;
    enum { LINEAR, WHOLE, POWERS_OF_TEN } ticks; /* the last shows exponents as powers */
} axis;

typedef struct {
    vdmd_text *out;
    axis x, y;
    double left, right;
    int legend_entries;
} panel;

void vdmd_picture_start(picture *p, int panels, bool is_wide);
/* Its text, for vdmd_free(). */
char *vdmd_picture_finish(picture *p);

/* Widens the range, which starts as {INFINITY, -INFINITY}, unless the value is not finite. */
void vdmd_axis_include(axis *a, double value);
panel vdmd_panel_start(picture *p, const char *title, axis x, axis y);
/* The same without a margin, for a picture that fills the frame. Neither range may be empty. */
panel vdmd_panel_start_filled(picture *p, const char *title, axis x, axis y);
void vdmd_panel_frame(const panel *p);
double vdmd_panel_legend_top(void);
double vdmd_panel_x(const panel *p, double x);
double vdmd_panel_y(const panel *p, double y);

const char *vdmd_series_colour(long series);
/* Series differ in shape as well as in colour. */
void vdmd_panel_mark(const panel *p, double x, double y, long series);
void vdmd_panel_rule(const panel *p, double x0, double y0, double x1, double y1);
void vdmd_panel_legend(panel *p, const char *label, long series, bool is_line);

#endif
