/* The writer of each format. A failed write shows in the stream. */
#ifndef VDMD_REPORT_WRITERS_H
#define VDMD_REPORT_WRITERS_H

#include "report/report.h"

void vdmd_write_text(FILE *out, const vdmd_report *r, vdmd_context *ctx);
void vdmd_write_json(FILE *out, const vdmd_report *r, vdmd_context *ctx);
void vdmd_write_csv(FILE *out, const vdmd_report *r, vdmd_context *ctx);
void vdmd_write_latex(FILE *out, const vdmd_report *r, vdmd_context *ctx);

/* What the text writer has shown so far, so that it can explain it at the end. */
typedef struct {
    FILE *out;
    const vdmd_report *report;
    vdmd_context *ctx;
    bool has_enclosed, has_rounded, has_cut;
} screen;

enum { SCREEN_COLUMNS = 100, SCREEN_ROWS = 20 };

void vdmd_show_matrix(screen *s, const char *label, const vdmd_matrix *matrix);

#endif
