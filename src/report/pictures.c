#include "report/pictures.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "report/audit_advice.h"
#include "report/svg.h"

enum { STABILITY_CELLS = 280 };

static double value_at(const vdmd_matrix *column, long k, vdmd_component part)
{
    return vdmd_entry_double(column, k, 0, part);
}

static void mark_eigenvalues(panel *p, const vdmd_matrix *values, const char *label, long series)
{
    for (long k = 0; k < vdmd_matrix_rows(values); k++)
        vdmd_panel_mark(p, value_at(values, k, VDMD_RE), value_at(values, k, VDMD_IM), series);
    vdmd_panel_legend(p, label, series, false);
}

/* A computed eigenvalue far outside the frame is drawn on its edge. */
static void draw_spectrum(picture *pic, const vdmd_matrix *values, const vdmd_audit *audit)
{
    double reach = 1;
    for (long k = 0; k < vdmd_matrix_rows(values); k++)
        reach = fmax(
            reach, fmin(1e300, hypot(value_at(values, k, VDMD_RE), value_at(values, k, VDMD_IM))));
    panel p = vdmd_panel_start(pic, "Spectrum and unit circle",
                               (axis){-reach, reach, "real part", LINEAR},
                               (axis){-reach, reach, "imaginary part", LINEAR});
    vdmd_text_printf(p.out,
                     "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"none\" stroke=\"#444\" "
                     "stroke-dasharray=\"5 4\"/>\n",
                     vdmd_panel_x(&p, 0), vdmd_panel_y(&p, 0),
                     vdmd_panel_x(&p, 1) - vdmd_panel_x(&p, 0));
    mark_eigenvalues(&p, values, "certified", 0);
    for (long k = 0; audit && k < vdmd_audit_algorithms(audit); k++)
        if (vdmd_audit_eigenvalues(audit, k) && strcmp(vdmd_audit_name(audit, k), "mpfr") != 0)
            mark_eigenvalues(&p, vdmd_audit_eigenvalues(audit, k), vdmd_audit_name(audit, k),
                             k + 1);
}

/* From the decimal, which may lie outside the range of a double. NaN if the value may be 0. */
static double log10_of(const vdmd_matrix *column, long k)
{
    char *decimal = vdmd_entry_decimal(NULL, column, k, 0, VDMD_RE, 6),
         *mark = strchr(decimal, 'e');
    if (mark)
        *mark = '\0';
    double mantissa = strtod(decimal, NULL), exponent = mark ? strtod(mark + 1, NULL) : 0;
    vdmd_free(decimal);
    return mantissa > 0 ? log10(mantissa) + exponent : NAN;
}

static void draw_singular_values(picture *pic, const vdmd_matrix *sigma, long rank)
{
    long count = vdmd_matrix_rows(sigma), zeros = 0;
    axis size = {INFINITY, -INFINITY, "singular value", POWERS_OF_TEN};
    for (long k = 0; k < count; k++) {
        vdmd_axis_include(&size, floor(log10_of(sigma, k)));
        vdmd_axis_include(&size, ceil(log10_of(sigma, k)));
    }
    char *title = vdmd_format_string("Singular values, cut at rank %ld", rank);
    panel p = vdmd_panel_start(pic, rank < count ? title : "Singular values",
                               (axis){1, (double)count, "index", WHOLE}, size);
    vdmd_free(title);
    for (long k = 0; k < count; k++) {
        double height = log10_of(sigma, k);
        zeros += isnan(height) != 0;
        vdmd_panel_mark(&p, (double)k + 1, isnan(height) ? -INFINITY : height,
                        isnan(height) ? 2 : k >= rank);
    }
    vdmd_panel_legend(&p, "kept", 0, false);
    if (rank < count)
        vdmd_panel_rule(&p, (double)rank + 0.5, -INFINITY, (double)rank + 0.5, INFINITY);
    if (rank < count - zeros)
        vdmd_panel_legend(&p, "dropped", 1, false);
    if (zeros > 0)
        vdmd_panel_legend(&p, "0 or tiny", 2, false);
}

static char *dmd_picture(const vdmd_dmd *dmd)
{
    const vdmd_matrix *values = vdmd_dmd_part(dmd, VDMD_EIGENVALUES),
                      *sigma = vdmd_dmd_part(dmd, VDMD_SINGULAR_VALUES);
    picture pic;
    vdmd_picture_start(&pic, (values != NULL) + (sigma != NULL), false);
    if (values)
        draw_spectrum(&pic, values, NULL);
    if (sigma)
        draw_singular_values(&pic, sigma, vdmd_dmd_rank(dmd));
    return vdmd_picture_finish(&pic);
}

vdmd_status vdmd_draw_dmd(char **svg, const vdmd_report *r, vdmd_context *ctx)
{
    const vdmd_dmd *dmd = r->subject.dmd;
    if (!vdmd_dmd_part(dmd, VDMD_EIGENVALUES) && !vdmd_dmd_part(dmd, VDMD_SINGULAR_VALUES))
        return vdmd_fail(
            ctx, VDMD_INVALID,
            "this DMD has nothing to draw; compute its eigenvalues or singular values");
    *svg = dmd_picture(dmd);
    return VDMD_OK;
}

static vdmd_status draw_part(char **svg, const vdmd_report *r, vdmd_part part, vdmd_context *ctx)
{
    vdmd_dmd *dmd;
    vdmd_status status = vdmd_dmd_compute(&dmd, r->subject.matrix, part, r->options, ctx);
    if (status == VDMD_OK)
        *svg = dmd_picture(dmd);
    vdmd_dmd_free(dmd);
    return status;
}

vdmd_status vdmd_draw_eigenvalues(char **svg, const vdmd_report *r, vdmd_context *ctx)
{
    return draw_part(svg, r, VDMD_EIGENVALUES, ctx);
}

vdmd_status vdmd_draw_singular_values(char **svg, const vdmd_report *r, vdmd_context *ctx)
{
    return draw_part(svg, r, VDMD_SINGULAR_VALUES, ctx);
}

static void draw_digits(picture *pic, const vdmd_audit *audit, long count)
{
    axis digits = {0, 16, "correct digits", WHOLE};
    for (long k = 0; k < vdmd_audit_algorithms(audit) * count; k++)
        vdmd_axis_include(&digits, vdmd_audit_eigenvalue_digits(audit, k / count, k % count));
    panel p = vdmd_panel_start(
        pic, "Correct digits",
        (axis){0.7, (double)count + 0.3, "eigenvalue, by falling modulus", WHOLE}, digits);
    for (long k = 0; k < vdmd_audit_algorithms(audit); k++) {
        for (long j = 0; j < count; j++)
            vdmd_panel_mark(&p, (double)j + 1, vdmd_audit_eigenvalue_digits(audit, k, j), k + 1);
        char *label = vdmd_algorithm_label(audit, k);
        vdmd_panel_legend(&p, label, k + 1, false);
        vdmd_free(label);
    }
}

vdmd_status vdmd_draw_audit(char **svg, const vdmd_report *r, vdmd_context *ctx)
{
    (void)ctx;
    const vdmd_audit *audit = r->subject.audit;
    const vdmd_dmd *dmd = vdmd_audit_reference(audit);
    picture pic;
    vdmd_picture_start(&pic, 3, false);
    draw_spectrum(&pic, vdmd_dmd_part(dmd, VDMD_EIGENVALUES), audit);
    draw_singular_values(&pic, vdmd_dmd_part(dmd, VDMD_SINGULAR_VALUES), vdmd_dmd_rank(dmd));
    draw_digits(&pic, audit, vdmd_matrix_rows(vdmd_dmd_part(dmd, VDMD_EIGENVALUES)));
    *svg = vdmd_picture_finish(&pic);
    return VDMD_OK;
}

static void draw_raster(const panel *p, const bool *is_stable)
{
    double width = (p->x.high - p->x.low) / STABILITY_CELLS;
    double height = (p->y.high - p->y.low) / STABILITY_CELLS;
    vdmd_text_printf(
        p->out, "<path stroke=\"%s\" stroke-opacity=\"0.45\" stroke-width=\"%.2f\" d=\"",
        vdmd_series_colour(0), vdmd_panel_y(p, p->y.low) - vdmd_panel_y(p, p->y.low + height));
    for (int i = 0; i < STABILITY_CELLS; i++) {
        bool was_inside = false;
        for (int j = 0; j <= STABILITY_CELLS; j++) {
            bool is_inside = j < STABILITY_CELLS && is_stable[i * STABILITY_CELLS + j];
            if (is_inside != was_inside)
                vdmd_text_printf(p->out, "%c%.1f %.2f", is_inside ? 'M' : 'L',
                                 vdmd_panel_x(p, p->x.low + j * width),
                                 vdmd_panel_y(p, p->y.low + (i + 0.5) * height));
            was_inside = is_inside;
        }
    }
    vdmd_text_append(p->out, "\"/>\n");
}

vdmd_status vdmd_draw_stability(char **svg, const vdmd_report *r, vdmd_context *ctx)
{
    bool is_stable[STABILITY_CELLS * STABILITY_CELLS], leaves_out_islands;
    double frame[4];
    vdmd_status status = vdmd_stability_region(is_stable, frame, &leaves_out_islands,
                                               STABILITY_CELLS, r->subject.method, ctx);
    if (status != VDMD_OK)
        return status;
    picture pic;
    vdmd_picture_start(&pic, 1, false);
    panel p = vdmd_panel_start_filled(
        &pic, leaves_out_islands ? "Where |R(z)| <= 1, but for far specks" : "Where |R(z)| <= 1",
        (axis){frame[0], frame[1], "real part", LINEAR},
        (axis){frame[2], frame[3], "imaginary part", LINEAR});
    draw_raster(&p, is_stable);
    vdmd_panel_rule(&p, frame[0], 0, frame[1], 0);
    vdmd_panel_rule(&p, 0, frame[2], 0, frame[3]);
    *svg = vdmd_picture_finish(&pic);
    return VDMD_OK;
}
