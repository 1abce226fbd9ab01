#include "io/binary/hdf/dataset.h"

#ifdef HAVE_HDF5

enum { MOST_ENTRY_BYTES = 32 };

/* HDF5 can describe any layout of bits, so the size of a float does not show that it is IEEE's. */
static bool is_ieee(hid_t type, size_t size)
{
    static const size_t exponent_bits[] = {[2] = 5, [4] = 8, [8] = 11};
    size_t sign_at, exponent_at, exponent, fraction_at, fraction;
    return size > 1 &&
           H5Tget_fields(type, &sign_at, &exponent_at, &exponent, &fraction_at, &fraction) >= 0 &&
           sign_at == 8 * size - 1 && exponent == exponent_bits[size] && fraction_at == 0 &&
           fraction == sign_at - exponent && exponent_at == fraction &&
           H5Tget_ebias(type) == ((size_t)1 << (exponent - 1)) - 1 &&
           H5Tget_norm(type) == H5T_NORM_IMPLIED;
}

static bool element_of(vdmd_element *element, hid_t type)
{
    H5T_class_t class = H5Tget_class(type);
    size_t size = H5Tget_size(type);
    if ((class != H5T_INTEGER && class != H5T_FLOAT) ||
        (size != 1 && size != 2 && size != 4 && size != 8))
        return false;
    H5T_order_t order = H5Tget_order(type);
    if ((order != H5T_ORDER_LE && order != H5T_ORDER_BE) || H5Tget_precision(type) != 8 * size ||
        H5Tget_offset(type) != 0)
        return false;
    *element =
        (vdmd_element){'f', (int)size, (order == H5T_ORDER_LE) != vdmd_host_is_little_endian()};
    if (class == H5T_FLOAT)
        return is_ieee(type, size);
    element->kind = H5Tget_sign(type) == H5T_SGN_NONE ? 'u' : 'i';
    return true;
}

/* As h5py, MATLAB and Julia name them. -1 for any other member. */
static int component_of_member(hid_t type, unsigned member)
{
    static const char *const names[] = {"r", "i", "real", "imag", "re", "im"};
    char *name = H5Tget_member_name(type, member);
    int component = -1;
    for (int k = 0; name && k < (int)(sizeof names / sizeof *names); k++)
        if (vdmd_span_is(vdmd_span_of(name), names[k]))
            component = k % 2;
    H5free_memory(name);
    return component;
}

static bool complex_coding_of(vdmd_coding *coding, hid_t type)
{
    if (H5Tget_nmembers(type) != 2 || H5Tget_size(type) > MOST_ENTRY_BYTES)
        return false;
    int first = component_of_member(type, 0), second = component_of_member(type, 1);
    hid_t members[] = {H5Tget_member_type(type, 0), H5Tget_member_type(type, 1)};
    vdmd_element element;
    bool is_complex = first + second == 1 && H5Tequal(members[0], members[1]) > 0 &&
                      element_of(&element, members[0]);
    H5Tclose(members[0]);
    H5Tclose(members[1]);
    size_t size = H5Tget_size(type);
    size_t at[] = {H5Tget_member_offset(type, 0), H5Tget_member_offset(type, 1)};
    if (!is_complex || FLINT_MAX(at[0], at[1]) + (size_t)element.size > size)
        return false;
    *coding = vdmd_plain_coding(element);
    coding->is_complex = true;
    coding->entry_bytes = (slong)size;
    coding->component_at[first] = (slong)at[0];
    coding->component_at[second] = (slong)at[1];
    return true;
}

/* NULL if the entries are numbers, and else what they are. */
static const char *find_coding(vdmd_coding *coding, hid_t type)
{
    vdmd_element element;
    if (element_of(&element, type)) {
        *coding = vdmd_plain_coding(element);
        return NULL;
    }
    switch (H5Tget_class(type)) {
    case H5T_COMPOUND:
        return complex_coding_of(coding, type) ? NULL : "records";
    case H5T_STRING:
        return "text";
    case H5T_ENUM:
        return "booleans or labels";
    case H5T_INTEGER:
    case H5T_FLOAT:
        return "numbers of an unusual width";
    default:
        return "no plain numbers";
    }
}

/* A scalar counts as one entry in one dimension. */
static bool find_sizes(vdmd_array *array, hid_t id)
{
    hsize_t sizes[H5S_MAX_RANK];
    hid_t space = H5Dget_space(id);
    int dimensions = H5Sget_simple_extent_dims(space, sizes, NULL);
    array->dimensions = FLINT_MAX(1, dimensions);
    array->sizes[0] = H5Sget_simple_extent_type(space) == H5S_SCALAR;
    for (int d = 0; d < dimensions; d++)
        array->sizes[d] = (slong)sizes[d];
    H5Sclose(space);
    slong rows, columns;
    return dimensions >= 0 && vdmd_array_shape(&rows, &columns, array);
}

static slong entries_of(const vdmd_array *array)
{
    slong rows, columns;
    return vdmd_array_shape(&rows, &columns, array) ? rows * columns : 0;
}

static void find_storage(vdmd_dataset *dataset, hid_t creation)
{
    vdmd_array *array = &dataset->array;
    hsize_t chunk[H5S_MAX_RANK] = {0};
    slong bytes = entries_of(array) * array->coding.entry_bytes;
    H5D_layout_t layout = H5Pget_layout(creation);
    if (layout == H5D_CHUNKED)
        H5Pget_chunk(creation, H5S_MAX_RANK, chunk);
    for (int d = 0; d < array->dimensions; d++)
        array->chunk[d] = (slong)chunk[d];
    if (layout == H5D_CONTIGUOUS && bytes > 0 && H5Dget_storage_size(dataset->id) == (hsize_t)bytes)
        array->place = (vdmd_place){(slong)H5Dget_offset(dataset->id), bytes / array->sizes[0],
                                    array->coding.type.is_swapped};
    for (int k = 0; k < H5Pget_nfilters(creation); k++) {
        H5Z_filter_t filter =
            H5Pget_filter2(creation, (unsigned)k, NULL, NULL, NULL, 0, NULL, NULL);
        if (H5Zfilter_avail(filter) <= 0)
            dataset->lacked_filter = filter;
    }
}

/* The type in memory is that in the file, so HDF5 converts nothing. */
static bool read_box(char *entries, const slong *start, const slong *sizes, const void *state)
{
    const vdmd_dataset *dataset = state;
    hsize_t first[H5S_MAX_RANK], count[H5S_MAX_RANK];
    for (int d = 0; d < dataset->array.dimensions; d++) {
        first[d] = (hsize_t)start[d];
        count[d] = (hsize_t)sizes[d];
    }
    hid_t box = H5Screate_simple(dataset->array.dimensions, count, NULL);
    hid_t space = H5Dget_space(dataset->id);
    bool is_read = (H5Sget_simple_extent_type(space) == H5S_SCALAR ||
                    H5Sselect_hyperslab(space, H5S_SELECT_SET, first, NULL, count, NULL) >= 0) &&
                   H5Dread(dataset->id, dataset->type, box, space, H5P_DEFAULT, entries) >= 0;
    H5Sclose(space);
    H5Sclose(box);
    return is_read;
}

static vdmd_hidden hidden_by(const vdmd_dataset *dataset)
{
    H5T_class_t class = H5Tget_class(dataset->type);
    if (class == H5T_STRING || class == H5T_ENUM)
        return VDMD_HIDES_NOTHING;
    bool is_vector = (class == H5T_INTEGER || class == H5T_FLOAT) && dataset->array.dimensions < 2;
    return is_vector || entries_of(&dataset->array) < 2 ? VDMD_HIDES_VECTOR : VDMD_HIDES_MATRIX;
}

/* The layout comes first: asking a virtual dataset for its size may open its sources. */
static void describe(vdmd_dataset *dataset, hid_t creation)
{
    dataset->is_elsewhere =
        H5Pget_layout(creation) == H5D_VIRTUAL || H5Pget_external_count(creation) > 0;
    if (dataset->is_elsewhere) {
        dataset->unread = "stored in other files";
    } else if (creation < 0 || dataset->type < 0 || !find_sizes(&dataset->array, dataset->id)) {
        dataset->unread = "damaged";
    } else {
        dataset->unread = find_coding(&dataset->array.coding, dataset->type);
        dataset->hidden = hidden_by(dataset);
    }
    if (!dataset->unread)
        find_storage(dataset, creation);
}

/* NOLINTBEGIN(readability-non-const-parameter): HDF5 fixes the signature */
static herr_t refuse_link(const char *file, const char *group, const char *other_file,
                          const char *object, unsigned *flags, hid_t access, void *state)
{
    (void)file, (void)group, (void)other_file, (void)object;
    (void)flags, (void)access, (void)state;
    return -1;
}
/* NOLINTEND(readability-non-const-parameter) */

bool vdmd_dataset_open(vdmd_dataset *dataset, hid_t file, const char *name)
{
    *dataset = (vdmd_dataset){.id = H5I_INVALID_HID,
                              .array = {.name = name, .read = read_box, .state = dataset},
                              .hidden = VDMD_HIDES_MATRIX};
    hid_t access = H5Pcreate(H5P_DATASET_ACCESS);
    if (H5Pset_elink_cb(access, refuse_link, NULL) >= 0)
        dataset->id = H5Dopen2(file, name, access);
    H5Pclose(access);
    if (dataset->id < 0)
        return false;
    dataset->type = H5Dget_type(dataset->id);
    hid_t creation = H5Dget_create_plist(dataset->id);
    describe(dataset, creation);
    H5Pclose(creation);
    return true;
}

void vdmd_dataset_close(const vdmd_dataset *dataset)
{
    if (dataset->id < 0)
        return;
    H5Tclose(dataset->type);
    H5Dclose(dataset->id);
}

vdmd_status vdmd_dataset_check_filters(const vdmd_dataset *dataset, const vdmd_reading *reading)
{
    if (dataset->lacked_filter == 0)
        return VDMD_OK;
    return vdmd_fail(reading->ctx, VDMD_INVALID,
                     "%s: %s needs HDF5's filter %d, and no plugin is loaded; save it with gzip "
                     "compression, or with none",
                     reading->name, vdmd_excerpt_of(vdmd_span_of(dataset->array.name)).text,
                     dataset->lacked_filter);
}

bool vdmd_dataset_has_holes(const vdmd_dataset *dataset)
{
    const vdmd_array *array = &dataset->array;
    if (array->chunk[0] == 0 || entries_of(array) == 0)
        return H5Dget_storage_size(dataset->id) == 0 && entries_of(array) > 0;
    hsize_t needed = 1, stored = 0;
    for (int d = 0; d < array->dimensions; d++)
        needed *= (hsize_t)((array->sizes[d] - 1) / FLINT_MAX(1, array->chunk[d]) + 1);
    hid_t space = H5Dget_space(dataset->id);
    bool is_counted = H5Dget_num_chunks(dataset->id, space, &stored) >= 0;
    H5Sclose(space);
    return is_counted && stored < needed;
}

#endif
