#include "core/spectrum.h"

#include "core/balls.h"

void vdmd_spectrum_clear(vdmd_spectrum *spectrum)
{
    for (slong k = 0; k < spectrum->count; k++) {
        acb_clear(spectrum->at[k].ball);
        fmpq_clear(spectrum->at[k].re);
        fmpq_clear(spectrum->at[k].im);
    }
    vdmd_free(spectrum->at);
    *spectrum = (vdmd_spectrum){0};
}

vdmd_eigenvalue *vdmd_spectrum_add(vdmd_spectrum *spectrum, const acb_t ball, slong multiplicity)
{
    spectrum->at = flint_realloc(spectrum->at, (spectrum->count + 1) * sizeof *spectrum->at);
    vdmd_eigenvalue *added = &spectrum->at[spectrum->count];
    *added = (vdmd_eigenvalue){.multiplicity = multiplicity, .origin = spectrum->count++};
    acb_init(added->ball);
    acb_set(added->ball, ball);
    fmpq_init(added->re);
    fmpq_init(added->im);
    return added;
}

void vdmd_spectrum_add_exact(vdmd_spectrum *spectrum, const fmpq_t re, const fmpq_t im,
                             slong multiplicity, slong prec)
{
    acb_t ball;
    acb_init(ball);
    arb_set_fmpq(acb_realref(ball), re, prec);
    arb_set_fmpq(acb_imagref(ball), im, prec);
    vdmd_eigenvalue *added = vdmd_spectrum_add(spectrum, ball, multiplicity);
    added->is_exact = true;
    fmpq_set(added->re, re);
    fmpq_set(added->im, im);
    acb_clear(ball);
}

/* The conjugate of a root is a root. If it can lie in no other ball, it is the root itself. */
bool vdmd_spectrum_prove_real(vdmd_spectrum *spectrum, slong first, bool may_be_clusters)
{
    acb_t mirror;
    acb_init(mirror);
    bool all_settled = true;
    for (slong k = first; k < spectrum->count; k++) {
        vdmd_eigenvalue *root = &spectrum->at[k];
        if (!arb_contains_zero(acb_imagref(root->ball)))
            continue;
        acb_conj(mirror, root->ball);
        bool is_alone = !may_be_clusters || root->multiplicity == 1;
        for (slong other = first; is_alone && other < spectrum->count; other++)
            is_alone = other == k || !acb_overlaps(mirror, spectrum->at[other].ball);
        if (is_alone)
            arb_zero(acb_imagref(root->ball));
        all_settled = all_settled && is_alone;
    }
    acb_clear(mirror);
    return all_settled;
}

slong vdmd_spectrum_size(const vdmd_spectrum *spectrum)
{
    slong size = 0;
    for (slong k = 0; k < spectrum->count; k++)
        size += spectrum->at[k].multiplicity;
    return size;
}

void vdmd_spectrum_get_repeated(acb_mat_t column, const vdmd_spectrum *spectrum)
{
    vdmd_balls_resize(column, vdmd_spectrum_size(spectrum), 1);
    for (slong k = 0, i = 0; k < spectrum->count; k++)
        for (slong copy = 0; copy < spectrum->at[k].multiplicity; copy++)
            acb_set(acb_mat_entry(column, i++, 0), spectrum->at[k].ball);
}

static void get_distinct(acb_mat_t column, const vdmd_spectrum *spectrum)
{
    vdmd_balls_resize(column, spectrum->count, 1);
    for (slong k = 0; k < spectrum->count; k++)
        acb_set(acb_mat_entry(column, k, 0), spectrum->at[k].ball);
}

bool vdmd_spectrum_is_accurate(const vdmd_spectrum *spectrum, slong bits)
{
    acb_mat_t column;
    acb_mat_init(column, 0, 0);
    get_distinct(column, spectrum);
    bool accurate = vdmd_balls_are_accurate(column, bits);
    acb_mat_clear(column);
    return accurate;
}

vdmd_matrix *vdmd_spectrum_to_matrix(const vdmd_spectrum *spectrum)
{
    acb_mat_t column;
    acb_mat_init(column, 0, 0);
    get_distinct(column, spectrum);
    vdmd_matrix *matrix = vdmd_matrix_from_balls(column);
    acb_mat_clear(column);
    for (slong k = 0; k < spectrum->count; k++)
        if (spectrum->at[k].is_exact)
            vdmd_matrix_set_entry(matrix, k, 0, spectrum->at[k].re, spectrum->at[k].im);
    return matrix;
}
