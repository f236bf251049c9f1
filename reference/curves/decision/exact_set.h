/* A shape in rational numbers: the pieces of its boundary, and the circles and lines by which a
 * point is placed. */
#ifndef HULLCHECK_CURVES_EXACT_SET_H
#define HULLCHECK_CURVES_EXACT_SET_H

#include "curves/algebra/ratio.h"

/* The function c[0] |z|^2 + c[1] re z + c[2] im z + c[3], which is 0 on a circle or a line. */
typedef struct {
    poly c[4];
} wall;

/* |z|^2, re z, im z and 1, each times |bottom of z|^2. */
typedef struct {
    poly c[4];
} lifted;

lifted hcc_lift(ring *r, ratio z);

/* It has the sign of the wall at z, wherever z is finite. */
poly hcc_wall_at(ring *r, const wall *w, const lifted *z);

/* The points (from turn + s to) / (turn + s) for s from 0 to infinity. As in polyarc/arc.h, they
 * are those where h is real and not negative. */
typedef struct {
    ratio from, to, turn;
    bool starts_ring;
    wall level, span;    /* Im h and Re h */
    wall chord, ends[2]; /* positive on the left of the chord, and below each end */
} exact_piece;

ratio hcc_piece_at(ring *r, const exact_piece *p, ratio s);

/* A set that has rings is placed by its pieces. Any other is where no wall is negative; but of the
 * last two walls of a reflex sector, one may be. */
typedef struct {
    HCC_LIST(exact_piece) pieces; /* none if it is unbounded */
    HCC_LIST(wall) walls;
    bool has_rings, is_reflex;
    bool is_adjusted; /* it is not quite the shape */
} exact_set;

/* No angle but 0 has a rational direction, so a sector is widened by about 1e-21, or with `narrows`
 * narrowed. Returns false if it is too thin for that. Call hcc_set_clear either way. */
bool hcc_set_of(exact_set *out, ring *r, const hc_shape *shape, bool narrows);
void hcc_set_clear(exact_set *set);

/* For a constant. An infinite one is in no set. */
bool hcc_set_contains(ring *r, const exact_set *set, ratio z);

#endif
