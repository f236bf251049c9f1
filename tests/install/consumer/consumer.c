#include <hullcheck/hullcheck.h>
#include <stdio.h>

int main(void) {
    const hc_box a = {{1, 2}, {0, 1}};
    hc_box product;
    if (hc_box_multiply(&product, &a, &a) != HC_OK) return 1;
    return printf("%g %g %g %g\n", product.re.lo, product.re.hi, product.im.lo, product.im.hi) < 0;
}
