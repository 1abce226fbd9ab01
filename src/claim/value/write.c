/* Values as claim text. */
#include "claim/value/closure.h"

static const char *separator_before(const vdmd_value *a, slong k)
{
    if (k == 0)
        return "";
    if (k % a->columns == 0)
        return "; ";
    return vdmd_value_is_symbolic(a) ? ", " : " ";
}

static void write_matrix(vdmd_text *text, const vdmd_value *a, size_t most)
{
    size_t start = text->length;
    bool is_scalar = vdmd_value_count(a) == 1;
    vdmd_text_append(text, is_scalar ? "" : "[");
    for (slong k = 0; k < vdmd_value_count(a) && text->length - start <= most; k++) {
        vdmd_text_append(text, separator_before(a, k));
        vdmd_scalar_write(text, a->at + k, a->type, a->field);
    }
    if (text->length - start > most) {
        text->length = start + most;
        vdmd_text_append(text, "...");
    }
    vdmd_text_append(text, is_scalar ? "" : "]");
}

void vdmd_value_write(vdmd_text *text, const vdmd_value *a, size_t most)
{
    if (a->type == VDMD_TRUTH) {
        vdmd_text_append(text, a->truth ? "true" : "false");
    } else if (a->type == VDMD_STRING) {
        vdmd_text_append(text, "\"");
        for (const char *c = a->text; *c; c++)
            vdmd_text_printf(text, vdmd_is_one_of(*c, "\"\\") ? "\\%c" : "%c", *c);
        vdmd_text_append(text, "\"");
    } else if (a->type == VDMD_FUNCTION) {
        vdmd_span source = a->closure->lambda->whole;
        vdmd_text_append_bytes(text, source.start, source.length);
    } else if (vdmd_value_count(a) == 0) {
        vdmd_text_printf(text, "zeros(%ld, %ld)", a->rows, a->columns);
    } else {
        write_matrix(text, a, most);
    }
}

bool vdmd_value_is_long(const vdmd_value *a)
{
    enum { MOST_READABLE_BITS = 200 };
    for (slong k = 0; vdmd_value_is_exact(a) && k < vdmd_value_count(a); k++)
        if (vdmd_scalar_size(a->at + k, a->type, a->field) > MOST_READABLE_BITS)
            return true;
    return false;
}

void vdmd_value_write_rounded(vdmd_text *text, const vdmd_value *a, size_t most)
{
    vdmd_value balls = {0};
    vdmd_value_copy(&balls, a);
    vdmd_value_promote(&balls, vdmd_type_with(VDMD_NATURE_ENCLOSED, vdmd_type_is_complex(a->type)));
    vdmd_value_write(text, &balls, most);
    vdmd_value_clear(&balls);
}
