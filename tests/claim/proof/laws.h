/* The patterns of random statements. #r, #c and #k stand for sizes, each of them n, m or 1, and a
 * capital letter for an expression:
 *
 *   E, F  r x c      S, U  r x r      J  r x r, invertible      L  a scalar
 *   G     r x k      V, W  r x 1      O  r x r, orthogonal
 *   H     k x c      Y     c x 1
 *
 * A capital after "~" is the same matrix in another spelling. */
#ifndef TESTS_CLAIM_PROOF_LAWS_H
#define TESTS_CLAIM_PROOF_LAWS_H

/* An expression of r x c, one that equals it, and a near miss of that. */
typedef struct {
    const char *left, *right, *wrong;
} rewriting;

/* Statements that hold, and a near miss of them. */
typedef struct {
    const char *right, *wrong;
} law;

/* Each ends with {0}. */
extern const rewriting rewritings[];
extern const law laws[];

#endif
