package org.karez.gis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.karez.io.format.Input;
import org.karez.io.text.NumberStyle;
import org.karez.model.AttributeDefinition;
import org.karez.model.AttributeType;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.Networks;
import org.karez.model.attribute.AttributeTexts;
import org.karez.model.attribute.Attributes;
import org.karez.model.problem.Location;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.WritingSystems;
import org.karez.model.units.UnitNames;
import org.karez.simulation.variables.VariableCatalogue;

/** Turns the columns of a file that hold none of the model's properties into user attributes. */
public final class AttributeColumns {
    private static final int LONGEST_NAME = 60;
    private static final int SHAPEFILE_NAME_BYTES = 10;

    /** A value that waits until its whole column has been seen, which decides the type. */
    private record Cell(Element element, String text, Location place) {}

    private final Input input;
    private final NumberStyle numbers;
    private final Map<String, List<Cell>> cells = new LinkedHashMap<>();

    public AttributeColumns(Input input, List<String> unmapped, NumberStyle numbers) {
        this.input = input;
        this.numbers = numbers;
        unmapped.forEach(column -> cells.put(column, new ArrayList<>()));
    }

    public void read(Feature feature, Element element) {
        cells.forEach((column, found) -> {
            String text = feature.attributes().get(column);
            if (text != null && !text.isBlank()) {
                found.add(new Cell(element, text.strip(), feature.place()));
            }
        });
    }

    public void finish() {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<String> renamed = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        cells.values().removeIf(List::isEmpty);
        boolean commas =
                numbers.prefersCommas() || cells.values().stream().anyMatch(AttributeColumns::hasDecimalCommas);
        cells.forEach((column, found) -> {
            Matcher parts = HeadingUnits.split(column);
            List<String> texts = withDecimalPoints(found);
            AttributeType type = commas && mayGroupThousands(found)
                    ? AttributeType.TEXT
                    : AttributeTexts.typeOf(new HashSet<>(texts));
            boolean hasUnit = parts.matches() && type == AttributeType.NUMBER;
            String wanted = hasUnit ? parts.group(1) : column.strip();
            String name = Networks.freeId(
                    asName(unshortened(wanted)),
                    other -> taken.contains(other)
                            || (VariableCatalogue.isReserved(other)
                                    && Attributes.named(input.network(), other).isEmpty()));
            taken.add(name);
            if (Attributes.named(input.network(), name).isEmpty()
                    && input.network().getAttributeDefinitions().size() >= Attributes.MOST) {
                leftOut.add(column);
                return;
            }
            if (type == AttributeType.TEXT
                    && Attributes.named(input.network(), name).isEmpty()) {
                warnOfStrayText(column, found);
            }
            if (!name.equals(wanted)) {
                renamed.add(column + " \u2192 " + name);
            }
            assign(
                    definition(name, type, hasUnit ? parts.group(2) : null, found),
                    hasUnit ? parts.group(2) : null,
                    found,
                    texts);
        });
        if (!renamed.isEmpty()) {
            input.report(GisFault.ATTRIBUTES_RENAMED.warning(Names.listed(renamed)));
        }
        if (!leftOut.isEmpty()) {
            input.report(GisFault.COLUMNS_LEFT_OUT.warning(Attributes.MOST, Names.listed(leftOut)));
        }
    }

    /** A name that a Shapefile has cut short stands for the model's one attribute that begins with it. */
    private String unshortened(String name) {
        List<String> longer = input.network().getAttributeDefinitions().stream()
                .map(AttributeDefinition::getName)
                .filter(each -> each.regionMatches(true, 0, name, 0, name.length()))
                .toList();
        boolean cut = input.file().toString().toLowerCase(Locale.ROOT).endsWith(".shp")
                && name.getBytes(UTF_8).length == SHAPEFILE_NAME_BYTES;
        return cut && longer.size() == 1 ? longer.getFirst() : name;
    }

    /** For a column that would be of numbers but for a few of its values, such as "unknown". */
    private void warnOfStrayText(String column, List<Cell> found) {
        List<Cell> strays = found.stream()
                .filter(cell -> !NumberStyle.isNumber(cell.text()))
                .toList();
        if (!strays.isEmpty() && strays.size() <= found.size() / 4) {
            input.report(GisFault.KEPT_AS_TEXT
                    .warning(column, Names.shortened(strays.getFirst().text()), strays.size())
                    .at(strays.getFirst().place()));
        }
    }

    private static String asName(String column) {
        String name = column.replaceAll("[\\p{Cc}\\[\\]\",;=]", "_");
        return name.isEmpty()
                ? "column"
                : name.substring(0, Math.min(name.length(), LONGEST_NAME)).strip();
    }

    /** In a file with decimal commas, 1.300 may be 1300, so such a column is kept as text. */
    private static boolean mayGroupThousands(List<Cell> found) {
        return found.stream().anyMatch(cell -> cell.text().matches("-?[1-9]\\d{0,2}\\.\\d{3}"));
    }

    private static boolean hasDecimalCommas(List<Cell> found) {
        return found.stream().allMatch(cell -> cell.text().matches("-?(0|[1-9]\\d{0,14})(,\\d+)?"))
                && found.stream().anyMatch(cell -> cell.text().matches(".*,(\\d\\d?|\\d{4,})"));
    }

    /** A column of numbers with decimal commas gets points, as the file's other numbers do. */
    private static List<String> withDecimalPoints(List<Cell> found) {
        boolean commas = hasDecimalCommas(found);
        return found.stream()
                .map(cell ->
                        commas ? Numbers.plain(Double.parseDouble(cell.text().replace(',', '.'))) : cell.text())
                .toList();
    }

    /**
     * The model's attribute of that name, extended to the kinds of element that have values here, or else a new one.
     */
    private AttributeDefinition definition(String name, AttributeType type, String unit, List<Cell> found) {
        Set<EClass> kinds =
                found.stream().map(cell -> cell.element().eClass()).collect(Collectors.toCollection(HashSet::new));
        AttributeDefinition attribute = Attributes.named(input.network(), name).orElseGet(() -> {
            AttributeDefinition made = Attributes.create(name, type, kinds);
            made.setUnit(unit);
            return Attributes.define(input.network(), made);
        });
        kinds.addAll(ElementKinds.named(attribute.getKinds()));
        Networks.refill(
                attribute.getKinds(),
                ElementKinds.ALL.stream()
                        .filter(kinds::contains)
                        .map(ElementKinds::id)
                        .toList());
        return attribute;
    }

    /** The first value that does not suit an attribute which the model has already is an error. */
    private void assign(AttributeDefinition attribute, String unit, List<Cell> found, List<String> texts) {
        double factor = unit == null || attribute.getUnit() == null
                ? 1
                : UnitNames.factor(unit, attribute.getUnit())
                        .orElseThrow(() -> input.failure(
                                GisFault.OTHER_ATTRIBUTE_UNIT.error(attribute.getName(), unit, attribute.getUnit())));
        for (int i = 0; i < found.size(); i++) {
            try {
                Attributes.set(
                        found.get(i).element(),
                        attribute,
                        factor == 1
                                ? texts.get(i)
                                : Numbers.plain(Numbers.rounded(
                                        factor * Double.parseDouble(WritingSystems.latin(texts.get(i))), 12)));
            } catch (ProblemException e) {
                input.report(e.problem().at(found.get(i).place()));
                return;
            }
        }
    }
}
