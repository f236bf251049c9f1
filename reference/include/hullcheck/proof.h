/* Proofs that an enclosure contains the whole result set of one operation. */
#ifndef HULLCHECK_PROOF_H
#define HULLCHECK_PROOF_H

#include "hullcheck/polyarc.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Those from HC_ADD on have two operands. */
typedef enum {
    HC_IDENTITY,
    HC_NEGATE,
    HC_CONJUGATE,
    HC_POWER,
    HC_ABS,
    HC_ARG,
    HC_RE,
    HC_IM,
    HC_ADD,
    HC_SUBTRACT,
    HC_MULTIPLY,
    HC_DIVIDE
} hc_operator;

/* The operands are bounded, and vary independently. */
typedef struct {
    hc_operator kind;
    const hc_shape *a, *b;
    int exponent; /* for HC_POWER */
} hc_operation;

/* Gives HC_YES or HC_UNDECIDED, by the certifier of the polyarc results, in interval arithmetic. It
 * takes shapes of any kind. The result must stay clear of the enclosure's boundary; where it may
 * touch, see hc_prove_exactly in curves.h. */
hc_status hc_prove(hc_answer *out, const hc_operation *operation, const hc_shape *enclosure);

#ifdef __cplusplus
}
#endif
#endif
