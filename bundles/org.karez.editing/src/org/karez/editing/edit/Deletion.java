package org.karez.editing.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.karez.editing.Draft;
import org.karez.editing.field.Category;
import org.karez.model.Link;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Rule;
import org.karez.model.SimpleControl;
import org.karez.model.customer.CustomerMoves;
import org.karez.model.scenario.Scenarios;
import org.karez.model.scenario.SetMembers;

/** The deletion of some objects, with all that follows from it. */
public final class Deletion {
    private final Draft draft;
    private final Set<EObject> doomed = new LinkedHashSet<>();
    private final List<EObject> dependants = new ArrayList<>();
    private final List<ElementUse> loosened = new ArrayList<>();

    /** Plans the deletion, and changes nothing yet. Options are ignored, as a model always has them. */
    public Deletion(Draft draft, Collection<? extends EObject> objects) {
        this.draft = draft;
        objects.stream().filter(object -> object.eContainingFeature().isMany()).forEach(doomed::add);
        Set<EObject> newest = Set.copyOf(doomed);
        while (!newest.isEmpty()) {
            newest = follow(newest);
        }
        loosened.removeIf(use -> doomed.contains(Category.ownerOf(use.user()).orElse(null)));
    }

    /**
     * Finds what depends on the deleted objects. A rule is deleted whole, as without a clause it would act at other
     * times.
     */
    private Set<EObject> follow(Set<EObject> going) {
        Set<EObject> next = new HashSet<>();
        for (ElementUse use : ElementUse.of(draft.network(), going)) {
            EObject owner = Category.ownerOf(use.user()).orElse(null);
            boolean depends = owner instanceof SimpleControl
                    || owner instanceof Rule
                    || (use.user() instanceof Link && use.used() instanceof Node);
            if (!depends) {
                loosened.add(use);
            } else if (doomed.add(owner)) {
                dependants.add(owner);
                next.add(owner);
            }
        }
        return next;
    }

    /** The links, controls and rules that cannot stay. */
    public List<EObject> dependants() {
        return Collections.unmodifiableList(dependants);
    }

    /** The references that will be cleared in objects that stay. */
    public List<ElementUse> loosened() {
        return Collections.unmodifiableList(loosened);
    }

    /** The scenarios that change or use the deleted objects, and will lose those changes. */
    public List<String> scenarios() {
        return Scenarios.relyingOn(draft.network(), doomed);
    }

    public boolean affectsOthers() {
        return !dependants.isEmpty() || !loosened.isEmpty() || !scenarios().isEmpty();
    }

    public void apply() {
        draft.edit(DrawingEdits.TEXTS.get("delete"), () -> {
            loosened.forEach(use -> use.redirect(null));
            SetMembers.forget(draft.network(), doomed);
            CustomerMoves.clear(draft.network(), Networks.only(Link.class, List.copyOf(doomed)));
            Set<List<Object>> lists = Collections.newSetFromMap(new IdentityHashMap<>());
            doomed.forEach(object -> lists.add(Networks.listOf(object.eContainer(), object.eContainingFeature())));
            for (List<Object> list : lists) {
                // From the end, because EMF's removeAll takes quadratic time.
                for (int i = list.size() - 1; i >= 0; i--) {
                    if (doomed.contains(list.get(i))) {
                        list.remove(i);
                    }
                }
            }
        });
    }
}
