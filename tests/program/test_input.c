/* Configs as people and their programs write them. */
#include "support/program.h"
#include "support/suites.h"
#include "support/testing.h"

#define POINT "\"expr\":\"a\",\"operands\":{\"a\":{\"point\":[0.5,2]}},\"samples\":1"

TEST(what_python_writes_is_read) {
    write_scratch_file(
        "write.py",
        "import json\n"
        "case = dict(id='\\U0001d6d7-\\u6247', expr='1/a', method=None, seed=None, samples=1e3,\n"
        "  operands={'a': {'box': {'re': [0, 1]}}}, meta=[float('nan'), -float('inf')])\n"
        "for top in float('inf'), float('nan'):\n"
        "  print(json.dumps({**case, 'enclosure': {'box': {'re': [1, top]}}}))\n");
    parse_output(expect_exit(1, "/usr/bin/python3 write.py | \"$HC\" run - --out o --json").out);
    assert_string_equal(string_at("results.0.id"), "𝛗-扇");
    assert_string_equal(string_at("results.0.verdict"), "pass");
    assert_string_equal(string_at("results.0.meta.1"), "-Infinity");
    assert_string_equal(string_at("results.1.verdict"), "invalid");
    expect_exit(0, CHECK_SCHEMA("report") "o/report.json");
}

TEST(what_matlab_writes_is_read) {
    write_scratch_file(
        "matlab.json",
        "{\"defaults\":[],\"cases\":{\"id\":7,\"expr\":\"a\",\"samples\":1.0E+3,\"seed\":[],"
        "\"operands\":{\"a\":{\"polygon\":[0.5,2]}},\"enclosure\":[],\"methods\":\"box\"}}");
    parse_output(expect_exit(0, "\"$HC\" run matlab.json --out o --json").out);
    assert_same(number_at("results.0.enclosure.box.im.1"), 2);
    expect_exit(0, CHECK_SCHEMA("config") "matlab.json");
    write_scratch_file("null.json", "{" POINT ",\"enclosure\":{\"box\":{\"re\":[0,null]}}}");
    assert_contains(expect_exit(2, "\"$HC\" run null.json").err, "ConvertInfAndNaN");
    write_scratch_file("empty.json", "{" POINT ",\"enclosure\":[]}");
    assert_contains(expect_exit(2, "\"$HC\" run empty.json").err, "enclosure: it is empty");
}

TEST(a_locale_with_a_decimal_comma_changes_nothing) {
    expect_exit(
        0,
        "localedef -i de_DE -f ISO-8859-1 ./comma; export LOCPATH=$PWD LC_ALL=comma; "
        "test $(locale decimal_point) = , && \"$HC\" run suite.json --out o && " SAME_AS_UNBROKEN(
            "o"));
}

TEST(ids_and_notes_stay_text_everywhere) {
    write_scratch_file(
        "sly.json",
        "{\"id\":\"=/../../x|[a](b)<i>]]>&\\\"\\n\\u001b\\u202e\\uffff\",\"note\":\"</"
        "script><i>\"," POINT ",\"enclosure\":{\"point\":[0,0]}}");
    const char *table =
        expect_exit(
            1, "mkdir -p up/down && \"$HC\" bench tightness sly.json --method box --out up/down/o")
            .out;
    assert_contains(table, "\\x0a\\x1b\\xe2\\x80\\xae");
    assert_string_equal(
        expect_exit(
            0,
            "cd up/down/o && xmllint --noout *.svg && ! grep '<i>' *.svg *.md *.xml *.html && "
            "xmllint --xpath 'string(//failure/../@name)' junit.xml; find ../.. -type f | grep -v "
            "/o/; true")
            .out,
        "=/../../x|[a](b)<i>]]>&\"\\x0a\\x1b\\xe2\\x80\\xae\\xef\\xbf\\xbf\n");
    assert_contains(expect_exit(0, "cat up/down/o/summary.md").out,
                    "| =/../../x&#124;&#91;a&#93;(b)&#60;i");
    assert_contains(expect_exit(0, "cat up/down/o/tightness.csv").out,
                    "\n\"'=/../../x|[a](b)<i>]]>&\"\"\\x0a");
}

TEST(wide_characters_keep_the_table_straight) {
    write_scratch_file("wide.jsonl",
                       "{\"id\":\"扇形の和\"," POINT ",\"method\":\"box\"}\n{\"id\":\"abc\"," POINT
                       ",\"method\":\"box\"}");
    const char *table = expect_exit(0, "\"$HC\" run wide.jsonl --out o").out;
    assert_contains(table, "\n扇形の和  box");
    assert_contains(table, "\nabc       box");
}

TEST(input_without_end_is_refused) {
    assert_contains(expect_exit(2, "\"$HC\" run /dev/zero").err, "byte 0x00");
    assert_contains(expect_exit(2, "yes [ | \"$HC\" run -").err, "nested more than 200 deep");
    assert_contains(expect_exit(2, "tr '\\0' x </dev/zero | \"$HC\" run -").err, "limit of 256 MB");
    write_scratch_file("circle.json", "{\"include\":\"circle.json\"}");
    assert_contains(expect_exit(2, "\"$HC\" run circle.json").err, "in a circle");
}

TEST(a_generator_makes_the_cases_of_generate) {
    write_scratch_file("some.json",
                       "{\"id\":\"g\",\"generator\":[\"thin\",\"wide\"],\"count\":4,\"seed\":5,"
                       "\"family\":\"sector\",\"expr\":\"a*b\",\"method\":\"sector\"}");
    parse_output(expect_exit(0, "\"$HC\" run some.json --samples 1 --seed 99 --out o --json").out);
    assert_string_equal(string_at("results.3.id"), "g/wide-4");
    assert_same(number_at("results.3.seed"), 99);
    expect_exit(0,
                "operands() { grep -o '\"operands\":.*]}}}'; }; operands <o/report.json >made && "
                "test $(wc -l <made) = 4 && \"$HC\" generate --class thin,wide --cases 4 --seed 5 "
                "--family sector --expr 'a*b' | operands | cmp - made");
    expect_exit(0, "\"$HC\" backtrack --config some.json --case g/wide-4 --point 0,0");
}

TEST(the_schema_takes_every_shipped_config_and_refuses_a_wrong_one) {
    expect_exit(0, CHECK_SCHEMA("config") "\"$PROJECT\"/configs/* \"$PROJECT\"/tests/cases/*.jsonl && "
                   CHECK_SCHEMA("report") "\"$PROJECT/results/baseline.json\"");
    expect_exit(
        1, "sed s/samples/sample/ suite.json >wrong.json; " CHECK_SCHEMA("config") "wrong.json");
    expect_exit(1, "sed '3s/\"pass\"/\"violated\"/' whole/report.json >wrong.json; " CHECK_SCHEMA(
                       "report") "wrong.json");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_python_writes_is_read),
        cmocka_unit_test(what_matlab_writes_is_read),
        cmocka_unit_test(a_locale_with_a_decimal_comma_changes_nothing),
        cmocka_unit_test(ids_and_notes_stay_text_everywhere),
        cmocka_unit_test(wide_characters_keep_the_table_straight),
        cmocka_unit_test(input_without_end_is_refused),
        cmocka_unit_test(a_generator_makes_the_cases_of_generate),
        cmocka_unit_test(the_schema_takes_every_shipped_config_and_refuses_a_wrong_one),
    };
    return cmocka_run_group_tests(tests, enter_with_unbroken_run, leave_scratch_folder);
}
