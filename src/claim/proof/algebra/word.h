/* Sizes, the letters that stand for matrices of those sizes, and products of letters. */
#ifndef VDMD_CLAIM_PROOF_ALGEBRA_WORD_H
#define VDMD_CLAIM_PROOF_ALGEBRA_WORD_H

#include "claim/proof/algebra/coefficient.h"

enum { VDMD_MOST_SIZES = 128, VDMD_MOST_LETTERS = 128, VDMD_LONGEST_WORD = 59 };

/* constant + the sum of times[k] * symbol k. */
typedef struct {
    slong constant, times[VDMD_MOST_SYMBOLS];
} vdmd_linear;

/* A size is the index of its linear form. Two sizes fit only if they are the same one. */
enum {
    VDMD_SIZE_ONE,
    VDMD_SIZE_ZERO,
    VDMD_TRACED = -1 /* both sizes of a number that is a sum of traces */
};

typedef struct {
    slong rows, columns;
} vdmd_shape;

typedef struct {
    vdmd_shape shape;
    int32_t weight; /* positive; it only orders words */
} vdmd_letter;

/* The field is borrowed. Whatever passes a limit sets its has_overflowed. */
typedef struct {
    vdmd_field *field;
    vdmd_linear sizes[VDMD_MOST_SIZES];
    vdmd_letter letters[VDMD_MOST_LETTERS];
    slong size_count, letter_count;
    bool is_complex;       /* letters are complex matrices, and "transposed" means adjoint */
    slong work, most_work; /* in operations on terms */
} vdmd_algebra;

/* A factor is 2 * letter, plus 1 if it is transposed. {0} is the empty word, an identity matrix. */
typedef struct {
    int32_t weight;
    uint8_t length, at[VDMD_LONGEST_WORD];
} vdmd_word;

void vdmd_algebra_init(vdmd_algebra *a, vdmd_field *field, slong most_work);

slong vdmd_size_of(vdmd_algebra *a, const vdmd_linear *form);
/* The size x + times * y. */
slong vdmd_size_add(vdmd_algebra *a, slong x, slong times, slong y);
vdmd_coefficient vdmd_size_value(const vdmd_algebra *a, slong size);
bool vdmd_linear_is_constant(const vdmd_linear *form);
/* Whether it is at least `least` for all values of its symbols from 0 on. */
bool vdmd_linear_is_at_least(const vdmd_linear *form, slong least);

static inline bool vdmd_shapes_equal(vdmd_shape x, vdmd_shape y)
{
    return x.rows == y.rows && x.columns == y.columns;
}

static inline vdmd_shape vdmd_shape_transposed(vdmd_shape x)
{
    return (vdmd_shape){x.columns, x.rows};
}

vdmd_shape vdmd_factor_shape(const vdmd_algebra *a, uint8_t factor);
vdmd_word vdmd_word_of(const vdmd_algebra *a, uint8_t factor);
/* The factors from `first` up to, but without, `end`. */
vdmd_word vdmd_word_part(const vdmd_algebra *a, const vdmd_word *w, int first, int end);
/* Does not look at shapes. */
void vdmd_word_append(vdmd_algebra *a, vdmd_word *w, const vdmd_word *tail);
vdmd_word vdmd_word_transposed(const vdmd_word *w);
/* The factors from `first` on, and then those before it. */
vdmd_word vdmd_word_rotated(const vdmd_word *w, int first);
/* The size between two factors, from 0 before the first to `length` after the last. The word has
 * this many rows. */
slong vdmd_word_size_at(const vdmd_algebra *a, const vdmd_word *w, slong rows, int position);

/* By weight, then by factors. Multiplying two words by a third keeps their order. */
int vdmd_word_compare(const vdmd_word *x, const vdmd_word *y);

#endif
