/* Karez as another program's engine: runs a model, and reads the lowest pressure from the binary output file. */
#include <stdint.h>
#include <stdio.h>

#include "epanet2.h"

enum { NODES = 2, TANKS = 3, LINKS = 4, HEADER = 15, EPILOG = 7, PERIODS = 4 };

static void show(char *stage) { fprintf(stderr, "%s\r", stage); }

int main(int count, char **arguments) {
    if (count != 4) return fprintf(stderr, "Usage: embedded MODEL.inp REPORT.rpt RESULTS.out\n"), 2;
    int code = ENepanet(arguments[1], arguments[2], arguments[3], show);
    if (code > 100) {
        char message[EN_MAXMSG + 1];
        ENgeterror(code, message, sizeof message);
        return fprintf(stderr, "%s\n", message), 1;
    }

    int32_t header[HEADER], epilog[EPILOG];
    FILE *results = fopen(arguments[3], "rb");
    if (!results || !fread(header, sizeof header, 1, results)) return 1;
    if (fseek(results, -(long)sizeof epilog, SEEK_END) || !fread(epilog, sizeof epilog, 1, results)) return 1;
    /* A period has four columns for the nodes, of which pressure is the third, and eight for the links. */
    long period = 4L * (4 * header[NODES] + 8 * header[LINKS]);
    float lowest = 1e30f, pressure;
    for (long left = epilog[PERIODS]; left > 0; left--) {
        fseek(results, -(long)sizeof epilog - left * period + 8L * header[NODES], SEEK_END);
        for (int junction = 0; junction < header[NODES] - header[TANKS]; junction++) {
            if (fread(&pressure, sizeof pressure, 1, results) && pressure < lowest) lowest = pressure;
        }
    }
    printf("Lowest pressure in %d periods: %.2f\n", (int)epilog[PERIODS], lowest);
    return fclose(results);
}
