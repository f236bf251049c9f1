/* Exact images of regions. */
#ifndef HULLCHECK_POLYARC_REGION_MAPS_H
#define HULLCHECK_POLYARC_REGION_MAPS_H

#include "polyarc/region.h"

/* Multiplies each coordinate by its sign. The rings' orientation is not kept up. */
void hcr_region_mirror(region *r, real re_sign, real im_sign);

/* The image under 1/z. `found` is false unless the region is proved to avoid 0. Call
 * hcr_region_free on `out` whatever happens. */
hc_status hcr_region_inverse(region *out, bool *found, const region *r);

#endif
