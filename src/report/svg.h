/* Panels with axes, side by side in one SVG picture. */
#ifndef REPORT_SVG_H
#define REPORT_SVG_H

#include "report/report.h"

typedef struct {
    FILE *out;
    char *text;
    size_t length;
    int panels, drawn;
    double width; /* of one panel */
} picture;

typedef struct {
    double low, high;
    const char *label;
    enum { LINEAR, WHOLE, POWERS_OF_TEN } ticks; /* the last shows exponents as powers */
} axis;

typedef struct {
    FILE *out;
    axis x, y;
    double left, right;
    int legend_entries;
} panel;

void picture_start(picture *p, int panels, bool is_wide);
/* Its text, for free(). */
char *picture_finish(picture *p);

/* Widens the range, which starts as {INFINITY, -INFINITY}, unless the value is not finite. */
void axis_include(axis *a, double value);
panel panel_start(picture *p, const char *title, axis x, axis y);
/* The same without a margin, for a picture that fills the frame. Neither range may be empty. */
panel panel_start_filled(picture *p, const char *title, axis x, axis y);
void panel_frame(const panel *p);
double panel_legend_top(void);
double panel_x(const panel *p, double x);
double panel_y(const panel *p, double y);

const char *series_colour(long series);
/* Series differ in shape as well as in colour. */
void panel_mark(const panel *p, double x, double y, long series);
void panel_rule(const panel *p, double x0, double y0, double x1, double y1);
void panel_legend(panel *p, const char *label, long series, bool is_line);

#endif
