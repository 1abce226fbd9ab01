/* Runs each floating algorithm beside the certified reference. */
#include "audit/audit.h"

#include <ctype.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "core/balls.h"
#include "core/limits.h"
#include "core/options.h"
#include "core/parallel.h"

enum { LEAST_BITS = 4, MOST_BITS = 65536, SPARE_DIGITS = 4 };

typedef struct {
    vdmd_audit *audit;
    vdmd_model data;
    vdmd_double_dmd doubles;
    vdmd_dmd *rounded;
    slong rank, bits[VDMD_MOST_PRECISIONS], precisions;
    vdmd_algorithm *first_mpfr;
    vdmd_context *ctx;
} auditor;

static vdmd_status parse_bits(auditor *a, const char *list)
{
    for (const char *next = list; next;) {
        char *end;
        long bits = strtol(next, &end, 10);
        if (bits < LEAST_BITS || bits > MOST_BITS || (*end != ',' && *end != '\0') ||
            a->precisions == VDMD_MOST_PRECISIONS)
            return vdmd_fail(a->ctx, VDMD_INVALID,
                             "`bits` '%s': give up to %d precisions from %d to %d, as in 24,53,113",
                             list, VDMD_MOST_PRECISIONS, LEAST_BITS, MOST_BITS);
        a->bits[a->precisions++] = bits;
        next = *end ? end + 1 : NULL;
    }
    return VDMD_OK;
}

/* The reference must be sharper than anything that it judges. */
static slong reference_digits(const auditor *a)
{
    slong bits = DBL_MANT_DIG;
    for (slong k = 0; k < a->precisions; k++)
        bits = FLINT_MAX(bits, a->bits[k]);
    return FLINT_MAX(a->ctx->digits, (slong)ceil((double)bits * log10(2)) + SPARE_DIGITS);
}

static vdmd_status run_in_double(auditor *a, const char *name,
                                 vdmd_status (*algorithm)(acb_mat_t, const vdmd_double_dmd *,
                                                          slong))
{
    vdmd_audit *audit = a->audit;
    vdmd_algorithm *entry = vdmd_audit_add(audit, name, DBL_MANT_DIG);
    acb_mat_t values;
    vdmd_balls_init(values);
    vdmd_progress(a->ctx, "%s route in double", name);
    vdmd_status status = a->rank == 0 ? VDMD_OK : algorithm(values, &a->doubles, a->rank);
    const acb_mat_struct *found = status == VDMD_OK ? values : NULL;
    vdmd_score_eigenvalues(&entry->score, found, &audit->reference->spectrum, audit->most_digits);
    if (a->rounded) {
        vdmd_score roundoff;
        vdmd_score_eigenvalues(&roundoff, found, &a->rounded->spectrum, audit->most_digits);
        entry->roundoff_digits = roundoff.worst;
        vdmd_score_clear(&roundoff);
    } else if (isinf(audit->input_digits)) {
        entry->roundoff_digits = entry->score.worst;
    }
    acb_mat_clear(values);
    if (status == VDMD_LIMIT)
        return vdmd_fail(a->ctx, status, "out of memory for the %s route in double", name);
    return VDMD_OK;
}

static void run_in_mpfr(void *state, slong k, slong worker)
{
    auditor *a = state;
    acb_mat_t values;
    vdmd_balls_init(values);
    if (worker == 0)
        vdmd_progress(a->ctx, "svd route in %ld-bit floats", a->bits[k]);
    bool found = a->rank == 0 || vdmd_mpfr_dmd(values, &a->data, a->rank, a->bits[k]);
    vdmd_score_eigenvalues(&a->first_mpfr[k].score, found ? values : NULL,
                           &a->audit->reference->spectrum, a->audit->most_digits);
    acb_mat_clear(values);
}

static vdmd_status run_at_each_precision(auditor *a)
{
    a->first_mpfr = &a->audit->algorithms[a->audit->count];
    for (slong k = 0; k < a->precisions; k++) {
        vdmd_status status = vdmd_check_size(a->data.n, 2 * a->data.m, (double)a->bits[k],
                                             "the data in p-bit floats", a->ctx);
        if (status != VDMD_OK)
            return status;
        vdmd_audit_add(a->audit, "mpfr", a->bits[k]);
    }
    vdmd_parallel_for(run_in_mpfr, a, a->precisions, a->ctx->threads);
    return VDMD_OK;
}

static vdmd_status read_request(auditor *a, const vdmd_matrix *snapshots,
                                const vdmd_options *options)
{
    a->rank = vdmd_option_number(options, VDMD_OPTION_RANK, 0);
    if (a->rank < 0)
        return vdmd_fail(a->ctx, VDMD_INVALID, "the rank must be positive, not %ld", a->rank);
    vdmd_status status =
        vdmd_model_init(&a->data, snapshots, vdmd_option_matrix(options, VDMD_OPTION_NEXT), a->ctx);
    if (status == VDMD_OK)
        status = vdmd_yours_rank(&a->rank, options, a->data.n, a->ctx);
    return status == VDMD_OK ? parse_bits(a, vdmd_option_text(options, VDMD_OPTION_BITS)) : status;
}

static vdmd_status run(auditor *a, const vdmd_options *options)
{
    vdmd_audit *audit = a->audit;
    vdmd_status status = vdmd_double_dmd_load(&a->doubles, &a->data, a->ctx);
    if (status == VDMD_OK)
        status = vdmd_double_dmd_decompose(&a->doubles, true, a->ctx);
    if (status != VDMD_OK)
        return status;
    audit->ranks[VDMD_DOUBLE_RANK] = vdmd_double_dmd_rank(&a->doubles);
    audit->most_digits = reference_digits(a);
    unsigned parts = VDMD_EIGENVALUES | VDMD_SINGULAR_VALUES | VDMD_RESIDUAL |
                     (vdmd_yours_needs_matrix(options, a->data.n) ? VDMD_MATRIX : 0);
    status = vdmd_audit_certify(&audit->reference, audit, &a->data,
                                a->rank ? a->rank : audit->ranks[VDMD_DOUBLE_RANK], parts, a->ctx);
    if (status == VDMD_UNDEFINED && a->rank != vdmd_option_number(options, VDMD_OPTION_RANK, 0))
        vdmd_set_error(a->ctx,
                       "%s. The size of your result set the rank; if it is that of the n x n "
                       "matrix, leave out the zero eigenvalues, or audit that matrix itself",
                       vdmd_context_error(a->ctx));
    if (status != VDMD_OK)
        return status;
    a->rank = audit->reference->rank; /* above double's 0 if all the data underflows */
    vdmd_audit_count_ranks(audit, &a->data);
    status = vdmd_audit_input(&a->rounded, audit, &a->data, &a->doubles, a->ctx);
    if (status == VDMD_OK)
        status = run_in_double(a, "svd", vdmd_double_dmd_by_svd);
    if (status == VDMD_OK)
        status = run_in_double(a, "snapshots", vdmd_double_dmd_by_snapshots);
    if (status == VDMD_OK)
        status = run_at_each_precision(a);
    return status == VDMD_OK ? vdmd_audit_yours(audit, options, &a->doubles, a->ctx) : status;
}

vdmd_status vdmd_audit_compute(vdmd_audit **audit, const vdmd_matrix *snapshots,
                               const vdmd_options *options, vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    auditor a = {.audit = vdmd_allocate(1, sizeof(vdmd_audit)), .ctx = ctx};
    vdmd_status status = read_request(&a, snapshots, options);
    if (status == VDMD_OK)
        status = run(&a, options);
    vdmd_double_dmd_clear(&a.doubles);
    vdmd_dmd_free(a.rounded);
    if (status != VDMD_OK)
        vdmd_audit_free(a.audit);
    *audit = status == VDMD_OK ? a.audit : NULL;
    return status;
}

vdmd_status vdmd_double_rank(long *rank, const vdmd_matrix *snapshots, const vdmd_options *options,
                             vdmd_context *ctx)
{
    VDMD_ENTER_LIBRARY;
    vdmd_model data;
    slong found = 0;
    vdmd_status status =
        vdmd_model_init(&data, snapshots, vdmd_option_matrix(options, VDMD_OPTION_NEXT), ctx);
    if (status == VDMD_OK)
        status = vdmd_streamed_double_rank(&found, &data, ctx);
    *rank = found;
    return status;
}
