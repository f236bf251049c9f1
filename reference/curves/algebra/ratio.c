#include "curves/algebra/ratio.h"

#include <arf.h>

gaussian hcc_gaussian_mul(ring *r, gaussian a, gaussian b) {
    return (gaussian){hcc_cross(r, a.re, b.re, a.im, b.im),
                      hcc_add(r, hcc_mul(r, a.re, b.im), hcc_mul(r, a.im, b.re))};
}

gaussian hcc_gaussian_conj(ring *r, gaussian a) { return (gaussian){a.re, hcc_neg(r, a.im)}; }

poly hcc_norm(ring *r, gaussian a) {
    return hcc_add(r, hcc_mul(r, a.re, a.re), hcc_mul(r, a.im, a.im));
}

ratio hcc_ratio(ring *r, poly re, poly im, poly bottom) {
    return (ratio){{re, im}, {bottom, hcc_small(r, 0)}};
}

ratio hcc_real(ring *r, poly value) {
    return hcc_ratio(r, value, hcc_small(r, 0), hcc_small(r, 1));
}

ratio hcc_rational(ring *r, const fmpq_t value) {
    return hcc_ratio(r, hcc_integer(r, fmpq_numref(value)), hcc_small(r, 0),
                     hcc_integer(r, fmpq_denref(value)));
}

static ratio of_double(ring *r, double value) {
    arf_t exact;
    fmpq_t fraction;
    arf_init(exact);
    fmpq_init(fraction);
    arf_set_d(exact, value);
    arf_get_fmpq(fraction, exact);
    const ratio out = hcc_rational(r, fraction);
    fmpq_clear(fraction);
    arf_clear(exact);
    return out;
}

ratio hcc_point(ring *r, double re, double im) {
    if (im == 0) return of_double(r, re);
    return hcc_reduced(r, hcc_sum(r, of_double(r, re), hcc_times_i(r, of_double(r, im))));
}

ratio hcc_any_point(ring *r) {
    return hcc_ratio(r, hcc_variable(r, VAR_X), hcc_variable(r, VAR_Y), hcc_small(r, 1));
}

ratio hcc_on_unit_circle(ring *r, ratio t) {
    return (ratio){{t.bottom.re, t.top.re}, {t.bottom.re, hcc_neg(r, t.top.re)}};
}

ratio hcc_sum(ring *r, ratio a, ratio b) {
    const gaussian first = hcc_gaussian_mul(r, a.top, b.bottom);
    const gaussian second = hcc_gaussian_mul(r, b.top, a.bottom);
    return (ratio){{hcc_add(r, first.re, second.re), hcc_add(r, first.im, second.im)},
                   hcc_gaussian_mul(r, a.bottom, b.bottom)};
}

ratio hcc_difference(ring *r, ratio a, ratio b) { return hcc_sum(r, a, hcc_negative(r, b)); }

ratio hcc_product(ring *r, ratio a, ratio b) {
    return (ratio){hcc_gaussian_mul(r, a.top, b.top), hcc_gaussian_mul(r, a.bottom, b.bottom)};
}

ratio hcc_negative(ring *r, ratio a) {
    return (ratio){{hcc_neg(r, a.top.re), hcc_neg(r, a.top.im)}, a.bottom};
}

ratio hcc_conjugate(ring *r, ratio a) {
    return (ratio){hcc_gaussian_conj(r, a.top), hcc_gaussian_conj(r, a.bottom)};
}

ratio hcc_times_i(ring *r, ratio a) { return (ratio){{hcc_neg(r, a.top.im), a.top.re}, a.bottom}; }

ratio hcc_power(ring *r, ratio a, slong n) {
    ratio out = hcc_real(r, hcc_small(r, 1));
    for (slong i = 0; i < FLINT_ABS(n); i++) out = hcc_product(r, out, a);
    return n < 0 ? hcc_inverse(out) : out;
}

ratio hcc_reduced(ring *r, ratio a) {
    if (!hcc_is_zero(a.bottom.im)) {
        a.top = hcc_gaussian_mul(r, a.top, hcc_gaussian_conj(r, a.bottom));
        a.bottom.re = hcc_norm(r, a.bottom);
    }
    poly common = hcc_gcd(r, hcc_gcd(r, a.bottom.re, a.top.re), a.top.im);
    if (hcc_sign(common) != hcc_sign(a.bottom.re)) common = hcc_neg(r, common);
    return hcc_ratio(r, hcc_quotient(r, a.top.re, common), hcc_quotient(r, a.top.im, common),
                     hcc_quotient(r, a.bottom.re, common));
}

ratio hcc_real_part(ring *r, ratio a) {
    a = hcc_reduced(r, a);
    return hcc_reduced(r, hcc_ratio(r, a.top.re, hcc_small(r, 0), a.bottom.re));
}

ratio hcc_imaginary_part(ring *r, ratio a) {
    return hcc_real_part(r, hcc_negative(r, hcc_times_i(r, a)));
}

bool hcc_get_rational(const ring *r, fmpq_t out, ratio a) {
    if (!hcc_is_zero(a.top.im) || !hcc_is_number(r, a.top.re) || !hcc_is_number(r, a.bottom.re))
        return false;
    fmpz_mpoly_get_fmpz(fmpq_numref(out), a.top.re, r->ctx);
    fmpz_mpoly_get_fmpz(fmpq_denref(out), a.bottom.re, r->ctx);
    return true;
}
