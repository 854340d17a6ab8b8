/* Finds Java, and starts it on first use. */
#ifndef KAREZ_JVM_H
#define KAREZ_JVM_H

#include <jni.h>

/* The present thread's way into Java, or NULL after a message on standard error. */
JNIEnv *karez_env(void);

/* Called once, with the class org.karez.toolkit.bridge.Bridge. Returns zero on failure. */
int karez_bind(JNIEnv *env, jclass bridge);

#endif
