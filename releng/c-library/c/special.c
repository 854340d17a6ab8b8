/* The entry points that take callbacks, or need no project. The others are made from the table. */
#include <stdio.h>

#include "calls.h"

EN_EXPORT int EN_CALL EN_runproject(EN_Project project, const char *inputFile, const char *reportFile,
                                    const char *outputFile, void (*progress)(char *)) {
    static Function function = {".runProject:fff", 0, 1, 1, 0};
    int code = karez_begin(project, &function);
    if (code) return code;
    project->progress = progress;
    karez_put_text(project, inputFile);
    karez_put_text(project, reportFile);
    karez_put_text(project, outputFile);
    karez_invoke(project, &function);
    karez_take_warning(project);
    return karez_end(project);
}

EN_EXPORT int EN_CALL EN_setreportcallback(EN_Project project, EN_ReportCallback callback) {
    static Function function = {".reportToCallback:i", 1, 0, 0, 0};
    int code = karez_begin(project, &function);
    if (code) return code;
    project->report = callback;
    karez_put_long(project, callback != NULL);
    karez_invoke(project, &function);
    return karez_end(project);
}

EN_EXPORT int EN_CALL EN_setreportcallbackuserdata(EN_Project project, void *userData) {
    if (!project) return NO_PROJECT;
    project->user_data = userData;
    return 0;
}

/* With a project of its own, as the default one may be busy on another thread. */
static int ask(Function *function, const int *argument, int *number, char *text, size_t most) {
    EN_Project project;
    int code = EN_createproject(&project);
    if (code || (code = karez_begin(project, function))) return code;
    if (argument) karez_put_long(project, *argument);
    karez_invoke(project, function);
    if (text) karez_take_text(project, text, most);
    if (number) karez_take_int(project, number);
    code = karez_end(project);
    EN_deleteproject(project);
    return code;
}

EN_EXPORT int EN_CALL EN_getversion(int *version) {
    static Function function = {".getVersion:", 1, 0, 0, 0};
    return ask(&function, NULL, version, NULL, 0);
}

EN_EXPORT int EN_CALL EN_geterror(int code, char *message, int maxLength) {
    static Function function = {".getError:i", 1, 0, 0, 0};
    if (!message || maxLength < 1) return 251;
    int result = ask(&function, &code, NULL, message, (size_t)maxLength - 1);
    if (result != NO_JAVA) return result;
    snprintf(message, (size_t)maxLength, "Error %d: Java could not be started; standard error says why", NO_JAVA);
    return 0;
}

EN_EXPORT int EN_CALL ENepanet(const char *inputFile, const char *reportFile, const char *outputFile,
                               void (*progress)(char *)) {
    return EN_runproject(karez_default_project(), inputFile, reportFile, outputFile, progress);
}

EN_EXPORT int EN_CALL ENsetreportcallback(EN_ReportCallback callback) {
    return EN_setreportcallback(karez_default_project(), callback);
}

EN_EXPORT int EN_CALL ENsetreportcallbackuserdata(void *userData) {
    return EN_setreportcallbackuserdata(karez_default_project(), userData);
}

EN_EXPORT int EN_CALL ENgetversion(int *version) { return EN_getversion(version); }

EN_EXPORT int EN_CALL ENgeterror(int code, char *message, int maxLength) {
    return EN_geterror(code, message, maxLength);
}
