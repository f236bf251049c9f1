#include "support/program.h"
#include "support/testing.h"

#define SQUARE                                                                                     \
    "\"expr\":\"a^2\",\"operands\":{\"a\":{\"box\":{\"re\":[1,2],\"im\":[-1,3]}}},\"samples\":"    \
    "1000"
#define TOO_SMALL "\"enclosure\":{\"box\":{\"re\":[0,4],\"im\":[-4,12]}}"

TEST(the_report_follows_the_contract) {
    parse_output(expect_exit(0,
                             "\"$HC\" run \"$PROJECT/configs/published.json\" --out deep/er --json "
                             "--seed 7 --samples 1e6")
                     .out);
    assert_same(number_at("format"), 1);
    assert_same(number_at("seed"), 7);
    assert_string_equal(string_at("version"), HULLCHECK_VERSION);
    assert_true(strlen(string_at("device.name")) > 0 && number_at("topology.threads") >= 1 &&
                number_at("timings.total") > 0);
    assert_string_equal(string_at("results.2.id"), "example-1-mahmood-soylu");
    assert_string_equal(string_at("results.2.method"), "claim");
    assert_string_equal(string_at("results.2.verdict"), "violated");
    assert_near(number_at("results.2.witness.escape"), 2.84e-5, 1e-7);
    assert_same(number_at("results.2.witness.operands.b.0"), 3);
    assert_string_equal(string_at("results.2.witness.exact.b.r"), "0x3p+0");
    assert_near(number_at("results.2.witness.value.0"),
                number_at("results.2.witness.operands.a.0") + 3, 1e-15);
    assert_contains(string_at("results.2.source"), "Mahmood");
    assert_true(cJSON_IsNull(item_at("results.5.witness")));
    assert_same(number_at("results.5.enclosure.sector.r.1"), 8.5);
    assert_same(number_at("results.5.sampled_hull.sector.r.0"), 0.5);
    assert_near(number_at("results.5.tightness.hull"), 1, 1e-12);
    assert_true(number_at("results.5.samples") >= 1e6 && number_at("results.5.samples") < 2e6);
    assert_string_equal(
        expect_exit(0, "LC_ALL=C ls -A deep/er").out,
        ".lock\n0001-example-1-candau-claim.svg\n0002-example-2-candau-claim.svg\n0003-"
        "example-1-mahmood-soylu-claim.svg\njournal.jsonl\njunit.xml\nreport.html\nreport."
        "json\nsummary.md\n");
    expect_exit(0,
                "\"$HC\" run \"$PROJECT/configs/published.json\" --out same --json --plots none > "
                "printed && "
                "cmp printed same/report.json");
}

TEST(an_unexpected_verdict_exits_1_and_spells_out_its_witness) {
    write_scratch_file("bad.json", "{" SQUARE "," TOO_SMALL "}");
    const char *table = expect_exit(1, "\"$HC\" run - --out o < bad.json").out;
    assert_contains(table, "UNEXPECTED");
    assert_contains(table, "a = 1 + 3i");
    assert_contains(table, "a^2 = -8 + 6i");
    assert_contains(table, "lies 8 outside");
    write_scratch_file("mended.json", "{" SQUARE ",\"method\":\"box\",\"expect\":\"violated\"}");
    expect_exit(1, "\"$HC\" run mended.json --out o");
    parse_output(expect_exit(0, "\"$HC\" run bad.json --out o --tolerance 0.7 --json").out);
    assert_true(cJSON_IsTrue(item_at("results.0.witness.tolerated")));
}

TEST(an_invalid_claim_does_not_stop_the_run) {
    write_scratch_file("invalid.jsonl",
                       "{" SQUARE ",\"enclosure\":{\"box\":{\"re\":[4,0]}}}\n{" SQUARE
                       ",\"enclosure\":{\"disk\":{\"center\":[0,0],\"radius\":NaN}}}\n{" SQUARE
                       ",\"methods\":[\"sector\",\"box\"]}\n");
    parse_output(expect_exit(1, "\"$HC\" run invalid.jsonl --out o --json").out);
    assert_string_equal(string_at("results.0.verdict"), "invalid");
    assert_contains(string_at("results.0.reason"), "reversed");
    assert_string_equal(string_at("results.1.enclosure.disk.radius"), "nan");
    assert_string_equal(string_at("results.3.method"), "box");
    assert_string_equal(string_at("results.3.verdict"), "pass");
}

TEST(a_file_reads_the_same_in_any_unicode_encoding) {
    write_scratch_file("plain.json", "{\"id\":\"größe-π\",\r\n" SQUARE ",\"method\":\"box\"}\r\n");
    parse_output(expect_exit(0,
                             "for e in UTF-16 UTF-16BE UTF-32; do iconv -f UTF-8 -t $e plain.json "
                             "> $e; done; printf '\\357\\273\\277' | cat - plain.json > BOM;"
                             "\"$HC\" run BOM UTF-16 UTF-16BE UTF-32 --out o --json")
                     .out);
    for (const cJSON *item = item_at("results")->child; item; item = item->next)
        assert_string_equal(cJSON_GetObjectItem(item, "id")->valuestring, "größe-π");
    assert_same(number_at("summary.pass"), 4);
    assert_contains(
        expect_exit(2, "iconv -f UTF-8 -t LATIN1//TRANSLIT plain.json | \"$HC\" run -").err,
        "standard input:1: byte 0xF6 is not UTF-8");
}

TEST(an_id_stays_text) {
    write_scratch_file("sly.json", "{\"id\":\"../<b>&\\u001b[2J\"," SQUARE "," TOO_SMALL "}");
    assert_contains(expect_exit(1, "\"$HC\" run sly.json --out sly").out, "../<b>&\\x1b[2J");
    assert_contains(expect_exit(0, "cat sly/0001-*.svg").out,
                    "<title>../&#60;b&#62;&#38;\\x1b[2J</title>");
}

TEST(a_plot_zooms_where_the_escape_is_too_small_to_see) {
    expect_exit(1,
                "\"$HC\" check 'a*a' a='box(1e-200, 1e-200)' --enclosure 'box(-1, 0, -1, 1)' "
                "--samples 1 --out tiny");
    const char *svg = expect_exit(0, "cat tiny/*.svg").out;
    assert_contains(svg, "zoom on the witness");
    assert_contains(svg, "width 8e-400");
    assert_null(strstr(svg, "nan"));
    expect_exit(0,
                "\"$HC\" check 'a+b' a='disk(0, 0, 1)' b='box(0, 1)' --method box,disk --samples 1 "
                "--out all --plots all");
    assert_string_equal(
        expect_exit(0, "grep -l 'class=\"operand\"' all/*.svg | wc -l | tr -d ' '").out, "2\n");
    expect_exit(1, "grep zoom all/*.svg");
}

TEST(a_cross_marks_a_shape_too_small_to_see) {
    expect_exit(1,
                "\"$HC\" check a a='box(0, 1, 0, 1)' --enclosure 'box(1, 1, 1, 1)' --samples 1 "
                "--out speck");
    const char *crosses = expect_exit(0, "grep -o 'class=[^ ]* d=[^/]*l14 14' speck/*.svg").out;
    assert_contains(crosses, "enclosure");
    assert_null(strstr(crosses, "operand"));
}

TEST(bad_input_or_a_bad_folder_loses_nothing) {
    write_scratch_file("good.json", "{" SQUARE "}");
    write_scratch_file("broken.json", "{" SQUARE ",\n\"sample\":1}");
    expect_exit(0, "\"$HC\" run good.json --out kept && cp kept/report.json before");
    assert_contains(expect_exit(2, "\"$HC\" run good.json broken.json --out kept").err,
                    "broken.json:2: sample: unknown key");
    assert_contains(expect_exit(3, "\"$HC\" run good.json --out kept >/dev/full").err,
                    "cannot write to standard output");
    assert_contains(expect_exit(3, "\"$HC\" run good.json --out good.json/x").err, "--out");
    assert_string_equal(expect_exit(0, "cmp before kept/report.json && LC_ALL=C ls -A kept").out,
                        ".lock\njournal.jsonl\njunit.xml\nreport.html\nreport.json\nsummary.md\n");
}

TEST(a_progress_bar_shows_on_a_terminal_only) {
    write_scratch_file("good.json", "{" SQUARE "}");
    assert_contains(
        expect_exit(0, "TERM=xterm script -qec '\"$HC\" run good.json --out o' /dev/null").out,
        "[------------------------]   0%  1/");
    assert_null(strchr(expect_exit(0, "TERM=xterm \"$HC\" run good.json --out o").err, '\033'));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_report_follows_the_contract),
        cmocka_unit_test(an_unexpected_verdict_exits_1_and_spells_out_its_witness),
        cmocka_unit_test(an_invalid_claim_does_not_stop_the_run),
        cmocka_unit_test(a_file_reads_the_same_in_any_unicode_encoding),
        cmocka_unit_test(an_id_stays_text),
        cmocka_unit_test(a_cross_marks_a_shape_too_small_to_see),
        cmocka_unit_test(a_plot_zooms_where_the_escape_is_too_small_to_see),
        cmocka_unit_test(bad_input_or_a_bad_folder_loses_nothing),
        cmocka_unit_test(a_progress_bar_shows_on_a_terminal_only),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
