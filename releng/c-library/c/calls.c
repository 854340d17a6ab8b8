/* Projects, and their calls into Java. The layout of the frame is described in Bridge.java. */
#include "calls.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "jvm.h"
#include "signals.h"

#define FIRST_FRAME 4096
#define SLOT 8
/* One call into Java costs about as much as fetching so many values of a column. */
#define VALUES_PER_CALL 64

static jclass bridge_class;
static jmethodID create_method, resolve_method, use_method, call_method;
static Lock default_lock;

static jobject JNICALL grow(JNIEnv *env, jclass bridge, jlong handle, jlong bytes) {
    EN_Project project = (EN_Project)(intptr_t)handle;
    unsigned char *larger = realloc(project->frame, 2 * (size_t)bytes);
    (void)bridge;
    if (!larger) return NULL;
    project->frame = larger;
    project->size = 2 * (size_t)bytes;
    return (*env)->NewDirectByteBuffer(env, larger, (jlong)project->size);
}

static void JNICALL tell(JNIEnv *env, jclass bridge, jlong handle, jboolean progress, jbyteArray bytes) {
    EN_Project project = (EN_Project)(intptr_t)handle;
    jsize length = (*env)->GetArrayLength(env, bytes);
    char *text = calloc((size_t)length + 1, 1);
    (void)bridge;
    if (!text) return;
    (*env)->GetByteArrayRegion(env, bytes, 0, length, (jbyte *)text);
    /* The callback may read from the project, in the middle of a call that changes it. */
    project->changes++;
    if (progress && project->progress) project->progress(text);
    if (!progress && project->report) project->report(project->user_data, project, text);
    karez_check_signals(0);
    free(text);
}

int karez_bind(JNIEnv *env, jclass bridge) {
    JNINativeMethod natives[] = {{"grow", "(JJ)Ljava/nio/ByteBuffer;", (void *)grow}, {"tell", "(JZ[B)V", (void *)tell}};
    karez_lock_init(&default_lock);
    bridge_class = (*env)->NewGlobalRef(env, bridge);
    return (create_method = (*env)->GetMethodID(env, bridge, "<init>", "(JLjava/nio/ByteBuffer;)V")) &&
           (resolve_method = (*env)->GetStaticMethodID(env, bridge, "resolve", "(Ljava/lang/String;)I")) &&
           (use_method = (*env)->GetMethodID(env, bridge, "use", "(Ljava/nio/ByteBuffer;)V")) &&
           (call_method = (*env)->GetMethodID(env, bridge, "call", "(I)I")) &&
           (*env)->RegisterNatives(env, bridge, natives, 2) == JNI_OK;
}

static int failed(JNIEnv *env) {
    int thrown = (*env)->ExceptionCheck(env);
    if (thrown) (*env)->ExceptionClear(env);
    return thrown;
}

EN_EXPORT int EN_CALL EN_createproject(EN_Project *created) {
    JNIEnv *env = karez_env();
    EN_Project project = env ? calloc(1, sizeof *project) : NULL;
    *created = NULL;
    if (!project) return NO_JAVA;
    karez_check_signals(0);
    project->size = FIRST_FRAME;
    project->frame = malloc(FIRST_FRAME);
    if (project->frame && (*env)->PushLocalFrame(env, 4) == JNI_OK) {
        jobject frame = (*env)->NewDirectByteBuffer(env, project->frame, FIRST_FRAME);
        jobject bridge =
            frame ? (*env)->NewObject(env, bridge_class, create_method, (jlong)(intptr_t)project, frame) : NULL;
        project->bridge = failed(env) ? NULL : (*env)->NewGlobalRef(env, bridge);
        (*env)->PopLocalFrame(env, NULL);
    }
    if (failed(env) || !project->bridge) {
        free(project->frame);
        free(project);
        return NO_JAVA;
    }
    karez_lock_init(&project->lock);
    *created = project;
    return 0;
}

EN_EXPORT int EN_CALL EN_deleteproject(EN_Project project) {
    if (!project) return -1;
    JNIEnv *env = karez_env();
    EN_close(project);
    if (env) (*env)->DeleteGlobalRef(env, project->bridge);
    for (int i = 0; i < 2 * PROPERTIES; i++) free(project->columns[i / PROPERTIES][i % PROPERTIES].values);
    karez_lock_destroy(&project->lock);
    free(project->frame);
    free(project);
    return 0;
}

EN_Project karez_default_project(void) {
    static EN_Project volatile project;
    if (!project && karez_env()) {
        karez_lock(&default_lock);
        EN_Project created = project;
        if (!created) EN_createproject(&created);
        project = created;
        karez_unlock(&default_lock);
    }
    return project;
}

/* Java keeps the working folder that it was started in, so it is told of the present one. */
static void pass_working_folder(EN_Project project) {
    static Function work_in = {".workIn:f", 1, 0, 0, 0};
    char folder[KAREZ_PATH];
    if (karez_working_folder(folder) && strcmp(folder, project->folder) != 0) {
        strcpy(project->folder, folder);
        karez_put_text(project, folder);
        karez_invoke(project, &work_in);
    }
}

int karez_begin(EN_Project project, Function *function) {
    JNIEnv *env = karez_env();
    if (!env) return NO_JAVA;
    if (!project) return NO_PROJECT;
    karez_lock(&project->lock);
    karez_check_signals(function->solves || function->uses_files);
    project->env = env;
    project->at = 0;
    project->code = 0;
    if (function->uses_files) pass_working_folder(project);
    return 0;
}

void karez_invoke(EN_Project project, Function *function) {
    JNIEnv *env = project->env;
    if (!project->code && !function->number) {
        jstring name = (*env)->NewStringUTF(env, function->name);
        jint number = name ? (*env)->CallStaticIntMethod(env, bridge_class, resolve_method, name) : 0;
        if (failed(env)) project->code = NO_JAVA;
        if (!project->code) function->number = number + 1;
        (*env)->DeleteLocalRef(env, name);
    }
    if (!project->code) {
        int code = (*env)->CallIntMethod(env, project->bridge, call_method, (jint)(function->number - 1));
        project->code = failed(env) ? NO_JAVA : code;
    }
    if (!function->reads) project->changes++;
    project->at = 0;
}

int karez_end(EN_Project project) {
    int code = project->code;
    karez_unlock(&project->lock);
    return code;
}

static size_t padded(size_t bytes) { return (bytes + SLOT - 1) / SLOT * SLOT; }

/* The next so many bytes of the frame, or NULL after a failure. */
static void *room(EN_Project project, size_t bytes) {
    JNIEnv *env = project->env;
    if (!project->code && project->at + padded(bytes) > project->size) {
        jobject larger = grow(env, NULL, (jlong)(intptr_t)project, (jlong)(project->at + padded(bytes)));
        if (larger) (*env)->CallVoidMethod(env, project->bridge, use_method, larger);
        if (failed(env) || !larger) project->code = NO_JAVA;
        (*env)->DeleteLocalRef(env, larger);
    }
    if (project->code > 100) return NULL;
    project->at += padded(bytes);
    return project->frame + project->at - padded(bytes);
}

void karez_put_long(EN_Project project, long value) {
    int64_t *slot = room(project, SLOT);
    if (slot) *slot = value;
}

void karez_put_double(EN_Project project, double value) {
    double *slot = room(project, SLOT);
    if (slot) *slot = value;
}

void karez_put_text(EN_Project project, const char *text) {
    size_t length = text ? strlen(text) : 0;
    karez_put_long(project, (long)length);
    char *bytes = room(project, length);
    if (bytes && length) memcpy(bytes, text, length);
}

void karez_put_doubles(EN_Project project, const double *values, int count) {
    karez_put_long(project, values && count > 0 ? count : 0);
    for (int i = 0; values && i < count; i++) karez_put_double(project, values[i]);
}

void karez_put_floats(EN_Project project, const float *values, int count) {
    karez_put_long(project, values && count > 0 ? count : 0);
    for (int i = 0; values && i < count; i++) karez_put_double(project, values[i]);
}

static int64_t next_long(EN_Project project) {
    int64_t *slot = room(project, SLOT);
    return slot ? *slot : 0;
}

static double next_double(EN_Project project) {
    double *slot = room(project, SLOT);
    return slot ? *slot : 0;
}

void karez_take_warning(EN_Project project) {
    int warning = (int)next_long(project);
    if (!project->code) project->code = warning;
}

#define TAKE(type, next)                                        \
    void karez_take_##type(EN_Project project, type *value) {   \
        type taken = (type)next(project);                       \
        if (value) *value = taken;                              \
    }
TAKE(int, next_long)
TAKE(long, next_long)
TAKE(double, next_double)
TAKE(float, next_double)

void karez_take_text(EN_Project project, char *text, size_t most) {
    size_t length = (size_t)next_long(project);
    char *bytes = room(project, length);
    if (!text) return;
    if (length > most) length = most;
    if (bytes) memcpy(text, bytes, length);
    text[length] = 0;
}

void karez_take_doubles(EN_Project project, double *values) {
    size_t count = (size_t)next_long(project);
    double *taken = room(project, count * SLOT);
    if (values && taken) memcpy(values, taken, count * SLOT);
}

void karez_take_floats(EN_Project project, float *values) {
    size_t count = (size_t)next_long(project);
    double *taken = room(project, count * SLOT);
    for (size_t i = 0; values && taken && i < count; i++) values[i] = (float)taken[i];
}

/* A property that some element lacks is not kept: each call then gives its own error. */
static void fill(EN_Project project, int family, int property, Column *column) {
    static Function all[] = {{"nodes.getNodeValues:i", 1, 0, 0, 0}, {"links.getLinkValues:i", 1, 0, 0, 0}};
    if (karez_begin(project, &all[family])) return;
    karez_put_long(project, property);
    karez_invoke(project, &all[family]);
    long count = (long)next_long(project);
    double *values = count > 0 ? realloc(column->values, (size_t)count * SLOT) : NULL;
    if (values) {
        memcpy(values, room(project, (size_t)count * SLOT), (size_t)count * SLOT);
        column->values = values;
        column->count = count;
        column->filled = 1;
    }
    karez_end(project);
}

int karez_cached_double(EN_Project project, int family, int index, int property, double *value) {
    static Function one[] = {{"nodes.getNodeValue:ii", 1, 0, 0, 0}, {"links.getLinkValue:ii", 1, 0, 0, 0}};
    if (project && value && property >= 0 && property < PROPERTIES) {
        Column *column = &project->columns[family][property];
        karez_lock(&project->lock);
        long worthwhile = 4 + column->count / VALUES_PER_CALL;
        if (column->changes != project->changes) {
            /* A program that read much of the column before the change is likely to do so again. */
            column->fill_at = column->reads > worthwhile ? 1 : worthwhile;
            column->changes = project->changes;
            column->filled = 0;
            column->reads = 0;
        }
        if (column->reads++ == column->fill_at) fill(project, family, property, column);
        int kept = column->filled && index >= 1 && index <= column->count;
        if (kept) *value = column->values[index - 1];
        karez_unlock(&project->lock);
        if (kept) return 0;
    }
    int code = karez_begin(project, &one[family]);
    if (code) return code;
    karez_put_long(project, index);
    karez_put_long(project, property);
    karez_invoke(project, &one[family]);
    karez_take_double(project, value);
    return karez_end(project);
}

int karez_cached_float(EN_Project project, int family, int index, int property, float *value) {
    double precise = 0;
    int code = karez_cached_double(project, family, index, property, &precise);
    if (value) *value = (float)precise;
    return code;
}
