/* Reading optional arguments. The options may be NULL. */
#ifndef VDMD_CORE_OPTIONS_H
#define VDMD_CORE_OPTIONS_H

#include <veridmd/options.h>

const vdmd_matrix *vdmd_option_matrix(const vdmd_options *options, vdmd_matrix_option option);
long vdmd_option_number(const vdmd_options *options, vdmd_number_option option, long fallback);
const char *vdmd_option_text(const vdmd_options *options, vdmd_text_option option);

/* For vdmd_options_free. Matrices stay borrowed. */
vdmd_options *vdmd_options_copy(const vdmd_options *options);

#endif
