/* Piece + piece and piece * piece are families: the first piece, moved or scaled by each point of
 * the second. */
#include "curves/elimination/envelope.h"

#include "curves/syntax/formula.h"
#include "curves/syntax/tokens.h"

/* A circle has its center and radius, and a line a point and a direction. */
typedef struct {
    bool is_circle;
    ratio base, size;
} whole_piece;

static bool accept_piece(formula_reader *reader, whole_piece *out) {
    ring *r = reader->algebra;
    ratio numbers[4];
    *out = (whole_piece){hcc_accept(reader, "circle") || hcc_accept(reader, "arc"),
                         hcc_point(r, 0, 0), hcc_point(r, 1, 0)};
    if (!out->is_circle && !hcc_accept(reader, "line") && !hcc_accept(reader, "edge")) return false;
    if (!hcc_read_arguments(reader, numbers, out->is_circle ? 3 : 4,
                            out->is_circle ? "expected circle(x, y, r)"
                                           : "expected line(x0, y0, x1, y1)"))
        return true;
    out->base = hcc_sum(r, numbers[0], hcc_times_i(r, numbers[1]));
    out->size =
        out->is_circle
            ? numbers[2]
            : hcc_difference(r, hcc_sum(r, numbers[2], hcc_times_i(r, numbers[3])), out->base);
    if (hcc_gaussian_is_zero(out->size.top)) (void)hcc_reject(reader, "that piece is only a point");
    return true;
}

/* 0 where z is on the piece. */
static poly equation_at(ring *r, const whole_piece *p, ratio z) {
    const ratio own = hcc_product(r, hcc_difference(r, z, p->base), hcc_inverse(p->size));
    if (!p->is_circle) return hcc_imaginary_part(r, own).top.re;
    const ratio square = hcc_product(r, own, hcc_conjugate(r, own));
    return hcc_reduced(r, hcc_difference(r, square, hcc_point(r, 1, 0))).top.re;
}

static ratio point_of(ring *r, const whole_piece *p) {
    const ratio t = hcc_real(r, hcc_variable(r, VAR_T));
    return hcc_sum(r, p->base,
                   hcc_product(r, p->size, p->is_circle ? hcc_on_unit_circle(r, t) : t));
}

static bool holds_origin(ring *r, const locus *found) {
    poly zero = hcc_small(r, 0);
    size_t zeros = 0;
    for (size_t i = 0; i < found->curves.count; i++) {
        if (hcc_is_zero(hcc_compose(r, found->curves.items[i], zero, zero))) return true;
    }
    for (size_t i = 0; i < found->points.count; i++)
        zeros += hcc_is_zero(hcc_compose(r, found->points.items[i], zero, zero));
    return zeros > 0 && zeros == found->points.count;
}

/* A circle that is scaled by 0 is x^2 + y^2 = 0. */
static void prefer_origin_as_point(locus *found, ring *r) {
    poly shrunk = hcc_norm(r, hcc_any_point(r).top);
    size_t kept = 0;
    for (size_t i = 0; i < found->curves.count; i++) {
        if (!hcc_equal(r, found->curves.items[i], shrunk))
            found->curves.items[kept++] = found->curves.items[i];
    }
    found->curves.count = kept;
}

bool hcc_add_piece_envelope(locus *out, ring *r, const char *source) {
    formula_reader reader = {.algebra = r};
    whole_piece pieces[2];
    hcc_begin(&reader, source);
    if (!accept_piece(&reader, &pieces[0])) return false;
    const bool is_sum = hcc_accept(&reader, "+");
    if ((!is_sum && !hcc_accept_times(&reader)) || !accept_piece(&reader, &pieces[1])) {
        (void)hcc_reject(&reader, "expected + or *, and then a line or a circle");
        return true;
    }
    if (!hcc_end(&reader)) return true;
    const ratio z = hcc_any_point(r);
    const ratio moving = point_of(r, &pieces[1]);
    hcc_add_envelope(
        out, r,
        equation_at(r, &pieces[0],
                    is_sum ? hcc_difference(r, z, moving) : hcc_product(r, z, hcc_inverse(moving))),
        hcc_small(r, 1), pieces[1].is_circle);
    prefer_origin_as_point(out, r);
    /* A point at 0 takes the whole of the other piece to 0. */
    const ratio origin = hcc_point(r, 0, 0);
    out->has_origin = !is_sum && !holds_origin(r, out) &&
                      (hcc_is_zero(equation_at(r, &pieces[0], origin)) ||
                       hcc_is_zero(equation_at(r, &pieces[1], origin)));
    return true;
}
