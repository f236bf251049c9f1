/* Reads the formulas of curves.h. */
#ifndef HULLCHECK_CURVES_FORMULA_H
#define HULLCHECK_CURVES_FORMULA_H

#include "curves/algebra/ratio.h"

/* Set `algebra` and the names that are allowed, and leave the rest 0. */
typedef struct {
    ring *algebra;
    bool has_x_and_y, has_parameter;

    /* In a trigonometric formula, the ring's t is tan(unit t / 2), where each frequency is a whole
     * multiple of `unit`. */
    bool is_trigonometric;
    ratio unit;

    const char *source, *at;
    int depth;
    bool is_in_angle, has_read_parameter;
} formula_reader;

/* Finds the frequencies of a formula. Call it for each that shares the parameter, before reading
 * any. */
void hcc_note_frequencies(formula_reader *reader, const char *source);

/* A whole formula, reduced. "A = B" is A - B. On failure the ring has the cause. */
ratio hcc_read_formula(formula_reader *reader, const char *source);

/* The same for one that must be real. */
ratio hcc_read_real(formula_reader *reader, const char *source);

/* Fails unless a formula that was read had the parameter in it. */
void hcc_require_parameter(const formula_reader *reader);

/* A polynomial in x and y, with a whole multiple in its place if it has fractions. */
poly hcc_read_curve(ring *r, const char *source);

/* For reading in parts: sets the cursor; takes a word or mark if it is next; reads the real
 * arguments of a call, with their brackets; and checks that nothing is left. */
void hcc_begin(formula_reader *reader, const char *source);
bool hcc_accept(formula_reader *reader, const char *word);
bool hcc_read_arguments(formula_reader *reader, ratio *out, size_t count, const char *form);
bool hcc_end(formula_reader *reader);

/* Fails at the cursor, and returns false. */
bool hcc_reject(formula_reader *reader, const char *cause);

#endif
