/* Shares the signals of processor faults between Java and the program. */
#ifndef KAREZ_SIGNALS_H
#define KAREZ_SIGNALS_H

/*
 * To be called just before the Java under a home is started. Returns nonzero if the library now handles these signals,
 * in which case Java must be told to install no handlers of its own.
 */
int karez_share_signals(const char *java_home);

/* Gives the signals back to the program, because Java did not start. */
void karez_release_signals(void);

/*
 * To be called before Java code runs: puts Java back in front of a handler that the program has installed since. Each
 * signal costs a system call, so unless "all" is set, the others are checked only if SIGSEGV's handler has changed.
 */
void karez_check_signals(int all);

#endif
