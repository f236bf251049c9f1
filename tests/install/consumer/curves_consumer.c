#include <hullcheck/curves.h>
#include <stdio.h>

int main(void) {
    hc_locus circle;
    hc_curves_error error;
    if (hc_implicitize(&circle, "cos(t)", "sin(t)", HC_SYLVESTER, &error) != HC_OK) return 1;
    const bool ok = puts(circle.equation.text) >= 0;
    hc_locus_clear(&circle);
    return !ok;
}
