#ifndef _WIN32
#define _GNU_SOURCE
#endif
#include "platform.h"

#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void (*thread_exit)(void);

#ifdef _WIN32

void karez_lock_init(Lock *lock) { InitializeCriticalSection(lock); }
void karez_lock_destroy(Lock *lock) { DeleteCriticalSection(lock); }
void karez_lock(Lock *lock) { EnterCriticalSection(lock); }
void karez_unlock(Lock *lock) { LeaveCriticalSection(lock); }

static DWORD exit_key;

static void WINAPI thread_ended(void *value) {
    if (value) thread_exit();
}

static BOOL CALLBACK run_first(PINIT_ONCE once, void *first, void **context) {
    (void)once;
    (void)context;
    exit_key = FlsAlloc(thread_ended);
    (*(void (**)(void))first)();
    return TRUE;
}

void karez_once(void (*first)(void)) {
    static INIT_ONCE once = INIT_ONCE_STATIC_INIT;
    InitOnceExecuteOnce(&once, run_first, &first, NULL);
}

void karez_at_thread_exit(void (*last)(void)) {
    thread_exit = last;
    FlsSetValue(exit_key, &exit_key);
}

void karez_after_fork(void (*child)(void)) { (void)child; }

int karez_own_path(char *path) {
    HMODULE module;
    DWORD flags = GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN;
    return GetModuleHandleExA(flags, (LPCSTR)&exit_key, &module) && GetModuleFileNameA(module, path, KAREZ_PATH);
}

int karez_working_folder(char *path) { return GetCurrentDirectoryA(KAREZ_PATH, path) != 0; }

int karez_real_path(const char *name, char *path) {
    return GetFileAttributesA(name) != INVALID_FILE_ATTRIBUTES && GetFullPathNameA(name, KAREZ_PATH, path, NULL);
}

void *karez_jvm_symbol(const char *home, const char *name) {
    char path[KAREZ_PATH + 32];
    HMODULE jvm = GetModuleHandleA("jvm.dll");
    if (home) {
        snprintf(path, sizeof path, "%s\\bin", home);
        SetDllDirectoryA(path);
        snprintf(path, sizeof path, "%s\\bin\\server\\jvm.dll", home);
        jvm = LoadLibraryA(path);
        SetDllDirectoryA(NULL);
    }
    return jvm ? (void *)GetProcAddress(jvm, name) : NULL;
}

void karez_each_in(const char *folder, void (*visit)(const char *path)) {
    char path[KAREZ_PATH];
    WIN32_FIND_DATAA entry;
    snprintf(path, sizeof path, "%s\\*", folder);
    HANDLE search = FindFirstFileA(path, &entry);
    if (search == INVALID_HANDLE_VALUE) return;
    do {
        snprintf(path, sizeof path, "%s\\%s", folder, entry.cFileName);
        visit(path);
    } while (FindNextFileA(search, &entry));
    FindClose(search);
}

void karez_in_unicode_locale(void (*start)(void)) { start(); }

#else

#include <dirent.h>
#include <dlfcn.h>
#include <unistd.h>

void karez_lock_init(Lock *lock) {
    pthread_mutexattr_t recursive;
    pthread_mutexattr_init(&recursive);
    pthread_mutexattr_settype(&recursive, PTHREAD_MUTEX_RECURSIVE);
    pthread_mutex_init(lock, &recursive);
    pthread_mutexattr_destroy(&recursive);
}

void karez_lock_destroy(Lock *lock) { pthread_mutex_destroy(lock); }
void karez_lock(Lock *lock) { pthread_mutex_lock(lock); }
void karez_unlock(Lock *lock) { pthread_mutex_unlock(lock); }

static pthread_key_t exit_key;
static void (*first_function)(void);

static void thread_ended(void *value) {
    (void)value;
    thread_exit();
}

static void run_first(void) {
    pthread_key_create(&exit_key, thread_ended);
    first_function();
}

void karez_once(void (*first)(void)) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    first_function = first;
    pthread_once(&once, run_first);
}

void karez_at_thread_exit(void (*last)(void)) {
    thread_exit = last;
    pthread_setspecific(exit_key, &exit_key);
}

void karez_after_fork(void (*child)(void)) { pthread_atfork(NULL, NULL, child); }

static char loaded_from[KAREZ_PATH];

/* At once, as the name may be relative to a working folder that the program later leaves. */
__attribute__((constructor)) static void note_own_path(void) {
    Dl_info library;
    if (!dladdr(loaded_from, &library) || !realpath(library.dli_fname, loaded_from)) loaded_from[0] = 0;
}

int karez_own_path(char *path) {
    strcpy(path, loaded_from);
    /* Java cannot be started twice, so the library has to stay even if the program unloads it. */
    return path[0] && dlopen(path, RTLD_NOW | RTLD_NODELETE) != NULL;
}

int karez_working_folder(char *path) { return getcwd(path, KAREZ_PATH) != NULL; }

int karez_real_path(const char *name, char *path) { return realpath(name, path) != NULL; }

void *karez_jvm_symbol(const char *home, const char *name) {
#ifdef __APPLE__
    const char *file = "libjvm.dylib";
#else
    const char *file = "libjvm.so";
#endif
    char path[KAREZ_PATH + 32];
    if (home) snprintf(path, sizeof path, "%s/lib/server/%s", home, file);
    void *jvm = home ? dlopen(path, RTLD_NOW | RTLD_GLOBAL) : dlopen(file, RTLD_NOW | RTLD_NOLOAD);
    return jvm ? dlsym(jvm, name) : NULL;
}

void karez_each_in(const char *folder, void (*visit)(const char *path)) {
    DIR *entries = opendir(folder);
    if (!entries) return;
    for (struct dirent *entry = readdir(entries); entry; entry = readdir(entries)) {
        char path[KAREZ_PATH + 260];
        snprintf(path, sizeof path, "%s/%s", folder, entry->d_name);
        visit(path);
    }
    closedir(entries);
}

void karez_in_unicode_locale(void (*start)(void)) {
    char *own = strdup(setlocale(LC_ALL, NULL));
    char *all = getenv("LC_ALL") ? strdup(getenv("LC_ALL")) : NULL;
    const char *users = setlocale(LC_ALL, "");
    int plain = !users || strcmp(users, "C") == 0 || strcmp(users, "POSIX") == 0;
    if (plain) setenv("LC_ALL", "C.UTF-8", 1);
    start();
    if (plain && all) setenv("LC_ALL", all, 1);
    if (plain && !all) unsetenv("LC_ALL");
    if (own) setlocale(LC_ALL, own);
    free(own);
    free(all);
}

#endif
