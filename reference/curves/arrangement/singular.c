#include "curves/arrangement/singular.h"

#include "curves/algebra/roots.h"

enum { SCREENING_PRECISION = 1024 };

/* Balls rule out nearly all candidates, and exact evaluation decides the rest. */
static bool all_vanish(ring *r, const poly equations[3], const qqbar_t x, const qqbar_t y) {
    arb_ptr balls = _arb_vec_init(3);
    qqbar_ptr exact = _qqbar_vec_init(FIRST_SYMBOL + 1);
    bool vanish = true;
    qqbar_get_arb(balls, x, SCREENING_PRECISION);
    qqbar_get_arb(balls + 1, y, SCREENING_PRECISION);
    qqbar_set(exact + VAR_X, x);
    qqbar_set(exact + VAR_Y, y);
    for (size_t i = 0; vanish && i < 3; i++) {
        hcc_evaluate(r, balls + 2, equations[i], balls, balls + 1, SCREENING_PRECISION);
        vanish = arb_contains_zero(balls + 2);
    }
    for (size_t i = 0; vanish && i < 3; i++)
        vanish = (qqbar_evaluate_fmpz_mpoly(exact + FIRST_SYMBOL, equations[i], exact, WORD_MAX,
                                            WORD_MAX, r->ctx) ||
                  hcc_fail(r, HC_TOO_LARGE, "a point is too complicated to test")) &&
                 qqbar_is_zero(exact + FIRST_SYMBOL);
    _qqbar_vec_clear(exact, FIRST_SYMBOL + 1);
    _arb_vec_clear(balls, 3);
    return vanish;
}

bool hcc_find_singular_point(hc_point *near, ring *r, poly f) {
    const poly equations[] = {f, hcc_derivative(r, f, VAR_X), hcc_derivative(r, f, VAR_Y)};
    real_list candidates[2] = {{0}, {0}};
    bool found = false;
    if (hcc_is_zero(equations[1]) || hcc_is_zero(equations[2])) return false; /* parallel lines */
    for (slong i = 0; i < 2 && (i == 0 || candidates[0].count > 0); i++)
        (void)hcc_add_all_roots(r, &candidates[i],
                                hcc_gcd(r, hcc_resultant(r, f, equations[1], VAR_Y - i),
                                        hcc_resultant(r, f, equations[2], VAR_Y - i)),
                                VAR_X + i, NULL);
    for (size_t i = 0; !found && i < candidates[0].count * candidates[1].count; i++) {
        const qqbar_struct *x = &candidates[0].items[i / candidates[1].count];
        const qqbar_struct *y = &candidates[1].items[i % candidates[1].count];
        found = all_vanish(r, equations, x, y);
        *near = (hc_point){hcc_nearest_double(acb_realref(QQBAR_ENCLOSURE(x))),
                           hcc_nearest_double(acb_realref(QQBAR_ENCLOSURE(y)))};
    }
    hcc_reals_clear(&candidates[0]);
    hcc_reals_clear(&candidates[1]);
    return found;
}
