/* Kills, signals and failures of the system, each injected into a real run. */
#include "support/program.h"
#include "support/suites.h"
#include "support/testing.h"

#define FAULTY "\"$BUILD/faulty\" run suite.json "
#define SNAPSHOT "(cd o && cksum report.* junit.xml summary.md *.svg)"
#define NO_LITTER "test -z \"$(ls -A o | grep partial)\""

/* In the heading, the journal, a plot, the page and the last files; and at last not at all. */
TEST(a_kill_at_any_byte_resumes_to_the_unbroken_run) {
    const char *kills =
        expect_exit(
            0,
            "all=$(cat whole/* | wc -c); for at in 0 100 400 $((all / 9)) $((all / 3)) "
            "$((all / 2)) $((all * 2 / 3)) $((all - 4000)) $((all - 500)) $((all * 2)); do "
            "rm -rf o; KILL_AT_BYTE=$at " FAULTY "--out o >log; printf '%s ' $?; " FAULTY
            "--out o --resume >log && " SAME_AS_UNBROKEN(
                "o") " && " NO_LITTER
                     " && cmp o/*.svg whole/*.svg && grep -q '<svg\\|u003csvg' o/report.html "
                     "|| exit; done")
            .out;
    assert_string_equal(kills, "137 137 137 137 137 137 137 137 137 0 ");
}

TEST(resuming_repeats_no_work_and_mends_a_damaged_journal) {
    expect_exit(0, "rm -rf o; cp -r whole o; sed -i '13s/verdict/ver\\x00/' o/journal.jsonl");
    const command_outcome resumed =
        expect_exit(0, "\"$HC\" run suite.json --out o --resume --json");
    assert_contains(resumed.err, "journal.jsonl:13 is damaged");
    assert_contains(resumed.err, "resumed after 10 results");
    assert_contains(resumed.err, "whose time is not counted");
    parse_output(resumed.out);
    assert_same(number_at("resumed.0.results"), 10);
    expect_exit(0, SAME_AS_UNBROKEN("o") " && head -12 o/journal.jsonl >start && "
                   "head -12 whole/journal.jsonl | cmp - start && "
                   CHECK_SCHEMA("report") "o/report.json");
}

TEST(another_run_is_not_resumed) {
    static const char *const CHANGES[][2] = {
        {"\"$HC\" run suite.json --seed 2", "--seed differs"},
        {"\"$HC\" run suite.json --samples 5", "--samples differs"},
        {"\"$HC\" run suite.json --tolerance 1e-9", "--tolerance differs"},
        {"\"$HC\" run suite.json --shard 1/2", "--shard differs"},
        {"sed s/0.5/0.25/ suite.json | \"$HC\" run -", "the config differs"},
        {FAULTY, "another build"},
        {"sed -i '1s/\"version\":\"/&9/' o/journal.jsonl; \"$HC\" run suite.json",
         "the version is"}};
    for (size_t i = 0; i < COUNT_OF(CHANGES); i++) {
        text command = {0};
        text_format(&command, "rm -rf o; cp -r whole o; %s --out o --resume", CHANGES[i][0]);
        assert_contains(expect_exit(2, text_string(&command)).err, CHANGES[i][1]);
        expect_exit(0,
                    "cmp o/report.json whole/report.json && test $(wc -l <o/journal.jsonl) = 28");
        text_free(&command);
    }
}

#define START_ENDLESS                                                                              \
    "rm -rf o; \"$HC\" run suite.json endless.json --out o >log & " AWAIT(                         \
        "grep -qs '^{.id.:.known' o/journal.jsonl") "; "

TEST(a_signal_leaves_a_partial_report) {
    for (int number = 2; number <= 15; number += 13) {
        assert_int_equal(setenv("SIGNAL", number == 2 ? "INT" : "TERM", 1), 0);
        expect_exit(128 + number, START_ENDLESS "kill -$SIGNAL $!; wait $!");
        parse_output(expect_exit(0, SAME_AS_UNBROKEN("o") " && cat o/report.json").out);
        assert_true(cJSON_IsTrue(item_at("partial")));
        assert_string_equal(string_at("coverage.stopped_by"), "signal");
        assert_same(number_at("coverage.not_reached"), 1);
        expect_exit(0,
                    "grep -q 'errors=\"1\"' o/junit.xml && grep -q PARTIAL o/summary.md && "
                    "grep -q PARTIAL o/report.html && " NO_LITTER);
    }
    assert_contains(expect_exit(0, "\"$HC\" run suite.json --out o").err, "journal.old.jsonl");
    expect_exit(0, "test $(grep -c '^{.id' o/journal.old.jsonl) = 25");
}

TEST(a_second_run_into_one_folder_is_refused) {
    assert_contains(expect_exit(3, START_ENDLESS "\"$HC\" run suite.json --out o; code=$?; "
                                                 "kill $!; wait; exit $code")
                        .err,
                    "another run is writing into o");
    expect_exit(0, SAME_AS_UNBROKEN("o"));
}

static void expect_no_damage(const char *command, const char *message) {
    expect_exit(0, "rm -rf o; \"$HC\" run suite.json --seed 9 --out o && " SNAPSHOT " >before");
    const char *said = expect_exit(3, command).err;
    assert_contains(said, message);
    assert_contains(said, "--resume");
    expect_exit(0, SNAPSHOT " | cmp - before && " NO_LITTER);
    assert_contains(expect_exit(0, FAULTY "--out o --resume").out, "resumed after");
    expect_exit(0, SAME_AS_UNBROKEN("o") " && cmp o/*.svg whole/*.svg");
}

TEST(a_full_disk_damages_nothing) {
    expect_no_damage("DISK_BYTES=20000 " FAULTY "--out o", "No space left on device; free some");
    expect_no_damage("DISK_BYTES=$(($(cat whole/* | wc -c) - 500)) " FAULTY "--out o",
                     "No space left on device; free some");
}

TEST(a_device_error_midway_damages_nothing) {
    expect_no_damage("DEVICE_LAUNCHES=60 " FAULTY "--out o --jobs 1",
                     "the device ran out of resources");
}

/* root gives up its right to write anywhere. */
TEST(an_unwritable_folder_damages_nothing) {
    assert_contains(expect_exit(3,
                                "rm -rf o; cp -r whole o; chmod a-w o; as=; test $(id -u) != 0 || "
                                "as='setpriv --bounding-set=-dac_override --inh-caps=-all'; "
                                "$as \"$HC\" run suite.json --seed 2 --out o; code=$?; "
                                "chmod u+w o; exit $code")
                        .err,
                    "Permission denied; choose another folder");
    expect_exit(0, "diff -r o whole");
}

TEST(time_bounds_a_run_and_the_report_says_what_it_covered) {
    write_scratch_file("many.json",
                       "{\"generator\":\"grid\",\"count\":1e11,\"method\":\"box\","
                       "\"samples\":1}");
    parse_output(expect_exit(0, "\"$HC\" run many.json --time 0.3 --out t --json").out);
    const double first = number_at("coverage.finished");
    assert_true(cJSON_IsTrue(item_at("partial")));
    assert_string_equal(string_at("coverage.stopped_by"), "time");
    assert_same(number_at("summary.results") + number_at("coverage.not_reached"), 1e11);
    parse_output(expect_exit(0, "\"$HC\" run many.json --time 0.3 --out t --json --resume").out);
    assert_true(number_at("summary.results") > first);

    parse_output(expect_exit(0, "\"$HC\" run endless.json --time 0.1 --out t --json").out);
    expect_exit(0, "grep -q grid-1 t/journal.old.jsonl");
    assert_true(cJSON_IsTrue(item_at("results.0.cut_short")) && cJSON_IsTrue(item_at("partial")));
    assert_true(number_at("results.0.samples") > 0 && number_at("results.0.samples") < 1e15);
    expect_exit(0, "! grep endless t/journal.jsonl && " CHECK_SCHEMA("report") "t/report.json");
}

#define WRONG_CLAIM                                                                                \
    "{\"id\":\"wrong\",\"expr\":\"a\",\"operands\":{\"a\":{\"point\":[0,0]}},\"enclosure\":{"      \
    "\"point\":[1,0]},\"samples\":1}"

TEST(a_result_that_the_time_leaves_out_hides_no_later_one) {
    write_scratch_file("wrong.json", WRONG_CLAIM);
    parse_output(
        expect_exit(1,
                    "sed 's/}$/,\"expect\":\"violated\"}/' endless.json | \"$HC\" run - wrong.json "
                    "--time 0.1 --jobs 2 --out t --json")
            .out);
    assert_string_equal(string_at("results.0.id"), "wrong");
    expect_exit(1, "grep wrong t/journal.jsonl");
}

TEST(a_night_with_no_result_is_no_success) {
    assert_contains(expect_exit(3,
                                "\"$HC\" run endless.json --adapter 'sleep 600' --timeout 600 "
                                "--time 0.1 --shard 1/1 --out t")
                        .err,
                    "no result was finished");
    assert_contains(
        expect_exit(3, "grep -q 'errors=\"1\"' t/junit.xml && \"$HC\" merge t --out m").err,
        "no result was finished");
}

/* As a scheduler does, the signal goes to the adapter as well, and to that first. */
TEST(an_adapter_that_the_signal_ends_is_not_blamed) {
    expect_exit(143,
                "\"$HC\" run endless.json --out a --timeout 600 --adapter 'echo $$ >pid; exec "
                "sleep 600' & " AWAIT("test -s pid") "; kill $(cat pid) $!; wait $!");
    expect_exit(0, "grep -q '\"partial\":true' a/report.json && ! grep crashed a/*");
}

TEST(a_reader_that_stops_reading_does_not_hold_up_the_report) {
    write_scratch_file(
        "shy.py",
        "import os, subprocess, sys, time\n"
        "run = subprocess.Popen([sys.argv[1], 'run', 'shy.jsonl', '--out', 'shy'], "
        "stdout=subprocess.PIPE)\n"
        "size = lambda: os.path.getsize('shy/journal.jsonl') if "
        "os.path.exists('shy/journal.jsonl') else 0\n"
        "while run.poll() is None and size() < 9000: time.sleep(0.05)\n"
        "time.sleep(0.5)\nrun.terminate()\n"
        "for _ in range(2000): os.path.exists('shy/report.json') or time.sleep(0.05)\n"
        "run.kill()\n");
    expect_exit(0, "yes '" WRONG_CLAIM
                   "' | head -5000 | sed 's/\"enclosure.*]}/\"declined\":\"no\"/' >shy.jsonl && "
                   "/usr/bin/python3 shy.py \"$HC\" && grep -q '\"partial\":true' shy/report.json");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_kill_at_any_byte_resumes_to_the_unbroken_run),
        cmocka_unit_test(resuming_repeats_no_work_and_mends_a_damaged_journal),
        cmocka_unit_test(another_run_is_not_resumed),
        cmocka_unit_test(a_signal_leaves_a_partial_report),
        cmocka_unit_test(a_second_run_into_one_folder_is_refused),
        cmocka_unit_test(a_full_disk_damages_nothing),
        cmocka_unit_test(a_device_error_midway_damages_nothing),
        cmocka_unit_test(an_unwritable_folder_damages_nothing),
        cmocka_unit_test(a_result_that_the_time_leaves_out_hides_no_later_one),
        cmocka_unit_test(a_night_with_no_result_is_no_success),
        cmocka_unit_test(an_adapter_that_the_signal_ends_is_not_blamed),
        cmocka_unit_test(a_reader_that_stops_reading_does_not_hold_up_the_report),
        cmocka_unit_test(time_bounds_a_run_and_the_report_says_what_it_covered),
    };
    return cmocka_run_group_tests(tests, enter_with_unbroken_run, leave_scratch_folder);
}
