#include "report/json_writer.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

json_node json_start_object(bool *failed) {
    cJSON *item = cJSON_CreateObject();
    *failed = !item;
    return (json_node){item, failed};
}

void json_finish(text *out, json_node root) {
    char *json = *root.failed ? NULL : cJSON_PrintUnformatted(root.item);
    if (json) text_add(out, json);
    out->failed = out->failed || !json;
    cJSON_free(json);
    cJSON_Delete(root.item);
}

static json_node add(json_node parent, const char *key, cJSON *item) {
    if (key ? cJSON_AddItemToObject(parent.item, key, item)
            : cJSON_AddItemToArray(parent.item, item))
        return (json_node){item, parent.failed};
    cJSON_Delete(item);
    *parent.failed = true;
    return (json_node){NULL, parent.failed};
}

json_node json_add_object(json_node parent, const char *key) {
    return add(parent, key, cJSON_CreateObject());
}
json_node json_add_list(json_node parent, const char *key) {
    return add(parent, key, cJSON_CreateArray());
}
void json_add_raw(json_node parent, const char *key, const char *json) {
    add(parent, key, cJSON_CreateRaw(json));
}
void json_add_bool(json_node parent, const char *key, bool value) {
    add(parent, key, cJSON_CreateBool(value));
}
void json_add_string(json_node parent, const char *key, const char *value) {
    add(parent, key, value ? cJSON_CreateString(value) : cJSON_CreateNull());
}

void json_add_count(json_node parent, const char *key, uint64_t value) {
    char digits[24];
    (void)snprintf(digits, sizeof digits, "%" PRIu64, value);
    json_add_raw(parent, key, digits);
}

void json_add_hash(json_node parent, const char *key, uint64_t hash) {
    char digits[24];
    (void)snprintf(digits, sizeof digits, "%016" PRIx64, hash);
    json_add_string(parent, key, digits);
}

void json_add_copy(json_node parent, const char *key, const cJSON *item) {
    add(parent, key, cJSON_Duplicate(item, true));
}

void json_add_text(json_node parent, const char *key, text *value) {
    json_add_string(parent, key, text_string(value));
    *parent.failed = *parent.failed || value->failed;
    text_free(value);
}

void json_add_number(json_node parent, const char *key, double value) {
    const number_text number = format_number(value);
    (isfinite(value) ? json_add_raw : json_add_string)(parent, key, number.digits);
}

void json_add_pair(json_node parent, const char *key, double first, double second) {
    const json_node pair = json_add_list(parent, key);
    json_add_number(pair, NULL, first);
    json_add_number(pair, NULL, second);
}

void json_add_figure(json_node parent, const char *key, double value) {
    if (isnan(value)) {
        json_add_string(parent, key, NULL);
    } else {
        json_add_number(parent, key, value);
    }
}

void json_add_seconds(json_node parent, const char *key, double seconds) {
    json_add_number(parent, key, round(seconds * 1e6) / 1e6);
}

static void add_family_member(json_node body, const hc_shape *shape) {
    if (shape->kind == HC_BOX) {
        json_add_pair(body, "re", shape->box.re.lo, shape->box.re.hi);
        json_add_pair(body, "im", shape->box.im.lo, shape->box.im.hi);
    } else if (shape->kind == HC_DISK) {
        json_add_pair(body, "center", shape->disk.center.re, shape->disk.center.im);
        json_add_number(body, "radius", shape->disk.radius);
    } else {
        json_add_pair(body, "r", shape->sector.r.lo, shape->sector.r.hi);
        json_add_pair(body, "theta", shape->sector.theta.lo, shape->sector.theta.hi);
    }
}

static void add_rings(json_node list, const hc_shape *shape) {
    const hc_polyarc *rings = &shape->polyarc;
    for (size_t k = 0, i = 0; k < rings->ring_count; k++) {
        const json_node ring = rings->ring_count == 1 ? list : json_add_list(list, NULL);
        for (; i < rings->ring_ends[k]; i++) {
            const json_node vertex = json_add_list(ring, NULL);
            json_add_number(vertex, NULL, rings->vertices[i].re);
            json_add_number(vertex, NULL, rings->vertices[i].im);
            if (shape->kind == HC_POLYARC) json_add_number(vertex, NULL, rings->vertices[i].bulge);
        }
    }
}

void json_add_shape(json_node parent, const char *key, const hc_shape *shape) {
    if (!shape) {
        json_add_string(parent, key, NULL);
        return;
    }
    const json_node object = json_add_object(parent, key);
    const char *name = hc_kind_name(shape->kind);
    switch (shape->kind) {
    case HC_POINT: json_add_pair(object, name, shape->point.re, shape->point.im); break;
    case HC_POLYGON:
    case HC_POLYARC: add_rings(json_add_list(object, name), shape); break;
    case HC_PLANE: json_add_bool(object, name, true); break;
    default: add_family_member(json_add_object(object, name), shape); break;
    }
}

void json_add_problem(json_node parent, const case_spec *spec) {
    json_add_string(parent, "expr", spec->expr_text);
    const json_node operands = json_add_object(parent, "operands");
    for (size_t i = 0; i < spec->problem.operand_count; i++)
        json_add_shape(operands, spec->problem.operands[i].name, &spec->problem.operands[i].shape);
}
