/* Where a rank runs, and which device and how many workers that gives it. */
#ifndef HOST_CLUSTER_SEAT_H
#define HOST_CLUSTER_SEAT_H

#include "crew/crew.h"
#include "run/options.h"

enum { HOST_NAME_SIZE = 256 };

typedef struct {
    char host[HOST_NAME_SIZE];
    uint64_t processors_hash, processor_count; /* of those that it may use */
    uint64_t nearest;                          /* a bit for each device that it would take */
    uint64_t device, workers;                  /* as assigned */
} seat;

/* The candidates that are near an allowed processor, or all of them if none is. `near` has each
 * device's processors. */
uint64_t nearest_devices(uint64_t candidates, const hwloc_const_bitmap_t *near, size_t count,
                         hwloc_const_bitmap_t allowed);

/* The seat of this process. `wish` is as in a crew_wish. */
bool find_seat(seat *out, const char *wish, failure *why);

/* Gives each rank the least used of its nearest devices. Ranks that share their processors divide
 * them. */
void assign_seats(seat *seats, size_t count);

/* --jobs and --device all override the seat. Call crew_close whether or not this succeeds. */
bool open_crew_at(crew *out, const seat *place, const run_options *options, failure *why);

#endif
