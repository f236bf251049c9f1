#include "curves/elimination/eliminate.h"
#include "curves/syntax/formula.h"
#include "curves/syntax/locus.h"
#include "curves/syntax/tokens.h"

/* Real and reduced. If `is_isotropic`, they are x + i y and x - i y. */
typedef struct {
    ratio x, y;
    bool is_isotropic;
} coordinates;

static bool fail_on_degree(ring *r) {
    return hcc_fail(r, HC_TOO_LARGE,
                    "the degree in the parameter is past the limit of %d, where a frequency k "
                    "counts as 2k",
                    HC_MAX_PARAMETER_DEGREE);
}

/* A circle of radius r rolls on one of radius R, and a point d from its center draws
 * (R + r) z - d z^((R + r) / r). Rolling inside is the same with -r and -d. */
static ratio trochoid(ring *r, const ratio *radii, bool is_inside) {
    const ratio rolling = is_inside ? hcc_negative(r, radii[1]) : radii[1];
    const ratio arm = hcc_sum(r, radii[0], rolling);
    slong top = 0;
    slong bottom = 0;
    if (hcc_gaussian_is_zero(rolling.top)) {
        hcc_set_failure(r, HC_INVALID_INPUT, "the rolling circle's radius is 0");
        return arm;
    }
    const ratio speed = hcc_reduced(r, hcc_product(r, arm, hcc_inverse(rolling)));
    if (!hcc_is_number(r, speed.top.re) || !hcc_is_number(r, speed.bottom.re))
        hcc_set_failure(r, HC_INVALID_INPUT, "R / r must be a number, as in epicycloid(3*a, a)");
    if (!hcc_get_small(r, &top, hcc_real(r, speed.top.re)) ||
        !hcc_get_small(r, &bottom, hcc_real(r, speed.bottom.re)) ||
        2 * FLINT_MAX(FLINT_ABS(top), bottom) > HC_MAX_PARAMETER_DEGREE) {
        (void)fail_on_degree(r);
        return arm;
    }
    const ratio z = hcc_on_unit_circle(r, hcc_real(r, hcc_variable(r, VAR_T)));
    return (is_inside ? hcc_sum : hcc_difference)(r, hcc_product(r, arm, hcc_power(r, z, bottom)),
                                                  hcc_product(r, radii[2], hcc_power(r, z, top)));
}

static bool read_trochoid(ratio *out, ring *r, const char *source) {
    static const char *const NAMES[] = {"epicycloid", "hypocycloid", "epitrochoid", "hypotrochoid"};
    formula_reader reader = {.algebra = r};
    size_t kind = 0;
    ratio radii[3];
    hcc_begin(&reader, source);
    while (kind < 4 && !hcc_accept(&reader, NAMES[kind])) kind++;
    if (kind == 4) return false;
    *out = hcc_point(r, 0, 0);
    if (!hcc_read_arguments(&reader, radii, 2 + kind / 2,
                            kind < 2 ? "expected (R, r)" : "expected (R, r, d)") ||
        !hcc_end(&reader))
        return true;
    if (kind < 2) radii[2] = radii[1];
    *out = trochoid(r, radii, kind % 2 == 1);
    return true;
}

static slong degree_in_t(const ring *r, ratio f) {
    return FLINT_MAX(hcc_degree(r, f.top.re, VAR_T), hcc_degree(r, f.bottom.re, VAR_T));
}

static coordinates read_coordinates(ring *r, const char *x, const char *y) {
    formula_reader reader = {.algebra = r, .has_parameter = true};
    ratio z;
    if (y || !read_trochoid(&z, r, x)) {
        hcc_note_frequencies(&reader, x);
        if (y) hcc_note_frequencies(&reader, y);
        z = y ? hcc_read_real(&reader, x) : hcc_read_formula(&reader, x);
        if (y) z = hcc_sum(r, z, hcc_times_i(r, hcc_read_real(&reader, y)));
        hcc_require_parameter(&reader);
    }
    const coordinates out = {hcc_real_part(r, z), hcc_imaginary_part(r, z), false};
    if (FLINT_MAX(degree_in_t(r, out.x), degree_in_t(r, out.y)) > HC_MAX_PARAMETER_DEGREE)
        (void)fail_on_degree(r);
    return out;
}

/* 0 if it is even in t, 1 if it is odd, and -1 if neither. */
static int parity_of(const ring *r, poly a) {
    int parity = 0;
    for (slong i = 0; i < a->length; i++) {
        const int own = (int)(fmpz_mpoly_get_term_var_exp_si(a, i, VAR_T, r->ctx) % 2);
        if (i > 0 && own != parity) return -1;
        parity = own;
    }
    return parity;
}

/* For f even or odd: f at t = i (1 - z) / (1 + z), less a power of i, with z in the place of t. */
static ratio on_unit_circle(ring *r, ratio f) {
    poly one = hcc_small(r, 1);
    poly z = hcc_variable(r, VAR_T);
    poly parts[] = {f.top.re, f.bottom.re};
    for (size_t i = 0; i < 2; i++)
        parts[i] = hcc_at_fraction(r, hcc_at_imaginary(r, parts[i], VAR_T), VAR_T,
                                   hcc_sub(r, one, z), hcc_add(r, one, z), degree_in_t(r, f));
    return hcc_ratio(r, parts[0], hcc_small(r, 0), parts[1]);
}

/* If x is even and y odd, then x + i y and x - i y have rational coefficients in z. For a trochoid
 * they have two terms each and half the degree, which makes elimination far cheaper. */
static coordinates simplest_coordinates(ring *r, coordinates plain) {
    const int top_parity = parity_of(r, plain.y.top.re);
    if (parity_of(r, plain.x.top.re) != 0 || parity_of(r, plain.x.bottom.re) != 0 ||
        top_parity < 0 || parity_of(r, plain.y.bottom.re) != 1 - top_parity)
        return plain;
    const ratio x = on_unit_circle(r, plain.x);
    const ratio y = on_unit_circle(r, plain.y); /* i y, up to a sign that only swaps the two */
    const coordinates other = {hcc_reduced(r, hcc_sum(r, x, y)),
                               hcc_reduced(r, hcc_difference(r, x, y)), true};
    return degree_in_t(r, other.x) > 0 &&
                   degree_in_t(r, other.x) + degree_in_t(r, other.y) <=
                       degree_in_t(r, plain.x) + degree_in_t(r, plain.y) &&
                   hcc_degree(r, plain.x.bottom.re, VAR_T) > 0
               ? other
               : plain;
}

static bool vanishes_on(ring *r, poly f, coordinates curve) {
    poly in_y =
        hcc_at_fraction(r, f, VAR_X, curve.x.top.re, curve.x.bottom.re, hcc_degree(r, f, VAR_X));
    return hcc_is_zero(hcc_at_fraction(r, in_y, VAR_Y, curve.y.top.re, curve.y.bottom.re,
                                       hcc_degree(r, f, VAR_Y)));
}

/* For a polynomial that swapping x + i y and x - i y leaves as it is, up to sign. */
static poly in_x_and_y(ring *r, poly f, bool is_isotropic) {
    poly x = hcc_variable(r, VAR_X);
    poly y = hcc_variable(r, VAR_Y);
    if (!is_isotropic) return f;
    poly plain = hcc_at_imaginary(r, hcc_compose(r, f, hcc_add(r, x, y), hcc_sub(r, x, y)), VAR_Y);
    return hcc_primitive(r, plain, VAR_X, VAR_Y);
}

/* The curve is irreducible, so exactly one factor vanishes on it. */
static void eliminate(locus *out, ring *r, hc_elimination method, coordinates curve) {
    poly_list factors = {0};
    hcc_add_factors(r, &factors, hcc_eliminate(r, method, curve.x, curve.y));
    for (size_t i = 0; i < factors.count; i++) {
        poly factor = factors.items[i];
        if (!hcc_has_x_or_y(r, factor)) continue;
        if (vanishes_on(r, factor, curve)) {
            hcc_add_once(r, &out->curves, in_x_and_y(r, factor, curve.is_isotropic));
            continue;
        }
        poly mirrored = hcc_compose(r, factor, hcc_variable(r, VAR_Y), hcc_variable(r, VAR_X));
        if (curve.is_isotropic && !hcc_divides(r, factor, mirrored))
            factor = hcc_mul(r, factor, mirrored);
        hcc_add_once(r, &out->removed, in_x_and_y(r, factor, curve.is_isotropic));
    }
    flint_free(factors.items);
}

static void implicitize(locus *out, ring *r, hc_elimination method, coordinates curve) {
    const ratio parts[] = {curve.x, curve.y};
    const bool is_point = degree_in_t(r, curve.x) <= 0 && degree_in_t(r, curve.y) <= 0;
    for (slong i = 0; i < 2; i++) {
        if (degree_in_t(r, parts[i]) > 0) continue;
        poly level = hcc_mul(r, parts[i].bottom.re, hcc_variable(r, VAR_X + i));
        hcc_add_once(r, is_point ? &out->points : &out->curves, hcc_sub(r, level, parts[i].top.re));
    }
    if (out->points.count + out->curves.count > 0) return;
    curve = simplest_coordinates(r, curve);
    for (hc_elimination each = HC_SYLVESTER; each < HC_ALL_METHODS; each++) {
        locus own = {.removed = out->removed};
        if (method != each && method != HC_ALL_METHODS) continue;
        eliminate(&own, r, each, curve);
        out->removed = own.removed;
        if (own.curves.count == 1) hcc_add_once(r, &out->curves, own.curves.items[0]);
        if (own.curves.count != 1 || out->curves.count != 1)
            hcc_set_failure(r, HC_INTERNAL_ERROR, "the methods do not agree on one curve");
        flint_free(own.curves.items);
    }
}

hc_status hc_implicitize(hc_locus *out, const char *x, const char *y, hc_elimination method,
                         hc_curves_error *error) {
    ring r;
    locus found = {0};
    hcc_ring_init(&r, HC_MAX_SYMBOLS, error);
    if (method > HC_ALL_METHODS) hcc_set_failure(&r, HC_INVALID_METHOD, "there is no such method");
    const coordinates curve = read_coordinates(&r, x, y);
    if (hcc_ok(&r)) implicitize(&found, &r, method, curve);
    return hcc_publish(out, &r, &found);
}
