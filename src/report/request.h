/* What the options ask for, in the terms that reports need. */
#ifndef VDMD_REPORT_REQUEST_H
#define VDMD_REPORT_REQUEST_H

#include <veridmd/report.h>

#include "core/options.h"

static inline bool vdmd_has_matrix(const vdmd_options *options, vdmd_matrix_option option)
{
    return vdmd_option_matrix(options, option) != NULL;
}

static inline bool vdmd_has_number(const vdmd_options *options, vdmd_number_option option)
{
    return vdmd_option_number(options, option, 0) != 0;
}

static inline long vdmd_delay_of(const vdmd_options *options)
{
    return vdmd_option_number(options, VDMD_OPTION_DELAY, 1);
}

/* As a number, a share or a rule. */
static inline bool vdmd_has_rank(const vdmd_options *options)
{
    return vdmd_has_number(options, VDMD_OPTION_RANK) ||
           vdmd_has_matrix(options, VDMD_OPTION_RANK_SHARE) ||
           vdmd_has_number(options, VDMD_OPTION_RANK_RULE);
}

static inline bool vdmd_may_truncate(const vdmd_options *options)
{
    return vdmd_has_rank(options) || vdmd_has_number(options, VDMD_OPTION_TLS);
}

static inline bool vdmd_finds_b(const vdmd_options *options)
{
    return vdmd_has_matrix(options, VDMD_OPTION_INPUTS) &&
           !vdmd_has_matrix(options, VDMD_OPTION_INPUT_MATRIX);
}

/* Replaces whatever gave the rank. */
void vdmd_set_rank(vdmd_options *options, long rank);

#endif
