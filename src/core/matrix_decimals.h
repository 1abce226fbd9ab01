/* Real matrices of rationals, most of them short decimals, in ten bytes an entry. They are
 * VDMD_STORED_RATIONAL, so every function of core/matrix.h takes them. */
#ifndef VDMD_CORE_MATRIX_DECIMALS_H
#define VDMD_CORE_MATRIX_DECIMALS_H

#include "core/matrix.h"

enum {
    VDMD_SHORT_DIGITS = 19, /* so many fit a word */
    VDMD_LEAST_SHORT_EXPONENT = -350,
    VDMD_MOST_SHORT_EXPONENT = 280,
    VDMD_DECIMAL_BYTES = sizeof(ulong) + sizeof(uint16_t)
};

/* A short decimal is digits * 10^exponent, with its sign. Any other rational is odd. */
typedef struct {
    union {
        ulong digits;
        const fmpq *odd; /* borrowed from the matrix */
    };
    int exponent;
    bool is_negative, is_odd;
} vdmd_decimal;

/* As vdmd_block. */
typedef struct {
    slong row, column, rows, columns;
    vdmd_decimal *entries;
    slong row_stride, column_stride;
} vdmd_decimal_block;

struct vdmd_decimals {
    ulong *digits;  /* of an odd entry: its index in `odd` */
    uint16_t *tags; /* the rest of an entry */
    slong row_step, column_step;
    fmpq *odd;
    slong odd_count;
    bool has_huge; /* an entry that may be above 2^1000, which sliced products do not take */
    int places;    /* after the point, enough for nearly all entries; only speed rests on it */
};

/* The zero matrix. */
vdmd_matrix *vdmd_matrix_new_decimals(slong rows, slong columns);
vdmd_decimals *vdmd_decimals_new(slong rows, slong columns);
void vdmd_decimals_free(vdmd_decimals *decimals);

/* Threads may set different entries at once. */
void vdmd_decimals_set_short(vdmd_decimals *decimals, slong row, slong column, vdmd_decimal value);
void vdmd_decimals_set_fmpq(vdmd_decimals *decimals, slong row, slong column, const fmpq_t value);
/* To be called once the matrix is filled. */
void vdmd_matrix_choose_places(vdmd_matrix *matrix);

vdmd_decimal vdmd_decimals_get(const vdmd_decimals *decimals, slong row, slong column);
void vdmd_decimals_read(const vdmd_decimals *decimals, const vdmd_decimal_block *block);
/* The exact sum of one row. */
void vdmd_matrix_sum_decimals(fmpq_t sum, const vdmd_matrix *matrix, slong row);

/* One number. False if the value is no short decimal. */
bool vdmd_decimal_set_fmpq(vdmd_decimal *x, const fmpq_t value);
void vdmd_decimal_get_fmpq(fmpq_t value, vdmd_decimal x);
double vdmd_decimal_nearest_double(vdmd_decimal x);

enum {
    VDMD_MOST_FIVES = VDMD_MOST_SHORT_EXPONENT - VDMD_LEAST_SHORT_EXPONENT,
    VDMD_FIVES_LIMBS = 23
};

typedef struct {
    int bits, size; /* of the number, and in limbs */
    mp_limb_t limbs[VDMD_FIVES_LIMBS];
} vdmd_power_of_five;

/* 5^0 ... 5^VDMD_MOST_FIVES. */
const vdmd_power_of_five *vdmd_powers_of_five(void);

#endif
