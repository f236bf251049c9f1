/* The words and numbers of a formula. */
#ifndef HULLCHECK_CURVES_TOKENS_H
#define HULLCHECK_CURVES_TOKENS_H

#include "curves/syntax/formula.h"

/* A name has Latin or Greek letters, digits and _, and starts with no digit. 0 if none is there. */
size_t hcc_name_length(const char *at);
bool hcc_is_word(const char *name, size_t length, const char *word);

bool hcc_accept_times(formula_reader *reader);

/* The first returns false, and the second -1, if there is none at the cursor. */
bool hcc_read_decimal(formula_reader *reader, ratio *out);
slong hcc_read_superscript(formula_reader *reader);

/* Returns false unless a reduced ratio is a whole number up to 10,000 in size. */
bool hcc_get_small(const ring *r, slong *out, ratio a);

/* The variable of a symbol, which is added if it is new; -1 if there is no room. */
slong hcc_symbol(ring *r, const char *name, size_t length);

/* A copy by FLINT's allocator. */
char *hcc_copy_text(const char *start, size_t length);

#endif
