#include <math.h>

#include "audit/assignment.h"
#include "core/random.h"
#include "support/harness.h"

enum { MOST = 6 };

static double least_by_search(const double *costs, slong rows, slong columns, unsigned taken)
{
    double least = rows == 0 ? 0 : INFINITY;
    for (slong j = 0; rows > 0 && j < columns; j++)
        if (!(taken >> j & 1))
            least = fmin(least, costs[j] + least_by_search(costs + columns, rows - 1, columns,
                                                           taken | 1U << j));
    return least;
}

TEST(assignment_is_as_cheap_as_exhaustive_search)
{
    vdmd_random random = {14};
    for (int trial = 0; trial < 500; trial++) {
        slong columns = vdmd_random_between(&random, 1, MOST),
              rows = vdmd_random_between(&random, 1, columns);
        double costs[MOST * MOST] = {0}, sum = 0;
        slong chosen[MOST];
        for (slong k = 0; k < rows * columns; k++)
            costs[k] = (double)vdmd_random_between(&random, 0, trial % 2 ? 3 : 1000);
        vdmd_assign(chosen, costs, rows, columns);
        unsigned taken = 0;
        for (slong i = 0; i < rows; i++) {
            sum += costs[i * columns + chosen[i]];
            taken |= 1U << chosen[i];
        }
        CU_ASSERT(__builtin_popcount(taken) == rows &&
                  sum == least_by_search(costs, rows, columns, 0));
    }
}
