package org.karez.io.inp;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.Component;
import org.karez.model.Element;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;

/** The text that a model was read from, and what each of its lines describes. */
final class InpSource {
    final InpText text;

    /** For each line, the object that it describes, or null. */
    final EObject[] owner;

    /** For each line, the one property that it gives, or null if it defines its object. */
    final EStructuralFeature[] facet;

    /** The lines that give a value to many elements at once. */
    final BitSet broad = new BitSet();

    /** The line of each component. */
    final Map<Component, Integer> components = new HashMap<>();

    private final String file;
    private Map<EObject, Integer> definitions;

    InpSource(String file, InpText text) {
        this.file = file;
        this.text = text;
        owner = new EObject[text.lineCount()];
        facet = new EStructuralFeature[text.lineCount()];
    }

    String file() {
        return file;
    }

    /** Gives a problem that has no location the line of its subject or, failing that, the file. */
    Problem locate(Problem problem) {
        if (problem.location() != null) {
            return problem;
        }
        for (EObject object = problem.subject(); object != null; object = object.eContainer()) {
            int line = lineOf(object, problem.property());
            if (line >= 0) {
                String token = object instanceof Element element
                        ? element.getId()
                        : LineWords.of(text.line(line)).get(0);
                return problem.at(new Location(file, line + 1, token));
            }
        }
        return problem.at(Location.of(file));
    }

    private synchronized int lineOf(EObject object, EStructuralFeature property) {
        if (definitions == null) {
            definitions = new HashMap<>(components);
            for (int line = 0; line < owner.length; line++) {
                if (owner[line] != null && facet[line] == null) {
                    definitions.putIfAbsent(owner[line], line);
                }
            }
        }
        Integer definition = definitions.get(object);
        if (definition != null) {
            return definition;
        }
        // Options have no line that defines them; of the lines that give one, the last counts.
        boolean isOptions = object.eContainingFeature() != null
                && object.eContainingFeature().isRequired();
        for (int line = owner.length - 1; isOptions && property != null && line >= 0; line--) {
            if (object.equals(owner[line]) && property.equals(facet[line])) {
                return line;
            }
        }
        return -1;
    }
}
