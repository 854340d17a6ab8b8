/* Karez's classes are a ZIP archive at the end of this library's own file, so that there is nothing to install. */
#include "jvm.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "jvm-options.h"
#include "platform.h"
#include "signals.h"

#define LEAST_JAVA 21
#define MOST_OPTIONS 64

#ifdef _WIN32
#define PATH_SEPARATOR ';'
#define JAVA_COMMAND "java.exe"
#else
#define PATH_SEPARATOR ':'
#define JAVA_COMMAND "java"
#endif

typedef jint(JNICALL *CreateJvm)(JavaVM **, void **, void *);
typedef jint(JNICALL *ListJvms)(JavaVM **, jsize, jsize *);

static JavaVM *jvm;
static const char *failure;
static char library[KAREZ_PATH];
static char java_home[KAREZ_PATH];
static int java_version;
static THREAD_LOCAL JNIEnv *attached;

static void cut_last_name(char *path) {
    size_t end = strlen(path);
    while (end > 0 && path[end] != '/' && path[end] != '\\') end--;
    path[end] = 0;
}

/* Keeps the newest of the homes that it is shown. */
static void consider(const char *home) {
    char text[KAREZ_PATH + 32];
    if (!home || strlen(home) >= KAREZ_PATH) return;
    snprintf(text, sizeof text, "%s/release", home);
    FILE *release = fopen(text, "r");
    if (!release) return;
    int version = 0;
    while (fgets(text, sizeof text, release) && sscanf(text, "JAVA_VERSION=\"%d", &version) != 1) continue;
    fclose(release);
    if (version >= LEAST_JAVA && version > java_version) {
        java_version = version;
        strcpy(java_home, home);
    }
}

static void consider_bundle(const char *folder) {
    char home[KAREZ_PATH + 32];
    snprintf(home, sizeof home, "%s/Contents/Home", folder);
    consider(home);
    consider(folder);
}

static void consider_commands(void) {
    for (const char *folder = getenv("PATH"); folder && *folder;) {
        const char *end = strchr(folder, PATH_SEPARATOR);
        char command[KAREZ_PATH], real[KAREZ_PATH];
        snprintf(command, sizeof command, "%.*s/%s", (int)(end ? (size_t)(end - folder) : strlen(folder)), folder,
                 JAVA_COMMAND);
        if (karez_real_path(command, real)) {
            cut_last_name(real);
            cut_last_name(real);
            consider(real);
        }
        folder = end ? end + 1 : NULL;
    }
}

/* JAVA_HOME if that will do; else the newest of a runtime beside the library, those on the PATH and the usual ones. */
static void find_java(void) {
    static const char *const folders[] = {"/usr/lib/jvm",
                                          "/usr/java",
                                          "/opt/java",
                                          "/opt",
                                          "/Library/Java/JavaVirtualMachines",
                                          "C:\\Program Files\\Java",
                                          "C:\\Program Files\\Eclipse Adoptium"};
    char beside[KAREZ_PATH + 32];
    consider(getenv("JAVA_HOME"));
    if (java_version) return;
    strcpy(beside, library);
    cut_last_name(beside);
    consider(strcat(beside, "/runtime"));
    consider_commands();
    for (size_t i = 0; i < sizeof folders / sizeof *folders; i++) karez_each_in(folders[i], consider_bundle);
}

static void create(void) {
    static char class_path[KAREZ_PATH + 32];
    snprintf(class_path, sizeof class_path, "-Djava.class.path=%s", library);
    char *fixed[] = {class_path, KAREZ_JVM_OPTIONS};
    JavaVMOption options[MOST_OPTIONS];
    int count = 0;
    memset(options, 0, sizeof options);
    for (size_t i = 0; i < sizeof fixed / sizeof *fixed; i++) options[count++].optionString = fixed[i];
    if (karez_share_signals(java_home)) options[count++].optionString = "-XX:+AllowUserSignalHandlers";
    static char users[KAREZ_PATH];
    snprintf(users, sizeof users, "%s", getenv("KAREZ_JAVA_OPTS") ? getenv("KAREZ_JAVA_OPTS") : "");
    for (char *at = users; *at && count < MOST_OPTIONS; at++) {
        if (*at == ' ') {
            *at = 0;
        } else if (at == users || !at[-1]) {
            options[count++].optionString = at;
        }
    }
    JavaVMInitArgs arguments = {JNI_VERSION_1_8, count, options, JNI_FALSE};
    CreateJvm create_jvm = (CreateJvm)karez_jvm_symbol(java_home, "JNI_CreateJavaVM");
    JNIEnv *env;
    if (!create_jvm || create_jvm(&jvm, (void **)&env, &arguments) != JNI_OK) {
        jvm = NULL;
        karez_release_signals();
        failure = "Java did not start. Check KAREZ_JAVA_OPTS, and that Java is for the same processor as the program.";
        return;
    }
    /* The thread is attached again below, like any other, so that it is detached when it ends. */
    (*jvm)->DetachCurrentThread(jvm);
}

static void detach(void) {
    attached = NULL;
    if (failure) return;
    karez_check_signals(0);
    (*jvm)->DetachCurrentThread(jvm);
}

static JNIEnv *attach(void) {
    JNIEnv *env = NULL;
    if ((*jvm)->GetEnv(jvm, (void **)&env, JNI_VERSION_1_8) == JNI_OK) return env;
    karez_check_signals(0);
    if ((*jvm)->AttachCurrentThreadAsDaemon(jvm, (void **)&env, NULL) != JNI_OK) return NULL;
    karez_at_thread_exit(detach);
    return attached = env;
}

/* In a program that has a JVM of its own: new URLClassLoader({new File(library).toURI().toURL()}, platform). */
static jclass load_as_guest(JNIEnv *env) {
    jclass file = (*env)->FindClass(env, "java/io/File");
    jclass uri = (*env)->FindClass(env, "java/net/URI");
    jclass loader = (*env)->FindClass(env, "java/net/URLClassLoader");
    jmethodID platform = (*env)->GetStaticMethodID(env, loader, "getPlatformClassLoader", "()Ljava/lang/ClassLoader;");
    if (!platform) return NULL;
    jobject place = (*env)->NewObject(env, file, (*env)->GetMethodID(env, file, "<init>", "(Ljava/lang/String;)V"),
                                      (*env)->NewStringUTF(env, library));
    place = (*env)->CallObjectMethod(env, place, (*env)->GetMethodID(env, file, "toURI", "()Ljava/net/URI;"));
    place = (*env)->CallObjectMethod(env, place, (*env)->GetMethodID(env, uri, "toURL", "()Ljava/net/URL;"));
    jobject own = (*env)->NewObject(
        env, loader, (*env)->GetMethodID(env, loader, "<init>", "([Ljava/net/URL;Ljava/lang/ClassLoader;)V"),
        (*env)->NewObjectArray(env, 1, (*env)->FindClass(env, "java/net/URL"), place),
        (*env)->CallStaticObjectMethod(env, loader, platform));
    jmethodID load = (*env)->GetMethodID(env, loader, "loadClass", "(Ljava/lang/String;)Ljava/lang/Class;");
    return (*env)->CallObjectMethod(env, own, load, (*env)->NewStringUTF(env, "org.karez.toolkit.bridge.Bridge"));
}

static void forked(void) {
    failure = "Java does not survive a fork. Fork before the first call, or start new processes "
              "(in Python: multiprocessing.set_start_method(\"spawn\")).";
}

static void start(void) {
    jsize count = 0;
    ListJvms list = (ListJvms)karez_jvm_symbol(NULL, "JNI_GetCreatedJavaVMs");
    int guest = list && list(&jvm, 1, &count) == JNI_OK && count > 0;
    if (!karez_own_path(library)) {
        failure = "The library cannot find its own file. Leave that in place while the program runs.";
    } else if (!guest) {
        find_java();
        if (java_version) {
            karez_in_unicode_locale(create);
        } else {
            failure = "Java 21 or newer is needed, and none was found. Install one, or point JAVA_HOME at it.";
        }
    }
    JNIEnv *env = failure ? NULL : attach();
    if (!env) return;
    jclass bridge = guest ? load_as_guest(env) : (*env)->FindClass(env, "org/karez/toolkit/bridge/Bridge");
    if ((*env)->ExceptionCheck(env) || !karez_bind(env, bridge)) {
        (*env)->ExceptionClear(env);
        failure = guest ? "The program's own Java is older than 21. Give it a newer one."
                        : "The library has lost its Java classes. Copy it again, and do not strip it.";
    }
    karez_after_fork(forked);
}

JNIEnv *karez_env(void) {
    static int told;
    if (attached && !failure) return attached;
    karez_once(start);
    if (!failure) return attach();
    if (!told) fprintf(stderr, "Karez: %s\n", failure);
    told = 1;
    return NULL;
}
