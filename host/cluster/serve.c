/* The side of a rank that is not the first. */
#include "cluster/ranks.h"

#include "cluster/message.h"
#include "cluster/transport.h"
#include "common/files.h"
#include "common/interrupt.h"
#include "crew/hands.h"
#include "report/hardware.h"

static bool trade_seat(seat *place, table *layout, failure *why) {
    text message = {0};
    size_t offset = 0;
    message_add(&message, place->host);
    message_add_count(&message, place->processors_hash);
    message_add_count(&message, place->processor_count);
    message_add_count(&message, place->nearest);
    const bool ok = transport_send(FIRST_RANK, SETUP_CHANNEL, &message, why) &&
                    transport_receive(&message, FIRST_RANK, SETUP_CHANNEL, why);
    place->device = message_take_count(&message, &offset);
    place->workers = message_take_count(&message, &offset);
    layout->id_width = (size_t)message_take_count(&message, &offset);
    layout->method_width = (size_t)message_take_count(&message, &offset);
    text_free(&message);
    return ok;
}

static bool send_crew(const crew *workers, failure *why) {
    bool failed = false;
    text message = {0};
    const json_node description = json_start_object(&failed);
    json_describe_crew(description, workers);
    message_add_count(&message, workers->worker_count);
    json_finish(&message, description);
    const bool ok = transport_send(FIRST_RANK, SETUP_CHANNEL, &message, why);
    text_free(&message);
    return ok;
}

static bool answer(text *message, workshop *shop, sampler *device, size_t channel, failure *why) {
    job j = {0};
    const bool is_done = message_take_order(&j, message, why) && job_begin(&j, shop, why) &&
                         job_finish(&j, shop, device, &(progress_hook){0}, why);
    text_free(message);
    message_add_answer(message, &j, is_done ? NULL : why);
    job_free(&j);
    return transport_send(FIRST_RANK, channel, message, why);
}

/* A worker that has lost the first rank ends them all, since its proxy would wait for ever. */
static void serve(void *context, size_t index, sampler *device) {
    const size_t channel = FIRST_WORKER_CHANNEL + index;
    text message = {0};
    failure why;
    bool ok = true;
    while (ok && (ok = transport_receive(&message, FIRST_RANK, channel, &why)) &&
           message.length > 0)
        ok = answer(&message, context, device, channel, &why);
    text_free(&message);
    if (ok) return;
    print_message_line("%s", why.message);
    transport_leave(&why);
}

/* A signal goes to every rank. The first must have time to write its report, and then ends them. */
bool serve_first_rank(size_t rank, const run_options *options, case_adjuster adjuster,
                      failure *why) {
    workshop shop = {options, adjuster, {.folder = options->folder}, PTHREAD_MUTEX_INITIALIZER};
    crew workers = {0};
    hands threads = {0};
    seat place;
    interrupt_defer(true);
    const bool ok = find_seat(&place, options->device, why) &&
                    trade_seat(&place, &shop.layout, why) &&
                    open_crew_at(&workers, &place, options, why) && send_crew(&workers, why) &&
                    hands_start(&threads, &workers, 0, serve, &shop, why);
    if (!ok) {
        failure_add_place(why, "rank %zu on %s", rank, place.host);
        print_message_line("%s", why->message);
        transport_leave(why);
    }
    hands_join(&threads);
    crew_close(&workers);
    return ok;
}
