/* A large table is read abridged: in each line, a run of plain cells is left where it lies, and one
 * character stands for it. The rest is decoded, split and judged as any table is, and a row's run
 * is fetched if a rule asks for a cell of it. So no rule needs to know of this. */
#ifndef VDMD_IO_TEXT_FAST_GAPS_H
#define VDMD_IO_TEXT_FAST_GAPS_H

#include "io/text/grid.h"

enum { VDMD_GAP_MARK = '\1' };

/* The unabridged bytes: in memory, or else in a regular file. */
typedef struct {
    const char *memory;
    int descriptor;
    slong size;
} vdmd_origin;

/* False if they cannot all be read. Safe on any thread. */
bool vdmd_origin_read(char *bytes, const vdmd_origin *origin, slong offset, slong length);

typedef struct {
    slong offset, length; /* in the origin, from the start of a cell to the end of one */
    slong column, count;  /* of cells; the first is known once the grid is attached */
    vdmd_cell *restored;  /* NULL, or all cells of the row, and then their text */
} vdmd_gap;

struct vdmd_gaps {
    vdmd_origin origin;
    char delimiter;
    vdmd_gap *at;
    slong count;
    bool has_failed; /* the origin has changed, or cannot be read */
};

/* Appends the abridged bytes, which have a mark for each gap and no other. False if that gains
 * nothing or cannot be done. `delimiter` is 0 if it is to be guessed. The gaps must be cleared. */
bool vdmd_abridge(vdmd_text *bytes, vdmd_gaps *gaps, vdmd_origin origin, char delimiter,
                  slong threads);
/* What abridging would give, scaled up from a few chunks spread over the origin. */
typedef struct {
    double bytes, gap_cells, kept_cells; /* the last are plain too */
} vdmd_abridged_size;
vdmd_abridged_size vdmd_sample_abridged_size(vdmd_origin origin, char delimiter);

void vdmd_gaps_clear(vdmd_gaps *gaps);

/* Gives the rows of a grid, which was split from abridged text after `skipped` of it, their true
 * numbers of cells. False unless each mark has become a cell of its own; the grid is then of no
 * use. */
bool vdmd_gaps_attach(vdmd_grid *grid, vdmd_gaps *gaps, vdmd_span skipped);

/* NULL if the row has none. */
static inline vdmd_gap *vdmd_gap_of(const vdmd_grid *grid, const vdmd_row *row)
{
    return row->gap > 0 ? grid->gaps->at + (row->gap - 1) : NULL;
}

static inline bool vdmd_gap_holds(const vdmd_gap *gap, slong column)
{
    return gap && column >= gap->column && column < gap->column + gap->count;
}

/* Afterwards the cells of the row lie in one piece of text, as if it had never had a gap. */
void vdmd_restore_row(const vdmd_grid *grid, const vdmd_row *row);
/* vdmd_grid_cell for a row with a gap. Safe on any thread for a column outside it. */
vdmd_cell vdmd_cell_around_gap(const vdmd_grid *grid, const vdmd_row *row, slong column);

/* Appends the text with every gap filled. */
void vdmd_unabridge(vdmd_text *whole, vdmd_span text, vdmd_gaps *gaps);

#endif
