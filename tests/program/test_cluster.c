/* Shards, the Slurm script and MPI ranks must give the results of the whole run. */
#include "support/program.h"
#include "support/suites.h"
#include "support/testing.h"

/* Open MPI leaks in plugins that it has unloaded by then, which no suppression can name. */
#define MPIRUN "ASAN_OPTIONS=detect_leaks=0 mpirun --allow-run-as-root --oversubscribe "
#define RANKED "\"$BUILD/with-mpi\" run "

TEST(shards_merge_to_the_whole_run) {
    expect_exit(0,
                "for k in 1 2 3; do \"$HC\" run suite.json --shard $k/3 --out s$k || exit; done");
    parse_output(expect_exit(0, "\"$HC\" merge s3 s1/report.json s2 --out m --json").out);
    assert_true(cJSON_IsFalse(item_at("partial")));
    assert_same(number_at("summary.violated"), 1);
    assert_same(number_at("shards.2.shard.index"), 3);
    expect_exit(0, SAME_AS_UNBROKEN("m") " && cmp m/*.svg whole/*.svg && " CHECK_SCHEMA(
                       "report") "m/report.json s1/report.json");
    expect_exit(0, "\"$HC\" compare whole s2");
}

TEST(merge_names_what_is_wrong) {
    static const char *const FAULTS[][2] = {
        {"s1 s3", "shard 2/3 is missing"},
        {"s3", "shards 1/3 and 2/3 are missing"},
        {"s1 s2 s2/report.json",
         "shard 2/3 is repeated, in s2/report.json and s2/report.json; shard 3/3 is missing"},
        {"s1 s2 seeded", "--seed differs"},
        {"s1 half", "one of 2 shards, not of 3"},
        {"whole", "no report of a run with --shard"},
        {"s1 s2 cut.json", "cut short"},
        {"s1 s2 short.json", "results, but its shard has"},
        {"s1 s2 s3 --out s2", "would replace s2/report.json"}};
    expect_exit(
        0,
        "\"$HC\" run suite.json --shard 3/3 --seed 4 --out seeded && "
        "\"$HC\" run suite.json --shard 2/2 --out half && "
        "head -4 s3/report.json | sed '$s/,$//' >cut.json && sed 3d s3/report.json >short.json");
    for (size_t i = 0; i < COUNT_OF(FAULTS); i++) {
        assert_int_equal(setenv("WORDS", FAULTS[i][0], 1), 0);
        assert_contains(expect_exit(2, "\"$HC\" merge --out none $WORDS").err, FAULTS[i][1]);
    }
    expect_exit(0, "test ! -e none");
    assert_contains(expect_exit(2, "\"$HC\" run suite.json --shard 0/3").err, "K from 1");
}

TEST(an_interrupted_shard_never_merges_green) {
    assert_contains(
        expect_exit(3,
                    "sed 's/\"stopped_by\":null/\"stopped_by\":\"signal\"/;3d' "
                    "s3/report.json >stopped.json; \"$HC\" merge s1 s2 stopped.json --out p")
            .err,
        "a signal stopped shard 3/3");
    expect_exit(0, "grep -q '\"partial\":true' p/report.json");
}

TEST(a_report_cannot_steer_a_plot_out_of_the_folder) {
    expect_exit(
        0,
        "mkdir -p deep/in deep/to && echo secret >deep/x.svg && \"$HC\" run suite.json "
        "--shard 1/1 --out one && sed 's|\"plot\":\"[^\"]*|\"plot\":\"../x.svg|' "
        "one/report.json >deep/in/report.json && \"$HC\" merge deep/in --out deep/to/out && "
        "test \"$(ls -A deep/to)\" = out && ! grep -r secret deep/to");
}

/* A stand-in for sbatch keeps the merging job, which runs after the tasks. */
TEST(the_slurm_script_runs_and_merges_an_array) {
    write_scratch_file("sbatch", "#!/bin/sh\ncat >merge-job\n");
    expect_exit(0,
                "chmod +x sbatch; export PATH=\"$PWD:$PATH\" HULLCHECK=\"$HC\" "
                "HULLCHECK_SUITE=suite.json HULLCHECK_OUT='a b' HULLCHECK_BASELINE=whole "
                "SLURM_ARRAY_JOB_ID=7 SLURM_ARRAY_TASK_COUNT=2; for k in 1 2; do "
                "SLURM_ARRAY_TASK_ID=$k \"$PROJECT/scripts/nightly.sbatch\" || exit; done; "
                "bash merge-job && " SAME_AS_UNBROKEN("'a b'/7/merged"));
}

TEST(ranks_share_out_the_cases_and_write_one_report) {
    parse_output(expect_exit(0, "POCL_DEVICES='pthread pthread' " MPIRUN "-n 3 " RANKED
                                "- --out r --json <suite.json")
                     .out);
    assert_true(number_at("ranks.1.results") + number_at("ranks.2.results") > 0);
    assert_same(number_at("ranks.0.results") + number_at("ranks.1.results") +
                    number_at("ranks.2.results"),
                25);
    assert_same(number_at("ranks.1.device.index"), 1);
    assert_same(number_at("ranks.2.device.index"), 0);
    expect_exit(0,
                "sed -i 's/\"device\":1,/\"device\":0,/' r/report.json && " SAME_AS_UNBROKEN(
                    "r") " && cmp r/*.svg whole/*.svg && " CHECK_SCHEMA("report") "r/report.json");
}

TEST(ranks_pass_on_exit_codes_and_signals) {
    expect_exit(1, "sed s/violated/pass/ suite.json | " MPIRUN "-n 2 " RANKED "- --out r");
    assert_contains(expect_exit(2, MPIRUN "-n 2 " RANKED "absent.json --out r").err, "absent.json");
    assert_int_not_equal(
        shell("rm -r r; " MPIRUN "-n 2 " RANKED "suite.json endless.json --out r & " AWAIT(
                  "grep -qs '^{.id.:.known' r/journal.jsonl") "; kill $!; wait $!")
            .exit_code,
        0);
    expect_exit(0, "grep -q '\"partial\":true' r/report.json && " SAME_AS_UNBROKEN("r"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shards_merge_to_the_whole_run),
        cmocka_unit_test(merge_names_what_is_wrong),
        cmocka_unit_test(an_interrupted_shard_never_merges_green),
        cmocka_unit_test(a_report_cannot_steer_a_plot_out_of_the_folder),
        cmocka_unit_test(the_slurm_script_runs_and_merges_an_array),
        cmocka_unit_test(ranks_share_out_the_cases_and_write_one_report),
        cmocka_unit_test(ranks_pass_on_exit_codes_and_signals),
    };
    return cmocka_run_group_tests(tests, enter_with_unbroken_run, leave_scratch_folder);
}
