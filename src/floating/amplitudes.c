#include "floating/amplitudes.h"

#include "floating/triplets.h"

static vdmd_status fit_column(vdmd_doubles *b, const vdmd_doubles *a, const vdmd_doubles *column)
{
    vdmd_doubles target = vdmd_doubles_as_complex(column);
    vdmd_status status = vdmd_doubles_least_squares(b, a, &target);
    vdmd_doubles_free(&target);
    return status;
}

/* A^k x_0 = L W Lambda^(k-1) W^-1 B* x_0, and B W Lambda^k W^-1 B* x_0 if A is projected. */
static vdmd_status continue_start(vdmd_doubles *b, const vdmd_double_modes *found,
                                  const vdmd_doubles *start, bool is_projected)
{
    vdmd_doubles coordinates = vdmd_doubles_product(found->basis, start, "*N");
    vdmd_status status = fit_column(b, found->w, &coordinates);
    for (slong j = 0; !is_projected && j < b->rows; j++)
        if (found->lambda[j] != 0)
            vdmd_complex_column(b, 0)[j] /= found->lambda[j];
    vdmd_doubles_free(&coordinates);
    return status;
}

/* Row j holds the powers of lambda_j over the largest of them, so that a growing mode neither
 * overflows nor drowns the others. */
static vdmd_doubles scaled_powers(const double complex *lambda, slong rank, slong count)
{
    vdmd_doubles powers = vdmd_doubles_new(rank, count, true);
    for (slong j = 0; j < rank; j++) {
        bool grows = cabs(lambda[j]) > 1;
        double complex power = 1, factor = grows ? 1 / lambda[j] : lambda[j];
        for (slong k = 0; k < count; k++, power *= factor)
            vdmd_complex_column(&powers, grows ? count - 1 - k : k)[j] = power;
    }
    return powers;
}

/* The normal equations of S = Phi diag(b) T are ((Phi* Phi) o conj(T T*)) b = diag(Phi* S T*). */
static vdmd_status fit_all(vdmd_doubles *b, const vdmd_double_modes *found,
                           const vdmd_doubles *snapshots)
{
    slong rank = found->modes->columns;
    vdmd_doubles s = vdmd_doubles_as_complex(snapshots);
    vdmd_doubles t = scaled_powers(found->lambda, rank, s.columns);
    vdmd_doubles p = vdmd_doubles_product(found->modes, found->modes, "*N");
    vdmd_doubles in_time = vdmd_doubles_product(&t, &t, "N*");
    vdmd_doubles shares = vdmd_doubles_product(found->modes, &s, "*N");
    vdmd_doubles q = vdmd_doubles_new(rank, 1, true);
    for (slong k = 0; k < rank * rank; k++)
        vdmd_complex_column(&p, 0)[k] *= conj(vdmd_complex_column(&in_time, 0)[k]);
    for (slong k = 0; k < rank * s.columns; k++)
        vdmd_complex_column(&q, 0)[k % rank] +=
            vdmd_complex_column(&shares, 0)[k] * conj(vdmd_complex_column(&t, 0)[k]);
    vdmd_status status = vdmd_doubles_least_squares(b, &p, &q);
    for (slong j = 0; j < rank; j++)
        vdmd_complex_column(b, 0)[j] *= vdmd_complex_column(&t, 0)[j];
    VDMD_EACH(vdmd_doubles, vdmd_doubles_free, &s, &t, &p, &in_time, &shares, &q);
    return status;
}

vdmd_status vdmd_double_amplitudes(vdmd_doubles *b, const vdmd_double_modes *found,
                                   const vdmd_double_dmd *view, const vdmd_problem *problem)
{
    vdmd_doubles start = vdmd_doubles_columns(&view->x, 0, 1);
    switch (problem->fit) {
    case VDMD_NO_FIT:
        return continue_start(b, found, &start, problem->is_projected);
    case VDMD_FIT_FIRST:
        return fit_column(b, found->modes, &start);
    case VDMD_FIT_ALL:
        return fit_all(b, found, &view->data);
    }
    return VDMD_UNDECIDED;
}
