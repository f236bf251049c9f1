/* The devices and the host, in JSON. Each function fills in an object. */
#ifndef HOST_REPORT_HARDWARE_H
#define HOST_REPORT_HARDWARE_H

#include "crew/crew.h"
#include "report/json_writer.h"

void json_describe_device(json_node object, const device_info *device);
void json_describe_crew(json_node top, const crew *workers);
void json_describe_topology(json_node object, const topology *machine);

#endif
