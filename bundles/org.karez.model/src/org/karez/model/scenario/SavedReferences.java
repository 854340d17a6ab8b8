package org.karez.model.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.SavedResult;
import org.karez.model.SavedView;
import org.karez.model.SelectionSet;

/** The keys by which saved views name elements and scenarios, and how those follow renames. */
public final class SavedReferences {
    private static final String SCENARIO = "scenarios:";

    private SavedReferences() {}

    /** Such as {@code nodes:J1}. */
    public static String keyOf(Element element) {
        return ScenarioTargets.keyOf(element);
    }

    /** The key of a scenario other than the base. */
    public static String keyOfScenario(String name) {
        return SCENARIO + name;
    }

    /** The element's ID, or the scenario's name, in a key. */
    public static String nameIn(String key) {
        return ScenarioTargets.idOf(key);
    }

    /** Gives the key that an element had when a study ran. A key that a rename has freed since gives an empty text. */
    public static UnaryOperator<String> formerKeys(SavedResult result) {
        return mapping(result.getPresentKeys(), result.getFormerKeys());
    }

    /** Gives the present key for one that a study stored. */
    public static UnaryOperator<String> presentKeys(SavedResult result) {
        return mapping(result.getFormerKeys(), result.getPresentKeys());
    }

    private static UnaryOperator<String> mapping(List<String> from, List<String> to) {
        Map<String, String> keys = new HashMap<>();
        to.forEach(key -> keys.put(key, ""));
        IntStream.range(0, from.size()).forEach(i -> keys.put(from.get(i), to.get(i)));
        return key -> keys.getOrDefault(key, key);
    }

    /** Whether a view's parameters may name a variable, themselves or through selection sets. It errs towards yes. */
    public static boolean mentions(SavedView view, String variable, Network network) {
        StringBuilder texts = new StringBuilder();
        view.getArguments()
                .forEach(argument -> texts.append(plain(argument.getText())).append('\n'));
        List<SelectionSet> unread = new ArrayList<>(network.getSelectionSets());
        List<SelectionSet> named;
        do {
            named = unread.stream()
                    .filter(set -> texts.indexOf(plain(set.getName())) >= 0)
                    .toList();
            named.forEach(set -> texts.append(plain(set.getQuery())).append('\n'));
        } while (unread.removeAll(named));
        return texts.indexOf(plain(variable)) >= 0;
    }

    /** Names are matched whatever their capitals, blanks and hyphens. */
    private static String plain(String text) {
        return Objects.toString(text, "").replaceAll("[-_ ]", "").toLowerCase(Locale.ROOT);
    }

    static void followScenario(Network network, String name, String renamed) {
        for (SavedView view : network.getSavedViews()) {
            if (name.equals(view.getScenarioName())) {
                view.setScenarioName(renamed);
            }
            followInArguments(view, Map.of(keyOfScenario(name), keyOfScenario(renamed)));
        }
    }

    /** A result is too large to rewrite for each rename, so it notes the renames beside its values. */
    static void follow(Network network, Map<String, String> newKeys) {
        for (SavedView view : network.getSavedViews()) {
            followInArguments(view, newKeys);
            SavedResult result = view.getResult();
            if (result != null) {
                List<String> unseen = newKeys.keySet().stream()
                        .filter(key -> !result.getPresentKeys().contains(key)
                                && !result.getFormerKeys().contains(key))
                        .sorted()
                        .toList();
                result.getFormerKeys().addAll(unseen);
                result.getPresentKeys().addAll(unseen);
                replace(result.getPresentKeys(), newKeys);
                result.getProposal().forEach(change -> Renames.rewrite(change, newKeys));
            }
        }
    }

    private static void followInArguments(SavedView view, Map<String, String> newKeys) {
        view.getArguments().forEach(argument -> replace(argument.getReferences(), newKeys));
    }

    private static void replace(List<String> keys, Map<String, String> newKeys) {
        for (int i = 0; i < keys.size(); i++) {
            if (newKeys.containsKey(keys.get(i))) {
                keys.set(i, newKeys.get(keys.get(i)));
            }
        }
    }
}
