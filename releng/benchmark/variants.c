/* EPANET's side of the benchmark of variants: a loop on its toolkit, with the project kept open.
 * Arguments: the network, the duration in seconds, and the number of variants.
 * It prints the nanoseconds of the loop, and the mean over the variants of their last lowest pressure. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "epanet2_2.h"

/* From 0.8 to 1.2; the same as in Variants.java. */
static double factor(int variant, int junction) {
    uint32_t mixed = ((uint32_t)variant * 40503u + (uint32_t)junction) * 2654435761u;
    return 0.8 + 0.4 * (mixed >> 8) / (1 << 24);
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1e9 + time.tv_nsec;
}

struct category {
    int junction, number;
    double base;
};

int main(int count, char **arguments) {
    EN_Project project;
    int nodes, tanks, categories = 0;
    EN_createproject(&project);
    if (count != 4 || EN_open(project, arguments[1], "/dev/null", "") > 100) return 1;
    EN_setreport(project, "STATUS NO");
    EN_setreport(project, "MESSAGES NO");
    EN_settimeparam(project, EN_DURATION, atol(arguments[2]));
    EN_getcount(project, EN_NODECOUNT, &nodes);
    EN_getcount(project, EN_TANKCOUNT, &tanks);
    struct category *all = NULL;
    for (int junction = 1; junction <= nodes - tanks; junction++) {
        int own;
        EN_getnumdemands(project, junction, &own);
        all = realloc(all, (categories + own + 1) * sizeof *all);
        for (int number = 1; number <= own; number++) {
            all[categories] = (struct category){junction, number, 0};
            EN_getbasedemand(project, junction, number, &all[categories].base);
            categories += all[categories].base != 0;
        }
    }
    int variants = atoi(arguments[3]);
    double sum = 0, start = now();
    EN_openH(project);
    for (int variant = 0; variant < variants; variant++) {
        long time, step;
        double lowest = 1e30, pressure;
        for (int i = 0; i < categories; i++) {
            EN_setbasedemand(project, all[i].junction, all[i].number, all[i].base * factor(variant, all[i].junction - 1));
        }
        EN_initH(project, EN_NOSAVE);
        do {
            if (EN_runH(project, &time) > 100) return 1;
            EN_nextH(project, &step);
        } while (step > 0);
        for (int junction = 1; junction <= nodes - tanks; junction++) {
            EN_getnodevalue(project, junction, EN_PRESSURE, &pressure);
            lowest = pressure < lowest ? pressure : lowest;
        }
        sum += lowest;
    }
    printf("%.0f %.6f\n", now() - start, sum / variants);
    free(all);
    return EN_deleteproject(project);
}
