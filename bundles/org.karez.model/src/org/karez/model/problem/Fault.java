package org.karez.model.problem;

import org.karez.model.text.Texts;

/**
 * A kind of problem. An enum implements this; its texts are in the {@code messages.properties} beside it, under
 * {@code NAME} and {@code NAME.remedy}.
 */
public interface Fault {
    String name();

    /** EPANET's code, or zero. */
    int code();

    default Problem error(Object... arguments) {
        Texts texts = new Texts(getClass());
        String cause = texts.get(name(), arguments);
        return new Problem(Severity.ERROR, code(), cause, texts.get(name() + ".remedy", arguments), null, null, null);
    }

    default Problem warning(Object... arguments) {
        return error(arguments).asWarning();
    }
}
