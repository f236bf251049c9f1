/* --prove: tries to prove an enclosure that has been searched. */
#ifndef HOST_PROOF_ATTEMPT_H
#define HOST_PROOF_ATTEMPT_H

#include "enclosure/enclosure.h"
#include "search/search.h"

typedef struct {
    const char *by;           /* "intervals" or "exact" if it is proved; else NULL */
    char reason[REASON_SIZE]; /* why not */
    double seconds;
} proof_attempt;

/* If the exact layer refutes an enclosure that the search did not, its point goes before the judge
 * and may become the search's witness. A proof beside a witness is a failure. */
bool attempt_proof(proof_attempt *out, search_result *found, const case_spec *spec,
                   const hc_shape *enclosed_by, failure *why);

/* Before a thread that may have made one ends. */
void free_proof_caches(void);

#endif
