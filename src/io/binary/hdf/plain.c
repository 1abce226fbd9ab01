/* A dataset of an HDF5 file that follows no convention. */
#include "io/binary/hdf/formats.h"
#include "io/binary/hdf/take.h"

#ifdef HAVE_HDF5

/* Outside NetCDF these have no one meaning: some writers subtract the offset before they scale. */
static void note_doubts(const vdmd_dataset *dataset, const vdmd_reading *reading)
{
    static const char *const names[] = {"scale_factor", "add_offset", "_FillValue",
                                        "missing_value"};
    vdmd_excerpt name = vdmd_excerpt_of(vdmd_span_of(dataset->array.name));
    for (size_t k = 0; k < sizeof names / sizeof *names; k++)
        if (H5Aexists(dataset->id, names[k]) > 0)
            vdmd_note(reading->ctx, "%s: the %s of %s is not applied, since the file is not NetCDF",
                      reading->name, names[k], name.text);
    if (vdmd_dataset_has_holes(dataset))
        vdmd_note(reading->ctx, "%s: some of %s was never written, and reads as its fill value",
                  reading->name, name.text);
}

/* A name may lead through soft links, and then is not in the list. */
static vdmd_status open_wanted(vdmd_dataset *dataset, const vdmd_catalog *catalog,
                               vdmd_reading *reading)
{
    if (reading->variable) {
        if (vdmd_dataset_open(dataset, catalog->file, reading->variable) && !dataset->unread) {
            reading->variable = NULL;
            return VDMD_OK;
        }
        vdmd_dataset_close(dataset);
    }
    const struct vdmd_variable *chosen;
    vdmd_status status = vdmd_variables_choose(&chosen, &catalog->datasets, reading);
    if (status != VDMD_OK)
        return status;
    if (vdmd_dataset_open(dataset, catalog->file, chosen->name) && !dataset->unread)
        return VDMD_OK;
    vdmd_dataset_close(dataset);
    return vdmd_fail(reading->ctx, VDMD_INVALID, "%s: the HDF5 file is damaged", reading->name);
}

vdmd_status vdmd_read_dataset(vdmd_matrix **matrix, const vdmd_catalog *catalog,
                              const vdmd_container *file, vdmd_reading *reading)
{
    vdmd_dataset dataset;
    vdmd_status status = open_wanted(&dataset, catalog, reading);
    if (status != VDMD_OK)
        return status;
    vdmd_array_orient(&dataset.array, reading);
    status = vdmd_dataset_check_filters(&dataset, reading);
    if (status == VDMD_OK)
        status = vdmd_take_array(matrix, &dataset.array, file, reading);
    if (status == VDMD_OK)
        note_doubts(&dataset, reading);
    vdmd_dataset_close(&dataset);
    return status;
}

#endif
