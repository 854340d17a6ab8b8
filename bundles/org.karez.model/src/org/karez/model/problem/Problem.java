package org.karez.model.problem;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;

/**
 * Something that is wrong, and what to do about it.
 *
 * @param code EPANET's code for it, or zero
 * @param location null if it is in no file
 * @param subject the part of the model, or null
 * @param property the subject's property at fault, or null
 */
public record Problem(
        Severity severity,
        int code,
        String cause,
        String remedy,
        Location location,
        EObject subject,
        EStructuralFeature property) {

    private static final Texts TEXTS = new Texts(Problem.class);

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public Problem at(Location place) {
        return new Problem(severity, code, cause, remedy, place, subject, property);
    }

    public Problem about(EObject part, EStructuralFeature itsProperty) {
        return new Problem(severity, code, cause, remedy, location, part, itsProperty);
    }

    public Problem about(EObject part) {
        return about(part, null);
    }

    public Problem withCode(int otherCode) {
        return new Problem(severity, otherCode, cause, remedy, location, subject, property);
    }

    public Problem asWarning() {
        return new Problem(Severity.WARNING, code, cause, remedy, location, subject, property);
    }

    /** One line, as compilers write them: {@code town.inp:12: error 203: cause remedy}. */
    @Override
    public String toString() {
        String place =
                location == null ? "" : location.file() + (location.line() > 0 ? ":" + location.line() : "") + ": ";
        String line = place + TEXTS.get(severity.name()) + (code > 0 ? " " + code : "") + ": " + cause + " " + remedy;
        return Names.printable(line);
    }
}
