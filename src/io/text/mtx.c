/* Matrix Market. */
#include "io/input.h"
#include "io/text/number.h"
#include "io/readers.h"

typedef enum { GENERAL, SYMMETRIC, SKEW_SYMMETRIC, HERMITIAN } symmetry;
typedef enum { REAL, DOUBLE, INTEGER, COMPLEX, PATTERN } field;

typedef struct {
    vdmd_span rest, line;
    slong line_number;
    bool is_sparse, has_lower, has_upper;
    field field;
    symmetry symmetry;
    slong rows, columns, entries;
    vdmd_filler filler;
    const vdmd_reading *reading;
} market;

static vdmd_status complain(const market *m, const char *cause)
{
    return vdmd_fail(m->reading->ctx, VDMD_INVALID, "%s:%ld: %s", m->reading->name, m->line_number,
                     cause);
}

static int next_choice(market *m, const char *const *choices)
{
    vdmd_span word;
    vdmd_next_word(&word, &m->line);
    for (int k = 0; choices[k]; k++)
        if (vdmd_span_is(word, choices[k]))
            return k;
    return -1;
}

static bool next_data_line(market *m)
{
    while (vdmd_next_line(&m->line, &m->rest)) {
        m->line_number++;
        m->line = vdmd_span_trim(m->line);
        if (m->line.length > 0 && *m->line.start != '%')
            return true;
    }
    return false;
}

static bool next_count(slong *count, market *m)
{
    vdmd_span word;
    return vdmd_next_word(&word, &m->line) && vdmd_parse_count(count, word);
}

bool vdmd_is_mtx_banner(vdmd_span line)
{
    line = vdmd_span_trim(line);
    return vdmd_span_starts_with(line, "%%MatrixMarket") ||
           vdmd_span_starts_with(line, "%MatrixMarket");
}

static vdmd_status read_banner(market *m)
{
    vdmd_span mark;
    while (vdmd_next_line(&m->line, &m->rest)) {
        m->line_number++;
        if (vdmd_is_mtx_banner(m->line))
            break;
    }
    vdmd_next_word(&mark, &m->line);
    int object = next_choice(m, (const char *[]){"matrix", NULL});
    int format = next_choice(m, (const char *[]){"array", "coordinate", NULL});
    int type =
        next_choice(m, (const char *[]){"real", "double", "integer", "complex", "pattern", NULL});
    int mirror = next_choice(
        m, (const char *[]){"general", "symmetric", "skew-symmetric", "hermitian", NULL});
    if (object < 0 || format < 0 || type < 0 || mirror < 0 || (type == PATTERN && format == 0))
        return complain(m, "the banner must read: matrix; array or coordinate; real, integer, "
                           "complex or (with coordinate) pattern; general, symmetric, "
                           "skew-symmetric or hermitian");
    m->is_sparse = format;
    m->field = (field)type;
    m->symmetry = (symmetry)mirror;
    if (!next_data_line(m) || !next_count(&m->rows, m) || !next_count(&m->columns, m) ||
        (m->is_sparse && !next_count(&m->entries, m)) || m->line.length > 0)
        return complain(m, m->is_sparse ? "expected the numbers of rows, columns and entries"
                                        : "expected the numbers of rows and columns");
    if (m->symmetry != GENERAL && m->rows != m->columns)
        return complain(m, "a matrix with a symmetry must be square");
    return VDMD_OK;
}

static vdmd_status read_value(market *m, slong i, slong j)
{
    vdmd_span re = vdmd_span_of("1"), im = vdmd_span_of("0");
    if ((m->field != PATTERN && !vdmd_next_word(&re, &m->line)) ||
        (m->field == COMPLEX && !vdmd_next_word(&im, &m->line)) || m->line.length > 0)
        return complain(m, "the number of values on this line does not fit the banner");
    if (m->field != COMPLEX)
        return vdmd_filler_parse(&m->filler, re, m->line_number, i, j);
    vdmd_text pair = {0};
    vdmd_text_printf(&pair, "(%.*s,%.*s)", (int)re.length, re.start, (int)im.length, im.start);
    vdmd_status status =
        vdmd_filler_parse(&m->filler, (vdmd_span){pair.data, pair.length}, m->line_number, i, j);
    vdmd_text_clear(&pair);
    return status;
}

/* Repeated coordinates add up, as in SciPy and MATLAB. */
static vdmd_status add_value(market *m, slong i, slong j)
{
    fmpq *re = m->filler.re, *im = m->filler.im;
    if (i == j && ((m->symmetry == SKEW_SYMMETRIC && !(fmpq_is_zero(re) && fmpq_is_zero(im))) ||
                   (m->symmetry == HERMITIAN && !fmpq_is_zero(im))))
        return complain(m, "this diagonal entry contradicts the symmetry in the banner");
    m->has_lower = m->has_lower || i > j;
    m->has_upper = m->has_upper || i < j;
    if (m->symmetry != GENERAL && m->has_lower && m->has_upper)
        return complain(m, "a file with a symmetry lists one triangle, but this one lists both");
    fmpq_t old;
    fmpq_init(old);
    for (vdmd_component part = VDMD_RE; part <= VDMD_IM; part++) {
        vdmd_entry_fmpq(old, m->filler.matrix, i, j, part);
        fmpq_add(part == VDMD_RE ? re : im, part == VDMD_RE ? re : im, old);
    }
    fmpq_clear(old);
    vdmd_matrix_set_entry(m->filler.matrix, i, j, re, im);
    if (m->symmetry == SKEW_SYMMETRIC)
        fmpq_neg(re, re);
    if (m->symmetry == SKEW_SYMMETRIC || m->symmetry == HERMITIAN)
        fmpq_neg(im, im);
    if (m->symmetry != GENERAL && i != j)
        vdmd_matrix_set_entry(m->filler.matrix, j, i, re, im);
    return VDMD_OK;
}

/* The file counts from 1, and *index from 0. */
static bool next_index(slong *index, slong size, market *m)
{
    slong number;
    if (!next_count(&number, m))
        return false;
    *index = number - 1;
    return number >= 1 && number <= size;
}

static vdmd_status read_entry(market *m, slong i, slong j)
{
    if (!next_data_line(m))
        return complain(m, "the file ends before all the entries that its size line promises");
    if (m->is_sparse && (!next_index(&i, m->rows, m) || !next_index(&j, m->columns, m)))
        return complain(m, "expected a row and a column within the matrix, counted from 1");
    vdmd_status status = read_value(m, i, j);
    return status == VDMD_OK ? add_value(m, i, j) : status;
}

static vdmd_status read_entries(market *m)
{
    vdmd_status status = VDMD_OK;
    for (slong k = 0; status == VDMD_OK && k < m->entries; k++)
        status = read_entry(m, 0, 0);
    for (slong j = 0; !m->is_sparse && j < m->columns; j++) {
        slong top = m->symmetry == GENERAL ? 0 : j + (m->symmetry == SKEW_SYMMETRIC);
        for (slong i = top; status == VDMD_OK && i < m->rows; i++)
            status = read_entry(m, i, j);
    }
    if (status == VDMD_OK && next_data_line(m))
        return complain(m, "there are more entries than the size line promises");
    return status;
}

vdmd_status vdmd_read_mtx(vdmd_matrix **matrix, vdmd_span content, vdmd_reading *reading)
{
    market m = {.rest = content, .line = {"", 0}, .reading = reading};
    vdmd_status status = read_banner(&m);
    if (status != VDMD_OK)
        return status;
    if (!m.is_sparse && ((double)m.rows - 1) * (double)m.columns > 2 * (double)content.length)
        return complain(&m, "the file is too short for the entries that this line promises");
    status = vdmd_filler_start(&m.filler, m.rows, m.columns, reading);
    if (status == VDMD_OK)
        status = read_entries(&m);
    *matrix = vdmd_filler_finish(&m.filler);
    return status;
}
