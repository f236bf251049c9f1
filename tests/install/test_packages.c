/* What is installed must work with no checkout, wherever it is put. */
#include "support/program.h"
#include "support/testing.h"

#define CONSUMER "\"$PROJECT/tests/install/consumer\""

/* [1, 2] x [0, 1], times itself, by hand. */
static const char PRODUCT[] = "0 4 0 4\n";

TEST(an_installation_may_be_moved_and_runs_its_suites) {
    expect_exit(0, "cmake --install \"$BUILD/..\" --prefix \"$PWD/first\" && mv first moved");
    assert_contains(
        expect_exit(0,
                    "moved/bin/hullcheck run smoke --baseline moved/share/hullcheck/baseline.json")
            .out,
        "36 unchanged");
}

TEST(a_project_links_the_library_through_cmake_or_pkg_config) {
    assert_string_equal(expect_exit(0, "cmake -S " CONSUMER
                                       " -B user -DCMAKE_PREFIX_PATH=\"$PWD/moved\" >log && "
                                       "cmake --build user >log && user/consumer")
                            .out,
                        PRODUCT);
    assert_string_equal(
        expect_exit(
            0, "export PKG_CONFIG_PATH=$(dirname $(find moved -name hullcheck.pc)); cc " CONSUMER
               "/consumer.c $(pkg-config --cflags --libs hullcheck) && ./a.out")
            .out,
        PRODUCT);
}

TEST(only_the_exact_layer_needs_flint) {
    assert_string_equal(
        expect_exit(0,
                    "user/curves-consumer && export PKG_CONFIG_PATH=$(dirname $(find moved -name "
                    "hullcheck.pc)) && cc " CONSUMER
                    "/curves_consumer.c $(pkg-config --cflags --libs hullcheck-curves) && ./a.out")
            .out,
        "x^2 + y^2 - 1\nx^2 + y^2 - 1\n");
    expect_exit(1, "nm $(find moved -name libhullcheck.a) | grep -E ' U (fmp|arb|flint|qqbar)'");
}

TEST(the_man_page_has_every_command_and_no_warning) {
    const command_outcome page =
        expect_exit(0, "groff -man -ww -Tascii -P-cbu moved/share/man/man1/hullcheck.1");
    assert_string_equal(page.err, "");
    assert_contains(page.out, "--shard K/N");
    assert_contains(page.out, "hullcheck selftest");
    assert_contains(page.out, "EXIT STATUS");
}

TEST(bash_completes_commands_options_and_values) {
    write_scratch_file(
        "try.bash",
        "source moved/share/bash-completion/completions/hullcheck\n"
        "try() { COMP_WORDS=(hullcheck \"$@\") COMP_CWORD=$#\n"
        "  _hullcheck moved/bin/hullcheck \"${COMP_WORDS[-1]}\" \"${COMP_WORDS[-2]}\"\n"
        "  echo \"${COMPREPLY[*]}\"; }\n"
        "try me; try run x --res; try check --method poly; try bench sp; try run nig; try run "
        "try\n");
    assert_string_equal(expect_exit(0, "bash try.bash").out,
                        "merge methods\n--resume\npolyarc polygon\nspeed\nnightly\ntry.bash\n");
}

TEST(the_deb_has_all_that_and_names_what_it_needs) {
    const char *needs =
        expect_exit(0,
                    "cpack --config \"$BUILD/../CPackConfig.cmake\" -B \"$PWD/deb\" >log && "
                    "dpkg-deb -x deb/hullcheck_*.deb root && dpkg-deb -f deb/*.deb Depends")
            .out;
    assert_contains(needs, "libmpfr6");
    assert_contains(needs, "opencl-icd");
    expect_exit(0,
                "(cd moved && find . | sort) >installed && (cd root/usr && find . | sort) | cmp - "
                "installed");
    assert_contains(expect_exit(0, "root/usr/bin/hullcheck run nightly --time 0.1").out, "PARTIAL");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_installation_may_be_moved_and_runs_its_suites),
        cmocka_unit_test(a_project_links_the_library_through_cmake_or_pkg_config),
        cmocka_unit_test(only_the_exact_layer_needs_flint),
        cmocka_unit_test(the_man_page_has_every_command_and_no_warning),
        cmocka_unit_test(bash_completes_commands_options_and_values),
        cmocka_unit_test(the_deb_has_all_that_and_names_what_it_needs),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
