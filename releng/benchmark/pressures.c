/* Reads every node's pressure at every step, one call each. Prints the seconds of each round, opening included. */
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "epanet2.h"

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

int main(int count, char **arguments) {
    for (int round = 0; count == 3 && round < atoi(arguments[2]); round++) {
        double start = now(), sum = 0;
        int nodes;
        long time, step;
        if (ENopen(arguments[1], "/dev/null", "") > 100) return 1;
        double opened = now();
        ENgetcount(EN_NODECOUNT, &nodes);
        ENopenH();
        ENinitH(EN_NOSAVE);
        do {
            if (ENrunH(&time) > 100) return 1;
            for (int node = 1; node <= nodes; node++) {
                float pressure;
                ENgetnodevalue(node, EN_PRESSURE, &pressure);
                sum += pressure;
            }
            ENnextH(&step);
        } while (step > 0);
        ENcloseH();
        ENclose();
        printf("opening %.3f s, loop %.3f s, sum of pressures %.6g\n", opened - start, now() - opened, sum);
    }
    return count == 3 ? 0 : 2;
}
