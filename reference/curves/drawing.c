/* What a picture of a curve needs. */
#include "curves/algebra/roots.h"
#include "curves/syntax/formula.h"

#include <math.h>

/* Past this degree the places where a curve turns cost too much, and rays through 0 stand in. */
enum { HIGHEST_TURNING_DEGREE = 8, RAY_COUNT = 24, RAY_SCALE = 64 };

static const hc_interval NOWHERE = {INFINITY, -INFINITY};

/* Widens `range` to each real root, times `scale`. */
static void reach_roots(hc_interval *range, const real_list *roots, double scale) {
    for (size_t i = 0; i < roots->count; i++) {
        const double value =
            scale * hcc_nearest_double(acb_realref(QQBAR_ENCLOSURE(&roots->items[i])));
        if (isfinite(value)) *range = (hc_interval){fmin(range->lo, value), fmax(range->hi, value)};
    }
}

static void reach_turns(hc_interval *range, ring *r, poly f, slong along, slong across) {
    real_list roots = {0};
    if (hcc_degree(r, f, across) > 0) f = hcc_resultant(r, f, hcc_derivative(r, f, across), across);
    (void)hcc_add_all_roots(r, &roots, f, along, NULL);
    reach_roots(range, &roots, 1);
    hcc_reals_clear(&roots);
}

/* With `nearest_only`, it leaves out rays on which the curve is far, as beside an asymptote. */
static void reach_along_rays(hc_box *box, ring *r, poly f, bool nearest_only) {
    poly t = hcc_variable(r, VAR_T);
    for (int i = 0; i < RAY_COUNT; i += nearest_only ? RAY_COUNT / 4 : 1) {
        const double angle = HC_FULL_TURN / 2 * i / RAY_COUNT;
        const slong way[] = {lrint(RAY_SCALE * cos(angle)), lrint(RAY_SCALE * sin(angle))};
        real_list roots = {0};
        (void)hcc_add_all_roots(r, &roots,
                                hcc_compose(r, f, hcc_mul(r, t, hcc_small(r, way[0])),
                                            hcc_mul(r, t, hcc_small(r, way[1]))),
                                VAR_T, NULL);
        reach_roots(&box->re, &roots, (double)way[0]);
        reach_roots(&box->im, &roots, (double)way[1]);
        hcc_reals_clear(&roots);
    }
}

hc_status hc_curve_extent(hc_box *out, bool *found, const char *curve, hc_curves_error *error) {
    ring r;
    poly_list factors = {0};
    hc_box box = {NOWHERE, NOWHERE};
    hcc_ring_init(&r, 0, error);
    hcc_add_factors(&r, &factors, hcc_read_curve(&r, curve));
    for (size_t i = 0; i < factors.count && hcc_ok(&r); i++) {
        poly f = factors.items[i];
        const bool is_simple = fmpz_mpoly_total_degree_si(f, r.ctx) <= HIGHEST_TURNING_DEGREE;
        hc_box own = {NOWHERE, NOWHERE};
        if (is_simple) reach_turns(&own.re, &r, f, VAR_X, VAR_Y);
        if (is_simple) reach_turns(&own.im, &r, f, VAR_Y, VAR_X);
        if (!(own.re.lo < own.re.hi && own.im.lo < own.im.hi))
            reach_along_rays(&own, &r, f, is_simple);
        box = (hc_box){{fmin(box.re.lo, own.re.lo), fmax(box.re.hi, own.re.hi)},
                       {fmin(box.im.lo, own.im.lo), fmax(box.im.hi, own.im.hi)}};
    }
    *found = box.re.lo <= box.re.hi && box.im.lo <= box.im.hi;
    if (*found) *out = box;
    flint_free(factors.items);
    return hcc_ring_clear(&r);
}

/* lo + var (hi - lo) / (size - 1). */
static ratio grid_line(ring *r, hc_interval range, slong var, size_t size) {
    const ratio share =
        hcc_ratio(r, hcc_variable(r, var), hcc_small(r, 0), hcc_small(r, (slong)size - 1));
    const ratio lo = hcc_point(r, range.lo, 0);
    return hcc_reduced(
        r, hcc_sum(r, lo, hcc_product(r, share, hcc_difference(r, hcc_point(r, range.hi, 0), lo))));
}

static void fill_values(double *out, ring *r, poly on_grid, size_t size) {
    const slong scale = FLINT_ABS(fmpz_mpoly_max_bits(on_grid));
    fmpz_poly_t row;
    fmpq_t index;
    fmpz_t value;
    fmpz_poly_init(row);
    fmpq_init(index);
    fmpz_init(value);
    for (size_t j = 0; j < size; j++) {
        const size_t mark = hcc_mark(r);
        fmpq_set_ui(index, j, 1);
        hcc_to_univariate(r, row, hcc_at(r, on_grid, VAR_Y, index), VAR_X);
        (void)hcc_release(r, mark, NULL);
        for (size_t i = 0; i < size; i++) {
            slong exponent = 0;
            fmpq_set_ui(index, i, 1);
            fmpz_poly_evaluate_fmpz(value, row, fmpq_numref(index));
            const double mantissa = fmpz_get_d_2exp(&exponent, value);
            *out++ = ldexp(mantissa, (int)FLINT_MIN(FLINT_MAX(exponent - scale, -1000), 1000));
        }
    }
    fmpz_clear(value);
    fmpq_clear(index);
    fmpz_poly_clear(row);
}

hc_status hc_curve_values(double *out, size_t size, const hc_box *view, const char *curve,
                          hc_curves_error *error) {
    ring r;
    hcc_ring_init(&r, 0, error);
    poly f = hcc_read_curve(&r, curve);
    if (size < 2 || hc_box_defect(view) || !hc_box_is_bounded(view))
        hcc_set_failure(&r, HC_INVALID_SHAPE, "the view is no bounded box, or has too few points");
    for (slong var = VAR_X; var <= VAR_Y && hcc_ok(&r); var++) {
        const ratio line = grid_line(&r, var == VAR_X ? view->re : view->im, var, size);
        f = hcc_at_fraction(&r, f, var, line.top.re, line.bottom.re, hcc_degree(&r, f, var));
    }
    if (hcc_ok(&r)) fill_values(out, &r, f, size);
    return hcc_ring_clear(&r);
}
