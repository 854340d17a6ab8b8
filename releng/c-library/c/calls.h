/* How an entry point makes its call: begin, a put for each input, invoke, a take for each output, end. */
#ifndef KAREZ_CALLS_H
#define KAREZ_CALLS_H

#include <jni.h>

#include "epanet2.h"
#include "epanet2_2.h"
#include "platform.h"

#define NO_JAVA 101
#define NO_PROJECT 102
#define PROPERTIES 40

/* A method in Java. Its number there is found on first use. */
typedef struct {
    const char *name;
    /* Whether it leaves the project as it is, whether it may use a file, and whether it runs a solver. */
    int reads, uses_files, solves;
    volatile int number;
} Function;

/* One property of all nodes or all links, as it has been since the last change. */
typedef struct {
    unsigned long long changes;
    double *values;
    /* Its length, the reads since the last change, and the number of reads after which it is fetched whole. */
    long count, reads, fill_at;
    int filled;
} Column;

struct Project {
    Lock lock;
    jobject bridge;
    JNIEnv *env;
    unsigned char *frame;
    size_t size, at;
    int code;
    unsigned long long changes;
    Column columns[2][PROPERTIES];
    char folder[KAREZ_PATH];
    void (*progress)(char *);
    void (*report)(void *, void *, const char *);
    void *user_data;
};

/* The project of the ENxxx functions, or NULL if Java does not start. */
EN_Project karez_default_project(void);

/* Returns zero, and holds the project until karez_end; or else an error code. */
int karez_begin(EN_Project project, Function *function);
void karez_invoke(EN_Project project, Function *function);
int karez_end(EN_Project project);

void karez_put_long(EN_Project project, long value);
void karez_put_double(EN_Project project, double value);
void karez_put_text(EN_Project project, const char *text);
void karez_put_doubles(EN_Project project, const double *values, int count);
void karez_put_floats(EN_Project project, const float *values, int count);

/* After a failure these give zero or nothing. They pass over a NULL. */
void karez_take_warning(EN_Project project);
void karez_take_int(EN_Project project, int *value);
void karez_take_long(EN_Project project, long *value);
void karez_take_double(EN_Project project, double *value);
void karez_take_float(EN_Project project, float *value);
void karez_take_text(EN_Project project, char *text, size_t most);
void karez_take_doubles(EN_Project project, double *values);
void karez_take_floats(EN_Project project, float *values);

/* One value of a node (family 0) or a link (1). A program that reads many gets them from one call for all. */
int karez_cached_double(EN_Project project, int family, int index, int property, double *value);
int karez_cached_float(EN_Project project, int family, int index, int property, float *value);

#endif
