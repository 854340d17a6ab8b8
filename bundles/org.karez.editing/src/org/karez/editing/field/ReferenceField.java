package org.karez.editing.field;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.karez.editing.Draft;
import org.karez.model.Element;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.text.Names;

/** Another element, by its ID. */
public final class ReferenceField extends Field {
    private final EReference reference;
    private final EClass kind;
    private final PropertyHolder holder;

    ReferenceField(EReference reference) {
        super(reference, Style.REFERENCE);
        this.reference = reference;
        kind = reference.getEReferenceType();
        holder = PropertyHolder.ITSELF;
    }

    ReferenceField(String key, EReference reference, PropertyHolder holder) {
        super(key, Style.REFERENCE);
        this.reference = reference;
        kind = reference.getEReferenceType();
        this.holder = holder;
    }

    /** For a property that may be a node or a link, and has a field for each. */
    ReferenceField(String key, EReference reference, EClass kind) {
        super(key, Style.REFERENCE);
        this.reference = reference;
        this.kind = kind;
        holder = PropertyHolder.ITSELF;
    }

    public EClass kind() {
        return kind;
    }

    /** Null for none. */
    public Element target(EObject object) {
        EObject owner = holder.find(object);
        Object target = owner == null ? null : owner.eGet(reference);
        return kind.isInstance(target) ? (Element) target : null;
    }

    @Override
    public Object value(Draft draft, EObject object) {
        if (!isShared(object)) {
            return holder.all(object).stream()
                    .map(owner ->
                            owner.eGet(reference) instanceof Element each ? each.getId() : TEXTS.get("defaultTarget"))
                    .distinct()
                    .collect(Collectors.joining(", "));
        }
        Element target = target(object);
        return target == null ? null : target.getId();
    }

    /** Whether all of a junction's demand categories refer to the same element. It is true for any other object. */
    private boolean isShared(EObject object) {
        return holder != PropertyHolder.DEMANDS
                || holder.all(object).stream()
                                .map(owner -> owner.eGet(reference))
                                .distinct()
                                .count()
                        < 2;
    }

    @Override
    Runnable assignment(Draft draft, EObject object, String text) {
        if (!isShared(object) && text.equals(text(draft, object))) {
            return () -> {};
        }
        if (!isShared(object)) {
            throw refusal(FieldFault.SEVERAL_PATTERNS, text(draft, object));
        }
        Element target = text.isEmpty() ? null : draft.ids().find(kind, text);
        if (target == null && !text.isEmpty()) {
            throw refusal(FieldFault.NO_SUCH_ELEMENT, text, Names.of(kind).toLowerCase(Locale.ROOT));
        }
        if (Objects.equals(target, target(object))) {
            return () -> {};
        }
        if (object instanceof Link link && target instanceof Node) {
            if (target.equals(link.getFrom()) || target.equals(link.getTo())) {
                throw refusal(FieldFault.SAME_ENDS, text);
            }
            return () -> {
                link.eSet(reference, target);
                draft.measure(link);
            };
        }
        return () -> {
            holder.make(object);
            holder.all(object).forEach(owner -> owner.eSet(reference, target));
        };
    }
}
