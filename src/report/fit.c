#include "report/fit.h"

void vdmd_add_shape(item *parent, const vdmd_matrix *data, bool has_next)
{
    vdmd_add_count(parent, "states", "states", vdmd_matrix_all_rows(data));
    vdmd_add_count(parent, "snapshots", has_next ? "pairs" : "snapshots",
                   vdmd_matrix_columns(data));
}

void vdmd_add_fit(item *parent, const vdmd_dmd *dmd, fit_words words)
{
    vdmd_answer is_closed = vdmd_dmd_is_closed(dmd), is_consistent = vdmd_dmd_is_consistent(dmd);
    bool is_truncated = vdmd_dmd_is_truncated(dmd);
    const char *misfit = words.is_projected
                             ? "the projected A does not fit the data"
                             : "no linear map fits the data; A is the least-squares fit";
    vdmd_add_answer(parent, "closed", is_truncated ? NULL : "closed", is_closed)->text =
        vdmd_format_string("span %s %s span X", words.has_found_b ? "(Z - B U)" : "Z",
                           is_closed == VDMD_YES ? "lies in" : "leaves");
    vdmd_add_answer(parent, "consistent", is_truncated ? NULL : "consistent", is_consistent)->text =
        vdmd_format_string("%s", is_consistent == VDMD_YES ? "Z = A X" : misfit);
}

void vdmd_add_residual(item *parent, const vdmd_dmd *dmd, const char *label)
{
    const vdmd_matrix *residual = vdmd_dmd_part(dmd, VDMD_RESIDUAL);
    if (!residual)
        return;
    vdmd_add_entry(parent, "residual", NULL, residual, 0);
    item *relative = vdmd_add_entry(parent, "relative_residual", label, residual, 1);
    relative->most_digits = GLANCE_DIGITS;
    relative->text = vdmd_format_string("|Z - A X| / |Z| in the Frobenius norm");
}

void vdmd_add_gap(item *parent, const vdmd_dmd *dmd)
{
    const vdmd_matrix *sigma = vdmd_dmd_part(dmd, VDMD_SINGULAR_VALUES);
    long rank = vdmd_dmd_rank(dmd), count = vdmd_matrix_rows(sigma);
    vdmd_text out = {0};
    for (long k = 1; k <= rank + 1 && k <= count; k = k < rank ? rank : k + 1) {
        char *value = vdmd_format_element(sigma, k - 1, VDMD_TEXT, GLANCE_DIGITS);
        if (k > 1)
            vdmd_text_append(&out, k > rank ? ", then " : ", ");
        vdmd_text_printf(&out, "sigma_%ld = %s", k, value);
        vdmd_free(value);
    }
    vdmd_text_append(&out, rank == count ? "; none is dropped" : "");
    vdmd_add_line(parent, "gap", vdmd_text_release(&out));
}

item *vdmd_add_eigenvalue(item *list, const vdmd_dmd *dmd, long index, const char *label)
{
    const vdmd_matrix *values = vdmd_dmd_part(dmd, VDMD_EIGENVALUES);
    bool has_repeats = vdmd_matrix_rows(values) < vdmd_dmd_rank(dmd);
    item *record = vdmd_add_member(list, ITEM_RECORD, NULL, "");
    vdmd_add_components(record, values, index);
    vdmd_add_entry(record, NULL, label, values, index);
    vdmd_add_count(record, "multiplicity", has_repeats ? "count" : NULL,
                   vdmd_dmd_multiplicity(dmd, index));
    return record;
}
