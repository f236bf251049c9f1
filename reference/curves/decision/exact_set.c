#include "curves/decision/exact_set.h"

#include <arb.h>
#include <math.h>

/* Rounding tan(angle / 2) to so many bits turns the direction by under 2^-70 |sin angle|. */
enum { DIRECTION_BITS = 72, TANGENT_PRECISION = 2400 };
static const double NARROWEST_SHARE = 0x1p-60;

lifted hcc_lift(ring *r, ratio z) {
    const gaussian mixed = hcc_gaussian_mul(r, z.top, hcc_gaussian_conj(r, z.bottom));
    return (lifted){{hcc_norm(r, z.top), mixed.re, mixed.im, hcc_norm(r, z.bottom)}};
}

poly hcc_wall_at(ring *r, const wall *w, const lifted *z) {
    const size_t mark = hcc_mark(r);
    poly sum = hcc_mul(r, w->c[0], z->c[0]);
    for (size_t i = 1; i < 4; i++) sum = hcc_add(r, sum, hcc_mul(r, w->c[i], z->c[i]));
    return hcc_release(r, mark, sum);
}

static wall wall_of(ring *r, poly f) {
    poly free_of_x = hcc_coefficient(r, f, VAR_X, 0);
    return (wall){{hcc_coefficient(r, f, VAR_X, 2), hcc_coefficient(r, f, VAR_X, 1),
                   hcc_coefficient(r, free_of_x, VAR_Y, 1),
                   hcc_coefficient(r, free_of_x, VAR_Y, 0)}};
}

/* Every bottom here is a positive number, so the top has the sign. */
static void add_wall(exact_set *set, ring *r, poly top) {
    HCC_APPEND(set->walls, wall, wall_of(r, top));
}

static ratio times_conjugate(ring *r, ratio a, ratio b) {
    return hcc_product(r, a, hcc_conjugate(r, b));
}

ratio hcc_piece_at(ring *r, const exact_piece *p, ratio s) {
    const ratio chord = hcc_difference(r, p->to, p->from);
    if (hcc_gaussian_is_zero(chord.top)) return p->from;
    return hcc_sum(r, p->from,
                   hcc_product(r, hcc_product(r, chord, s), hcc_inverse(hcc_sum(r, p->turn, s))));
}

static void add_piece(exact_set *set, ring *r, ratio from, ratio to, ratio turn, bool starts_ring) {
    exact_piece p = {.from = hcc_reduced(r, from),
                     .to = hcc_reduced(r, to),
                     .turn = hcc_reduced(r, turn),
                     .starts_ring = starts_ring};
    if (set->has_rings) {
        const ratio ahead = hcc_difference(r, hcc_any_point(r), p.from);
        const ratio behind = hcc_difference(r, p.to, hcc_any_point(r));
        const gaussian h = hcc_product(r, times_conjugate(r, ahead, behind), p.turn).top;
        p.level = wall_of(r, h.im);
        p.span = wall_of(r, h.re);
        p.chord = wall_of(r, times_conjugate(r, ahead, behind).top.im);
        p.ends[0] = wall_of(r, hcc_neg(r, ahead.top.im));
        p.ends[1] = wall_of(r, behind.top.im);
    }
    HCC_APPEND(set->pieces, exact_piece, p);
}

/* A piece between equal vertices is left out, unless the ring has no other. */
static void add_ring(exact_set *set, ring *r, const hc_vertex *vertices, size_t count) {
    const size_t first = set->pieces.count;
    for (size_t i = 0; i < count; i++) {
        const hc_vertex from = vertices[i];
        const hc_vertex to = vertices[(i + 1) % count];
        const bool is_point = from.re == to.re && from.im == to.im;
        if (is_point && (i + 1 < count || set->pieces.count > first)) continue;
        add_piece(set, r, hcc_point(r, from.re, from.im), hcc_point(r, to.re, to.im),
                  hcc_power(r, hcc_point(r, 1, is_point ? 0 : from.bulge), 2),
                  set->pieces.count == first);
    }
}

static void add_circle(exact_set *set, ring *r, ratio center, double radius) {
    const ratio ends[] = {hcc_sum(r, center, hcc_point(r, radius, 0)),
                          hcc_sum(r, center, hcc_point(r, -radius, 0))};
    for (size_t i = 0; i < (radius > 0 ? 2U : 1U); i++)
        add_piece(set, r, ends[i], ends[1 - i], hcc_point(r, 0, 1), i == 0);
}

/* Positive inside the circle. */
static poly depth_in_circle(ring *r, ratio center, double radius) {
    const ratio offset = hcc_difference(r, hcc_any_point(r), center);
    return hcc_difference(r, hcc_power(r, hcc_point(r, radius, 0), 2),
                          times_conjugate(r, offset, offset))
        .top.re;
}

static void add_box(exact_set *set, ring *r, hc_box box) {
    const double bounds[] = {box.re.lo, box.re.hi, box.im.lo, box.im.hi};
    for (slong i = 0; i < 4; i++) {
        if (isinf(bounds[i])) continue;
        poly above = hcc_difference(r, hcc_real(r, hcc_variable(r, VAR_X + i / 2)),
                                    hcc_point(r, bounds[i], 0))
                         .top.re;
        add_wall(set, r, i % 2 == 0 ? above : hcc_neg(r, above));
    }
    if (set->walls.count == 4)
        add_ring(set, r,
                 (hc_vertex[]){{box.re.lo, box.im.lo, 0},
                               {box.re.hi, box.im.lo, 0},
                               {box.re.hi, box.im.hi, 0},
                               {box.re.lo, box.im.hi, 0}},
                 4);
}

/* A rational point of the unit circle, at or just beyond the angle. */
static ratio direction_of(ring *r, double angle, bool rounds_up) {
    arb_t tangent;
    fmpq_t rounded;
    arb_init(tangent);
    fmpq_init(rounded);
    arb_set_d(tangent, angle);
    arb_mul_2exp_si(tangent, tangent, -1);
    arb_tan(tangent, tangent, TANGENT_PRECISION);
    arf_t bound;
    arf_init(bound);
    (rounds_up ? arb_get_ubound_arf : arb_get_lbound_arf)(bound, tangent, DIRECTION_BITS);
    arf_get_fmpq(rounded, bound);
    const ratio out = hcc_reduced(r, hcc_on_unit_circle(r, hcc_rational(r, rounded)));
    arf_clear(bound);
    fmpq_clear(rounded);
    arb_clear(tangent);
    return out;
}

/* last / first - 1 is 2 i sin(sweep / 2) exp(i sweep / 2), which gives the turn. */
static void add_wedge_ring(exact_set *set, ring *r, hc_interval radii, ratio first, ratio last) {
    const ratio inner = hcc_point(r, radii.lo, 0);
    const ratio outer = hcc_point(r, radii.hi, 0);
    const ratio straight = hcc_point(r, 1, 0);
    const ratio turn = hcc_times_i(r, times_conjugate(r, hcc_difference(r, first, last), first));
    const bool has_arcs = !hcc_gaussian_is_zero(turn.top);
    add_piece(set, r, hcc_product(r, inner, first), hcc_product(r, outer, first), straight, true);
    if (!has_arcs) return;
    add_piece(set, r, hcc_product(r, inner, last), hcc_product(r, outer, last), straight, false);
    add_piece(set, r, hcc_product(r, outer, first), hcc_product(r, outer, last), turn, false);
    if (radii.lo > 0 && radii.lo < radii.hi)
        add_piece(set, r, hcc_product(r, inner, first), hcc_product(r, inner, last), turn, false);
}

/* A sector that is no full turn lacks at least 2e-16 of one, so widening cannot close it. */
static bool add_sector(exact_set *set, ring *r, const hc_sector *s, bool narrows) {
    const ratio origin = hcc_point(r, 0, 0);
    const double farthest = fmax(fabs(s->theta.lo), fabs(s->theta.hi));
    const double width = s->theta.hi - s->theta.lo;
    if (s->r.lo > 0) add_wall(set, r, hcc_neg(r, depth_in_circle(r, origin, s->r.lo)));
    if (isfinite(s->r.hi)) add_wall(set, r, depth_in_circle(r, origin, s->r.hi));
    if (hc_sector_is_full_turn(s) || s->r.hi == 0) {
        if (isfinite(s->r.hi)) add_circle(set, r, origin, s->r.hi);
        if (isfinite(s->r.hi) && s->r.lo > 0) add_circle(set, r, origin, s->r.lo);
        return true;
    }
    set->is_adjusted = farthest > 0;
    if (narrows && set->is_adjusted && !(width > NARROWEST_SHARE * fmin(farthest, 1))) return false;
    const ratio first = direction_of(r, s->theta.lo, narrows);
    const ratio last = direction_of(r, s->theta.hi, !narrows);
    if (!set->is_adjusted) add_wall(set, r, hcc_variable(r, VAR_X));
    add_wall(set, r, times_conjugate(r, hcc_any_point(r), first).top.im);
    add_wall(set, r, times_conjugate(r, last, hcc_any_point(r)).top.im);
    set->is_reflex = hcc_sign(times_conjugate(r, last, first).top.im) < 0;
    if (isfinite(s->r.hi)) add_wedge_ring(set, r, s->r, first, last);
    return true;
}

bool hcc_set_of(exact_set *out, ring *r, const hc_shape *shape, bool narrows) {
    const hc_polyarc *rings = &shape->polyarc;
    *out = (exact_set){.has_rings = hc_shape_has_rings(shape)};
    if (shape->kind == HC_SECTOR) return add_sector(out, r, &shape->sector, narrows);
    if (shape->kind == HC_BOX) add_box(out, r, shape->box);
    if (shape->kind == HC_POINT)
        add_box(out, r,
                (hc_box){{shape->point.re, shape->point.re}, {shape->point.im, shape->point.im}});
    if (shape->kind == HC_DISK && isfinite(shape->disk.radius)) {
        const ratio center = hcc_point(r, shape->disk.center.re, shape->disk.center.im);
        add_wall(out, r, depth_in_circle(r, center, shape->disk.radius));
        add_circle(out, r, center, shape->disk.radius);
    }
    for (size_t k = 0, first = 0; out->has_rings && k < rings->ring_count;
         first = rings->ring_ends[k++])
        add_ring(out, r, rings->vertices + first, rings->ring_ends[k] - first);
    return true;
}

void hcc_set_clear(exact_set *set) {
    flint_free(set->pieces.items);
    flint_free(set->walls.items);
}

static int side_of(ring *r, const wall *w, const lifted *z) {
    return hcc_sign(hcc_wall_at(r, w, z));
}

/* The even-odd interior is that of the chords, with each arc's segment added or taken away. A point
 * on a chord, or level with an end, counts as moved a little to the right and far less upward. */
static bool rings_contain(ring *r, const exact_set *set, const lifted *z) {
    bool is_inside = false;
    for (size_t i = 0; i < set->pieces.count; i++) {
        const exact_piece *p = &set->pieces.items[i];
        const int level = side_of(r, &p->level, z);
        const int sense = hcc_sign(p->turn.top.im);
        const bool ends_above = side_of(r, &p->ends[1], z) > 0;
        int side = side_of(r, &p->chord, z);
        if (level == 0 && side_of(r, &p->span, z) >= 0) return true;
        if (side == 0) side = hcc_sign(p->chord.c[hcc_is_zero(p->chord.c[1]) ? 2 : 1]);
        is_inside ^= (side_of(r, &p->ends[0], z) > 0) != ends_above && (side > 0) == ends_above;
        is_inside ^= sense != 0 && side == -sense && level == sense;
    }
    return is_inside;
}

bool hcc_set_contains(ring *r, const exact_set *set, ratio z) {
    if (hcc_gaussian_is_zero(z.bottom)) return false;
    const size_t mark = hcc_mark(r);
    const lifted point = hcc_lift(r, z);
    const size_t needed = set->walls.count - (set->is_reflex ? 2 : 0);
    bool contains = !set->has_rings || rings_contain(r, set, &point);
    for (size_t i = 0; contains && i < needed; i++)
        contains = side_of(r, &set->walls.items[i], &point) >= 0;
    if (contains && set->is_reflex)
        contains = side_of(r, &set->walls.items[needed], &point) >= 0 ||
                   side_of(r, &set->walls.items[needed + 1], &point) >= 0;
    (void)hcc_release(r, mark, NULL);
    return contains;
}
