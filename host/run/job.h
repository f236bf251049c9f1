/* One enclosure of one case, from its ticket to the texts that are published. */
#ifndef HOST_RUN_JOB_H
#define HOST_RUN_JOB_H

#include "report/table.h"
#include "run/options.h"
#include "suite/suite.h"

/* What the jobs of one process share. */
typedef struct {
    const run_options *options;
    case_adjuster adjuster;
    table layout;
    pthread_mutex_t adapter_turn;
} workshop;

/* Start from {0}, and set the first two. */
typedef struct {
    ticket order;
    double deadline; /* for its sampling, as in a case_spec */
    uint64_t index;  /* among the jobs of this start */
    size_t rank;     /* that did it */
    case_spec own;
    result made;
    text line; /* the record; empty if the time ran out before it could say anything */
    text svg, row;
} job;

/* The first reads the case and asks any adapter. */
bool job_begin(job *j, workshop *shop, failure *why);
bool job_finish(job *j, const workshop *shop, sampler *device, const progress_hook *progress,
                failure *why);
void job_free(job *j);

#endif
