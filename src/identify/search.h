/* One identification under way, and the result that it fills. */
#ifndef VDMD_IDENTIFY_SEARCH_H
#define VDMD_IDENTIFY_SEARCH_H

#include "dmd/result.h"
#include "identify/inverse.h"

struct vdmd_identification {
    vdmd_identity verdict;
    char *count;
    vdmd_dmd *fit;
    vdmd_matrix **candidates;
    slong listed;
    vdmd_matrix *basis, *rates, *eigenvalue;
    vdmd_obstacle obstacle;
    vdmd_noise_kind rounding;
};

typedef struct {
    vdmd_identification *result;
    vdmd_inverse inverse;
    slong spare; /* the dimensions that F has beyond those of inverse.a */
    fmpq_t per_step;
    /* h F = left Y right. The balls are for the current precision, and 0 x 0 stands for I. Without
     * a rank, the same is also known exactly. */
    acb_mat_t left_balls, right_balls;
    vdmd_qmat left, right;
    slong wanted;
    bool wants_rates;
    fmpz_t count;
    bool is_infinite;
    vdmd_status final_status; /* VDMD_UNDECIDED here is not for want of precision */
    vdmd_context *ctx;
} vdmd_search;

/* Drops what vdmd_search_read_sites has stored. */
void vdmd_identification_forget(vdmd_identification *result);

/* The end of an attempt: from the sites to the count, and to the candidates or the obstacle. */
vdmd_status vdmd_search_read_sites(vdmd_search *search, slong prec);
/* Lists the F of this Y, which is overwritten. */
void vdmd_search_list_exact(const vdmd_search *search, vdmd_qmat y);
/* For a constant R and an exact inverse.a, which need no sites. */
void vdmd_search_solve_constant(vdmd_search *search);
/* The verdict that the count gives, if A is all there is to match. */
void vdmd_search_pass_verdict(const vdmd_search *search);

/* The two routes, for real data and a problem without a rank rule. */
vdmd_status vdmd_identify_untruncated(vdmd_search *search, const vdmd_problem *problem);
vdmd_status vdmd_identify_truncated(vdmd_search *search, const vdmd_problem *problem);

#endif
