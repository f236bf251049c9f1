#include "run/job.h"

#include "plot/plot.h"
#include "report/record.h"

bool job_begin(job *j, workshop *shop, failure *why) {
    const case_spec *spec = j->order.listed ? j->order.listed : &j->own;
    if (!j->order.listed && !ticket_read_case(&j->own, &j->order, shop->adjuster, why))
        return false;
    j->own.deadline = j->deadline;
    (void)pthread_mutex_lock(&shop->adapter_turn);
    const bool ok = result_begin(&j->made, spec, (size_t)j->order.enclosure, why);
    (void)pthread_mutex_unlock(&shop->adapter_turn);
    return ok;
}

static bool wants_plot(const run_options *options, const result *next) {
    if (!options->folder || !was_searched(next)) return false;
    return options->plots == PLOTS_ALL ||
           (options->plots == PLOTS_VIOLATED && next->outcome == VERDICT_VIOLATED);
}

bool job_finish(job *j, const workshop *shop, sampler *device, const progress_hook *progress,
                failure *why) {
    result *r = &j->made;
    const size_t index = (size_t)j->order.enclosure;
    if (!result_complete(r, device, index, progress, why))
        return fail_at(why, "case \"%.80s\"", r->spec->id);
    /* A known violation that a search cut short did not find is no alarm. */
    if (r->search.is_cut_short && r->outcome == VERDICT_PASS && r->expected != VERDICT_PASS)
        return true;
    if ((shop->options->times_methods && !result_retime(r, index, why)) ||
        (wants_plot(shop->options, r) && !draw_plot(&j->svg, r, (size_t)j->order.number, why)))
        return false;
    text_add_record(&j->line, r, j->order.number);
    text_add_row(&j->row, &shop->layout, r);
    return (!j->line.failed && !j->row.failed && !j->svg.failed) || fail_memory(why);
}

void job_free(job *j) {
    result_free(&j->made);
    case_free(&j->own);
    ticket_free(&j->order);
    text_free(&j->line);
    text_free(&j->svg);
    text_free(&j->row);
}
