/* The lowest dose at a source, in steps of 0.1 mg/L, that keeps a residual at all junctions after a start-up time. */
#include <stdio.h>
#include <stdlib.h>

#include "epanet2_2.h"

#define HIGHEST_TENTHS 40

static int keeps_residual(EN_Project project, double residual, long after) {
    int nodes, tanks, kept = 1;
    long time, step;
    EN_getcount(project, EN_NODECOUNT, &nodes);
    EN_getcount(project, EN_TANKCOUNT, &tanks);
    EN_initQ(project, EN_NOSAVE);
    do {
        EN_runQ(project, &time);
        for (int junction = 1; junction <= nodes - tanks && time > after; junction++) {
            double chlorine;
            EN_getnodevalue(project, junction, EN_QUALITY, &chlorine);
            kept &= chlorine >= residual;
        }
        EN_nextQ(project, &step);
    } while (kept && step > 0);
    return kept;
}

int main(int count, char **arguments) {
    if (count != 5) return fprintf(stderr, "Usage: chlorine MODEL.inp SOURCE RESIDUAL START_UP_HOURS\n"), 2;
    EN_Project project;
    int source = 0, tenths = 0, found = 0;
    int code = EN_createproject(&project);
    if (code < 100) code = EN_open(project, arguments[1], "chlorine.rpt", "");
    if (code < 100) code = EN_getnodeindex(project, arguments[2], &source);
    /* The hydraulics are solved once, for all doses. */
    if (code < 100) code = EN_solveH(project);
    if (code < 100) code = EN_setqualtype(project, EN_CHEM, "Chlorine", "mg/L", "");
    if (code < 100) code = EN_openQ(project);
    while (code < 100 && !found && tenths < HIGHEST_TENTHS) {
        EN_setnodevalue(project, source, EN_SOURCEQUAL, ++tenths / 10.0);
        found = keeps_residual(project, atof(arguments[3]), 3600 * atol(arguments[4]));
    }
    EN_deleteproject(project);
    if (code > 100) return fprintf(stderr, "Error %d; see chlorine.rpt\n", code), 1;
    printf(found ? "%.1f mg/L\n" : "More than %.1f mg/L\n", tenths / 10.0);
    return 0;
}
