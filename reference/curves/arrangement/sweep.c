/* Edges and faces are each counted as they begin, less one whenever two turn out to be the same. So
 * neither count comes from Euler's formula, which can test them. */
#include "curves/arrangement/sweep.h"

#include <string.h>

/* Disjoint sets. */
typedef struct {
    HCC_LIST(size_t) parents;
    size_t count;
} classes;

static size_t new_class(classes *c) {
    HCC_APPEND(c->parents, size_t, c->parents.count);
    c->count++;
    return c->parents.count - 1;
}

static size_t root_of(classes *c, size_t item) {
    size_t *parents = c->parents.items;
    for (; parents[item] != item; item = parents[item]) parents[item] = parents[parents[item]];
    return item;
}

static void join(classes *c, size_t a, size_t b) {
    a = root_of(c, a);
    b = root_of(c, b);
    c->parents.items[a] = b;
    c->count -= a != b;
}

typedef struct {
    branch of;
    size_t edge, face_above;
} strand;

typedef struct {
    ring *algebra;
    const schedule *plan;
    HCC_LIST(strand) line; /* from below */
    classes edges, faces;  /* face 0 is below all */
    topology *out;
} sweeper;

static bool is_same(branch a, branch b) { return a.curve == b.curve && a.rank == b.rank; }
static bool is_tangent(const event *e) { return e->branches[0].curve == e->branches[1].curve; }

static bool fail_to_follow(const sweeper *s) {
    return hcc_fail(s->algebra, HC_INTERNAL_ERROR, "the sweep has lost the order of the curves");
}

static size_t place_of(const sweeper *s, branch b) {
    size_t place = 0;
    while (place < s->line.count && !is_same(s->line.items[place].of, b)) place++;
    return place;
}

/* The strands from `first` to `last` all meet. A pair changes sides if its multiplicity is odd. */
static void pass_vertex(sweeper *s, size_t first, size_t last, const event *events, size_t count) {
    const size_t size = last - first + 1;
    size_t *targets = flint_calloc(size, sizeof *targets);
    branch *before = flint_calloc(size, sizeof *before);
    vertex_events own = {0};
    for (size_t i = 0; i < size; i++) {
        targets[i] = i;
        before[i] = s->line.items[first + i].of;
    }
    for (const event *e = events; e < events + count; e++) {
        const size_t places[] = {place_of(s, e->branches[0]), place_of(s, e->branches[1])};
        if (is_tangent(e) || places[0] < first || places[0] > last) continue;
        HCC_APPEND(own, const event *, e);
        targets[FLINT_MIN(places[0], places[1]) - first] += e->multiplicity % 2;
        targets[FLINT_MAX(places[0], places[1]) - first] -= e->multiplicity % 2;
    }
    const bool is_whole = own.count == size * (size - 1) / 2 || fail_to_follow(s);
    for (size_t i = 0; is_whole && i < size; i++) {
        s->line.items[first + targets[i]].of = before[i];
        s->line.items[first + i].edge = new_class(&s->edges);
        if (i + 1 < size) s->line.items[first + i].face_above = new_class(&s->faces);
    }
    HCC_APPEND(s->out->vertices, vertex_events, own);
    flint_free(before);
    flint_free(targets);
}

/* The lowest strand of a vertex meets its highest. */
static void pass_vertices(sweeper *s, const event *events, size_t count) {
    size_t *highest = flint_calloc(s->line.count + 1, sizeof *highest);
    for (const event *e = events; e < events + count; e++) {
        const size_t places[] = {place_of(s, e->branches[0]), place_of(s, e->branches[1])};
        const size_t low = FLINT_MIN(places[0], places[1]);
        const size_t high = FLINT_MAX(places[0], places[1]);
        if (!is_tangent(e) && (high < s->line.count || fail_to_follow(s)))
            highest[low] = FLINT_MAX(highest[low], high);
    }
    for (size_t i = 0; i < s->line.count && hcc_ok(s->algebra); i++) {
        if (highest[i] <= i) continue;
        pass_vertex(s, i, highest[i], events, count);
        i = highest[i];
    }
    flint_free(highest);
}

static void shift_ranks(sweeper *s, branch from, slong change) {
    for (size_t i = 0; i < s->line.count; i++) {
        branch *b = &s->line.items[i].of;
        if (b->curve == from.curve && b->rank >= from.rank) b->rank += change;
    }
}

static size_t face_below(const sweeper *s, size_t place) {
    return place > 0 ? s->line.items[place - 1].face_above : 0;
}

static void end_branches(sweeper *s, const event *e) {
    const size_t place = place_of(s, e->branches[0]);
    if (place + 1 >= s->line.count || !is_same(s->line.items[place + 1].of, e->branches[1])) {
        (void)fail_to_follow(s);
        return;
    }
    strand *pair = s->line.items + place;
    join(&s->edges, pair[0].edge, pair[1].edge);
    join(&s->faces, face_below(s, place), pair[1].face_above);
    s->line.count -= 2;
    memmove(pair, pair + 2, (s->line.count - place) * sizeof *pair);
    shift_ranks(s, e->branches[1], -2);
}

static void insert(sweeper *s, size_t place, strand added) {
    HCC_APPEND(s->line, strand, added);
    memmove(s->line.items + place + 1, s->line.items + place,
            (s->line.count - 1 - place) * sizeof added);
    s->line.items[place] = added;
}

/* Reads the true order at a gap. Branches that the line lacks have just begun, in pairs; the others
 * must be where the sweep has put them. */
static void begin_branches(sweeper *s, size_t gap) {
    branch_list order = {0};
    hcc_order_branches(&order, s->algebra, s->plan->curves.items, s->plan->curves.count,
                       s->plan->gaps + gap);
    for (size_t i = 0; i < order.count && hcc_ok(s->algebra); i++) {
        if (gap == 0) {
            insert(s, i, (strand){order.items[i], new_class(&s->edges), new_class(&s->faces)});
        } else if (place_of(s, order.items[i]) == s->line.count && i + 1 < order.count) {
            const size_t edge = new_class(&s->edges);
            insert(s, i, (strand){order.items[i + 1], edge, face_below(s, i)});
            insert(s, i, (strand){order.items[i], edge, new_class(&s->faces)});
        } else if (place_of(s, order.items[i]) != i) {
            (void)fail_to_follow(s);
        }
    }
    if (order.count != s->line.count) (void)fail_to_follow(s);
    flint_free(order.items);
}

static void pass_stop(sweeper *s, const event *events, size_t count) {
    bool has_beginning = false;
    pass_vertices(s, events, count);
    for (const event *e = events; e < events + count; e++) {
        if (is_tangent(e) && !e->begins) end_branches(s, e);
        if (is_tangent(e) && e->begins) shift_ranks(s, e->branches[0], 2);
        has_beginning = has_beginning || (is_tangent(e) && e->begins);
    }
    if (has_beginning || events->stop + 1 == s->plan->stop_count)
        begin_branches(s, events->stop + 1);
}

void hcc_sweep(topology *out, ring *r, const schedule *plan) {
    sweeper s = {.algebra = r, .plan = plan, .out = out};
    const event *events = plan->events.items;
    (void)new_class(&s.faces);
    begin_branches(&s, 0);
    for (size_t first = 0, end = 0; first < plan->events.count && hcc_ok(r); first = end) {
        while (end < plan->events.count && events[end].stop == events[first].stop) end++;
        pass_stop(&s, events + first, end - first);
    }
    out->edge_count = s.edges.count;
    out->face_count = s.faces.count;
    flint_free(s.line.items);
    flint_free(s.edges.parents.items);
    flint_free(s.faces.parents.items);
}

void hcc_topology_clear(topology *t) {
    for (size_t i = 0; i < t->vertices.count; i++) flint_free(t->vertices.items[i].items);
    flint_free(t->vertices.items);
}
