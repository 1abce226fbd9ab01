#include "core/options.h"

#include "core/text.h"

enum {
    MATRIX_OPTIONS = VDMD_OPTION_YOUR_AMPLITUDES + 1,
    NUMBER_OPTIONS = VDMD_OPTION_DROP_MISSING + 1,
    TEXT_OPTIONS = VDMD_OPTION_BITS + 1
};

struct vdmd_options {
    const vdmd_matrix *matrices[MATRIX_OPTIONS];
    long numbers[NUMBER_OPTIONS];
    bool has_number[NUMBER_OPTIONS];
    char *texts[TEXT_OPTIONS];
};

vdmd_options *vdmd_options_new(void)
{
    return vdmd_allocate(1, sizeof(vdmd_options));
}

vdmd_options *vdmd_options_copy(const vdmd_options *options)
{
    vdmd_options *copy = vdmd_options_new();
    if (options)
        *copy = *options;
    for (int i = 0; i < TEXT_OPTIONS; i++)
        if (copy->texts[i])
            copy->texts[i] = vdmd_string_copy(copy->texts[i]);
    return copy;
}

void vdmd_options_free(vdmd_options *options)
{
    for (int i = 0; options && i < TEXT_OPTIONS; i++)
        vdmd_free(options->texts[i]);
    vdmd_free(options);
}

bool vdmd_options_set_matrix(vdmd_options *options, vdmd_matrix_option option,
                             const vdmd_matrix *value)
{
    if ((unsigned)option >= MATRIX_OPTIONS)
        return false;
    options->matrices[option] = value;
    return true;
}

bool vdmd_options_set_number(vdmd_options *options, vdmd_number_option option, long value)
{
    if ((unsigned)option >= NUMBER_OPTIONS)
        return false;
    options->numbers[option] = value;
    options->has_number[option] = true;
    return true;
}

bool vdmd_options_set_text(vdmd_options *options, vdmd_text_option option, const char *value)
{
    if ((unsigned)option >= TEXT_OPTIONS)
        return false;
    vdmd_free(options->texts[option]);
    options->texts[option] = value ? vdmd_string_copy(value) : NULL;
    return true;
}

const vdmd_matrix *vdmd_option_matrix(const vdmd_options *options, vdmd_matrix_option option)
{
    return options ? options->matrices[option] : NULL;
}

long vdmd_option_number(const vdmd_options *options, vdmd_number_option option, long fallback)
{
    return options && options->has_number[option] ? options->numbers[option] : fallback;
}

const char *vdmd_option_text(const vdmd_options *options, vdmd_text_option option)
{
    return options ? options->texts[option] : NULL;
}
