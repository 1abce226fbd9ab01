/* Text from users, made to stay text in each format. */
#ifndef REPORT_ESCAPE_H
#define REPORT_ESCAPE_H

#include <stdio.h>

/* The first two add the quotes. */
void put_json_string(FILE *out, const char *text);
void put_csv_string(FILE *out, const char *text);
void put_latex_text(FILE *out, const char *text);
void put_xml_text(FILE *out, const char *text);

#endif
