/* The table that a run prints, a row as each result comes. */
#ifndef HOST_REPORT_TABLE_H
#define HOST_REPORT_TABLE_H

#include "common/text.h"
#include "crew/crew.h"
#include "run/result.h"

typedef struct {
    const char *folder;    /* of the plots, or NULL */
    bool shows_enclosures; /* for every result, not only for those with a witness */
    size_t id_width, method_width;
} table;

/* A line for each, and a blank one. */
void text_add_devices(text *out, const crew *workers);

void text_add_heading(text *out, const table *t);
void text_add_row(text *out, const table *t, const result *r);

#endif
