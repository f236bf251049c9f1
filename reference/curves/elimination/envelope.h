#ifndef HULLCHECK_CURVES_ENVELOPE_H
#define HULLCHECK_CURVES_ENVELOPE_H

#include "curves/syntax/locus.h"

/* Adds the envelope of a family, which is a polynomial in t, x and y, and some of its members. If
 * it is periodic, t is the tangent of half an angle. */
void hcc_add_envelope(locus *out, ring *r, poly family, bool is_periodic);

/* Returns false, and does nothing, unless the source begins with a piece. */
bool hcc_add_piece_envelope(locus *out, ring *r, const char *source);

#endif
