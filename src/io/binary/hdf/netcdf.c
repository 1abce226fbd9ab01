/* NetCDF 3 and 4, through libnetcdf. */
#include <string.h>

#include "core/options.h"
#include "io/binary/hdf/axes.h"
#include "io/binary/hdf/formats.h"
#include "io/binary/hdf/take.h"
#include "io/spacing.h"

#ifdef HAVE_NETCDF

typedef struct {
    vdmd_nc_variable id;
    char *path;
    bool describes_others;
} entry;

/* The variables of all groups. */
typedef struct {
    entry *at;
    slong count;
} contents;

static vdmd_status damaged(const vdmd_reading *reading)
{
    return vdmd_fail(reading->ctx, VDMD_INVALID, "%s: the NetCDF file is damaged", reading->name);
}

static bool add_variable(contents *all, vdmd_nc_variable id, const char *prefix)
{
    char name[NC_MAX_NAME + 1];
    if (nc_inq_varname(id.group, id.number, name) != NC_NOERR)
        return false;
    vdmd_text path = {0};
    vdmd_text_printf(&path, "%s%s", prefix, name);
    all->at = vdmd_with_room(all->at, all->count, sizeof *all->at);
    all->at[all->count++] = (entry){id, vdmd_text_release(&path), vdmd_nc_is_coordinate(id)};
    return true;
}

static bool add_group(contents *all, int group, const char *prefix)
{
    int variables = 0, count = 0;
    bool is_sound =
        nc_inq_nvars(group, &variables) == NC_NOERR && nc_inq_grps(group, &count, NULL) == NC_NOERR;
    for (int k = 0; is_sound && k < variables; k++)
        is_sound = add_variable(all, (vdmd_nc_variable){group, k}, prefix);
    int *children = vdmd_allocate(count, sizeof *children);
    is_sound = is_sound && nc_inq_grps(group, NULL, children) == NC_NOERR;
    for (int k = 0; is_sound && k < count; k++) {
        char name[NC_MAX_NAME + 1] = "";
        vdmd_text path = {0};
        is_sound = nc_inq_grpname(children[k], name) == NC_NOERR;
        vdmd_text_printf(&path, "%s%s/", prefix, name);
        is_sound = is_sound && add_group(all, children[k], path.data);
        vdmd_text_clear(&path);
    }
    flint_free(children);
    return is_sound;
}

typedef struct {
    contents *all;
    vdmd_nc_variable by;
} marking;

static bool is_same(vdmd_nc_variable a, vdmd_nc_variable b)
{
    return a.group == b.group && a.number == b.number;
}

static void mark(vdmd_nc_variable named, void *state)
{
    const marking *it = state;
    for (slong k = 0; k < it->all->count && !is_same(named, it->by); k++)
        it->all->at[k].describes_others |= is_same(it->all->at[k].id, named);
}

/* xarray names the coordinates that belong to no variable in an attribute of the group. */
static void mark_described(contents *all)
{
    for (slong k = 0; k < all->count; k++) {
        marking it = {all, all->at[k].id};
        vdmd_nc_visit_described(it.by, mark, &it);
        if (it.by.number == 0)
            vdmd_nc_visit_described((vdmd_nc_variable){it.by.group, NC_GLOBAL}, mark,
                                    &(marking){all, {it.by.group, NC_GLOBAL}});
    }
}

typedef struct {
    vdmd_nc_variable id;
    vdmd_array array;
    int dimensions[VDMD_MOST_DIMENSIONS], time;
    nc_type type;
} variable;

static bool read_box(char *entries, const slong *start, const slong *sizes, const void *state)
{
    const variable *v = state;
    size_t first[VDMD_MOST_DIMENSIONS], count[VDMD_MOST_DIMENSIONS];
    for (int d = 0; d < v->array.dimensions; d++) {
        first[d] = (size_t)start[d];
        count[d] = (size_t)sizes[d];
    }
    return nc_get_vara(v->id.group, v->id.number, first, count, entries) == NC_NOERR;
}

/* Returns how many dimensions it has, or -1. A scalar counts as one entry in one dimension. */
static int find_sizes(variable *v)
{
    int count, storage = NC_CONTIGUOUS, group = v->id.group;
    size_t chunk[VDMD_MOST_DIMENSIONS] = {0}, size;
    if (nc_inq_varndims(group, v->id.number, &count) != NC_NOERR || count > VDMD_MOST_DIMENSIONS ||
        nc_inq_var(group, v->id.number, NULL, &v->type, NULL, v->dimensions, NULL) != NC_NOERR)
        return -1;
    nc_inq_var_chunking(group, v->id.number, &storage, chunk);
    v->array.dimensions = FLINT_MAX(1, count);
    v->array.sizes[0] = 1;
    for (int d = 0; d < count; d++) {
        if (nc_inq_dimlen(group, v->dimensions[d], &size) != NC_NOERR)
            return -1;
        v->array.sizes[d] = (slong)size;
        v->array.chunk[d] = storage == NC_CHUNKED ? (slong)chunk[d] : 0;
    }
    return count;
}

/* Time becomes the columns. Under the option ROWS it is the rows, which the loader then turns. */
static bool describe(variable *v, const entry *it, const vdmd_reading *reading)
{
    *v = (variable){.id = it->id, .array = {.name = it->path, .read = read_box, .state = v}};
    vdmd_element element;
    int count = find_sizes(v);
    if (count < 0 || !vdmd_nc_element(&element, v->type))
        return false;
    v->array.coding = vdmd_plain_coding(element);
    vdmd_array_orient(&v->array, reading);
    v->time = vdmd_nc_find_time(it->id.group, v->dimensions, count);
    if (v->time >= 0) {
        v->array.axis = v->time;
        v->array.axis_is_rows = vdmd_option_number(reading->options, VDMD_OPTION_ROWS, 0);
    }
    return true;
}

static void list_entry(vdmd_variables *list, const entry *it, slong place,
                       const vdmd_reading *reading)
{
    variable v;
    slong rows, columns;
    vdmd_span name = vdmd_span_of(it->path);
    if (describe(&v, it, reading) && vdmd_array_shape(&rows, &columns, &v.array))
        vdmd_variables_add(list, name, rows, columns, place);
    else if (v.type == NC_CHAR || v.type == NC_STRING)
        vdmd_variables_add_unread(list, name, "text", VDMD_HIDES_NOTHING);
    else
        vdmd_variables_add_unread(list, name, "no plain numbers", VDMD_HIDES_MATRIX);
}

/* A coordinate is read only by its name. */
static vdmd_status choose(slong *wanted, const contents *all, vdmd_reading *reading)
{
    vdmd_variables list = {0};
    for (slong k = 0; k < all->count; k++)
        if (reading->variable || !all->at[k].describes_others)
            list_entry(&list, &all->at[k], k, reading);
    const struct vdmd_variable *chosen;
    vdmd_status status = vdmd_variables_choose(&chosen, &list, reading);
    if (status == VDMD_OK)
        *wanted = chosen->place;
    vdmd_variables_clear(&list);
    return status;
}

/* `name` is that of the dimension, and so of its coordinate. The option COLUMNS may mend a gap. */
static void look_at_times(const variable *v, const char *name, const vdmd_reading *reading)
{
    enum { MOST_TIMES = 1000000 };
    int coordinate, dimensions, dimension, group = v->id.group;
    size_t count;
    if (reading->columns || nc_inq_varid(group, name, &coordinate) != NC_NOERR ||
        nc_inq_varndims(group, coordinate, &dimensions) != NC_NOERR || dimensions != 1 ||
        nc_inq_vardimid(group, coordinate, &dimension) != NC_NOERR ||
        nc_inq_dimlen(group, dimension, &count) != NC_NOERR || count > MOST_TIMES)
        return;
    double *times = vdmd_allocate((slong)count, sizeof *times);
    if (nc_get_var_double(group, coordinate, times) == NC_NOERR)
        vdmd_note_uneven_times(times, (slong)count, reading);
    vdmd_free(times);
}

static void note_time(const variable *v, const vdmd_reading *reading)
{
    char name[NC_MAX_NAME + 1] = "";
    if (v->array.dimensions < 2)
        return;
    nc_inq_dimname(v->id.group, v->dimensions[v->array.axis], name);
    vdmd_excerpt axis = vdmd_excerpt_of(vdmd_span_of(name));
    if (v->time >= 0)
        look_at_times(v, name, reading);
    if (v->time >= 0)
        vdmd_note(reading->ctx, "%s: the snapshots run along the dimension %s", reading->name,
                  axis.text);
    else if (vdmd_option_number(reading->options, VDMD_OPTION_AS_SNAPSHOTS, 0))
        vdmd_note(reading->ctx,
                  "%s: no one dimension is marked as time, so the snapshots run along %s; that is "
                  "the last, or with `rows` the first",
                  reading->name, axis.text);
}

/* Each chunk is read once, so libnetcdf's cache would only take memory. */
static vdmd_status prepare(variable *v, const contents *all, vdmd_reading *reading)
{
    slong wanted = 0;
    vdmd_status status = choose(&wanted, all, reading);
    if (status != VDMD_OK)
        return status;
    if (!all->at || !describe(v, &all->at[wanted], reading))
        return damaged(reading);
    note_time(v, reading);
    if (v->array.chunk[0] > 0)
        nc_set_var_chunk_cache(v->id.group, v->id.number, 1, 1, 1);
    return vdmd_nc_find_coding(&v->array, v->id, reading);
}

vdmd_status vdmd_read_netcdf(vdmd_matrix **matrix, const vdmd_container *file, vdmd_locator locate,
                             const void *state, vdmd_reading *reading)
{
    int root, result = nc_open(file->path, NC_NOWRITE, &root);
    if (result != NC_NOERR)
        return vdmd_fail(reading->ctx, VDMD_INVALID, "%s: the NetCDF file is damaged (%s)",
                         reading->name, nc_strerror(result));
    contents all = {0};
    variable v;
    vdmd_status status = add_group(&all, root, "") ? VDMD_OK : damaged(reading);
    mark_described(&all);
    if (status == VDMD_OK)
        status = prepare(&v, &all, reading);
    if (status == VDMD_OK)
        status = locate(&v.array, v.id.number, state, reading);
    if (status == VDMD_OK)
        status = vdmd_take_array(matrix, &v.array, file, reading);
    for (slong k = 0; k < all.count; k++)
        vdmd_free(all.at[k].path);
    vdmd_free(all.at);
    nc_close(root);
    return status;
}

#else

vdmd_status vdmd_read_netcdf(vdmd_matrix **matrix, const vdmd_container *file, vdmd_locator locate,
                             const void *state, vdmd_reading *reading)
{
    (void)matrix, (void)file, (void)locate, (void)state;
    return vdmd_lacks_library(reading->name, "libnetcdf, which NetCDF needs", "libnetcdf-dev",
                              reading->ctx);
}

#endif
