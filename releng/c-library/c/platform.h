/* What differs between Windows and the systems that have POSIX threads. */
#ifndef KAREZ_PLATFORM_H
#define KAREZ_PLATFORM_H

#include <stddef.h>

#define KAREZ_PATH 4096

#ifdef _WIN32
#include <windows.h>
typedef CRITICAL_SECTION Lock;
#define THREAD_LOCAL __declspec(thread)
#else
#include <pthread.h>
typedef pthread_mutex_t Lock;
#define THREAD_LOCAL _Thread_local
#endif

/* A thread may take a lock that it holds. */
void karez_lock_init(Lock *lock);
void karez_lock_destroy(Lock *lock);
void karez_lock(Lock *lock);
void karez_unlock(Lock *lock);

/* Calls a function the first time only; other threads wait for it. */
void karez_once(void (*first)(void));

/* Has a function called when the present thread ends. */
void karez_at_thread_exit(void (*last)(void));

/* Has a function called in the child of a fork. */
void karez_after_fork(void (*child)(void));

/* These return zero on failure. A path has room for KAREZ_PATH bytes. */
int karez_own_path(char *path);
int karez_working_folder(char *path);
int karez_real_path(const char *name, char *path);

/* A function of the JVM library under a Java home or, for NULL, of one that is loaded already. */
void *karez_jvm_symbol(const char *home, const char *name);

/* Calls a function with the path of each entry of a folder. */
void karez_each_in(const char *folder, void (*visit)(const char *path));

/* Runs a function that starts Java with a locale that can spell any file's name, and restores the program's own. */
void karez_in_unicode_locale(void (*start)(void));

#endif
