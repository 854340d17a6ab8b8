package org.karez.studies.saved;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.karez.io.format.Arguments;
import org.karez.io.text.Decimals;
import org.karez.model.ElementKinds;
import org.karez.model.Network;
import org.karez.model.SavedArgument;
import org.karez.model.SavedView;
import org.karez.model.attribute.AttributeTexts;
import org.karez.model.scenario.SavedReferences;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Numbers;
import org.karez.model.text.WritingSystems;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.reports.IdList;
import org.karez.reports.Parameter;
import org.karez.simulation.query.SelectionSets;
import org.karez.simulation.variables.VariableCatalogue;

/** The parameters of a saved view, in a form that keeps its meaning through renames and changes of units. */
public final class SavedArguments {
    private SavedArguments() {}

    /** Every parameter is stored, so that a later change of a default does not change the view. */
    static List<SavedArgument> store(List<Parameter> parameters, Map<String, String> values, Network network) {
        Arguments typed = new Arguments(values);
        List<SavedArgument> stored = new ArrayList<>();
        for (Parameter parameter : parameters) {
            String text = typed.text(parameter.id()).orElseGet(() -> parameter.standard(network));
            SavedArgument argument = eINSTANCE.createSavedArgument();
            argument.setKey(parameter.id());
            argument.setScale(scaleOf(parameter, network));
            argument.getReferences().addAll(referencesIn(text, parameter, network));
            if (argument.getReferences().isEmpty()) {
                argument.setSelector(parameter.type() == Parameter.Type.ELEMENTS && isQuery(text));
                argument.setText(
                        argument.isSelector() ? SelectionSets.asStored(text, VariableCatalogue.of(network)) : text);
            }
            stored.add(argument);
        }
        return stored;
    }

    private static boolean isQuery(String text) {
        return text != null && !text.isBlank() && !text.equalsIgnoreCase("all");
    }

    /** Whether a parameter is free text or a query, and so may name a selection set or a zone. */
    static boolean hasQuery(SavedView view) {
        return SavedViews.parameters(view).stream()
                .filter(parameter ->
                        parameter.type() == Parameter.Type.ELEMENTS || parameter.type() == Parameter.Type.TEXT)
                .flatMap(parameter -> find(view, parameter).stream())
                .anyMatch(argument -> isQuery(argument.getText()));
    }

    private static double scaleOf(Parameter parameter, Network network) {
        return switch (parameter.type()) {
            case PRESSURE -> Units.of(network).scale(Quantity.PRESSURE);
            case FLOW -> Units.of(network).scale(Quantity.FLOW);
            default -> 0;
        };
    }

    /** Empty unless the whole text is a list of the model's elements or scenarios. */
    private static List<String> referencesIn(String text, Parameter parameter, Network network) {
        Map<String, String> keys = new HashMap<>();
        List<String> names = List.of();
        if (parameter.type() == Parameter.Type.ELEMENTS && !text.isEmpty()) {
            names = IdList.read(text);
            ElementKinds.elementsOf(network).stream()
                    .filter(element -> parameter.kinds().contains(element.eClass()))
                    .forEach(element -> keys.putIfAbsent(element.getId(), SavedReferences.keyOf(element)));
        } else if (parameter.type() == Parameter.Type.SCENARIO || parameter.type() == Parameter.Type.SCENARIOS) {
            names = parameter.type() == Parameter.Type.SCENARIO
                    ? List.of(text)
                    : Stream.of(text.split(",", -1)).map(String::strip).toList();
            for (String name : Scenarios.names(network)) {
                names.stream()
                        .filter(Scenarios.label(name)::equalsIgnoreCase)
                        .forEach(typed -> keys.put(typed, SavedReferences.keyOfScenario(name == null ? "Base" : name)));
            }
        }
        return keys.keySet().containsAll(names) ? names.stream().map(keys::get).toList() : List.of();
    }

    private static Optional<SavedArgument> find(SavedView view, Parameter parameter) {
        return view.getArguments().stream()
                .filter(argument -> parameter.id().equals(argument.getKey()))
                .findFirst();
    }

    /** The values as a user would type them now, with the present IDs and in the model's present units. */
    public static Map<String, String> of(SavedView view, Network network) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Parameter parameter : SavedViews.parameters(view)) {
            find(view, parameter)
                    .ifPresent(argument -> values.put(parameter.id(), textOf(argument, parameter, network)));
        }
        return values;
    }

    private static String textOf(SavedArgument argument, Parameter parameter, Network network) {
        if (argument.getText() == null) {
            List<String> names = argument.getReferences().stream()
                    .map(SavedReferences::nameIn)
                    .toList();
            return parameter.type() == Parameter.Type.ELEMENTS ? IdList.write(names) : String.join(", ", names);
        }
        double scale = scaleOf(parameter, network);
        if (argument.getScale() == 0 || scale == argument.getScale()) {
            return argument.getText();
        }
        double number = Decimals.parse(WritingSystems.latin(argument.getText()).replace(',', '.'));
        return Double.isNaN(number)
                ? argument.getText()
                : Numbers.plain(Numbers.rounded(number * scale / argument.getScale(), 6));
    }

    /** The parameters that are not blank, for people to read, such as "Required flow: 63 L/s". */
    public static List<String> describe(SavedView view, Network network) {
        Map<String, String> values = of(view, network);
        List<String> texts = new ArrayList<>();
        for (Parameter parameter : SavedViews.parameters(view)) {
            String typed = values.getOrDefault(parameter.id(), "");
            String shown = parameter.choices(VariableCatalogue.of(network).all()).stream()
                    .filter(choice -> choice.id().equals(typed))
                    .map(Parameter.Choice::label)
                    .findFirst()
                    .orElse(typed);
            if (parameter.type() == Parameter.Type.FLAG) {
                shown = AttributeTexts.label(List.of("true", "yes").contains(typed.toLowerCase(Locale.ROOT)));
            }
            if (parameter.type() == Parameter.Type.MOMENT && typed.matches("[A-Z]+")) {
                shown = typed.toLowerCase(Locale.ROOT);
            }
            // The columns or the panels name the variables in words, where this list has their IDs.
            if (!typed.isEmpty() && !parameter.id().equals("variables")) {
                texts.add(SavedViews.TEXTS.get(
                        "parameter", parameter.label(), (shown + " " + parameter.unit(network)).strip()));
            }
        }
        return texts;
    }
}
