/* Short-lived threads, each with projects of its own, must get what one thread gets. Arguments: a model. */
#include <locale.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "epanet2_2.h"

#define THREADS 8
#define CHECK(condition) \
    if (!(condition)) return fprintf(stderr, "Line %d: %s\n", __LINE__, #condition), 1

typedef struct {
    const char *model;
    double multiplier, sum;
    int lines;
} Work;

static void count_line(void *work, void *project, const char *line) {
    ((Work *)work)->lines += project && line;
}

static void *solve(void *argument) {
    Work *work = argument;
    EN_Project project;
    long time, step;
    double pressure;
    EN_createproject(&project);
    EN_setreportcallback(project, count_line);
    EN_setreportcallbackuserdata(project, work);
    EN_open(project, work->model, "", "");
    EN_setoption(project, EN_DEMANDMULT, work->multiplier);
    EN_openH(project);
    EN_initH(project, EN_NOSAVE);
    do {
        EN_runH(project, &time);
        for (int node = 1; EN_getnodevalue(project, node, EN_PRESSURE, &pressure) == 0; node++) work->sum += pressure;
        EN_nextH(project, &step);
    } while (step > 0);
    EN_deleteproject(project);
    return NULL;
}

static int larger_than_the_first_frame(EN_Project project) {
    static double x[3000], y[3000], back[2][3000];
    char id[EN_MAXID + 1];
    int count;
    for (int i = 0; i < 3000; i++) x[i] = i, y[i] = -i;
    CHECK(EN_setcurve(project, 4, x, y, 3000) == 0);
    CHECK(EN_getcurve(project, 4, id, &count, back[0], back[1]) == 0);
    CHECK(count == 3000 && back[0][2999] == 2999 && back[1][2999] == -2999);
    return 0;
}

static int a_change_is_seen_after_many_reads(EN_Project project) {
    double value;
    for (int i = 0; i < 50; i++) CHECK(EN_getlinkvalue(project, 2, EN_DIAMETER, &value) == 0 && value == 250);
    CHECK(EN_getlinkvalue(project, 15, EN_DIAMETER, &value) == 204);
    CHECK(EN_setlinkvalue(project, 2, EN_DIAMETER, 275) == 0);
    CHECK(EN_getlinkvalue(project, 2, EN_DIAMETER, &value) == 0 && value == 275);
    for (int i = 0; i < 50; i++) CHECK(EN_getnodevalue(project, 1 + i % 2, EN_SOURCEQUAL, &value) == (i % 2 ? 0 : 240));
    return 0;
}

int main(int count, char **arguments) {
    CHECK(count == 2);
    for (int round = 0; round < 4; round++) {
        pthread_t threads[THREADS];
        Work together[THREADS];
        for (int i = 0; i < THREADS; i++) {
            together[i] = (Work){arguments[1], 0.5 + 0.1 * i, 0, 0};
            pthread_create(&threads[i], NULL, solve, &together[i]);
        }
        for (int i = 0; i < THREADS; i++) {
            Work alone = {arguments[1], 0.5 + 0.1 * i, 0, 0};
            pthread_join(threads[i], NULL);
            solve(&alone);
            CHECK(alone.sum > 1000 && together[i].sum == alone.sum && together[i].lines == alone.lines);
            CHECK(alone.lines > 20 && (i == 0 || alone.sum != together[i - 1].sum));
        }
    }
    CHECK(strcmp(setlocale(LC_ALL, NULL), "C") == 0);

    EN_Project project;
    int version, status;
    CHECK(EN_getversion(&version) == 0 && version == 20305 && EN_solveH(NULL) == 102);
    CHECK(EN_createproject(&project) == 0 && mkdir("管网", 0700) == 0 && chdir("管网") == 0);
    CHECK(EN_open(project, arguments[1], "报告.rpt", "") == 0 && access("报告.rpt", F_OK) == 0);
    CHECK(!larger_than_the_first_frame(project) && !a_change_is_seen_after_many_reads(project));
    if (fork() == 0) _exit(EN_solveH(project));
    CHECK(wait(&status) > 0 && WEXITSTATUS(status) == 101);
    return EN_deleteproject(project);
}
