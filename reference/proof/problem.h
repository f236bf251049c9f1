/* What the provers in intervals and in exact arithmetic share. */
#ifndef HULLCHECK_PROOF_PROBLEM_H
#define HULLCHECK_PROOF_PROBLEM_H

#include "hullcheck/proof.h"

/* Takes any operation but abs, arg, re and im, and no exponent of 0 or 1. */
typedef struct {
    hc_status (*prove)(void *context, bool *proved, const hc_operation *operation,
                       const hc_shape *enclosure);
    void *context;
} prover;

/* Checks the shapes, and brings any operation down to questions for such a prover. */
hc_status hcp_prove(bool *proved, const hc_operation *operation, const hc_shape *enclosure,
                    prover by);

/* A prover's function. It has no context. */
hc_status hcp_prove_in_intervals(void *context, bool *proved, const hc_operation *operation,
                                 const hc_shape *enclosure);

static inline bool hcp_is_binary(hc_operator kind) { return kind >= HC_ADD; }
static inline bool hcp_is_real_valued(hc_operator kind) { return kind >= HC_ABS && kind <= HC_IM; }

#endif
