#include "report/svg.h"

#include <math.h>

#include "report/escape.h"

enum {
    SIDE = 280, /* of a panel's square frame */
    WIDE_SIDE = 520,
    LEFT = 72,
    RIGHT = 20,
    TOP = 36,
    BOTTOM = 104,
    LEGEND_WIDTH = 100,
    ABOUT_TICKS = 6
};

void vdmd_picture_start(picture *p, int panels, bool is_wide)
{
    *p = (picture){.panels = panels, .width = LEFT + (is_wide ? WIDE_SIDE : SIDE) + RIGHT};
    vdmd_text_printf(
        &p->text,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%d\" viewBox=\"0 0 "
        "%.0f %d\" "
        "font-family=\"sans-serif\" font-size=\"12\">\n<rect width=\"100%%\" height=\"100%%\" "
        "fill=\"white\"/>\n",
        panels * p->width, TOP + SIDE + BOTTOM, panels * p->width, TOP + SIDE + BOTTOM);
}

char *vdmd_picture_finish(picture *p)
{
    vdmd_text_append(&p->text, "</svg>\n");
    return vdmd_text_release(&p->text);
}

void vdmd_axis_include(axis *a, double value)
{
    if (isfinite(value)) {
        a->low = fmin(a->low, fmax(value, -1e300));
        a->high = fmax(a->high, fmin(value, 1e300));
    }
}

static axis with_margin(axis a)
{
    if (!(a.low <= a.high))
        a.low = a.high = 0;
    double size = fmax(fabs(a.low), fabs(a.high)), width = a.high - a.low;
    double margin = 1;
    if (width > 1e-9 * size && width > 1e-300)
        margin = width / 20;
    else if (a.ticks == LINEAR && size > 1e-300)
        margin = size / 10;
    a.low -= margin;
    a.high += margin;
    return a;
}

double vdmd_panel_x(const panel *p, double x)
{
    return p->left +
           (p->right - p->left) * fmin(1, fmax(0, (x - p->x.low) / (p->x.high - p->x.low)));
}

double vdmd_panel_y(const panel *p, double y)
{
    return TOP + SIDE - SIDE * fmin(1, fmax(0, (y - p->y.low) / (p->y.high - p->y.low)));
}

/* 1, 2 or 5 times a power of ten. */
static double tick_step(const axis *a)
{
    double rough = (a->high - a->low) / ABOUT_TICKS, power = pow(10, floor(log10(rough)));
    double step = power;
    if (rough > 5 * power)
        step = 10 * power;
    else if (rough > 2 * power)
        step = 5 * power;
    else if (rough > power)
        step = 2 * power;
    return a->ticks == LINEAR ? step : fmax(1, step);
}

static void put_label(vdmd_text *out, double x, double y, const char *attributes, const char *text)
{
    vdmd_text_printf(out, "<text x=\"%.1f\" y=\"%.1f\" %s>", x, y, attributes);
    vdmd_put_xml_text(out, text);
    vdmd_text_append(out, "</text>\n");
}

static void put_line(vdmd_text *out, double x0, double y0, double x1, double y1, const char *style)
{
    vdmd_text_printf(out, "<path d=\"M%.1f %.1fL%.1f %.1f\" %s/>\n", x0, y0, x1, y1, style);
}

static void put_ticks(const panel *p, const axis *a)
{
    double step = tick_step(a), first = ceil(a->low / step);
    for (int k = 0; k <= 2 * ABOUT_TICKS && (first + k) * step <= a->high; k++) {
        double value = (first + k) * step + 0.0;
        char *text = vdmd_format_string(a->ticks == POWERS_OF_TEN ? "1e%.0f" : "%.10g", value);
        if (a == &p->x) {
            put_line(p->out, vdmd_panel_x(p, value), TOP, vdmd_panel_x(p, value), TOP + SIDE,
                     "stroke=\"#e6e6e6\"");
            put_label(p->out, vdmd_panel_x(p, value), TOP + SIDE + 16, "text-anchor=\"middle\"",
                      text);
        } else {
            put_line(p->out, p->left, vdmd_panel_y(p, value), p->right, vdmd_panel_y(p, value),
                     "stroke=\"#e6e6e6\"");
            put_label(p->out, p->left - 6, vdmd_panel_y(p, value) + 4, "text-anchor=\"end\"", text);
        }
        vdmd_free(text);
    }
}

void vdmd_panel_frame(const panel *p)
{
    vdmd_text_printf(
        p->out,
        "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" fill=\"none\" stroke=\"#444\"/>\n",
        p->left, TOP, p->right - p->left, SIDE);
}

panel vdmd_panel_start_filled(picture *pic, const char *title, axis x, axis y)
{
    double origin = pic->drawn++ * pic->width;
    panel p = {&pic->text, x, y, origin + LEFT, origin + pic->width - RIGHT, 0};
    double middle = (p.left + p.right) / 2;
    put_ticks(&p, &p.x);
    put_ticks(&p, &p.y);
    vdmd_panel_frame(&p);
    put_label(p.out, middle, TOP - 14,
              "text-anchor=\"middle\" font-size=\"14\" font-weight=\"bold\"", title);
    put_label(p.out, middle, TOP + SIDE + 34, "text-anchor=\"middle\"", x.label);
    put_label(p.out, -(TOP + SIDE / 2.0), origin + 18,
              "text-anchor=\"middle\" transform=\"rotate(-90)\"", y.label);
    return p;
}

panel vdmd_panel_start(picture *pic, const char *title, axis x, axis y)
{
    return vdmd_panel_start_filled(pic, title, with_margin(x), with_margin(y));
}

double vdmd_panel_legend_top(void)
{
    return TOP + SIDE + 48;
}

/* Okabe and Ito's palette, which colour-blind readers can tell apart, and three more. */
const char *vdmd_series_colour(long series)
{
    static const char *const colours[] = {"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00",
                                          "#56b4e9", "#000000", "#999999", "#882255", "#999933"};
    return colours[series % (long)(sizeof colours / sizeof *colours)];
}

static void put_mark(vdmd_text *out, double x, double y, long series)
{
    static const char *const shapes[] = {"m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
                                         "m-5-5l10 10m0-10l-10 10", "m-5-5h10v10h-10z",
                                         "m0-6l6 10h-12z", "m0-6l6 6l-6 6l-6-6z"};
    vdmd_text_printf(out,
                     "<path d=\"M%.1f %.1f%s\" fill=\"%s\" stroke=\"%s\" stroke-width=\"1.3\"/>\n",
                     x, y, shapes[series % (long)(sizeof shapes / sizeof *shapes)],
                     series == 0 ? vdmd_series_colour(0) : "none", vdmd_series_colour(series));
}

void vdmd_panel_mark(const panel *p, double x, double y, long series)
{
    if (!isnan(x) && !isnan(y))
        put_mark(p->out, vdmd_panel_x(p, x), vdmd_panel_y(p, y), series);
}

void vdmd_panel_rule(const panel *p, double x0, double y0, double x1, double y1)
{
    put_line(p->out, vdmd_panel_x(p, x0), vdmd_panel_y(p, y0), vdmd_panel_x(p, x1),
             vdmd_panel_y(p, y1), "stroke=\"#444\" stroke-dasharray=\"5 4\"");
}

void vdmd_panel_legend(panel *p, const char *label, long series, bool is_line)
{
    int per_row = (int)(p->right - p->left + RIGHT) / LEGEND_WIDTH,
        row = p->legend_entries / per_row;
    double x = p->left + 8 + p->legend_entries++ % per_row * LEGEND_WIDTH,
           y = TOP + SIDE + 54 + 17 * row;
    char *style =
        vdmd_format_string("stroke=\"%s\" stroke-width=\"2\"", vdmd_series_colour(series));
    if (is_line)
        put_line(p->out, x - 8, y, x + 8, y, style);
    else
        put_mark(p->out, x, y, series);
    put_label(p->out, x + 12, y + 4, "", label);
    vdmd_free(style);
}
