/* Puts any enclosure before the certifier, as if it were a polyarc candidate. */
#include "proof/problem.h"

#include "polyarc/certify.h"
#include "polyarc/region_maps.h"

enum { LARGEST_EXPONENT = 64, POWER_BUDGET = 2000, POWER_BUDGET_FOR_A_PIECE = 64 };

typedef struct {
    hc_operator kind; /* identity, power, add or multiply */
    unsigned exponent;
    region a, b;
} prepared;

static hc_status invert_in_place(region *r, bool *found) {
    region inverse;
    const hc_status status = hcr_region_inverse(&inverse, found, r);
    hcr_region_free(r);
    *r = inverse;
    return status;
}

static hc_status prepare(prepared *out, bool *found, const hc_operation *operation) {
    const int n = operation->exponent;
    hc_status status = hcr_region_of(&out->a, operation->a);
    if (status == HC_OK && hcp_is_binary(operation->kind))
        status = hcr_region_of(&out->b, operation->b);
    if (status != HC_OK) return status;
    *found = true;
    out->kind = operation->kind;
    switch (operation->kind) {
    case HC_NEGATE:
    case HC_CONJUGATE:
        hcr_region_mirror(&out->a, operation->kind == HC_NEGATE ? -1 : 1, -1);
        out->kind = HC_IDENTITY;
        return HC_OK;
    case HC_SUBTRACT:
        hcr_region_mirror(&out->b, -1, -1);
        out->kind = HC_ADD;
        return HC_OK;
    case HC_DIVIDE: out->kind = HC_MULTIPLY; return invert_in_place(&out->b, found);
    case HC_POWER:
        *found = n >= -LARGEST_EXPONENT && n <= LARGEST_EXPONENT;
        if (!*found) return HC_OK;
        out->exponent = (unsigned)abs(n);
        if (n == -1) out->kind = HC_IDENTITY;
        return n < 0 ? invert_in_place(&out->a, found) : HC_OK;
    default: return HC_OK;
    }
}

/* Somewhat more than the result's magnitude. No proof rests on it. */
static real size_of_result(const prepared *p) {
    const real a = 2 * bounds_magnitude(hcr_region_bounds(&p->a));
    if (p->kind == HC_IDENTITY) return a;
    if (p->kind == HC_POWER) return powl(a, p->exponent);
    const real b = 2 * bounds_magnitude(hcr_region_bounds(&p->b));
    return p->kind == HC_ADD ? a + b : a * b;
}

static hc_interval clipped(hc_interval x, double size) {
    return (hc_interval){isinf(x.lo) ? fmin(-size, x.hi) : x.lo,
                         isinf(x.hi) ? fmax(size, x.lo) : x.hi};
}

/* A bounded part of an unbounded box or sector. */
static hc_shape bounded_part(const hc_shape *enclosure, real size) {
    const double reach = (double)real_min(real_max(size, DBL_MIN), DBL_MAX);
    hc_shape part = *enclosure;
    if (part.kind == HC_BOX)
        part.box = (hc_box){clipped(part.box.re, reach), clipped(part.box.im, reach)};
    if (part.kind == HC_SECTOR) part.sector.r = clipped(part.sector.r, reach);
    return part;
}

static hc_status certify(bool *proved, const prepared *p, const region *candidate) {
    if (p->kind == HC_IDENTITY) *proved = hcr_certify_within(candidate, &p->a);
    if (p->kind == HC_POWER) {
        const straightening effort = {
            INFINITY, LDBL_EPSILON * bounds_magnitude(hcr_region_bounds(candidate)),
            POWER_BUDGET +
                POWER_BUDGET_FOR_A_PIECE * (long)(candidate->pieces.count + p->a.pieces.count)};
        *proved = hcr_certify_power(candidate, &p->a, p->exponent, effort);
    }
    return !hcp_is_binary(p->kind) ||
                   hcr_certify_combination(proved, candidate,
                                           p->kind == HC_ADD ? HCR_SUM : HCR_PRODUCT, &p->a, &p->b)
               ? HC_OK
               : HC_NO_MEMORY;
}

hc_status hcp_prove_in_intervals(void *context, bool *proved, const hc_operation *operation,
                                 const hc_shape *enclosure) {
    prepared p = {0};
    region candidate = {0};
    bool found = false;
    hc_status status = prepare(&p, &found, operation);
    (void)context;
    *proved = false;
    if (status == HC_OK && found) {
        const hc_shape part = bounded_part(enclosure, size_of_result(&p));
        status = hcr_region_of(&candidate, &part);
    }
    if (status == HC_OK && found) status = certify(proved, &p, &candidate);
    hcr_region_free(&candidate);
    hcr_region_free(&p.a);
    hcr_region_free(&p.b);
    return status;
}
