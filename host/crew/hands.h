/* A thread for each worker of a crew, bound to its place. */
#ifndef HOST_CREW_HANDS_H
#define HOST_CREW_HANDS_H

#include "crew/crew.h"

/* `index` counts the workers from 0. For an extra thread it counts those, and `device` is NULL. */
typedef void (*hand_task)(void *context, size_t index, sampler *device);

/* Start from {0}. */
typedef struct {
    struct hand *all;
    size_t started;
} hands;

/* Call hands_join whether or not this succeeds. */
bool hands_start(hands *out, crew *c, size_t extra_count, hand_task task, void *context,
                 failure *why);
void hands_join(hands *threads);

#endif
