/*
 * Java's faults must never reach the program's signal handlers, and the program's own faults always must, whenever the
 * handlers are installed or restored. It ends with a fault that has no handler. Arguments: a model that causes faults.
 */
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include "epanet2.h"

#define SIGNALS 4
#define CHECK(condition) \
    if (!(condition)) fprintf(stderr, "Line %d: %s\n", __LINE__, #condition), exit(1)

static const int numbers[SIGNALS] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};
static const char *model;
static volatile char *forbidden;
static sigjmp_buf recovery;
static volatile sig_atomic_t expecting;

static void recover(int handler) {
    if (!expecting) _exit(70);
    expecting = 0;
    siglongjmp(recovery, handler);
}

static void first(int number) { recover(number ? 1 : 9); }

static void second(int number, siginfo_t *info, void *context) {
    recover(context && (number != SIGSEGV || info->si_addr == forbidden) ? 2 : 9);
}

static void third(int number) { recover(number ? 3 : 9); }

/* The number of the handler that gets a fault of the program's own. */
static int handler_of(int number) {
    int handler = sigsetjmp(recovery, 1);
    if (handler) return handler;
    expecting = 1;
    if (number == SIGSEGV) *forbidden = 1;
    raise(number);
    return 0;
}

static void solve(void) {
    CHECK(ENopen(model, "a.rpt", "") == 0 && ENsolveH() == 0 && ENclose() == 0);
}

static void solve_and_expect(int handler) {
    solve();
    for (int i = 0; i < SIGNALS; i++) CHECK(handler_of(numbers[i]) == handler);
}

static void install_third(char *message) {
    if (message) signal(SIGSEGV, third);
}

int main(int count, char **arguments) {
    static char stack[1 << 16];
    stack_t alternate = {.ss_sp = stack, .ss_size = sizeof stack};
    struct sigaction action = {.sa_sigaction = second, .sa_flags = SA_SIGINFO | SA_ONSTACK}, saved[SIGNALS];
    struct rlimit no_core = {0, 0};
    CHECK(count == 2 && sigaltstack(&alternate, NULL) == 0 && setrlimit(RLIMIT_CORE, &no_core) == 0);
    model = arguments[1];
    forbidden = mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

    /* Installed before the first call. */
    for (int i = 0; i < SIGNALS; i++) signal(numbers[i], first);
    solve_and_expect(1);

    /* Installed later and then removed, over and over, as a test framework does. */
    for (int round = 0; round < 20; round++) {
        for (int i = 0; i < SIGNALS; i++) sigaction(numbers[i], &action, &saved[i]);
        solve_and_expect(2);
        for (int i = 0; i < SIGNALS; i++) sigaction(numbers[i], &saved[i], NULL);
        solve_and_expect(1);
    }

    /* For one signal alone, and restored with signal(), which forgets the flags. */
    for (int i = 0; i < SIGNALS; i++) {
        void (*old)(int) = signal(numbers[i], third);
        solve();
        CHECK(handler_of(numbers[i]) == 3);
        signal(numbers[i], old);
        solve_and_expect(1);
    }

    /* Installed in the middle of a call, by a callback. */
    CHECK(ENepanet(model, "a.rpt", "", install_third) == 0 && handler_of(SIGSEGV) == 3);

    /* For one fault only. */
    action.sa_flags |= SA_RESETHAND;
    sigaction(SIGSEGV, &action, NULL);
    solve();
    CHECK(handler_of(SIGSEGV) == 2);
    solve();

    puts("Only the last fault is fatal");
    fflush(stdout);
    *forbidden = 1;
    return 1;
}
