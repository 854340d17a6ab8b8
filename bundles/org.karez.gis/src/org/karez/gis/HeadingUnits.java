package org.karez.gis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.karez.io.format.Input;
import org.karez.model.property.Property;
import org.karez.model.text.Numbers;
import org.karez.model.units.UnitLabels;
import org.karez.model.units.UnitNames;

/** Converts the numbers of a column whose heading names a unit, as in {@code Diameter (in)}, to the model's. */
public final class HeadingUnits {
    private static final java.util.regex.Pattern WITH_UNIT =
            java.util.regex.Pattern.compile("(.*\\S)\\s*[(\\[]([^()\\[\\]]{1,16})[)\\]]");

    private final Input input;
    private final Map<List<String>, Double> factors = new HashMap<>();

    HeadingUnits(Input input) {
        this.input = input;
    }

    /** If it matches, group 1 is the name and group 2 the unit. */
    public static Matcher split(String heading) {
        return WITH_UNIT.matcher(heading.strip());
    }

    /** A unit of another quantity is a {@code ProblemException}, and one that is not known gets a warning. */
    double convert(double value, String heading, EAttribute property, EObject owner) {
        if (heading.indexOf('(') < 0 && heading.indexOf('[') < 0) {
            return value;
        }
        String own = UnitLabels.of(Property.of(property).quantity(), input.network(), owner);
        double factor = factors.computeIfAbsent(List.of(heading, own), absent -> factor(heading, own));
        return factor == 1 ? value : Numbers.rounded(factor * value, 12);
    }

    private double factor(String heading, String own) {
        Matcher parts = split(heading);
        if (!parts.matches()) {
            return 1;
        }
        String given = parts.group(2).strip();
        return UnitNames.factor(given, own).orElseGet(() -> {
            if (UnitNames.isKnown(given)) {
                throw input.failure(GisFault.UNIT_DOES_NOT_FIT.error(heading, own));
            }
            if (!own.isEmpty()) {
                input.report(GisFault.UNIT_NOT_KNOWN.warning(heading, own));
            }
            return 1;
        });
    }
}
