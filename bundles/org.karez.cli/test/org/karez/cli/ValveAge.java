package org.karez.cli;

import org.karez.model.Element;
import org.karez.simulation.variables.DerivedVariable;
import org.karez.simulation.variables.Readings;

/**
 * A plug-in's variable that reads an attribute. So as to leave the other tests alone, it is only for the valve "Aged".
 */
public final class ValveAge implements DerivedVariable {
    @Override
    public double value(Readings readings, Element element) {
        return element.getId().equals("Aged") ? 2000 - readings.number("year", element) : Double.NaN;
    }
}
