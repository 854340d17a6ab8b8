package org.karez.editing.field;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.karez.editing.Draft;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Renames;
import org.karez.model.text.Names;

/** A line of text. IDs and tags may not hold what would end them in an input file. */
final class TextField extends Field {
    private final EAttribute attribute;

    TextField(EAttribute attribute) {
        super(attribute, Style.TEXT);
        this.attribute = attribute;
    }

    @Override
    public boolean isUnique() {
        return attribute.equals(Literals.ELEMENT__ID);
    }

    @Override
    public Object value(Draft draft, EObject object) {
        return object.eGet(attribute);
    }

    @Override
    Runnable assignment(Draft draft, EObject object, String text) {
        String line = text.replaceAll("\\p{Cc}+", " ");
        if ((isUnique() || key().equals("tag"))
                && (line.contains(";") || line.contains("\"") || line.startsWith("["))) {
            throw refusal(FieldFault.BAD_CHARACTER, line);
        }
        Element holder = isUnique() ? draft.ids().find(object.eClass(), line) : null;
        if (holder != null && !line.equals(object.eGet(attribute))) {
            throw refusal(FieldFault.ID_TAKEN, line, Names.of(holder));
        }
        if (isUnique()) {
            Renames.check(draft.network(), (Element) object, line).ifPresent(problem -> {
                throw new ProblemException(problem);
            });
        }
        return line.isEmpty() ? () -> object.eUnset(attribute) : () -> object.eSet(attribute, line);
    }
}
