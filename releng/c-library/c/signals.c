/*
 * Java causes faults on purpose, and recovers from them in its signal handler:
 *
 *   SIGSEGV  null checks, stopping compiled code for the garbage collector, stack overflow, probes of memory
 *   SIGBUS   the same on macOS; a mapped file that has shrunk
 *   SIGFPE   integer division by zero
 *   SIGILL   entering compiled code that has been discarded, on ARM
 *
 * No option turns all of these off, so a handler of the program's must never see them. The library therefore installs
 * a relay, which offers each fault to Java and passes any other to the program's handler. Each of the program's
 * handlers gets a relay of its own. When the program saves a relay and later restores it or calls it, the relay
 * still stands for the handler that was in force then.
 */
#ifndef _WIN32
#define _GNU_SOURCE
#endif
#include "signals.h"

#include "platform.h"

#ifdef _WIN32

/* Windows has structured exceptions instead, which reach Java before any handler of the program's signals. */
int karez_share_signals(const char *java_home) {
    (void)java_home;
    return 0;
}

void karez_release_signals(void) {}

void karez_check_signals(int all) { (void)all; }

#else

#include <dlfcn.h>
#include <signal.h>

#ifdef __APPLE__
#define JAVA_HANDLER "JVM_handle_bsd_signal"
#else
#define JAVA_HANDLER "JVM_handle_linux_signal"
#endif

#define SIGNALS 4
#define RELAYS 16

typedef void (*Handler)(int number, siginfo_t *info, void *context);
/* Returns nonzero if the fault was Java's own. */
typedef int (*JavaHandler)(int number, siginfo_t *info, void *context, int abort_if_unrecognised);

static const int numbers[SIGNALS] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};
static JavaHandler volatile java_handler;
static pthread_mutex_t installing = PTHREAD_MUTEX_INITIALIZER;
/* The program's action for each signal and relay, and how many actions have been stored for each signal. */
static struct sigaction actions[SIGNALS][RELAYS];
static unsigned stored[SIGNALS];

static void restore_default(int number) {
    struct sigaction standard = {.sa_handler = SIG_DFL};
    sigemptyset(&standard.sa_mask);
    sigaction(number, &standard, NULL);
}

/* Does what the system would have done with the program's action. */
static void pass_on(const struct sigaction *action, int number, siginfo_t *info, void *context) {
    int sent = info->si_code == SI_USER || info->si_code == SI_QUEUE || info->si_code <= 0;
    if (action->sa_handler == SIG_IGN && sent) return;
    if (action->sa_handler == SIG_DFL || action->sa_handler == SIG_IGN) {
        /* A real fault happens again on return, so a core dump shows its true place. */
        restore_default(number);
        if (sent) raise(number);
        return;
    }
    if (action->sa_flags & SA_RESETHAND) restore_default(number);
    if (action->sa_flags & SA_SIGINFO) {
        action->sa_sigaction(number, info, context);
    } else {
        action->sa_handler(number);
    }
}

static void relay(int slot, int number, siginfo_t *info, void *context) {
    JavaHandler java = java_handler;
    sigset_t blocked;
    /* Java's handler unblocks these signals, but the program's expects the mask that it asked for. */
    pthread_sigmask(SIG_BLOCK, NULL, &blocked);
    if (java && java(number, info, context, 0)) return;
    pthread_sigmask(SIG_SETMASK, &blocked, NULL);
    for (int which = 0; which < SIGNALS; which++) {
        if (numbers[which] == number) pass_on(&actions[which][slot], number, info, context);
    }
}

#define EACH_RELAY(DO) \
    DO(0) DO(1) DO(2) DO(3) DO(4) DO(5) DO(6) DO(7) DO(8) DO(9) DO(10) DO(11) DO(12) DO(13) DO(14) DO(15)
#define DEFINE_RELAY(slot) \
    static void relay_##slot(int number, siginfo_t *info, void *context) { relay(slot, number, info, context); }
#define NAME_RELAY(slot) relay_##slot,
EACH_RELAY(DEFINE_RELAY)
static const Handler relays[RELAYS] = {EACH_RELAY(NAME_RELAY)};

/* -1 if the action is not a relay. */
static int slot_of(const struct sigaction *action) {
    for (int slot = 0; slot < RELAYS; slot++) {
        if (action->sa_sigaction == relays[slot]) return slot;
    }
    return -1;
}

/* The slot that holds an action of the program's. Once all are taken they are reused in turn, except the first. */
static int store(int which, const struct sigaction *action) {
    const struct sigaction *known = actions[which];
    unsigned slot = 0;
    while (slot < stored[which] && slot < RELAYS &&
           (known[slot].sa_handler != action->sa_handler || known[slot].sa_flags != action->sa_flags)) {
        slot++;
    }
    if (slot == RELAYS) {
        slot = 1 + stored[which]++ % (RELAYS - 1);
    } else if (slot == stored[which]) {
        stored[which]++;
    }
    actions[which][slot] = *action;
    return (int)slot;
}

/* A relay that the program has restored with signal() lacks SA_SIGINFO, and is installed again. */
static int is_relayed(int which, struct sigaction *current) {
    return sigaction(numbers[which], NULL, current) != 0 || (slot_of(current) >= 0 && current->sa_flags & SA_SIGINFO);
}

/* Returns nonzero if the program had changed the signal's action. */
static int check(int which) {
    struct sigaction action;
    if (is_relayed(which, &action)) return 0;
    pthread_mutex_lock(&installing);
    if (!is_relayed(which, &action)) {
        int slot = slot_of(&action) >= 0 ? slot_of(&action) : store(which, &action);
        /* The relay keeps the program's mask and its choice of stack. */
        action = actions[which][slot];
        action.sa_sigaction = relays[slot];
        action.sa_flags = (action.sa_flags | SA_SIGINFO) & ~SA_RESETHAND;
        sigaction(numbers[which], &action, NULL);
    }
    pthread_mutex_unlock(&installing);
    return 1;
}

void karez_check_signals(int all) {
    if (java_handler && (check(0) || all)) {
        for (int which = 1; which < SIGNALS; which++) check(which);
    }
}

int karez_share_signals(const char *java_home) {
    /* Where Java's libjsig is preloaded, it intercepts the program's handlers and chains them itself. */
    if (dlsym(RTLD_DEFAULT, "JVM_begin_signal_setting")) return 0;
    java_handler = (JavaHandler)karez_jvm_symbol(java_home, JAVA_HANDLER);
    karez_check_signals(1);
    return java_handler != NULL;
}

void karez_release_signals(void) {
    java_handler = NULL;
    for (int which = 0; which < SIGNALS; which++) {
        struct sigaction current;
        if (sigaction(numbers[which], NULL, &current) == 0 && slot_of(&current) >= 0) {
            sigaction(numbers[which], &actions[which][slot_of(&current)], NULL);
        }
    }
}

#endif
