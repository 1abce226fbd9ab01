#include <math.h>

#include "core/decimal.h"
#include "core/rounding.h"
#include "io/writers.h"

enum { DIGITS_THAT_FIX_A_DOUBLE = 17 };

vdmd_status vdmd_write_mtx(FILE *stream, const char *path, const void *content, vdmd_context *ctx)
{
    (void)path;
    (void)ctx;
    const vdmd_rounded *a = ((const vdmd_arrays *)content)->rounded;
    slong width = a->is_complex ? 2 : 1;
    fprintf(stream, "%%%%MatrixMarket matrix array %s general\n%ld %ld\n",
            a->is_complex ? "complex" : "real", a->rows, a->columns);
    vdmd_text number = {0};
    fmpq_t value;
    fmpq_init(value);
    for (slong k = 0; k < a->rows * a->columns * width && !ferror(stream); k++) {
        number.length = 0;
        if (isnan(a->values[k])) {
            vdmd_text_append(&number, "NaN");
        } else {
            vdmd_fmpq_set_double(value, a->values[k]);
            vdmd_decimal_of_fmpq(&number, NULL, value, DIGITS_THAT_FIX_A_DOUBLE);
        }
        fprintf(stream, "%s%c", number.data, (k + 1) % width ? ' ' : '\n');
    }
    fmpq_clear(value);
    vdmd_text_clear(&number);
    return ferror(stream) ? VDMD_IO : VDMD_OK;
}
