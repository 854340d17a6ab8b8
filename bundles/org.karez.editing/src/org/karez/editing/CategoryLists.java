package org.karez.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.karez.editing.field.Category;
import org.karez.model.Network;
import org.karez.model.Networks;

/**
 * For each category, those of its objects that pass a test, in the model's order. A small edit patches a list, as
 * reading 100,000 objects again would take longer than a frame.
 */
final class CategoryLists {
    private static final int MOST_PATCHES = 12;

    /** A list as it was last given out, and the additions and removals since. */
    private record Listing(List<EObject> objects, List<Notification> patches) {}

    private final Map<Category, Listing> listings = new EnumMap<>(Category.class);
    private final Network network;
    private final Predicate<EObject> test;

    CategoryLists(Network network, Predicate<EObject> test) {
        this.network = network;
        this.test = test;
    }

    /** The list does not change with later edits. */
    List<EObject> of(Category category) {
        Listing listing = listings.get(category);
        if (listing == null || !listing.patches.isEmpty()) {
            List<EObject> objects = listing == null
                    ? category.objects(network).stream().filter(test).toList()
                    : patched(listing, category);
            listing = new Listing(objects, new ArrayList<>());
            listings.put(category, listing);
        }
        return listing.objects;
    }

    private List<EObject> patched(Listing listing, Category category) {
        List<EObject> objects = new ArrayList<>(listing.objects);
        for (Notification patch : listing.patches) {
            if (patch.getNewValue() instanceof EObject added && category.holds(added) && test.test(added)) {
                objects.add(added);
            } else if (patch.getEventType() == Notification.REMOVE) {
                objects.remove(patch.getOldValue());
            }
        }
        return Collections.unmodifiableList(objects);
    }

    void follow(Notification change) {
        if (!listings.isEmpty() && change.getFeature() instanceof EReference family && family.isContainment()) {
            listings.entrySet()
                    .removeIf(each -> each.getKey().family().equals(family) && !patch(each.getValue(), change));
        }
    }

    /** Notes the removal of one object, or the addition of one at the end. Returns false for any other change. */
    private static boolean patch(Listing listing, Notification change) {
        boolean appended = change.getEventType() == Notification.ADD
                && change.getPosition()
                        == Networks.listOf((EObject) change.getNotifier(), (EReference) change.getFeature())
                                        .size()
                                - 1;
        return (appended || change.getEventType() == Notification.REMOVE)
                && listing.patches.size() < MOST_PATCHES
                && listing.patches.add(change);
    }

    /** For when the test may have another outcome. */
    void forget() {
        listings.clear();
    }
}
