/* MATLAB's .mat, versions 4, 5 and 7.3, through libmatio. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <matio.h>

#include "core/limits.h"
#include "io/binary/hdf/array.h"
#include "io/binary/hdf/hdf.h"
#include "io/binary/element.h"
#include "io/binary/hdf5.h"
#include "io/input.h"
#include "io/portion.h"
#include "io/binary/mat.h"

static bool element_of(vdmd_element *element, enum matio_types type)
{
    static const struct {
        enum matio_types type;
        char kind;
    } kinds[] = {{MAT_T_DOUBLE, 'f'}, {MAT_T_SINGLE, 'f'}, {MAT_T_INT8, 'i'},  {MAT_T_INT16, 'i'},
                 {MAT_T_INT32, 'i'},  {MAT_T_INT64, 'i'},  {MAT_T_UINT8, 'u'}, {MAT_T_UINT16, 'u'},
                 {MAT_T_UINT32, 'u'}, {MAT_T_UINT64, 'u'}};
    for (size_t k = 0; k < sizeof kinds / sizeof *kinds; k++)
        if (kinds[k].type == type) {
            *element = (vdmd_element){kinds[k].kind, (int)Mat_SizeOf(type), false};
            return true;
        }
    return false;
}

/* Column-major entries on their way into a matrix. */
typedef struct {
    const char *parts[2]; /* the second is NULL for real data */
    vdmd_element type;
    double *values; /* the matrix's array, or NULL if it holds rationals */
    vdmd_matrix *matrix;
} transfer;

static void move_entry(const transfer *t, slong to, slong from)
{
    slong width = t->parts[VDMD_IM] ? 2 : 1, rows = t->matrix->rows;
    for (slong part = 0; part < width; part++) {
        const char *bytes = t->parts[part] + from * t->type.size;
        if (t->values)
            vdmd_elements_to_doubles(t->values + to * width + part, 1, bytes, 0, 1, t->type);
        else
            vdmd_element_to_fmpz(
                fmpq_mat_entry_num(t->matrix->rational[part], to % rows, to / rows), bytes,
                t->type);
    }
}

/* MATLAB never repeats an entry, and a sum of doubles would be rounded. */
static bool is_filled(const vdmd_matrix *matrix, slong i, slong j)
{
    return vdmd_entry_double(matrix, i, j, VDMD_RE) != 0 ||
           vdmd_entry_double(matrix, i, j, VDMD_IM) != 0;
}

static bool move_sparse(const transfer *t, const mat_sparse_t *sparse)
{
    slong rows = t->matrix->rows, columns = t->matrix->columns;
    if (!sparse->jc || (slong)sparse->njc != columns + 1)
        return false;
    for (slong j = 0; j < columns; j++)
        for (slong k = sparse->jc[j]; k < (slong)sparse->jc[j + 1]; k++) {
            if (k >= (slong)sparse->nir || k >= (slong)sparse->ndata || !t->parts[VDMD_RE] ||
                (slong)sparse->ir[k] >= rows || is_filled(t->matrix, sparse->ir[k], j))
                return false;
            move_entry(t, j * rows + sparse->ir[k], k);
        }
    return true;
}

static bool convert(vdmd_matrix **matrix, const matvar_t *variable, slong rows, slong columns)
{
    const mat_sparse_t *sparse = variable->class_type == MAT_C_SPARSE ? variable->data : NULL;
    const void *data = sparse ? sparse->data : variable->data;
    const mat_complex_split_t *split = variable->isComplex ? data : NULL;
    transfer t = {.parts = {split ? split->Re : data, split ? split->Im : NULL}};
    if (!variable->data || !element_of(&t.type, variable->data_type) ||
        (!sparse &&
         (!t.parts[VDMD_RE] || variable->nbytes < (size_t)(rows * columns * t.type.size))))
        return false;
    bool is_complex = t.parts[VDMD_IM];
    if (vdmd_element_fits_double(t.type))
        t.values = vdmd_allocate(rows * columns, (is_complex ? 2 : 1) * sizeof(double));
    *matrix = t.matrix =
        t.values ? vdmd_matrix_adopt_doubles(t.values, rows, columns,
                                             VDMD_COLUMN_MAJOR | (is_complex ? VDMD_COMPLEX : 0))
                 : vdmd_matrix_new_rational(rows, columns, is_complex);
    t.matrix->stored_type = vdmd_element_stored_type(t.type);
    for (slong k = 0; !sparse && k < rows * columns; k++)
        move_entry(&t, k, k);
    return !sparse || move_sparse(&t, sparse);
}

/* The variable that holds the member at this path, with that member alone read; or NULL. */
static matvar_t *read_holder(matvar_t **member, mat_t *file, const char *path)
{
    Mat_Rewind(file);
    for (matvar_t *it = Mat_VarReadNextInfo(file); it; it = Mat_VarReadNextInfo(file)) {
        *member = vdmd_mat_follow(it, path);
        if (*member && *member != it && Mat_VarReadDataAll(file, *member) == 0)
            return it;
        Mat_VarFree(it);
    }
    *member = NULL;
    return NULL;
}

/* Returns what is to be freed. */
static matvar_t *read_array(matvar_t **array, mat_t *file, const char *name,
                            const vdmd_mat_outline *outline)
{
    bool may_be_member = strpbrk(name, ".{") && !outline->has_damaged_member;
    matvar_t *holder = may_be_member ? read_holder(array, file, name) : NULL;
    if (holder)
        return holder;
    Mat_Rewind(file);
    *array = Mat_VarRead(file, name);
    return *array;
}

static vdmd_status read_chosen(vdmd_matrix **matrix, mat_t *file, const vdmd_mat_outline *outline,
                               const struct vdmd_variable *chosen, const vdmd_reading *reading)
{
    bool holds_long_integers = chosen->place;
    vdmd_status status = vdmd_check_shape(
        chosen->rows, chosen->columns, holds_long_integers ? VDMD_MOST_ENTRIES : VDMD_MOST_DOUBLES,
        reading->name, reading->ctx);
    if (status == VDMD_OK)
        status = vdmd_check_memory((double)(chosen->rows * chosen->columns) * sizeof(double),
                                   reading->name, reading->ctx);
    if (status != VDMD_OK || chosen->rows * chosen->columns == 0) {
        *matrix = vdmd_matrix_new_rational(0, 0, false);
        return status;
    }
    matvar_t *array, *holder = read_array(&array, file, chosen->name, outline);
    slong rows, columns;
    if (!array || !vdmd_mat_shape_of(&rows, &columns, array, reading) || rows != chosen->rows ||
        columns != chosen->columns || !convert(matrix, array, rows, columns))
        status = vdmd_fail(reading->ctx, VDMD_INVALID,
                           "%s: the data of %s is damaged, or repeats an entry", reading->name,
                           vdmd_excerpt_of(vdmd_span_of(chosen->name)).text);
    else if (array->rank > 2)
        vdmd_note(reading->ctx, "%s: flattened %d dimensions to %ld x %ld", reading->name,
                  array->rank, rows, columns);
    Mat_VarFree(holder);
    return status;
}

/* In version 4, a sparse matrix shows its shape only once it is read. */
static matvar_t *next_variable(mat_t *file)
{
    return Mat_GetVersion(file) == MAT_FT_MAT4 ? Mat_VarReadNext(file) : Mat_VarReadNextInfo(file);
}

/* Lists the whole file, and apart from that what the wanted name leads to. Returns how many
 * variables it met: libmatio ends at the first that it cannot make out. */
static slong list_variables(vdmd_variables *all, vdmd_variables *named, mat_t *file,
                            const vdmd_reading *reading)
{
    slong count = 0;
    for (matvar_t *variable = next_variable(file); variable; variable = next_variable(file)) {
        count++;
        matvar_t *wanted = reading->variable ? vdmd_mat_follow(variable, reading->variable) : NULL;
        if (wanted)
            vdmd_mat_list(named, wanted, reading->variable, reading);
        if (variable->name && *variable->name)
            vdmd_mat_list(all, variable, variable->name, reading);
        else if (variable->class_type != MAT_C_UINT8) /* MATLAB's own store for objects */
            vdmd_variables_add_unread(all, vdmd_span_of("one without a name"), "an object",
                                      VDMD_HIDES_MATRIX);
        Mat_VarFree(variable);
    }
    return count;
}

/* The name of a struct or cell narrows the guess to what it holds. */
static vdmd_status choose(const struct vdmd_variable **chosen, const vdmd_variables *all,
                          const vdmd_variables *named, vdmd_reading *reading)
{
    if (named->count == 0)
        return vdmd_variables_choose(chosen, all, reading);
    if (strcmp(named->at->name, reading->variable) != 0)
        reading->variable = NULL;
    else if (named->at->kind)
        return vdmd_variables_choose(chosen, all, reading);
    return vdmd_variables_choose(chosen, named, reading);
}

static vdmd_status damaged(const vdmd_reading *reading)
{
    return vdmd_fail(reading->ctx, VDMD_INVALID, "%s: the MAT file is damaged", reading->name);
}

static vdmd_status read_file(vdmd_matrix **matrix, mat_t *file, const vdmd_mat_outline *outline,
                             const vdmd_hdf5_silence *hdf5, vdmd_reading *reading)
{
    vdmd_variables all = {0}, named = {0};
    if (list_variables(&all, &named, file, reading) < outline->variables || hdf5->errors > 0)
        vdmd_variables_add_unread(&all, vdmd_span_of("more"), "damaged or of an unknown kind",
                                  VDMD_HIDES_MATRIX);
    const struct vdmd_variable *chosen;
    vdmd_status status = choose(&chosen, &all, &named, reading);
    if (status == VDMD_OK)
        status = read_chosen(matrix, file, outline, chosen, reading);
    vdmd_variables_clear(&all);
    vdmd_variables_clear(&named);
    return status;
}

/* libmatio itself says nothing unless the host has given it a logger, which is left alone. */
vdmd_status vdmd_read_mat_file(vdmd_matrix **matrix, const char *path, vdmd_reading *reading)
{
    vdmd_mat_outline outline;
    vdmd_status status = vdmd_mat_outline_of(&outline, path, reading);
    if (status != VDMD_OK)
        return status;
    vdmd_hdf5_silence hdf5 = {0};
    if (outline.is_hdf5)
        vdmd_hdf5_begin_silence(&hdf5);
    mat_t *file = Mat_Open(path, MAT_ACC_RDONLY);
    status = file && hdf5.errors == 0 ? read_file(matrix, file, &outline, &hdf5, reading)
                                      : damaged(reading);
    if (file)
        Mat_Close(file);
    vdmd_hdf5_end_silence(&hdf5);
    return status;
}

/* One call writes at most 2 GB. */
static bool write_all(int descriptor, vdmd_span bytes)
{
    for (size_t done = 0; done < bytes.length;) {
        ssize_t count = write(descriptor, bytes.start + done, bytes.length - done);
        if (count <= 0 && errno != EINTR)
            return false;
        done += count > 0 ? (size_t)count : 0;
    }
    return true;
}

vdmd_status vdmd_read_open_mat_file(vdmd_matrix **matrix, int descriptor, const char *path,
                                    vdmd_reading *reading)
{
    vdmd_status status = vdmd_stream_mat_file(matrix, descriptor, reading);
    if (status == VDMD_OK && !*matrix && vdmd_bytes_left(descriptor) > VDMD_MOST_ARRAY_BYTES_HELD)
        status = vdmd_allow_holding("only a dense array of version 7.3 is streamed", reading);
    return status != VDMD_OK || *matrix ? status : vdmd_read_mat_file(matrix, path, reading);
}

/* libmatio reads only named files. */
vdmd_status vdmd_read_mat_bytes(vdmd_matrix **matrix, vdmd_span content, vdmd_reading *reading)
{
    const char *folder = getenv("TMPDIR");
    vdmd_text path = {0};
    vdmd_text_printf(&path, "%s/veridmd-XXXXXX", folder && *folder ? folder : "/tmp");
    int descriptor = mkstemp(path.data);
    vdmd_status status =
        descriptor >= 0 && write_all(descriptor, content)
            ? vdmd_read_open_mat_file(matrix, descriptor, path.data, reading)
            : vdmd_fail_with_errno(reading->ctx, reading->name, "copy to a temporary file");
    if (descriptor >= 0) {
        close(descriptor);
        unlink(path.data);
    }
    vdmd_text_clear(&path);
    return status;
}
