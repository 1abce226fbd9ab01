#include "io/binary/hdf/axes.h"

#include <string.h>

#include "io/input.h"

#ifdef HAVE_NETCDF

/* A name means the variable in the nearest group, on the way up, that has one. */
static bool find_nearest(vdmd_nc_variable *found, int group, const char *name)
{
    for (found->group = group;;) {
        if (nc_inq_varid(found->group, name, &found->number) == NC_NOERR)
            return true;
        if (nc_inq_grp_parent(found->group, &found->group) != NC_NOERR)
            return false;
    }
}

bool vdmd_nc_is_coordinate(vdmd_nc_variable variable)
{
    char name[NC_MAX_NAME + 1], along[NC_MAX_NAME + 1];
    int count, dimension;
    return nc_inq_varndims(variable.group, variable.number, &count) == NC_NOERR && count == 1 &&
           nc_inq_var(variable.group, variable.number, name, NULL, NULL, &dimension, NULL) ==
               NC_NOERR &&
           nc_inq_dimname(variable.group, dimension, along) == NC_NOERR && strcmp(name, along) == 0;
}

/* By its axis, or by units such as "days since 1990-1-1". */
static bool has_time_coordinate(int group, const char *dimension)
{
    vdmd_nc_variable coordinate;
    if (!find_nearest(&coordinate, group, dimension) || !vdmd_nc_is_coordinate(coordinate))
        return false;
    char *units = vdmd_nc_text(coordinate, "units");
    bool is_time = strstr(units, " since ") || vdmd_nc_text_is(coordinate, "axis", "T") ||
                   vdmd_nc_text_is(coordinate, "standard_name", "time");
    vdmd_free(units);
    return is_time;
}

/* Each group lists only the unlimited dimensions that it defines. */
static bool is_unlimited(int group, int dimension)
{
    bool is_listed = false;
    do {
        int count = 0;
        nc_inq_unlimdims(group, &count, NULL);
        int *listed = vdmd_allocate(count, sizeof *listed);
        nc_inq_unlimdims(group, &count, listed);
        for (int k = 0; k < count; k++)
            is_listed |= listed[k] == dimension;
        flint_free(listed);
    } while (!is_listed && nc_inq_grp_parent(group, &group) == NC_NOERR);
    return is_listed;
}

/* Stations and members of an ensemble may be unlimited too, so that is the weakest sign. */
typedef enum { NO_SIGN, UNLIMITED, HAS_TIME_COORDINATE, NAMED_TIME } sign_of_time;

static sign_of_time sign_of(int group, int dimension)
{
    char name[NC_MAX_NAME + 1] = "";
    nc_inq_dimname(group, dimension, name);
    if (vdmd_span_is(vdmd_span_of(name), "time"))
        return NAMED_TIME;
    if (has_time_coordinate(group, name))
        return HAS_TIME_COORDINATE;
    return is_unlimited(group, dimension) ? UNLIMITED : NO_SIGN;
}

int vdmd_nc_find_time(int group, const int *dimensions, int count)
{
    sign_of_time best = NO_SIGN;
    int time = -1;
    for (int d = 0; d < count; d++) {
        sign_of_time sign = sign_of(group, dimensions[d]);
        if (sign >= best)
            time = sign > best ? d : -1;
        best = FLINT_MAX(best, sign);
    }
    return time;
}

/* A path from the root or from the group, or a bare name. Cuts it up. */
static bool follow(vdmd_nc_variable *found, int group, char *path)
{
    for (int parent; *path == '/' && nc_inq_grp_parent(group, &parent) == NC_NOERR;)
        group = parent;
    for (char *slash = strchr(path, '/'); slash; path = slash + 1, slash = strchr(path, '/')) {
        *slash = '\0';
        int result = NC_NOERR;
        if (strcmp(path, "..") == 0)
            result = nc_inq_grp_parent(group, &group);
        else if (*path && strcmp(path, ".") != 0)
            result = nc_inq_grp_ncid(group, path, &group);
        if (result != NC_NOERR)
            return false;
    }
    return find_nearest(found, group, path);
}

/* A word that ends in a colon, as in "area: cell_area", is a key. */
void vdmd_nc_visit_described(vdmd_nc_variable variable,
                             void (*visit)(vdmd_nc_variable named, void *state), void *state)
{
    static const char *const attributes[] = {"coordinates", "bounds", "climatology",
                                             "cell_measures", "grid_mapping"};
    for (size_t k = 0; k < sizeof attributes / sizeof *attributes; k++) {
        char *text = vdmd_nc_text(variable, attributes[k]);
        for (vdmd_span word, rest = vdmd_span_of(text); vdmd_next_word(&word, &rest);) {
            char *path = vdmd_span_copy(word);
            vdmd_nc_variable named;
            if (path[word.length - 1] != ':' && follow(&named, variable.group, path))
                visit(named, state);
            vdmd_free(path);
        }
        vdmd_free(text);
    }
}

#endif
