/* The floating-point type that a matrix was stored in. */
#include "core/matrix.h"

vdmd_stored_type vdmd_matrix_stored_type(const vdmd_matrix *matrix)
{
    return matrix ? matrix->stored_type : VDMD_FLOAT64;
}

bool vdmd_matrix_set_stored_type(vdmd_matrix *matrix, vdmd_stored_type type)
{
    if (!matrix || (unsigned)type > VDMD_FLOAT16)
        return false;
    matrix->stored_type = type;
    return true;
}

vdmd_stored_type vdmd_coarser_type(const vdmd_matrix *a, const vdmd_matrix *b)
{
    vdmd_stored_type first = vdmd_matrix_stored_type(a), second = vdmd_matrix_stored_type(b);
    return vdmd_fraction_bits(first) < vdmd_fraction_bits(second) ? first : second;
}

int vdmd_fraction_bits(vdmd_stored_type type)
{
    static const int bits[] = {[VDMD_FLOAT64] = 52, [VDMD_FLOAT32] = 23, [VDMD_FLOAT16] = 10};
    return bits[type];
}
