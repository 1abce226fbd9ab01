/* NumPy's .npz: a zip archive of .npy files. */
#include <string.h>

#include "io/binary/npz.h"

static void add_unread(vdmd_variables *list, vdmd_span name, const vdmd_npy *npy)
{
    int long_sides = 0;
    for (int k = 0; k < npy->dimensions; k++)
        long_sides += npy->sizes[k] > 1;
    vdmd_hidden numbers = long_sides < 2 ? VDMD_HIDES_VECTOR : VDMD_HIDES_MATRIX;
    if (vdmd_is_one_of(npy->letter, "US")) /* a table of text is likely one of numbers */
        vdmd_variables_add_unread(list, name, "text",
                                  long_sides < 2 ? VDMD_HIDES_NOTHING : VDMD_HIDES_MATRIX);
    else if (vdmd_is_one_of(npy->letter, "Mm"))
        vdmd_variables_add_unread(list, name, "times", numbers);
    else if (npy->letter == 'O')
        vdmd_variables_add_unread(list, name, "Python objects", VDMD_HIDES_MATRIX);
    else
        vdmd_variables_add_unread(list, name, "no plain array, or damaged", VDMD_HIDES_MATRIX);
}

/* Returns the status of the member asked for, or of the only one, so that its fault is the message.
 */
static vdmd_status list_members(vdmd_variables *list, zip_t *archive, const vdmd_reading *reading)
{
    slong count = zip_get_num_entries(archive, 0);
    for (slong k = 0; k < count; k++) {
        zip_stat_t entry;
        if (zip_stat_index(archive, (zip_uint64_t)k, 0, &entry) != 0)
            return vdmd_fail(reading->ctx, VDMD_INVALID, "%s: the zip archive is damaged: %s",
                             reading->name, zip_strerror(archive));
        vdmd_span name = vdmd_span_of(entry.name);
        if (name.length > 4 && strcmp(name.start + name.length - 4, ".npy") == 0)
            name.length -= 4;
        vdmd_npy npy;
        vdmd_status status = vdmd_npz_inspect(&npy, archive, k, reading);
        if (status != VDMD_OK &&
            (count == 1 || (reading->variable && vdmd_span_is(name, reading->variable))))
            return status;
        if (status == VDMD_OK)
            vdmd_variables_add(list, name, npy.rows, npy.columns, k);
        else if (entry.size > 0) /* and so no folder */
            add_unread(list, name, &npy);
    }
    return VDMD_OK;
}

static vdmd_status read_archive(vdmd_matrix **matrix, zip_t *archive, vdmd_reading *reading)
{
    if (zip_name_locate(archive, "[Content_Types].xml", 0) >= 0 ||
        zip_name_locate(archive, "content.xml", 0) >= 0)
        return vdmd_fail(reading->ctx, VDMD_INVALID,
                         "%s: spreadsheet files are not read; save the sheet as CSV",
                         reading->name);
    if (!reading->variable && vdmd_npz_is_sparse(archive, reading))
        return vdmd_npz_read_sparse(matrix, archive, reading);
    vdmd_variables list = {0};
    vdmd_text bytes = {0};
    const struct vdmd_variable *chosen = NULL;
    vdmd_status status = list_members(&list, archive, reading);
    if (status == VDMD_OK)
        status = vdmd_variables_choose(&chosen, &list, reading);
    if (status == VDMD_OK)
        status = vdmd_npz_fetch(&(vdmd_npy){0}, &bytes, archive, chosen->place, reading);
    if (status == VDMD_OK)
        status = vdmd_read_npy(matrix, (vdmd_span){bytes.data, bytes.length}, reading);
    vdmd_text_clear(&bytes);
    vdmd_variables_clear(&list);
    return status;
}

vdmd_status vdmd_read_npz(vdmd_matrix **matrix, vdmd_span content, vdmd_reading *reading)
{
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t *source = zip_source_buffer_create(content.start, content.length, 0, &error);
    zip_t *archive = source ? zip_open_from_source(source, ZIP_RDONLY, &error) : NULL;
    vdmd_status status;
    if (archive) {
        status = read_archive(matrix, archive, reading);
        zip_discard(archive);
    } else {
        status = vdmd_fail(reading->ctx, VDMD_INVALID, "%s: the zip archive is damaged: %s",
                           reading->name, zip_error_strerror(&error));
        zip_source_free(source);
    }
    zip_error_fini(&error);
    return status;
}
