/* The forms in which the kernels are built, and their cache. */
#include "support/program.h"
#include "support/testing.h"

TEST(the_gpu_form_gives_the_same_verdicts) {
    skip_if_brief();
    expect_exit(
        0,
        "\"$HC\" generate --expr 'a*b' --family box,disk,sector,polyarc --cases 12 >cases.jsonl");
    expect_exit(0,
                "HULLCHECK_KERNEL_SHAPE=1x64 \"$HC\" run cases.jsonl "
                "\"$PROJECT/configs/counter-examples.json\" "
                "\"$PROJECT/tests/cases/planted-cuts.jsonl\" --samples 1e5 --plots none --out o");
    parse_output(expect_exit(0, "cat o/report.json").out);
    assert_same(number_at("device.work_group_size"), 64);
    assert_same(number_at("summary.results"), 60 + 6 + 72);
}

TEST(a_damaged_cache_is_rebuilt) {
    /* The driver keeps its own cache, so that this takes no cold build. */
    expect_exit(
        0,
        "export POCL_CACHE_DIR=\"${POCL_CACHE_DIR:-${XDG_CACHE_HOME:-$HOME/.cache}/pocl/kcache}\"; "
        "export XDG_CACHE_HOME=\"$PWD/cache\"; set -e;"
        "\"$HC\" selftest; file=$(echo cache/hullcheck/*.bin); cp $file whole; touch -t "
        "200001010000 $file;"
        "\"$HC\" selftest; test $file -ot whole;"
        "printf damage | dd of=$file bs=1 seek=999 conv=notrunc; cp $file damaged; \"$HC\" "
        "selftest; if cmp $file damaged; then exit 1; fi;"
        "head -c 10 whole >$file; \"$HC\" selftest; test $(wc -c <$file) -gt 1000;"
        "XDG_CACHE_HOME=/dev/null \"$HC\" selftest");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_gpu_form_gives_the_same_verdicts),
        cmocka_unit_test(a_damaged_cache_is_rebuilt),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
