/* What X and Z are. The model is one view over the data: an n x `columns` matrix whose first m
 * columns are X and whose last m are Z. Only this folder knows where its entries lie.
 *
 * The view takes the stored snapshots less their means, stacks their delays, and takes a known B U
 * from Z. It copies none of them.
 *
 * If the snapshots are shared among a team, the view has this member's rows alone, and n counts
 * only those. The order of the rows changes no DMD, so each member stacks the delays of its own
 * states. */
#ifndef VDMD_MODEL_MODEL_H
#define VDMD_MODEL_MODEL_H

#include "core/matrix.h"

/* Borrows all that it points to. */
typedef struct {
    slong n, m;
    slong columns; /* m + 1 if Z is X shifted, and else 2 m */
    bool is_complex;
    slong delay; /* how many snapshots a column stacks */

    const vdmd_matrix *sources[2]; /* one trajectory and NULL, or X and Z */
    slong first_delay;             /* row i is state i mod states, delayed by this + i / states */
    const vdmd_matrix *means;      /* NULL, or a column for each source */
    const vdmd_matrix *b, *u;      /* NULL, or fractions: n x q and q x m */
    slong stored_shift;            /* with a B and one source: how far Z lies behind X in it */
} vdmd_model;

/* The plain model. Checks the shapes. `next` is NULL for one trajectory. */
vdmd_status vdmd_model_init(vdmd_model *model, const vdmd_matrix *snapshots,
                            const vdmd_matrix *next, vdmd_context *ctx);
/* The model whose whole view is this matrix, unchecked. */
vdmd_model vdmd_model_over(const vdmd_matrix *view, slong m);

/* Models from models, unchecked. The first needs one trajectory of more than `delay` snapshots. */
vdmd_model vdmd_model_delayed(const vdmd_model *model, slong delay);
vdmd_model vdmd_model_forced(const vdmd_model *model, const vdmd_matrix *b, const vdmd_matrix *u);
vdmd_model vdmd_model_uncentred(const vdmd_model *model);
/* The last rows, which hold the newest of the delayed snapshots. Not for a forced model. */
vdmd_model vdmd_model_newest(const vdmd_model *model);

static inline slong vdmd_model_first_of_z(const vdmd_model *model)
{
    return model->columns - model->m;
}

/* The rows of the stored snapshots, and how many of them a column of the view stacks. */
static inline slong vdmd_model_states(const vdmd_model *model)
{
    return model->sources[0]->rows;
}

static inline slong vdmd_model_delay(const vdmd_model *model)
{
    return model->delay;
}

static inline bool vdmd_model_is_shared(const vdmd_model *model)
{
    return model->sources[0]->share.is_shared;
}

/* Where the rows of the view lie among those of all members, and how many these are. */
vdmd_share vdmd_model_share(const vdmd_model *model);
slong vdmd_model_all_rows(const vdmd_model *model);

/* Whether every entry of the view is a stored double. */
bool vdmd_model_is_binary(const vdmd_model *model);
/* False only over a view of balls. */
bool vdmd_model_is_exact(const vdmd_model *model);

/* These are the functions of core/matrix.h, for the view. In doubles, means and B U are subtracted
 * in floating point. */
bool vdmd_model_read(const vdmd_model *model, const vdmd_block *block);
bool vdmd_model_entry(fmpq_t value, const vdmd_model *model, slong row, slong column,
                      vdmd_component component);
vdmd_status vdmd_model_get_balls(acb_mat_t balls, const vdmd_model *model, slong row, slong column,
                                 slong rows, slong columns, slong prec, vdmd_context *ctx);
/* Column-major, and complex if the model is. */
vdmd_status vdmd_model_to_doubles(double *values, const vdmd_model *model, vdmd_context *ctx);

/* How many stored snapshots a mean is taken over; 0 if the model is not centred. */
static inline slong vdmd_model_averaged(const vdmd_model *model)
{
    return model->means ? model->sources[0]->columns : 0;
}

/* Rows of X or of Z before centring, each followed by the stored numbers that its mean is taken
 * over. So the block has m + vdmd_model_averaged columns. */
bool vdmd_model_read_uncentred(const vdmd_model *model, const vdmd_block *block);

#endif
