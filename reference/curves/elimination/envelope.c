/* The envelope is where F and dF/dt are both 0. It has the characteristic points of each member:
 * those that move with t draw curves, and those that stand still are on every member. It also has
 * any member at which the family halts. The curves are factors of the resultant in t, whose other
 * factors come from values of t that give no member: infinity, and the poles. */
#include "curves/elimination/envelope.h"

#include "curves/algebra/roots.h"
#include "curves/syntax/formula.h"

#include <calcium/utils_flint.h>
#include <math.h>

enum {
    LEAST_SHEAR = 1009,
    MEMBER_COUNT = 40,
    LARGEST_BASIS = 400,
    LONGEST_POLYNOMIAL = 5000,
    MOST_BITS = 100000
};

/* Points are told apart by x + shear y, which fails only if two on each member share it. */
static poly sheared(ring *r, poly f, slong shear) {
    poly y = hcc_variable(r, VAR_Y);
    return hcc_compose(r, f, hcc_sub(r, hcc_variable(r, VAR_X), hcc_mul(r, hcc_small(r, shear), y)),
                       y);
}

/* Resultants in y see all of a curve only if it does not run off to infinity along the shear. */
static slong shear_for(ring *r, poly family, const poly_list *curves) {
    slong shear = LEAST_SHEAR;
    for (size_t done = 0; done <= curves->count;) {
        poly f = sheared(r, done < curves->count ? curves->items[done] : family, shear);
        const bool suits = hcc_degree(r, hcc_leading(r, f, VAR_Y), VAR_X) <= 0;
        done = suits ? done + 1 : 0;
        shear += !suits;
    }
    return shear;
}

/* An irreducible family that moves. `places` are the factors of the polynomial in t and x that its
 * characteristic points satisfy, after the shear. */
typedef struct {
    poly plain, sheared, poles;
    poly_list places;
    slong shear;
    bool is_periodic;
} moving_family;

static bool holds_moving_point(ring *r, const moving_family *f, poly meetings) {
    for (size_t i = 0; i < f->places.count; i++) {
        poly place = f->places.items[i];
        if (hcc_degree(r, place, VAR_X) > 0 && hcc_degree(r, place, VAR_T) > 0 &&
            hcc_divides(r, place, meetings))
            return true;
    }
    return false;
}

/* Whether it has a real root that is no pole. With symbols in it, it may. */
static bool may_give_member(ring *r, poly in_t, poly poles) {
    poly_list factors = {0};
    real_list roots = {0};
    bool has_symbols = false;
    hcc_add_factors(r, &factors, in_t);
    for (size_t i = 0; i < factors.count; i++) {
        poly factor = factors.items[i];
        if (hcc_divides(r, factor, poles)) continue;
        const bool is_plain = fmpz_mpoly_is_fmpz_poly(factor, VAR_T, r->ctx);
        if (is_plain) (void)hcc_add_all_roots(r, &roots, factor, VAR_T, NULL);
        has_symbols = has_symbols || (!is_plain && hcc_degree(r, factor, VAR_T) > 0);
    }
    const bool may = has_symbols || roots.count > 0;
    hcc_reals_clear(&roots);
    flint_free(factors.items);
    return may;
}

/* A resultant in y is 0 for all x at those t where the two curves share a part. On a circle,
 * infinity is a value like any other. */
static bool is_in_envelope(ring *r, const moving_family *f, poly curve) {
    const slong degree = hcc_degree(r, f->plain, VAR_T);
    if (hcc_divides(r, curve, f->poles)) return false;
    poly own = sheared(r, curve, f->shear);
    poly meetings = hcc_resultant(r, f->sheared, own, VAR_Y);
    if (holds_moving_point(r, f, meetings)) return true;
    if (f->is_periodic && hcc_divides(r, curve, hcc_coefficient(r, f->plain, VAR_T, degree)) &&
        hcc_divides(r, curve, hcc_coefficient(r, f->plain, VAR_T, degree - 1)))
        return true;
    poly both =
        hcc_gcd(r, meetings, hcc_resultant(r, hcc_derivative(r, f->sheared, VAR_T), own, VAR_Y));
    return may_give_member(r, hcc_quotient(r, both, hcc_primitive(r, both, VAR_X, VAR_X)),
                           f->poles);
}

/* Says whether it may have points that stand still. */
static bool add_curves(locus *out, ring *r, poly family, poly poles, bool is_periodic) {
    poly_list factors = {0};
    bool stands_still = false;
    poly eliminated = hcc_resultant(r, family, hcc_derivative(r, family, VAR_T), VAR_T);
    hcc_add_factors(r, &factors, hcc_quotient(r, eliminated, hcc_leading(r, family, VAR_T)));
    const slong shear = shear_for(r, family, &factors);
    moving_family f = {family, sheared(r, family, shear), poles, {0}, shear, is_periodic};
    hcc_add_factors(r, &f.places,
                    hcc_resultant(r, f.sheared, hcc_derivative(r, f.sheared, VAR_T), VAR_Y));
    for (size_t i = 0; i < f.places.count; i++)
        stands_still = stands_still || (hcc_degree(r, f.places.items[i], VAR_X) > 0 &&
                                        hcc_degree(r, f.places.items[i], VAR_T) == 0);
    for (size_t i = 0; i < factors.count; i++) {
        poly curve = factors.items[i];
        if (hcc_has_x_or_y(r, curve))
            hcc_add_once(r, is_in_envelope(r, &f, curve) ? &out->curves : &out->removed, curve);
    }
    flint_free(f.places.items);
    flint_free(factors.items);
    return stands_still;
}

/* Each factor once, and none that is free of x and y. */
static poly simplified(ring *r, poly f) {
    poly_list factors = {0};
    poly out = hcc_small(r, 1);
    hcc_add_factors(r, &factors, f);
    for (size_t i = 0; i < factors.count; i++) {
        if (hcc_has_x_or_y(r, factors.items[i])) out = hcc_mul(r, out, factors.items[i]);
    }
    flint_free(factors.items);
    return out;
}

/* Replaces equations by their reduced Groebner basis, simplified, and says whether that changed
 * any. */
static bool reduce_equations(ring *r, poly_list *equations) {
    fmpz_mpoly_vec_t given;
    fmpz_mpoly_vec_t basis;
    bool has_changed = false;
    fmpz_mpoly_vec_init(given, 0, r->ctx);
    fmpz_mpoly_vec_init(basis, 0, r->ctx);
    for (size_t i = 0; i < equations->count; i++)
        fmpz_mpoly_vec_append(given, equations->items[i], r->ctx);
    equations->count = 0;
    if (fmpz_mpoly_buchberger_naive_with_limits(basis, given, LARGEST_BASIS, LONGEST_POLYNOMIAL,
                                                MOST_BITS, r->ctx)) {
        fmpz_mpoly_vec_autoreduction_groebner(given, basis, r->ctx);
        for (slong i = 0; i < given->length; i++) {
            poly simple = simplified(r, given->p + i);
            has_changed = has_changed || !hcc_divides(r, given->p + i, simple);
            hcc_add_once(r, equations, simple);
        }
    } else {
        hcc_set_failure(r, HC_TOO_LARGE, "the points common to all members are too hard to find");
    }
    fmpz_mpoly_vec_clear(basis, r->ctx);
    fmpz_mpoly_vec_clear(given, r->ctx);
    return has_changed;
}

/* There every coefficient in t is 0. */
static void add_common_points(locus *out, ring *r, poly family) {
    for (slong power = 0; power <= hcc_degree(r, family, VAR_T); power++) {
        poly coefficient = hcc_coefficient(r, family, VAR_T, power);
        if (!hcc_is_zero(coefficient)) hcc_add_once(r, &out->points, simplified(r, coefficient));
    }
    while (reduce_equations(r, &out->points)) continue;
    if (out->points.count == 1) out->points.count = 0; /* it is 1: there is none */
}

/* They are spread evenly by the angle of which t is the tangent of the half. */
static void add_members(locus *out, ring *r, poly family) {
    fmpq_t t;
    fmpq_init(t);
    for (int i = 0; i < MEMBER_COUNT && r->symbol_count == 0; i++) {
        fmpq_set_si(t, lrint(256 * tan(HC_FULL_TURN / 2 * ((i + 0.5) / MEMBER_COUNT - 0.5))), 256);
        poly member = hcc_primitive(r, hcc_at(r, family, VAR_T, t), VAR_X, VAR_Y);
        if (hcc_has_x_or_y(r, member)) hcc_add_once(r, &out->members, member);
    }
    fmpq_clear(t);
}

/* A factor that is free of t is part of every member. Where two factors cross, a member is
 * singular, which is no envelope; so they are taken one by one. */
void hcc_add_envelope(locus *out, ring *r, poly family, poly poles, bool is_periodic) {
    poly_list factors = {0};
    poly pivoting = hcc_small(r, 1);
    if (hcc_degree(r, family, VAR_T) > HC_MAX_PARAMETER_DEGREE)
        hcc_set_failure(r, HC_TOO_LARGE,
                        "the degree in t is past the limit of %d, where a frequency k counts as 2k",
                        HC_MAX_PARAMETER_DEGREE);
    if (!hcc_has_x_or_y(r, family))
        hcc_set_failure(r, HC_INVALID_INPUT, "a family of curves must have x or y in it");
    if (hcc_ok(r)) hcc_add_factors(r, &factors, family);
    for (size_t i = 0; i < factors.count; i++) {
        poly part = factors.items[i];
        if (!hcc_has_x_or_y(r, part)) continue;
        if (hcc_degree(r, part, VAR_T) == 0) {
            hcc_add_once(r, &out->curves, part);
        } else if (add_curves(out, r, part, poles, is_periodic)) {
            pivoting = hcc_mul(r, pivoting, part);
        }
    }
    if (hcc_has_x_or_y(r, pivoting)) add_common_points(out, r, pivoting);
    if (hcc_ok(r)) add_members(out, r, family);
    flint_free(factors.items);
}

hc_status hc_envelope(hc_locus *out, const char *source, hc_curves_error *error) {
    ring r;
    locus found = {0};
    hcc_ring_init(&r, HC_MAX_SYMBOLS, error);
    if (!hcc_add_piece_envelope(&found, &r, source)) {
        formula_reader reader = {.algebra = &r, .has_x_and_y = true, .has_parameter = true};
        hcc_note_frequencies(&reader, source);
        const ratio f = hcc_read_real(&reader, source);
        const bool has_member_at_infinity =
            reader.is_trigonometric &&
            hcc_degree(&r, f.top.re, VAR_T) <= hcc_degree(&r, f.bottom.re, VAR_T);
        hcc_require_parameter(&reader);
        hcc_add_envelope(&found, &r, f.top.re, f.bottom.re, has_member_at_infinity);
    }
    return hcc_publish(out, &r, &found);
}
