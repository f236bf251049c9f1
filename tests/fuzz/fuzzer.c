/* libFuzzer's entry point, for the reader that FUZZ_TARGET names. */
#include "fuzz/targets.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    (void)FUZZ_TARGET((const char *)bytes, size);
    return 0;
}
