/* FLINT's polynomials over the integers, as values. A ring owns each that it makes, and none
 * changes afterwards, so formulas can be written as they are read. */
#ifndef HULLCHECK_CURVES_RING_H
#define HULLCHECK_CURVES_RING_H

#include "hullcheck/curves.h"

#include <flint/fmpq.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_poly.h>

/* In lexicographic order. */
enum { VAR_T, VAR_X, VAR_Y, FIRST_SYMBOL, MOST_VARIABLES = FIRST_SYMBOL + HC_MAX_SYMBOLS };

typedef const fmpz_mpoly_struct *poly;

/* An array that grows by FLINT's allocator. Start from {0}, and flint_free `items`. */
#define HCC_LIST(type)                                                                             \
    struct {                                                                                       \
        type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }
void hcc_make_room(void *items, size_t count, size_t *capacity, size_t item_size);
#define HCC_APPEND(list, type, ...)                                                                \
    (hcc_make_room(&(list).items, (list).count, &(list).capacity, sizeof(type)),                   \
     (void)((list).items[(list).count] = (__VA_ARGS__)), (void)(list).count++)

typedef HCC_LIST(poly) poly_list;

typedef struct {
    fmpz_mpoly_ctx_t ctx;
    HCC_LIST(fmpz_mpoly_struct *) made;
    char *symbols[HC_MAX_SYMBOLS];
    size_t symbol_count, most_symbols;
    hc_status status; /* of the first failure */
    hc_curves_error *error;
} ring;

void hcc_ring_init(ring *r, size_t most_symbols, hc_curves_error *error);

/* Returns its status. */
hc_status hcc_ring_clear(ring *r);

/* Keeps the first failure. Work may go on after one, but its results mean nothing. */
void hcc_set_failure(ring *r, hc_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
#define hcc_fail(...) (hcc_set_failure(__VA_ARGS__), false)
static inline bool hcc_ok(const ring *r) { return r->status == HC_OK; }

/* The second frees all that was made since a mark, but for `kept`, which may be NULL. */
static inline size_t hcc_mark(const ring *r) { return r->made.count; }
poly hcc_release(ring *r, size_t mark, poly kept);

/* A zero, to be set by FLINT before it is used. */
fmpz_mpoly_struct *hcc_new(ring *r);

poly hcc_small(ring *r, slong value);
poly hcc_integer(ring *r, const fmpz_t value);
poly hcc_variable(ring *r, slong var);
poly hcc_neg(ring *r, poly a);
poly hcc_add(ring *r, poly a, poly b);
poly hcc_sub(ring *r, poly a, poly b);
poly hcc_mul(ring *r, poly a, poly b);
poly hcc_pow(ring *r, poly a, slong n);
poly hcc_gcd(ring *r, poly a, poly b);
poly hcc_derivative(ring *r, poly a, slong var);
poly hcc_coefficient(ring *r, poly a, slong var, slong power);
poly hcc_leading(ring *r, poly a, slong var);
poly hcc_resultant(ring *r, poly a, poly b, slong var);

/* a b - c d. */
poly hcc_cross(ring *r, poly a, poly b, poly c, poly d);

/* `b` must divide `a`. */
poly hcc_quotient(ring *r, poly a, poly b);
bool hcc_divides(ring *r, poly divisor, poly a);

/* Without its factors that are free of the variables from `first` to `last`, and with a positive
 * first term. */
poly hcc_primitive(ring *r, poly a, slong first, slong last);

/* `a` at var = numerator / denominator, times the denominator to the power `degree`, which is at
 * least that of `a`. */
poly hcc_at_fraction(ring *r, poly a, slong var, poly numerator, poly denominator, slong degree);

/* The same for a number, with the least such power. */
poly hcc_at(ring *r, poly a, slong var, const fmpq_t value);

/* `a` with x and y replaced at once. */
poly hcc_compose(ring *r, poly a, poly x, poly y);

/* For `a` even or odd in `var`: its value at i var, less a factor i if it is odd. */
poly hcc_at_imaginary(ring *r, poly a, slong var);

/* Appends each irreducible factor that is not constant, unless the list has it. */
void hcc_add_factors(ring *r, poly_list *out, poly a);
void hcc_add_once(ring *r, poly_list *out, poly a);

/* -1 for 0. */
static inline slong hcc_degree(const ring *r, poly a, slong var) {
    return fmpz_mpoly_degree_si(a, var, r->ctx);
}
static inline bool hcc_is_zero(poly a) { return a->length == 0; }
static inline bool hcc_is_number(const ring *r, poly a) { return fmpz_mpoly_is_fmpz(a, r->ctx); }
static inline bool hcc_equal(const ring *r, poly a, poly b) {
    return fmpz_mpoly_equal(a, b, r->ctx);
}
static inline bool hcc_has_x_or_y(const ring *r, poly a) {
    return hcc_degree(r, a, VAR_X) > 0 || hcc_degree(r, a, VAR_Y) > 0;
}

/* Of its first term. */
static inline int hcc_sign(poly a) { return hcc_is_zero(a) ? 0 : fmpz_sgn(a->coeffs); }

/* For `a` in that variable alone. */
void hcc_to_univariate(ring *r, fmpz_poly_t out, poly a, slong var);

#endif
