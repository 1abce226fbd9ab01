#include "report/trajectory.h"

#include <math.h>
#include <stdlib.h>

#include "report/field.h"
#include "report/svg.h"

enum { MOST_CURVES = 10, MOST_POINTS = 4000, SHADES = 16 /* on either side of 0 */ };
/* A norm that varies by more than this gets a logarithmic axis. */
static const double linear_range = 100;

typedef struct {
    const vdmd_matrix *states;
    long last; /* step */
    double h;
    axis time;
} timeline;

/* Of one value for each step. One beyond the axis is drawn on its edge. */
static void draw_curve(const panel *p, const timeline *t, const double *values, long series)
{
    long stride = t->last / MOST_POINTS + 1;
    vdmd_text_printf(p->out, "<polyline fill=\"none\" stroke=\"%s\" stroke-width=\"1.6\" points=\"",
                     vdmd_series_colour(series));
    for (long j = 0; j <= t->last; j += stride)
        if (!isnan(values[j]))
            vdmd_text_printf(p->out, "%.1f,%.1f ", vdmd_panel_x(p, (double)j * t->h),
                             vdmd_panel_y(p, values[j]));
    vdmd_text_append(p->out, "\"/>\n");
}

static void draw_states(picture *pic, const timeline *t, const char *title)
{
    long states = vdmd_matrix_rows(t->states), steps = t->last + 1;
    axis state = {INFINITY, -INFINITY,
                  vdmd_matrix_is_complex(t->states) ? "state, real part" : "state", LINEAR};
    double *values = vdmd_allocate(states * steps, sizeof *values);
    for (long k = 0; k < states * steps; k++) {
        values[k] = vdmd_entry_double(t->states, k / steps, k % steps, VDMD_RE);
        vdmd_axis_include(&state, values[k]);
    }
    panel p = vdmd_panel_start(pic, title, t->time, state);
    for (long i = 0; i < states; i++) {
        char *label = vdmd_format_string("x%ld", i + 1);
        draw_curve(&p, t, values + i * steps, i);
        vdmd_panel_legend(&p, label, i, true);
        vdmd_free(label);
    }
    vdmd_free(values);
}

/* From blue through white to red, which colour-blind readers can tell apart. */
static void put_fill(vdmd_text *out, long shade)
{
    static const int blue[] = {5, 80, 160}, red[] = {170, 25, 25};
    const int *end = shade < 0 ? blue : red;
    vdmd_text_append(out, "fill=\"#");
    for (int k = 0; k < 3; k++)
        vdmd_text_printf(out, "%02lx", 255 - (255 - end[k]) * labs(shade) / SHADES);
    vdmd_text_append(out, "\"");
}

static bool has_shade(const field *f, long row, long column, long shade)
{
    double value = f->cells[row * f->columns + column];
    return !isnan(value) && lround(value * SHADES) == shade;
}

/* One path in units of cells, with a rectangle for each run along a row. */
static void put_cells(vdmd_text *out, const field *f, long shade)
{
    vdmd_text_append(out, "<path ");
    put_fill(out, shade);
    vdmd_text_append(out, " d=\"M0 0");
    for (long i = 0; i < f->rows; i++)
        for (long j = 0; j < f->columns; j++) {
            long first = j;
            while (j < f->columns && has_shade(f, i, j, shade))
                j++;
            if (j > first)
                vdmd_text_printf(out, "M%ld %ldh%ldv1H%ldz", first, i, j - first, first);
        }
    vdmd_text_append(out, "\"/>\n");
}

static void put_key(const panel *p, const field *f, bool is_complex)
{
    enum { WIDTH = 5, HEIGHT = 12, INDENT = 70, GAP = 6 };
    long first = f->has_negative ? -SHADES : 0;
    double top = vdmd_panel_legend_top(), x = p->left + INDENT, end = f->scale > 0 ? f->scale : 1;
    vdmd_text_printf(p->out, "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"end\">%.3g</text>\n",
                     x - GAP, top + HEIGHT - 2, f->has_negative ? -end : 0);
    for (long shade = first; shade <= SHADES; shade++) {
        vdmd_text_printf(p->out, "<rect x=\"%.1f\" y=\"%.1f\" width=\"%d\" height=\"%d\" ", x, top,
                         WIDTH, HEIGHT);
        put_fill(p->out, shade);
        vdmd_text_append(p->out, "/>\n");
        x += WIDTH;
    }
    vdmd_text_printf(p->out, "<text x=\"%.1f\" y=\"%.1f\">%.3g%s%s</text>\n", x + GAP,
                     top + HEIGHT - 2, end, f->scale > 0 ? "" : " = the largest at that step",
                     is_complex ? ", real part" : "");
}

static void draw_field(picture *pic, const timeline *t, const field *f, const char *title)
{
    axis time = t->time, state = {0.5, (double)vdmd_matrix_rows(t->states) + 0.5, "state", WHOLE};
    time.low -= t->h / 2;
    time.high += t->h / 2;
    panel p = vdmd_panel_start_filled(pic, title, time, state);
    double left = vdmd_panel_x(&p, time.low), bottom = vdmd_panel_y(&p, state.low);
    vdmd_text_printf(
        p.out, "<g shape-rendering=\"crispEdges\" transform=\"matrix(%.5f 0 0 %.5f %.1f %.1f)\">\n",
        (vdmd_panel_x(&p, time.high) - left) / (double)f->columns,
        (vdmd_panel_y(&p, state.high) - bottom) / (double)f->rows, left, bottom);
    for (long shade = -SHADES; shade <= SHADES; shade++)
        put_cells(p.out, f, shade);
    vdmd_text_append(p.out, "</g>\n");
    vdmd_panel_frame(&p);
    put_key(&p, f, vdmd_matrix_is_complex(t->states));
}

/* Overwrites the norms. */
static void draw_norm(picture *pic, const timeline *t, double *norms)
{
    axis size = {INFINITY, -INFINITY, "Euclidean norm", LINEAR};
    for (long j = 0; j <= t->last; j++)
        vdmd_axis_include(&size, norms[j] > 0 ? norms[j] : NAN);
    if (size.high > linear_range * size.low) {
        size = (axis){floor(log10(size.low)), ceil(log10(size.high)), size.label, POWERS_OF_TEN};
        for (long j = 0; j <= t->last; j++)
            norms[j] = log10(norms[j]);
    } else {
        vdmd_axis_include(&size, 0);
    }
    panel p = vdmd_panel_start(pic, "Size of the state", t->time, size);
    draw_curve(&p, t, norms, 0);
}

char *vdmd_trajectory_picture(const vdmd_matrix *trajectory, const vdmd_matrix *step,
                              const char *title)
{
    timeline t = {trajectory,
                  vdmd_matrix_columns(trajectory) - 1,
                  step ? vdmd_entry_double(step, 0, 0, VDMD_RE) : 1,
                  {0, 0, step ? "time" : "step", step ? LINEAR : WHOLE}};
    vdmd_axis_include(&t.time, t.h * (double)t.last);
    bool has_few = vdmd_matrix_rows(trajectory) <= MOST_CURVES;
    picture pic;
    vdmd_picture_start(&pic, has_few ? 1 : 2, true);
    if (has_few) {
        draw_states(&pic, &t, title);
    } else {
        field f = vdmd_trajectory_field(trajectory);
        draw_field(&pic, &t, &f, title);
        draw_norm(&pic, &t, f.norms);
        vdmd_trajectory_field_clear(&f);
    }
    return vdmd_picture_finish(&pic);
}
