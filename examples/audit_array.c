/* Counts the correct digits of double-precision DMD on an array of snapshots.
 *
 *     cc audit_array.c $(pkg-config --cflags --libs veridmd) */
#include <stdio.h>

#include <veridmd.h>

enum { STATES = 3, SNAPSHOTS = 8 };

/* Three decaying modes, of which the last is a million times weaker than the first. */
static void simulate(double snapshots[SNAPSHOTS][STATES])
{
    double a = 1, b = 1e-3, c = 1e-6;
    for (int k = 0; k < SNAPSHOTS; k++, a *= 0.9, b *= 0.7, c *= 0.4) {
        snapshots[k][0] = a + b + c;
        snapshots[k][1] = a - b + c;
        snapshots[k][2] = a + b - c;
    }
}

static void report(const vdmd_audit *audit)
{
    printf("rank %ld\n", vdmd_dmd_rank(vdmd_audit_reference(audit)));
    for (long i = 0; i < vdmd_audit_algorithms(audit); i++)
        printf("%s: %.1f correct digits\n", vdmd_audit_name(audit, i),
               vdmd_audit_digits(audit, i, VDMD_WORST_DIGITS));
}

int main(void)
{
    double values[SNAPSHOTS][STATES];
    simulate(values);

    vdmd_context *ctx = vdmd_context_new();
    vdmd_matrix *snapshots = NULL;
    vdmd_audit *audit = NULL;
    vdmd_status status = vdmd_matrix_from_doubles(&snapshots, &values[0][0], STATES, SNAPSHOTS,
                                                  VDMD_COLUMN_MAJOR, ctx);
    if (status == VDMD_OK)
        status = vdmd_audit_compute(&audit, snapshots, NULL, ctx);
    if (status == VDMD_OK)
        report(audit);
    else
        fprintf(stderr, "%s\n", vdmd_context_error(ctx));
    vdmd_audit_free(audit);
    vdmd_matrix_free(snapshots);
    vdmd_context_free(ctx);
    return status == VDMD_OK ? 0 : 1;
}
