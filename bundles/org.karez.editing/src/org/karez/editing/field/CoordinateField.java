package org.karez.editing.field;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.karez.editing.Draft;
import org.karez.io.text.TypedNumbers;
import org.karez.model.geometry.Point;
import org.karez.model.units.UnitLabels;

/** The x or the y of a point. A blank takes the point away, and typing one coordinate sets the other to zero. */
final class CoordinateField extends Field {
    private final EAttribute attribute;
    private final boolean isX;

    /** The key ends with x or y. */
    CoordinateField(String key, EAttribute attribute) {
        super(key, Style.NUMBER);
        this.attribute = attribute;
        isX = key.endsWith("x");
    }

    @Override
    public String unit(Draft draft, EObject object) {
        return UnitLabels.of(draft.network().getMap().getUnits());
    }

    @Override
    public Object value(Draft draft, EObject object) {
        return object.eGet(attribute) instanceof Point point ? Double.valueOf(isX ? point.x() : point.y()) : null;
    }

    @Override
    Runnable assignment(Draft draft, EObject object, String text) {
        if (text.isEmpty()) {
            return () -> object.eUnset(attribute);
        }
        double number = TypedNumbers.parse(label(), text);
        return () -> {
            Point old = object.eGet(attribute) instanceof Point point ? point : new Point(0, 0);
            object.eSet(attribute, isX ? new Point(number, old.y()) : new Point(old.x(), number));
        };
    }
}
