#include "claim/value/pencil.h"

#include "exact/linear.h"

static void compress(vdmd_pencil *p, const vdmd_pivots *pivots)
{
    slong n = vdmd_qmat_rows(p->h), rank = pivots->rank;
    vdmd_qmat c;
    vdmd_qmat_init(c);
    vdmd_qmat_select(c, p->h, NULL, n, pivots->columns, rank);
    vdmd_qmat_select(p->k, p->h, pivots->rows, rank, pivots->columns, rank);
    vdmd_qmat_select(p->h, p->h, pivots->rows, rank, NULL, n);
    vdmd_qmat_mul(p->h, p->h, c);
    p->zeros = n - rank;
    vdmd_qmat_clear(c);
}

vdmd_status vdmd_pencil_init(vdmd_pencil *p, const vdmd_value *a)
{
    vdmd_pivots pivots = {0};
    VDMD_QMATS(vdmd_qmat_init, p->h, p->k);
    vdmd_value_get_qmat(p->h, a);
    vdmd_qmat_identity(p->k, a->rows);
    p->zeros = 0;
    vdmd_status status = vdmd_pivots_find(&pivots, p->h, a->field->ctx);
    if (status == VDMD_OK && pivots.rank < a->rows)
        compress(p, &pivots);
    vdmd_pivots_clear(&pivots);
    return status;
}

void vdmd_pencil_clear(vdmd_pencil *p)
{
    VDMD_QMATS(vdmd_qmat_clear, p->h, p->k);
}
