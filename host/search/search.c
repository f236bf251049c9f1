/* The device works in rounds. The first has one small tile for each choice of pieces and records
 * the best of each, to start the climbs. Later ones record only what lies outside the hull reached
 * so far. Rounds depend on the case alone, so results do not depend on how launches are cut. */
#include "search/search.h"

#include "common/clock.h"
#include "search/cell_grid.h"
#include "search/grid.h"
#include "search/hull.h"
#include "search/pieces.h"
#include "search/sides.h"
#include "search/strata.h"
#include "search/tiling.h"

#include <stdlib.h>

enum { HOST_DRAWS = 64, LEAST_TILES = 8 };

/* A second round of the default size catches a missed side early. Later ones are as long as 32-bit
 * indices allow. */
static const uint64_t SECOND_ROUND_SAMPLES = UINT64_C(1) << 24;
static const uint64_t LONGEST_ROUND_SAMPLES = UINT64_C(1) << 31;

typedef struct {
    survey survey;
    sampler *device;
    cell_grid grid; /* for rings */
    uint64_t wanted;
    double deadline;
    search_result *out;
    const progress_hook *progress;
    device_record *records;
    failure *why;
} searcher;

/* The device's first round gives better starts than the host's draws, where it can see. */
static bool survey_on_host(survey *s) {
    bool skims_origin = false;
    for (size_t i = 0; i < s->plan->operand_count; i++)
        skims_origin = skims_origin || domain_skims_origin(&s->plan->domains[i]);
    if (!survey_add_landmarks(s) || (skims_origin && !survey_draw(s, HOST_DRAWS, true)))
        return false;
    pool_span starts = survey_since(s, 0);
    if (!survey_draw(s, HOST_DRAWS, false)) return false;
    if (starts.end == 0) starts = survey_since(s, 0);
    if (s->enclosure.kind == HC_POLYARC) return explore_pieces(s);
    if (!refit_sides(s, true)) return false;
    for (size_t side = 0; side < 4; side++) {
        if (!explore_side(s, side, starts)) return false;
    }
    return refit_sides(s, false);
}

static void size_round(sampler_round *round, const searcher *r) {
    const tile_program *program = round->program;
    const uint64_t longest =
        round->address.round == 1 ? SECOND_ROUND_SAMPLES : LONGEST_ROUND_SAMPLES;
    const uint64_t left = r->wanted > r->out->samples ? r->wanted - r->out->samples : 0;
    const uint64_t samples = left < longest ? left : longest;
    uint32_t edge = round->address.round == 0 ? STRIP_ROWS : largest_tile_edge(program);
    while (edge > STRIP_ROWS && (uint64_t)edge * edge * LEAST_TILES > samples) edge /= 2;
    round->tile_rows = edge;
    round->tile_columns = program->has_one_column ? 1 : edge;
    const uint64_t tile_samples = (uint64_t)round->tile_rows * round->tile_columns;
    const uint32_t piece_choices = r->survey.plan->rank_count == 2 ? 16 : 64;
    round->tile_count = round->address.round == 0
                            ? piece_choices
                            : (uint32_t)((samples + tile_samples - 1) / tile_samples);
}

typedef struct {
    float value;
    uint32_t row, column;
} recorded_sample;

static int highest_first(const void *a, const void *b) {
    const recorded_sample *left = a;
    const recorded_sample *right = b;
    if (left->value != right->value) return left->value > right->value ? -1 : 1;
    return left->row < right->row ? -1 : 1;
}

/* Rebuilds the best recorded samples of one gauge on the host, and climbs from them. */
static bool follow_records(searcher *r, const tiling *tiles, const sampler_round *round,
                           size_t gauge) {
    survey *s = &r->survey;
    recorded_sample samples[RECORD_COUNT];
    size_t count = 0;
    for (size_t i = 0; i < round_record_count(round); i++) {
        const device_record *record = &r->records[i];
        if (record->values[gauge] > round->gauges.limits[gauge])
            samples[count++] = (recorded_sample){record->values[gauge], record->rows[gauge],
                                                 record->columns[gauge]};
    }
    qsort(samples, count, sizeof *samples, highest_first);
    const size_t first = s->samples.count;
    for (size_t i = 0; i < count && i < 2 * s->start_count; i++) {
        tiling_sites(s->scratch, tiles, s->plan, round->address, samples[i].row, samples[i].column);
        if (!survey_add(s, s->scratch)) return false;
    }
    return count == 0 || explore_side(s, gauge, survey_since(s, first));
}

static bool run_round(searcher *r, uint32_t number) {
    survey *s = &r->survey;
    const gauge_setting setting = r->grid.cells.words ? r->grid.setting : gauges_for(s, number > 0);
    const size_t count_before = s->samples.count;
    tiling tiles;
    sampler_round round = {.program = &tiles.program,
                           .address = s->address,
                           .grid = r->grid.cells.words ? &r->grid.cells : NULL,
                           .gauges = setting.gauges,
                           .deadline = r->deadline};
    round.address.round = number;
    bool ok = tiling_build(&tiles, s->plan, setting.factor, setting.offset, r->why);
    if (ok) size_round(&round, r);
    const uint64_t samples = (uint64_t)round.tile_count * round.tile_rows * round.tile_columns;
    const progress_hook progress =
        progress_part(r->progress, (double)r->out->samples / (double)r->wanted,
                      (double)samples / (double)r->wanted);
    ok = ok && sampler_run(r->device, &round, r->records, &progress, r->why);
    for (size_t gauge = 0; ok && gauge < GAUGE_COUNT; gauge++)
        ok = follow_records(r, &tiles, &round, gauge);
    for (size_t i = 0; ok && i < round_record_count(&round); i++)
        r->out->undefined += r->records[i].undefined;
    r->out->samples += (uint64_t)round.tile_count * round.tile_rows * round.tile_columns;
    r->out->is_cut_short = r->out->samples < r->wanted && clock_has_passed(r->deadline);
    r->out->draws += (uint64_t)round.tile_count *
                     (round.tile_rows + (tiles.program.has_one_column ? 0 : round.tile_columns));
    tiling_free(&tiles);
    return ok && (s->samples.count == count_before || refit_sides(s, false));
}

static bool sample_and_climb(searcher *r) {
    survey *s = &r->survey;
    bool ok = s->enclosure.kind == HC_PLANE || survey_on_host(s);
    ok = ok && (s->enclosure.kind != HC_POLYARC || cell_grid_build(&r->grid, s, r->wanted));
    for (uint32_t round = 0; ok && r->out->samples < r->wanted && !r->out->is_cut_short; round++)
        ok = run_round(r, round);
    return ok && survey_deepen(s);
}

static bool sample_grid(searcher *r, uint64_t steps) {
    grid_counts counts = {r->wanted, 0};
    const bool ok = survey_grid(&counts, &r->survey, steps, r->progress);
    r->out->samples = counts.samples;
    r->out->undefined = counts.undefined;
    return ok;
}

static bool search_plan(searcher *r, const case_spec *spec) {
    survey *s = &r->survey;
    search_result *out = r->out;
    s->climber.stands_still = spec->strategy == SEARCH_STRATA;
    if (!(spec->grid || spec->strategy == SEARCH_UNIFORM ? sample_grid(r, spec->grid)
                                                         : sample_and_climb(r)) ||
        !fit_sampled_hull(&out->hull, &out->has_hull, s))
        return false;
    if (!spec->grid && !spec->skips_tightness && !measure_tightness(&out->figures, s)) return false;
    out->undecided = s->found.undecided;
    out->ruling = s->found.ruling;
    judgement_init(&s->found.ruling);
    if (is_escape(out->ruling.outcome)) {
        out->witness = s->found.witness;
        s->found.witness = NULL;
    }
    return true;
}

bool search(search_result *out, sampler *device, const case_spec *spec, const hc_shape *enclosed_by,
            const progress_hook *progress, failure *why) {
    *out = (search_result){.figures = NO_TIGHTNESS, .operand_count = spec->problem.operand_count};
    const judge court = judge_for(&spec->problem, enclosed_by, spec->tolerance);
    searcher r = {.device = device,
                  .wanted = spec->samples,
                  .deadline = spec->deadline,
                  .out = out,
                  .progress = progress,
                  .records = malloc(RECORD_COUNT * sizeof(device_record)),
                  .why = why};
    plan p;
    bool ok = plan_build(&p, &spec->problem, court.highest_precision, why) &&
              (r.records || fail_memory(why));
    if (ok) {
        ok = survey_init(&r.survey, &p, court, address_of(spec->seed, spec->id), why) &&
             search_plan(&r, spec);
        survey_free(&r.survey);
    }
    plan_free(&p);
    free(r.records);
    cell_grid_free(&r.grid);
    return ok;
}

void search_result_free(search_result *result) {
    operand_points_free(result->witness, result->operand_count);
    judgement_clear(&result->ruling);
}
