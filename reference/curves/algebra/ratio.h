/* Complex rational functions of real variables, as pairs of polynomials over pairs. Constants of
 * this kind are the exact points of the plane. */
#ifndef HULLCHECK_CURVES_RATIO_H
#define HULLCHECK_CURVES_RATIO_H

#include "curves/algebra/ring.h"

typedef struct {
    poly re, im;
} gaussian;

typedef struct {
    gaussian top, bottom;
} ratio;

gaussian hcc_gaussian_mul(ring *r, gaussian a, gaussian b);
gaussian hcc_gaussian_conj(ring *r, gaussian a);
poly hcc_norm(ring *r, gaussian a);
static inline bool hcc_gaussian_is_zero(gaussian a) {
    return hcc_is_zero(a.re) && hcc_is_zero(a.im);
}

ratio hcc_ratio(ring *r, poly re, poly im, poly bottom);
ratio hcc_real(ring *r, poly value);
ratio hcc_rational(ring *r, const fmpq_t value);

/* For finite numbers. */
ratio hcc_point(ring *r, double re, double im);

/* x + i y. */
ratio hcc_any_point(ring *r);

/* (1 + i t) / (1 - i t), which is exp(i angle) for t = tan(angle / 2). */
ratio hcc_on_unit_circle(ring *r, ratio t);

/* None of these reduces, and a bottom may be 0. */
ratio hcc_sum(ring *r, ratio a, ratio b);
ratio hcc_difference(ring *r, ratio a, ratio b);
ratio hcc_product(ring *r, ratio a, ratio b);
ratio hcc_negative(ring *r, ratio a);
ratio hcc_conjugate(ring *r, ratio a);
ratio hcc_times_i(ring *r, ratio a);
ratio hcc_power(ring *r, ratio a, slong n);
static inline ratio hcc_inverse(ratio a) { return (ratio){a.bottom, a.top}; }

/* In lowest terms over a real bottom, whose first term is positive. The bottom must not be 0. */
ratio hcc_reduced(ring *r, ratio a);

/* Both are reduced. */
ratio hcc_real_part(ring *r, ratio a);
ratio hcc_imaginary_part(ring *r, ratio a);

/* For a reduced one. Returns false unless it is a rational number. */
bool hcc_get_rational(const ring *r, fmpq_t out, ratio a);

#endif
