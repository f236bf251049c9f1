#include "support/suites.h"

#include "support/program.h"

int enter_with_unbroken_run(void **state) {
    if (enter_scratch_folder(state) != 0) return -1;
    write_scratch_file("suite.json", SMALL_SUITE);
    write_scratch_file("endless.json", ENDLESS_CASE);
    return shell("\"$HC\" run suite.json --out whole && " RESULTS_IN("whole") " >unbroken && "
                 "test $(wc -l <unbroken) = 25")
        .exit_code;
}
