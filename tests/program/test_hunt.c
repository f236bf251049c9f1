#include "support/program.h"
#include "support/testing.h"

#define EXAMPLE_1 "a+b a='sector(2,3,100deg,240deg)' b='sector(3,5,0,150deg)'"

TEST(a_hunt_saves_small_cases_that_run_and_replay) {
    skip_if_brief();
    parse_output(
        expect_exit(1,
                    "\"$HC\" hunt --method mahmood-soylu --class shared-radii,origin-on-boundary "
                    "--cases 100 --tolerance 1e-7 --out h --json")
            .out);
    assert_same(number_at("total.cases"), 100);
    assert_same(number_at("classes.1.cases"), 50);
    assert_same(number_at("total.violated"),
                number_at("kinds.least-angle-slight") + number_at("kinds.greatest-angle-slight"));
    assert_string_equal(string_at("findings.1.file"), "greatest-angle-slight.json");
    assert_contains(expect_exit(0, "cat h/greatest-angle-slight.json").out, "pi\"");
    assert_contains(expect_exit(0, "\"$HC\" replay h/*.json").out, "4 confirmed");
    expect_exit(0,
                "\"$HC\" run h/*-slight.json --out o && test -s "
                "h/0002-greatest-angle-slight-mahmood-soylu.svg");
}

TEST(a_sound_method_gives_nothing) {
    assert_contains(expect_exit(0, "\"$HC\" hunt --method textbook-box --cases 48 --out h").out,
                    "That is no proof");
    assert_contains(
        expect_exit(0, "touch h/no-set.json && \"$HC\" hunt --method box --cases 1 --out h").out,
        "no-set.json in the same folder is from an earlier hunt");
    expect_exit(0, "\"$HC\" hunt --method centred-disk --time 0.2 --out h");
    expect_exit(0, "\"$HC\" hunt --method klatte-ullrich-disk --expr 'a-b+c' --cases 24 --out h");
    parse_output(expect_exit(0, "cat h/report.json").out);
    assert_same(number_at("summary.results"), 0);
}

TEST(rings_shrink_to_few_vertices) {
    parse_output(
        expect_exit(
            1,
            "\"$HC\" hunt --expr a --family polyarc --class random --cases 2 --out h --json "
            "--adapter "
            "'while read -r line; do echo \"{\\\"enclosure\\\":{\\\"point\\\":[0,0]}}\"; done'")
            .out);
    assert_int_equal(cJSON_GetArraySize(item_at("findings.0.operands.a.polyarc")), 2);
}

TEST(generated_cases_are_valid_and_follow_the_seed) {
    expect_exit(0,
                "g() { \"$HC\" generate --expr 'x1*pi-conj (y)/2e1i' --family "
                "box,disk,sector,polygon,polyarc \"$@\"; };"
                "g --cases 96 >long && g --cases 48 >short && head -n 48 long | cmp - short && ! g "
                "--cases 48 --seed 2 | cmp -s - short");
    parse_output(
        expect_exit(0, "\"$HC\" bench tightness long --method box --samples 1 --out o --json").out);
    assert_same(number_at("summary.pass"), 96);
    assert_int_equal(cJSON_GetArraySize(item_at("results.0.operands")), 2);
    assert_string_equal(string_at("results.16.meta.class"), "tangent-line");
}

TEST(mistakes_are_named) {
    assert_contains(expect_exit(2, "\"$HC\" hunt").err, "--method or --adapter");
    assert_contains(expect_exit(2, "\"$HC\" hunt --method box --time soon").err, "--time");
    assert_contains(expect_exit(2, "\"$HC\" hunt --method mahmood-soylu:eps=1").err,
                    "epsilon=NUMBER");
    assert_contains(expect_exit(2, "\"$HC\" generate --family sektor").err, "\"sector\"");
    assert_contains(expect_exit(2, "\"$HC\" generate --expr 'a+'").err, "expr");
    assert_contains(expect_exit(2, "\"$HC\" check a a='polygon(0,0; 1,0; 0,1)' --grid 9").err,
                    "--grid");
}

TEST(methods_are_listed_with_their_sources) {
    parse_output(expect_exit(0, "\"$HC\" methods --json").out);
    assert_string_equal(string_at("methods.5.name"), "mahmood-soylu");
    assert_contains(string_at("methods.5.source"), "GU J Sci");
    assert_same(number_at("methods.5.parameters.epsilon"), 0.0087);
}

TEST(the_papers_grid_misses_what_the_climb_finds) {
    parse_output(expect_exit(0, "\"$HC\" check " EXAMPLE_1
                                " --method mahmood-soylu --tolerance 1e-12 --grid 12 --json")
                     .out);
    assert_same(number_at("results.0.samples"), 12 * 12 * 12 * 12);
    expect_exit(1,
                "\"$HC\" check " EXAMPLE_1 " --method mahmood-soylu --tolerance 1e-12 --samples 1");
}

TEST(a_grid_has_its_own_points_and_no_others) {
    /* a (1 - a) peaks at 1/2, which a grid of 4 passes at 1/3 and 2/3. */
    parse_output(
        expect_exit(
            0, "\"$HC\" check 'a*(1-a)' a='box(0,1)' --enclosure 'box(0,0.24)' --grid 4 --json")
            .out);
    assert_same(number_at("results.0.samples"), 4);
    assert_near(number_at("results.0.sampled_hull.box.re.1"), 2.0 / 9, 1e-15);
    parse_output(
        expect_exit(
            1, "\"$HC\" check 'a*(1-a)' a='box(0,1)' --enclosure 'box(0,0.24)' --grid 5 --json")
            .out);
    assert_same(number_at("results.0.witness.operands.a.0"), 0.5);
    expect_exit(0,
                "\"$HC\" check 'a*(1-a)' a='box(0,1)' --enclosure 'box(0,0.24)' --grid 5 --json | "
                "\"$HC\" replay -");
}

TEST(printed_digits_are_told_from_faults) {
    parse_output(
        expect_exit(1, "\"$HC\" check 1/a a='box(3,7)' --enclosure 'box(0.1429,0.3333)' --json")
            .out);
    assert_same(number_at("results.0.suggested_tolerance"), 1e-3);
    expect_exit(0,
                "\"$HC\" check 1/a a='box(3,7)' --enclosure 'box(0.1429,0.3333)' --tolerance 1e-3");
    assert_null(strstr(
        expect_exit(1, "\"$HC\" check 1/a a='box(3,7)' --enclosure 'box(0.1429,0.3331)'").out,
        "printed digits"));
    assert_null(strstr(expect_exit(1, "\"$HC\" check a a='box(0,1.5)' --enclosure 'box(0,1)'").out,
                       "printed digits"));
    /* Its escape is small, but its angle is wrong in the third decimal. */
    assert_null(strstr(
        expect_exit(1, "\"$HC\" check " EXAMPLE_1 " --enclosure 'sector(0,8,4.71674,9.68658)'").out,
        "printed digits"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_hunt_saves_small_cases_that_run_and_replay),
        cmocka_unit_test(a_sound_method_gives_nothing),
        cmocka_unit_test(rings_shrink_to_few_vertices),
        cmocka_unit_test(generated_cases_are_valid_and_follow_the_seed),
        cmocka_unit_test(mistakes_are_named),
        cmocka_unit_test(methods_are_listed_with_their_sources),
        cmocka_unit_test(the_papers_grid_misses_what_the_climb_finds),
        cmocka_unit_test(a_grid_has_its_own_points_and_no_others),
        cmocka_unit_test(printed_digits_are_told_from_faults),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
