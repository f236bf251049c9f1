/* A small suite for the tests of whole runs, and shell words for its results. */
#ifndef TESTS_SUPPORT_SUITES_H
#define TESTS_SUPPORT_SUITES_H

/* 25 results: 24 of generated cases, and last a known violation, which has a plot. */
#define SMALL_SUITE                                                                                \
    "{\"defaults\":{\"samples\":1e4},\"cases\":["                                                  \
    "{\"generator\":\"grid\",\"count\":12,\"seed\":3,\"family\":[\"box\",\"sector\"],"             \
    "\"expr\":[\"a+b\",\"a-b\"],\"methods\":[\"box\",\"disk\"]},"                                  \
    "{\"id\":\"known\",\"expr\":\"a\",\"operands\":{\"a\":{\"disk\":{\"center\":[0,0],"            \
    "\"radius\":1}}},\"enclosure\":{\"box\":{\"re\":[-1,0.5],\"im\":[-1,1]}},"                     \
    "\"expect\":\"violated\"}]}"

/* It would take years. */
#define ENDLESS_CASE                                                                               \
    "{\"id\":\"endless\",\"expr\":\"a+b\",\"operands\":{\"a\":{\"box\":{\"re\":[0,1]}},"           \
    "\"b\":{\"box\":{\"re\":[0,1]}}},\"method\":\"box\",\"samples\":1e18}"

/* The results of a folder's report, but for their times. */
#define RESULTS_IN(folder) "sed -n 's/,\"timings\":{\"enclosure\".*//p' " folder "/report.json"

/* Succeeds if they are those in the file "unbroken". */
#define SAME_AS_UNBROKEN(folder) RESULTS_IN(folder) " | cmp - unbroken"

#define CHECK_SCHEMA(kind)                                                                         \
    "/usr/bin/python3 \"$PROJECT/tests/support/check_schema.py\" \"$PROJECT/docs/schema/" kind     \
    ".schema.json\" "

/* Waits for a shell condition, for a few minutes at most. */
#define AWAIT(condition)                                                                           \
    "n=0; until " condition " || test $((n += 1)) -gt 4000; do sleep 0.05; done"

/* A cmocka group's setup: enters a scratch folder that has the small suite as suite.json, its run
 * in the folder "whole", and that run's results in the file "unbroken". */
int enter_with_unbroken_run(void **state);

#endif
