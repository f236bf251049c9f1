#include "curves/algebra/ring.h"

#include <flint/fmpz_mpoly_factor.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void hcc_make_room(void *items, size_t count, size_t *capacity, size_t item_size) {
    void *grown = NULL;
    if (count < *capacity) return;
    *capacity = 2 * count + 8;
    memcpy(&grown, items, sizeof grown);
    grown = flint_realloc(grown, *capacity * item_size);
    memcpy(items, &grown, sizeof grown);
}

void hc_curves_free_caches(void) { flint_cleanup(); }

void hcc_ring_init(ring *r, size_t most_symbols, hc_curves_error *error) {
    *r = (ring){.most_symbols = most_symbols, .error = error};
    error->message[0] = '\0';
    fmpz_mpoly_ctx_init(r->ctx, FIRST_SYMBOL + (slong)most_symbols, ORD_LEX);
}

hc_status hcc_ring_clear(ring *r) {
    (void)hcc_release(r, 0, NULL);
    for (size_t i = 0; i < r->symbol_count; i++) flint_free(r->symbols[i]);
    flint_free(r->made.items);
    fmpz_mpoly_ctx_clear(r->ctx);
    return r->status;
}

void hcc_set_failure(ring *r, hc_status status, const char *format, ...) {
    if (!hcc_ok(r)) return;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(r->error->message, sizeof r->error->message, format, arguments);
    va_end(arguments);
    r->status = status;
}

/* FLINT gives up only on exponents beyond a machine word. */
static void check(ring *r, int succeeded) {
    if (!succeeded) hcc_set_failure(r, HC_TOO_LARGE, "a polynomial is too large for FLINT");
}

poly hcc_release(ring *r, size_t mark, poly kept) {
    size_t count = mark;
    for (size_t i = mark; i < r->made.count; i++) {
        fmpz_mpoly_struct *item = r->made.items[i];
        if (item == kept) {
            r->made.items[count++] = item;
        } else {
            fmpz_mpoly_clear(item, r->ctx);
            flint_free(item);
        }
    }
    r->made.count = count;
    return kept;
}

fmpz_mpoly_struct *hcc_new(ring *r) {
    fmpz_mpoly_struct *out = flint_malloc(sizeof *out);
    fmpz_mpoly_init(out, r->ctx);
    HCC_APPEND(r->made, fmpz_mpoly_struct *, out);
    return out;
}

/* The body of a function that returns what a FLINT function sets. */
#define MADE_BY(function, ...)                                                                     \
    fmpz_mpoly_struct *out = hcc_new(r);                                                           \
    function(out, __VA_ARGS__, r->ctx);                                                            \
    return out
#define MADE_AND_CHECKED_BY(function, ...)                                                         \
    fmpz_mpoly_struct *out = hcc_new(r);                                                           \
    check(r, function(out, __VA_ARGS__, r->ctx));                                                  \
    return out

poly hcc_small(ring *r, slong value) { MADE_BY(fmpz_mpoly_set_si, value); }
poly hcc_integer(ring *r, const fmpz_t value) { MADE_BY(fmpz_mpoly_set_fmpz, value); }
poly hcc_variable(ring *r, slong var) { MADE_BY(fmpz_mpoly_gen, var); }
poly hcc_neg(ring *r, poly a) { MADE_BY(fmpz_mpoly_neg, a); }
poly hcc_add(ring *r, poly a, poly b) { MADE_BY(fmpz_mpoly_add, a, b); }
poly hcc_sub(ring *r, poly a, poly b) { MADE_BY(fmpz_mpoly_sub, a, b); }
poly hcc_mul(ring *r, poly a, poly b) { MADE_BY(fmpz_mpoly_mul, a, b); }
poly hcc_derivative(ring *r, poly a, slong var) { MADE_BY(fmpz_mpoly_derivative, a, var); }
poly hcc_pow(ring *r, poly a, slong n) { MADE_AND_CHECKED_BY(fmpz_mpoly_pow_ui, a, (ulong)n); }
poly hcc_gcd(ring *r, poly a, poly b) { MADE_AND_CHECKED_BY(fmpz_mpoly_gcd, a, b); }

poly hcc_resultant(ring *r, poly a, poly b, slong var) {
    MADE_AND_CHECKED_BY(fmpz_mpoly_resultant, a, b, var);
}

poly hcc_coefficient(ring *r, poly a, slong var, slong power) {
    MADE_BY(fmpz_mpoly_get_coeff_vars_ui, a, &var, &(ulong){(ulong)power}, 1);
}

poly hcc_leading(ring *r, poly a, slong var) {
    return hcc_is_zero(a) ? a : hcc_coefficient(r, a, var, hcc_degree(r, a, var));
}

poly hcc_cross(ring *r, poly a, poly b, poly c, poly d) {
    const size_t mark = hcc_mark(r);
    return hcc_release(r, mark, hcc_sub(r, hcc_mul(r, a, b), hcc_mul(r, c, d)));
}

poly hcc_quotient(ring *r, poly a, poly b) {
    fmpz_mpoly_struct *out = hcc_new(r);
    if (hcc_is_zero(b) || !fmpz_mpoly_divides(out, a, b, r->ctx))
        hcc_set_failure(r, HC_INTERNAL_ERROR, "a division that must be exact is not");
    return out;
}

bool hcc_divides(ring *r, poly divisor, poly a) {
    return fmpz_mpoly_divides(hcc_new(r), a, divisor, r->ctx);
}

poly hcc_primitive(ring *r, poly a, slong first, slong last) {
    slong variables[] = {first, first + 1, first + 2};
    if (hcc_is_zero(a)) return a;
    const size_t mark = hcc_mark(r);
    fmpz_mpoly_struct *content = hcc_new(r);
    check(r, fmpz_mpoly_content_vars(content, a, variables, last - first + 1, r->ctx));
    poly part = hcc_quotient(r, a, content);
    return hcc_release(r, mark, hcc_sign(part) < 0 ? hcc_neg(r, part) : part);
}

poly hcc_at_fraction(ring *r, poly a, slong var, poly numerator, poly denominator, slong degree) {
    const size_t mark = hcc_mark(r);
    poly sum = hcc_small(r, 0);
    poly scale = hcc_small(r, 1);
    for (slong power = degree; power >= 0; power--) {
        sum = hcc_add(r, hcc_mul(r, sum, numerator),
                      hcc_mul(r, hcc_coefficient(r, a, var, power), scale));
        if (power > 0) scale = hcc_mul(r, scale, denominator);
    }
    return hcc_release(r, mark, sum);
}

poly hcc_at(ring *r, poly a, slong var, const fmpq_t value) {
    const size_t mark = hcc_mark(r);
    poly numerator = hcc_integer(r, fmpq_numref(value));
    poly denominator = hcc_integer(r, fmpq_denref(value));
    return hcc_release(r, mark,
                       hcc_at_fraction(r, a, var, numerator, denominator, hcc_degree(r, a, var)));
}

poly hcc_compose(ring *r, poly a, poly x, poly y) {
    const size_t mark = hcc_mark(r);
    fmpz_mpoly_struct *images[MOST_VARIABLES];
    for (slong var = 0; var < fmpz_mpoly_ctx_nvars(r->ctx); var++)
        images[var] = (fmpz_mpoly_struct *)(var == VAR_X   ? x
                                            : var == VAR_Y ? y
                                                           : hcc_variable(r, var));
    fmpz_mpoly_struct *out = hcc_new(r);
    check(r, fmpz_mpoly_compose_fmpz_mpoly(out, a, images, r->ctx, r->ctx));
    return hcc_release(r, mark, out);
}

poly hcc_at_imaginary(ring *r, poly a, slong var) {
    fmpz_mpoly_struct *out = hcc_new(r);
    fmpz_mpoly_set(out, a, r->ctx);
    for (slong i = 0; i < out->length; i++) {
        if (fmpz_mpoly_get_term_var_exp_si(out, i, var, r->ctx) % 4 >= 2)
            fmpz_neg(out->coeffs + i, out->coeffs + i);
    }
    return out;
}

void hcc_add_once(ring *r, poly_list *out, poly a) {
    for (size_t i = 0; i < out->count; i++) {
        if (hcc_equal(r, out->items[i], a)) return;
    }
    HCC_APPEND(*out, poly, a);
}

void hcc_add_factors(ring *r, poly_list *out, poly a) {
    fmpz_mpoly_factor_t factors;
    fmpz_mpoly_factor_init(factors, r->ctx);
    check(r, fmpz_mpoly_factor(factors, a, r->ctx));
    fmpz_mpoly_factor_sort(factors, r->ctx);
    for (slong i = 0; i < factors->num; i++) {
        fmpz_mpoly_struct *factor = hcc_new(r);
        fmpz_mpoly_swap(factor, factors->poly + i, r->ctx);
        if (hcc_sign(factor) < 0) fmpz_mpoly_neg(factor, factor, r->ctx);
        hcc_add_once(r, out, factor);
    }
    fmpz_mpoly_factor_clear(factors, r->ctx);
}

void hcc_to_univariate(ring *r, fmpz_poly_t out, poly a, slong var) {
    check(r, fmpz_mpoly_get_fmpz_poly(out, a, var, r->ctx));
}
