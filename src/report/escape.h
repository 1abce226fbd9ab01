/* Text from users, made to stay text in each format. */
#ifndef VDMD_REPORT_ESCAPE_H
#define VDMD_REPORT_ESCAPE_H

#include <stdio.h>

#include "core/text.h"

/* The first two add the quotes. */
void vdmd_put_json_string(FILE *out, const char *text);
void vdmd_put_csv_string(FILE *out, const char *text);
void vdmd_put_latex_text(FILE *out, const char *text);
void vdmd_put_xml_text(vdmd_text *out, const char *text);

#endif
