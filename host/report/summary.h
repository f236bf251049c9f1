/* What a run came to, and how much of its suite that covers. */
#ifndef HOST_REPORT_SUMMARY_H
#define HOST_REPORT_SUMMARY_H

#include "report/json_writer.h"
#include "report/record.h"
#include "suite/shard.h"

typedef enum { STOP_NONE, STOP_TIME, STOP_SIGNAL, STOP_COUNT } stop_cause;

/* Start from {0}. The run sets the fields from `planned` on. */
typedef struct {
    uint64_t results, unexpected, cut_short;
    uint64_t verdicts[VERDICT_COUNT];
    uint64_t samples;
    double enclosure_seconds, search_seconds;

    uint64_t planned;
    shard part;
    stop_cause stopped_by;
    bool has_gaps; /* it is merged from shards, which stopped at different places */
    double setup_seconds, total_seconds;
} run_summary;

void summary_add(run_summary *summary, const record *r);

/* Adds the keys "summary", "partial", "coverage" and "timings". */
void json_add_summary(json_node top, const run_summary *summary);

/* Reads the shard, the coverage and the timings of a report into a summary. */
bool summary_read_frame(run_summary *out, const json_place *report, failure *why);

/* One sentence each, with no line end. The second adds nothing for a whole run. */
void text_add_counts(text *out, const run_summary *summary);
void text_add_coverage(text *out, const run_summary *summary);

#endif
