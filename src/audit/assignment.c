/* Shortest augmenting paths with potentials (the Hungarian method), in O(rows^2 columns). */
#include "audit/assignment.h"

#include <math.h>

typedef struct {
    slong row;      /* that it is assigned to, or -1 */
    slong previous; /* column on the shortest path here, or -1 for the new row itself */
    double potential, distance;
    bool is_settled;
} column_state;

typedef struct {
    const double *costs;
    slong columns;
    column_state *column;
    double *row_potential;
} problem;

/* Extends the paths through `row`, reached at `distance` by way of column `via`, and returns the
 * nearest column that is still open. */
static slong relax(problem *p, slong row, slong via, double distance)
{
    slong nearest = -1;
    for (slong j = 0; j < p->columns; j++) {
        column_state *column = &p->column[j];
        if (column->is_settled)
            continue;
        double through =
            distance + (p->costs[row * p->columns + j] - p->row_potential[row] - column->potential);
        if (through < column->distance) {
            column->distance = through;
            column->previous = via;
        }
        if (nearest < 0 || column->distance < p->column[nearest].distance)
            nearest = j;
    }
    return nearest;
}

static void add_row(problem *p, slong row)
{
    for (slong j = 0; j < p->columns; j++) {
        p->column[j].distance = INFINITY;
        p->column[j].is_settled = false;
    }
    slong end = relax(p, row, -1, 0);
    while (p->column[end].row >= 0) {
        p->column[end].is_settled = true;
        end = relax(p, p->column[end].row, end, p->column[end].distance);
    }
    double length = p->column[end].distance;
    p->row_potential[row] += length;
    for (column_state *column = p->column; column < p->column + p->columns; column++)
        if (column->is_settled) {
            p->row_potential[column->row] += length - column->distance;
            column->potential -= length - column->distance;
        }
    for (slong j = end; j >= 0; j = p->column[j].previous)
        p->column[j].row = p->column[j].previous < 0 ? row : p->column[p->column[j].previous].row;
}

void vdmd_assign(slong *column_of_row, const double *costs, slong rows, slong columns)
{
    problem p = {costs, columns, vdmd_allocate(columns, sizeof(column_state)),
                 vdmd_allocate(rows, sizeof(double))};
    for (slong j = 0; j < columns; j++)
        p.column[j].row = -1;
    for (slong i = 0; i < rows; i++)
        add_row(&p, i);
    for (slong j = 0; j < columns; j++)
        if (p.column[j].row >= 0)
            column_of_row[p.column[j].row] = j;
    flint_free(p.column);
    flint_free(p.row_potential);
}
