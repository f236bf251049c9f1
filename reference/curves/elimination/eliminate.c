#include "curves/elimination/eliminate.h"

/* bottom var - top, which is 0 where `var` is that function of t. */
static poly graph_of(ring *r, slong var, ratio f) {
    return hcc_sub(r, hcc_mul(r, f.bottom.re, hcc_variable(r, var)), f.top.re);
}

/* Up to sign, by Bareiss's elimination. FLINT has no matrices of such polynomials. */
static poly determinant(ring *r, poly *matrix, slong size) {
    poly previous = hcc_small(r, 1);
    for (slong k = 0; k < size; previous = matrix[k * size + k], k++) {
        slong pivot = k;
        while (pivot < size && hcc_is_zero(matrix[pivot * size + k])) pivot++;
        if (pivot == size) return hcc_small(r, 0);
        for (slong j = k; j < size; j++) {
            poly swapped = matrix[k * size + j];
            matrix[k * size + j] = matrix[pivot * size + j];
            matrix[pivot * size + j] = swapped;
        }
        for (slong i = k + 1; i < size; i++) {
            for (slong j = k + 1; j < size; j++) {
                const size_t mark = hcc_mark(r);
                poly minor = hcc_cross(r, matrix[k * size + k], matrix[i * size + j],
                                       matrix[i * size + k], matrix[k * size + j]);
                matrix[i * size + j] = hcc_release(r, mark, hcc_quotient(r, minor, previous));
            }
        }
    }
    return previous;
}

/* The matrix has the coefficients of (f(s) g(t) - f(t) g(s)) / (s - t). Multiplying out gives
 * entry (i, j) = entry (i - 1, j + 1) + f[j + 1] g[i] - f[i] g[j + 1]. If the degrees differ, the
 * determinant has a power of the higher leading coefficient beside the resultant. */
static poly by_bezout(ring *r, poly f, poly g) {
    const slong size = FLINT_MAX(hcc_degree(r, f, VAR_T), hcc_degree(r, g, VAR_T));
    poly *matrix = flint_calloc((size_t)(size * size), sizeof(poly));
    for (slong i = 0; i < size; i++) {
        for (slong j = 0; j < size; j++) {
            poly term =
                hcc_cross(r, hcc_coefficient(r, f, VAR_T, j + 1), hcc_coefficient(r, g, VAR_T, i),
                          hcc_coefficient(r, f, VAR_T, i), hcc_coefficient(r, g, VAR_T, j + 1));
            matrix[i * size + j] =
                i > 0 && j + 1 < size ? hcc_add(r, term, matrix[(i - 1) * size + j + 1]) : term;
        }
    }
    poly out = determinant(r, matrix, size);
    flint_free(matrix);
    return out;
}

/* Cancels the leading terms in t of `a` and of a polynomial of the same degree. */
static poly cancel(ring *r, poly a, poly pivot) {
    const size_t mark = hcc_mark(r);
    poly own = hcc_leading(r, a, VAR_T);
    poly other = hcc_leading(r, pivot, VAR_T);
    poly common = hcc_gcd(r, own, other);
    return hcc_release(
        r, mark,
        hcc_cross(r, hcc_quotient(r, other, common), a, hcc_quotient(r, own, common), pivot));
}

/* Over the field of fractions in y and the symbols, with x > t, the graph has the Groebner basis
 * {x - x(t), g(t)}, where g is the graph of y. FGLM converts it to the order t > x. The basis for
 * that order begins with the least polynomial in x alone, which is the first linear relation among
 * the normal forms of 1, x, x^2 and so on. Buchberger's algorithm gives the same, but is far
 * slower.
 *
 * The bottom of x(t) is a unit modulo g, so x^k is taken times its n-th power. A row is t times a
 * normal form, plus the polynomial in x that it is the normal form of. */
static poly by_groebner(ring *r, ratio x, poly g) {
    const slong n = hcc_degree(r, g, VAR_T);
    poly t = hcc_variable(r, VAR_T);
    poly *pivots = flint_calloc((size_t)n + 1, sizeof(poly)); /* by their degree in t */
    for (slong k = 0; k <= n && !pivots[0] && hcc_ok(r); k++) {
        const size_t mark = hcc_mark(r);
        poly row = hcc_add(
            r, hcc_mul(r, t, hcc_mul(r, hcc_pow(r, x.top.re, k), hcc_pow(r, x.bottom.re, n - k))),
            hcc_pow(r, hcc_variable(r, VAR_X), k));
        slong degree = 0;
        while ((degree = hcc_degree(r, row, VAR_T)) > n || (degree > 0 && pivots[degree])) {
            row = cancel(r, row,
                         degree > n ? hcc_mul(r, g, hcc_pow(r, t, degree - n)) : pivots[degree]);
            row = hcc_release(r, mark, degree > n + 1 ? row : hcc_primitive(r, row, VAR_T, VAR_X));
        }
        pivots[FLINT_MAX(degree, 0)] = row;
    }
    poly out = pivots[0] ? pivots[0] : hcc_small(r, 0);
    flint_free(pivots);
    return out;
}

poly hcc_eliminate(ring *r, hc_elimination method, ratio x, ratio y) {
    poly f = graph_of(r, VAR_X, x);
    poly g = graph_of(r, VAR_Y, y);
    if (method == HC_SYLVESTER) return hcc_resultant(r, f, g, VAR_T);
    return method == HC_BEZOUT ? by_bezout(r, f, g) : by_groebner(r, x, g);
}
