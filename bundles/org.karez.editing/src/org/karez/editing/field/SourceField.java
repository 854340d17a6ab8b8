package org.karez.editing.field;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.karez.editing.Draft;
import org.karez.model.Node;

/** A property of a node's source, which is made when it first gets a value. */
final class SourceField extends Field {
    private final Field inner;
    private final PropertyHolder holder;

    SourceField(String key, Field inner, PropertyHolder holder) {
        super(key, inner.style());
        this.inner = inner;
        this.holder = holder;
    }

    @Override
    public String unit(Draft draft, EObject object) {
        return inner.unit(draft, object == null ? null : holder.find(object));
    }

    /** The source type has one extra choice, for no source. */
    @Override
    public List<String> choices() {
        return style() == Style.CHOICE
                ? Stream.concat(Stream.of(TEXTS.get("none")), inner.choices().stream())
                        .toList()
                : List.of();
    }

    @Override
    public Object value(Draft draft, EObject object) {
        EObject part = holder.find(object);
        if (part != null) {
            return inner.value(draft, part);
        }
        return style() == Style.CHOICE ? TEXTS.get("none") : null;
    }

    @Override
    Runnable assignment(Draft draft, EObject object, String text) {
        if (style() == Style.CHOICE && (text.isEmpty() || choose(text) == 0)) {
            return () -> ((Node) object).setSource(null);
        }
        if (holder.find(object) != null) {
            return inner.parse(draft, holder.find(object), text);
        }
        inner.parse(draft, null, text);
        boolean nothing = text.isEmpty() || text.equals(text(draft, object));
        return nothing
                ? () -> {}
                : () -> inner.parse(draft, holder.make(object), text).run();
    }
}
