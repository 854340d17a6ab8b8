package org.karez.studies.saved;

import org.karez.model.problem.Fault;
import org.karez.model.problem.ProblemException;

/** Why a view cannot be saved or made again, or a project's report cannot be built. */
enum SavedViewFault implements Fault {
    BAD_NAME,
    NO_SUCH_VIEW,
    SCENARIO_DELETED,
    NO_SECTIONS,
    SECTION_FAILED,
    VIEWS_LEFT_OUT,
    ROWS_OMITTED,
    TABLES_OMITTED;

    @Override
    public int code() {
        return 0;
    }

    ProblemException of(Object... arguments) {
        return new ProblemException(error(arguments));
    }
}
