package org.karez.model.problem;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.extension.Internal;
import org.karez.model.geometry.Point;

/**
 * The change of a {@link QuickFix} that comes with others to choose from, and with a place on the map. Each of them may
 * be given the network in place of the subject.
 */
@Internal
public record FixChoices(Consumer<EObject> change, List<QuickFix> others, Point place) implements Consumer<EObject> {
    @Override
    public void accept(EObject subject) {
        change.accept(subject);
    }

    /** A fix, and those that come with it. */
    public static List<QuickFix> of(QuickFix fix) {
        return fix.change() instanceof FixChoices choices
                ? Stream.concat(Stream.of(fix), choices.others.stream()).toList()
                : List.of(fix);
    }
}
