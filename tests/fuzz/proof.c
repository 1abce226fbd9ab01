/* The reader and checker of proofs. The first byte picks a theorem, from "a" on, and the rest is
 * its proof. Each false theorem is a near miss of the true one before it. */
#include <stdlib.h>

#include "claim/proof/stated.h"
#include "fuzz/fuzz.h"

#define SQUARE "forall n in 1:3, A in matrix(n, n), B in matrix(n, n); "
#define PLAIN "forall n in 1:3, m in 1:3, X in matrix(n, m), Z in matrix(n, m); "
#define VECTORS "forall n in 1:3, x in matrix(n, 1), y in matrix(n, 1); "
#define STEP "forall h in rational(0, 1); "

typedef enum { HOLDS, FAILS_AT_A_VALUE, FAILS } truth;

static const struct {
    truth truth;
    const char *body;
} theorems[] = {
    {HOLDS, SQUARE "assume A'*A == 0; assert A == 0"},
    {FAILS, SQUARE "assume A*A == 0; assert A == 0"},
    {HOLDS, SQUARE "forall i in 0:3; assume A*A == 0; assert (eye(n) + A)^i == eye(n) + i*A"},
    {FAILS, SQUARE "forall i in 0:3; assume A*A == A; assert (eye(n) + A)^i == eye(n) + i*A"},
    {HOLDS, SQUARE STEP "assume h*A == 0 && (h - 1)*A == B; assert h*B == 0"},
    {FAILS_AT_A_VALUE, SQUARE STEP "assume h*A == 0; assert A == 0"},
    {HOLDS, SQUARE STEP "assert pinv(h*A) * (h*A) * A' * h == h*A'"},
    {FAILS_AT_A_VALUE, SQUARE STEP "assert pinv(h*A) * (h*A) * A' == A'"},
    {HOLDS, SQUARE "assert A != 0 || A*B == 0; assert B != 0 || A*B == 0"},
    {FAILS, SQUARE "assert A != 0 || A*B == 0; assert A*B == 0"},
    {HOLDS, PLAIN "assert norm(projector(X)*Z, \"fro\") <= norm(Z, \"fro\")"},
    {FAILS, PLAIN "assert norm(projector(X)*Z, \"fro\") >= norm(Z, \"fro\")"},
    {HOLDS, VECTORS "assert x'*y == y'*x"},
    {FAILS, VECTORS "assert x*y' == y*x'"},
    {HOLDS, PLAIN "M = [X, Z]; assert M(:, 1:m) == X"},
    {FAILS, PLAIN "M = [X, Z]; assert M(:, 1:m) == Z"},
    {HOLDS, SQUARE "forall x in matrix(n, 1); S = trajectory(A, x, n); assert S(:, 1) == x"},
    {FAILS, SQUARE "forall x in matrix(n, 1); S = trajectory(A, x, n); assert S(:, 1) == A*x"},
};

static void check(const char *body, truth expected, const char *proof)
{
    vdmd_context *ctx = vdmd_context_new();
    stated it;
    slong exceptions;
    if (stated_init(&it, body, ctx) != VDMD_OK)
        abort();
    bool is_proved = stated_verify(&exceptions, &it, proof) == VDMD_OK;
    if (is_proved && (expected == FAILS || (expected == FAILS_AT_A_VALUE && exceptions == 0)))
        abort();
    stated_clear(&it);
    vdmd_context_free(ctx);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0)
        return 0;
    size_t index = (uint8_t)(data[0] - 'a') % (sizeof theorems / sizeof *theorems);
    char *proof = vdmd_span_copy((vdmd_span){(const char *)data + 1, size - 1});
    check(theorems[index].body, theorems[index].truth, proof);
    vdmd_free(proof);
    return 0;
}
