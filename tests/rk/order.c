/* Methods whose order is known from how they are made. */
#include "rk/method.h"
#include "rk/trees.h"
#include "support/harness.h"
#include "support/matrices.h"

enum { PREC = 400 };

/* Cayley's recurrence: n r(n+1) is the sum over k of r(n+1-k) times the sum of d r(d) for d | k. */
TEST(each_rooted_tree_is_grown_once)
{
    slong rooted[VDMD_HIGHEST_ORDER + 2] = {0, 1};
    vdmd_forest forest = {0};
    for (slong n = 1; n <= VDMD_HIGHEST_ORDER; n++) {
        vdmd_forest_grow(&forest);
        CU_ASSERT_EQUAL(forest.count - forest.first[n], rooted[n]);
        for (slong k = 1; k <= n; k++)
            for (slong d = 1; d <= k; d++)
                rooted[n + 1] += k % d == 0 ? d * rooted[d] * rooted[n + 1 - k] : 0;
        rooted[n + 1] /= n;
    }
    vdmd_forest_clear(&forest);
}

static vdmd_method *method_of(vdmd_text *text)
{
    vdmd_method *method;
    vdmd_text_append(text, "]");
    REQUIRE_OK(vdmd_method_load(&method, text->data, test_ctx));
    vdmd_text_clear(text);
    return method;
}

/* The weight of n steps, among 1 ... p, in the value at 0 of the polynomial in 1/n. */
static void append_richardson_weight(vdmd_text *text, slong n, slong p)
{
    vdmd_text_printf(text, " 1/%ld", n);
    for (slong m = 1; m <= p; m++)
        if (m != n)
            vdmd_text_printf(text, "*%ld/(%ld)", n, n - m);
}

/* Euler's method in 1, ..., p steps, extrapolated, has order p. */
static vdmd_method *extrapolated_euler(slong p)
{
    vdmd_text text = {0};
    vdmd_text_append(&text, "[");
    for (slong n = 1; n <= p; n++)
        for (slong step = 0; step < n; step++) {
            for (slong m = 1; m <= p; m++)
                for (slong j = 0; j < m; j++)
                    vdmd_text_printf(&text, " %d/%ld", m == n && j < step, n);
            vdmd_text_append(&text, ";");
        }
    for (slong n = 1; n <= p; n++)
        for (slong j = 0; j < n; j++)
            append_richardson_weight(&text, n, p);
    return method_of(&text);
}

TEST(an_exact_order_of_ten_is_told_from_more)
{
    for (slong p = 4; p <= 10; p += 3) {
        vdmd_method *method = extrapolated_euler(p);
        long order;
        char *condition;
        vdmd_matrix *residual;
        REQUIRE_OK(vdmd_classical_order(&order, &condition, &residual, method, test_ctx));
        CU_ASSERT(order == p && condition && residual);
        vdmd_free(condition);
        vdmd_matrix_free(residual);
        vdmd_method_free(method);
    }
}

/* Row i integrates the polynomial through the nodes from 0 to c_i, and the last row to 1. */
static void collocate(arb_mat_t transposed, acb_srcptr nodes, slong s)
{
    arb_mat_t powers, integrals;
    arb_mat_init(powers, s, s);
    arb_mat_init(integrals, s, s + 1);
    for (slong k = 0; k < s; k++)
        for (slong i = 0; i <= s; i++) {
            arb_ptr integral = arb_mat_entry(integrals, k, i);
            arb_one(integral);
            if (i < s) {
                arb_pow_ui(arb_mat_entry(powers, k, i), acb_realref(nodes + i), (ulong)k, PREC);
                arb_pow_ui(integral, acb_realref(nodes + i), (ulong)k + 1, PREC);
            }
            arb_div_si(integral, integral, k + 1, PREC);
        }
    REQUIRE(arb_mat_solve(transposed, powers, integrals, PREC));
    arb_mat_clear(powers);
    arb_mat_clear(integrals);
}

/* Gauss's method has order 2s. Its first entry is off by 10^-wrong_digit. */
static vdmd_method *gauss_in_decimals(slong s, slong digits, slong wrong_digit)
{
    fmpz_poly_t legendre;
    arb_mat_t transposed;
    acb_ptr nodes = _acb_vec_init(s);
    fmpz_poly_init(legendre);
    arb_mat_init(transposed, s, s + 1);
    fmpz_poly_legendre_pt(legendre, (ulong)s);
    arb_fmpz_poly_complex_roots(nodes, legendre, 0, PREC);
    collocate(transposed, nodes, s);
    arb_set_ui(acb_realref(nodes), 10);
    arb_pow_ui(acb_realref(nodes), acb_realref(nodes), (ulong)wrong_digit, PREC);
    arb_inv(acb_realref(nodes), acb_realref(nodes), PREC);
    arb_add(arb_mat_entry(transposed, 0, 0), arb_mat_entry(transposed, 0, 0), acb_realref(nodes),
            PREC);
    vdmd_text text = {0};
    for (slong k = 0; k < s * (s + 1); k++) {
        char *entry =
            arb_get_str(arb_mat_entry(transposed, k % s, k / s), digits, ARB_STR_NO_RADIUS);
        vdmd_text_printf(&text, "%s%s %s", k == 0 ? "[" : "", k > 0 && k % s == 0 ? ";" : "",
                         entry);
        flint_free(entry);
    }
    _acb_vec_clear(nodes, s);
    fmpz_poly_clear(legendre);
    arb_mat_clear(transposed);
    return method_of(&text);
}

typedef struct {
    long order;
    bool is_lower_bound;
    double largest;
} rounded;

/* Frees the method. */
static rounded order_of(vdmd_method *method, const char *tolerance)
{
    vdmd_matrix *allowed = tolerance ? matrix_of(tolerance) : NULL, *largest;
    rounded found;
    REQUIRE_OK(vdmd_order_within_rounding(&found.order, &found.is_lower_bound, &largest, method,
                                          false, allowed, test_ctx));
    found.largest = vdmd_entry_double(largest, 0, 0, VDMD_RE);
    vdmd_matrix_free(largest);
    vdmd_matrix_free(allowed);
    vdmd_method_free(method);
    return found;
}

TEST(rounded_gauss_methods_keep_their_order_up_to_fourteen)
{
    for (slong s = 2; s <= 7; s++) {
        rounded found = order_of(gauss_in_decimals(s, 30, 99), NULL);
        CU_ASSERT(found.order == 2 * s && !found.is_lower_bound);
        CU_ASSERT(found.largest > 0 && found.largest < 1e-29);
    }
}

TEST(a_few_bad_digits_are_allowed_and_a_misprint_is_not)
{
    CU_ASSERT_EQUAL(order_of(gauss_in_decimals(3, 16, 13), NULL).order, 6);
    CU_ASSERT_EQUAL(order_of(gauss_in_decimals(3, 16, 8), NULL).order, 1);
    CU_ASSERT_EQUAL(order_of(gauss_in_decimals(3, 16, 8), "1e-8").order, 6);
    CU_ASSERT_EQUAL(order_of(gauss_in_decimals(3, 16, 8), "1e-10").order, 1);
}

TEST(few_digits_give_a_lower_bound_and_never_too_high_an_order)
{
    for (slong digits = 2; digits <= 8; digits++) {
        rounded found = order_of(gauss_in_decimals(3, digits, 99), NULL);
        CU_ASSERT(found.order == 6 || (found.order < 6 && found.is_lower_bound));
    }
    rounded coarse = order_of(gauss_in_decimals(2, 16, 99), "1/2");
    CU_ASSERT(coarse.order <= 4 && coarse.is_lower_bound);
}
