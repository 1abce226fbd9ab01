/* Matrices of the kinds that assumptions ask for and plain draws seldom give. */
#include "claim/sample/generators.h"

/* A matrix that is not square is cut from a square one, which must not dwarf it. */
enum { MOST_ORDER_TO_CUT = 32 };

typedef struct {
    slong n, bound;
    bool is_small;
    vdmd_random *random;
    vdmd_random basis; /* variables that have this stream in common share their eigenvectors */
} recipe;

static recipe recipe_for(const vdmd_wish *wish, vdmd_random *random, vdmd_random basis)
{
    return (recipe){FLINT_MAX(wish->rows, wish->columns), wish->is_small ? 1 : 3, wish->is_small,
                    random, basis};
}

static vdmd_wish square_wish(const recipe *r)
{
    return (vdmd_wish){r->n, r->n, -1, r->is_small};
}

static fmpz *entry(vdmd_qmat a, slong i, slong j)
{
    return fmpz_mat_entry(a->re, i, j);
}

static slong small_integer(recipe *r)
{
    return vdmd_random_between(r->random, -r->bound, r->bound);
}

/* a = Q a Q' */
static void rotate(vdmd_qmat a, recipe *r)
{
    vdmd_qmat q;
    vdmd_qmat_init(q);
    vdmd_wish wish = square_wish(r);
    vdmd_draw_orthogonal(q, &wish, &r->basis);
    vdmd_qmat_mul(a, q, a);
    vdmd_qmat_mul_adjoint(a, a, q);
    vdmd_qmat_clear(q);
}

/* a = T a T^-1, for T a product of shears I + c e_i e_j'. */
static void shear(vdmd_qmat a, recipe *r)
{
    for (slong left = r->is_small ? r->n : 2 * r->n; left > 0; left--) {
        slong i = vdmd_random_between(&r->basis, 0, r->n - 1);
        slong j = vdmd_random_between(&r->basis, 0, r->n - 1);
        slong c = vdmd_random_between(&r->basis, -r->bound, r->bound);
        if (i == j)
            continue;
        for (slong k = 0; k < r->n; k++)
            fmpz_addmul_si(entry(a, i, k), entry(a, j, k), c);
        for (slong k = 0; k < r->n; k++)
            fmpz_submul_si(entry(a, k, j), entry(a, k, i), c);
    }
}

static void two_valued_diagonal(vdmd_qmat a, slong other_than_one, recipe *r)
{
    vdmd_qmat_identity(a, r->n);
    for (slong i = 0; i < r->n; i++)
        if (vdmd_random_between(r->random, 0, 1))
            fmpz_set_si(entry(a, i, i), other_than_one);
}

static void plain(vdmd_qmat a, recipe *r)
{
    vdmd_wish wish = square_wish(r);
    vdmd_draw_matrix(a, &wish, r->random);
}

static void mirror(vdmd_qmat a, slong sign, recipe *r)
{
    vdmd_qmat_zero(a, r->n, r->n, false);
    for (slong i = 0; i < r->n; i++)
        for (slong j = sign < 0 ? i + 1 : i; j < r->n; j++) {
            fmpz_set_si(entry(a, i, j), small_integer(r));
            fmpz_mul_si(entry(a, j, i), entry(a, i, j), sign);
        }
}

static void symmetric(vdmd_qmat a, recipe *r)
{
    mirror(a, 1, r);
}

static void skew(vdmd_qmat a, recipe *r)
{
    mirror(a, -1, r);
}

static void semidefinite(vdmd_qmat a, recipe *r)
{
    plain(a, r);
    vdmd_qmat_adjoint_mul(a, a, a);
}

/* The real normal form has blocks [x] and [x y; -y x]. */
static void normal(vdmd_qmat a, recipe *r)
{
    vdmd_qmat_zero(a, r->n, r->n, false);
    for (slong i = 0; i < r->n; i++) {
        fmpz_set_si(entry(a, i, i), small_integer(r));
        if (i % 2 == 1 && vdmd_random_between(r->random, 0, 2) > 0) {
            fmpz_set(entry(a, i, i), entry(a, i - 1, i - 1));
            fmpz_set_si(entry(a, i - 1, i), small_integer(r));
            fmpz_neg(entry(a, i, i - 1), entry(a, i - 1, i));
        }
    }
    rotate(a, r);
}

static void orthogonal(vdmd_qmat a, recipe *r)
{
    vdmd_wish wish = square_wish(r);
    vdmd_draw_orthogonal(a, &wish, r->random);
}

static void orthogonal_projector(vdmd_qmat a, recipe *r)
{
    two_valued_diagonal(a, 0, r);
    rotate(a, r);
}

static void oblique_projector(vdmd_qmat a, recipe *r)
{
    two_valued_diagonal(a, 0, r);
    shear(a, r);
}

static void involution(vdmd_qmat a, recipe *r)
{
    two_valued_diagonal(a, -1, r);
    shear(a, r);
}

/* Jordan blocks of any sizes, so that every index occurs. */
static void nilpotent(vdmd_qmat a, recipe *r)
{
    vdmd_qmat_zero(a, r->n, r->n, false);
    for (slong i = 1; i < r->n; i++)
        fmpz_set_si(entry(a, i - 1, i), vdmd_random_between(r->random, 0, 1));
    shear(a, r);
}

static void (*const structures[])(vdmd_qmat, recipe *) = {
    plain,      symmetric, skew,       semidefinite,         normal,
    orthogonal, nilpotent, involution, orthogonal_projector, oblique_projector};

/* a = c0 I + c1 B + c2 B^2, by Horner's rule. */
static void polynomial_in(vdmd_qmat a, const vdmd_qmat b, recipe *r)
{
    vdmd_qmat term;
    vdmd_qmat_init(term);
    vdmd_qmat_zero(a, r->n, r->n, false);
    for (slong degree = vdmd_random_between(r->random, 1, 2); degree >= 0; degree--) {
        vdmd_qmat_identity(term, r->n);
        fmpz_mat_scalar_mul_si(term->re, term->re, small_integer(r));
        vdmd_qmat_mul(a, a, b);
        vdmd_qmat_add(a, a, term);
    }
    vdmd_qmat_clear(term);
}

/* a = D a D* for a diagonal D of 1 and i, which keeps each structure in its complex sense. */
static void turn_phases(vdmd_qmat a, recipe *r)
{
    vdmd_qmat d;
    vdmd_qmat_init(d);
    vdmd_qmat_zero(d, r->n, r->n, true);
    for (slong i = 0; i < r->n; i++)
        fmpz_one(fmpz_mat_entry(vdmd_random_between(&r->basis, 0, 1) ? d->im : d->re, i, i));
    vdmd_qmat_mul(a, d, a);
    vdmd_qmat_mul_adjoint(a, a, d);
    vdmd_qmat_clear(d);
}

/* How the matrices of one instance are related. */
typedef enum { UNRELATED, SAME_STRUCTURE, SAME_BASIS, COMMUTING, RELATIONS } relation;

void vdmd_draw_structured(vdmd_qmat a, const vdmd_wish *wish, bool is_complex,
                          const vdmd_qmat_struct *partner, vdmd_random shared, vdmd_random *random)
{
    slong last = sizeof structures / sizeof *structures - 1;
    if (wish->rows != wish->columns && FLINT_MAX(wish->rows, wish->columns) > MOST_ORDER_TO_CUT) {
        vdmd_draw_matrix(a, wish, random);
        return;
    }
    relation related = (relation)vdmd_random_between(&shared, 0, RELATIONS - 1);
    bool is_alike = related == SAME_STRUCTURE || related == SAME_BASIS;
    slong structure = vdmd_random_between(is_alike ? &shared : random, 0, last);
    recipe r = recipe_for(wish, random, shared);
    if (related != SAME_BASIS)
        r.basis.state = vdmd_random_next(random);
    if (related == COMMUTING && partner) {
        polynomial_in(a, partner, &r);
    } else {
        structures[structure](a, &r);
        if (is_complex)
            turn_phases(a, &r);
    }
    vdmd_qmat_select(a, a, NULL, wish->rows, NULL, wish->columns);
}

void vdmd_draw_projection(vdmd_qmat a, const vdmd_wish *wish, vdmd_random *random)
{
    recipe r = recipe_for(wish, random, (vdmd_random){vdmd_random_next(random)});
    if (r.n > 0 && vdmd_random_between(random, 0, 2) > 0)
        oblique_projector(a, &r);
    else
        orthogonal_projector(a, &r);
}
