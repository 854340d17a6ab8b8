/* A hydrant's rating curve: the pressure at a junction for each of several flows drawn there. */
#include <stdio.h>
#include <stdlib.h>

#include "epanet2.h"

int main(int count, char **arguments) {
    if (count < 4) return fprintf(stderr, "Usage: hydrant MODEL.inp JUNCTION FLOW...\n"), 2;
    int hydrant = 0;
    int code = ENopen(arguments[1], "hydrant.rpt", "");
    if (code < 100) code = ENgetnodeindex(arguments[2], &hydrant);
    if (code < 100) code = ENopenH();
    for (int i = 3; i < count && code < 100; i++) {
        long time;
        float flow, pressure;
        ENsetnodevalue(hydrant, EN_BASEDEMAND, strtof(arguments[i], NULL));
        ENinitH(EN_NOSAVE);
        code = ENrunH(&time);
        ENgetnodevalue(hydrant, EN_DEMAND, &flow);
        ENgetnodevalue(hydrant, EN_PRESSURE, &pressure);
        printf("%.0f %.2f\n", flow, pressure);
    }
    ENclose();
    if (code > 100) fprintf(stderr, "Error %d; see hydrant.rpt\n", code);
    return code > 100;
}
