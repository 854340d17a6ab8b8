package org.karez.simulation.query;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.Network;
import org.karez.model.SavedArgument;
import org.karez.model.SelectionSet;
import org.karez.model.Setting;
import org.karez.model.customer.Customers;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.SetMembers;
import org.karez.model.text.Names;
import org.karez.simulation.variables.VariableCatalogue;

/** Saves, renames and reads the selection sets of a model. What is refused is a {@code ProblemException}. */
public final class SelectionSets {
    /** Ends the key of a project setting that holds a query or a set's name, such as the scope of a legend. */
    public static final String QUERY_SETTING = ";WHERE";

    private static final int LONGEST_NAME = 80;

    private SelectionSets() {}

    /** Whatever the capitals. */
    public static Optional<SelectionSet> named(Network network, String name) {
        return network.getSelectionSets().stream()
                .filter(set -> name.equalsIgnoreCase(set.getName()))
                .findFirst();
    }

    /** Returns the name as it is kept. The set, which may be null, may keep its own. */
    public static String requireFree(Network network, String name, SelectionSet own) {
        String kept = name.strip();
        if (kept.isEmpty()
                || kept.length() > LONGEST_NAME
                || kept.equalsIgnoreCase("all")
                || named(network, kept).filter(other -> !other.equals(own)).isPresent()) {
            throw new ProblemException(QueryFault.BAD_SET_NAME.error(Names.shortened(name), LONGEST_NAME));
        }
        return kept;
    }

    private static SelectionSet add(Network network, String name) {
        SelectionSet set = eINSTANCE.createSelectionSet();
        set.setName(requireFree(network, name, null));
        network.getSelectionSets().add(set);
        return set;
    }

    /** Adds a list of the nodes and links among some objects. */
    public static SelectionSet addList(Network network, String name, Collection<? extends EObject> objects) {
        SelectionSet set = add(network, name);
        SetMembers.assign(set, objects);
        return set;
    }

    public static SelectionSet addQuery(VariableCatalogue catalogue, String name, String query) {
        String kept = Query.parse(query.strip(), catalogue).withUnits();
        SelectionSet set = add(catalogue.network(), name);
        set.setQuery(kept);
        return set;
    }

    /** Makes a set a query, or gives it another. */
    public static void setQuery(VariableCatalogue catalogue, SelectionSet set, String query) {
        String before = set.getQuery();
        set.setQuery(Query.parse(query.strip(), catalogue).withUnits());
        try {
            queryOf(set, catalogue);
        } catch (ProblemException e) {
            set.setQuery(before);
            throw e;
        }
        set.getMembers().clear();
    }

    public static Query queryOf(SelectionSet set, VariableCatalogue catalogue) {
        return new SetConditions(catalogue).named(set.getName());
    }

    /** The queries and the customers that name it follow. */
    public static void rename(VariableCatalogue catalogue, SelectionSet set, String name) {
        String kept = requireFree(catalogue.network(), name, set);
        Runnable follow = rewriting(catalogue, query -> query.withSetRenamed(set.getName(), kept));
        follow.run();
        String before = set.getName();
        Customers.replaceEach(
                catalogue.network(), each -> before.equalsIgnoreCase(each.zone()) ? each.withZone(kept) : each);
        set.setName(kept);
    }

    /** To be called before an attribute is renamed. Returns what has the queries follow once that is done. */
    public static Runnable followingRename(VariableCatalogue catalogue, String before, String after) {
        return rewriting(catalogue, query -> query.withVariableRenamed(before, after));
    }

    /** A query that cannot be read stays as it is, and {@link #problems} goes on naming it. */
    private static Runnable rewriting(VariableCatalogue catalogue, Function<Query, String> change) {
        Map<SelectionSet, String> texts = new HashMap<>();
        for (SelectionSet set : catalogue.network().getSelectionSets()) {
            if (set.getQuery() != null && problemOf(set, catalogue).isEmpty()) {
                texts.put(set, change.apply(queryOf(set, catalogue)));
            }
        }
        texts.entrySet().removeIf(each -> each.getValue().equals(each.getKey().getQuery()));
        Map<Setting, String> scopes = new HashMap<>();
        for (Setting setting : catalogue.network().getSettings()) {
            if (setting.getKey().endsWith(QUERY_SETTING)) {
                rewritten(setting.getValue(), catalogue, change).ifPresent(changed -> scopes.put(setting, changed));
            }
        }
        Map<SavedArgument, String> arguments = new HashMap<>();
        catalogue.network().getSavedViews().stream()
                .flatMap(view -> view.getArguments().stream())
                .filter(SavedArgument::isSelector)
                .forEach(argument -> rewritten(argument.getText(), catalogue, change)
                        .ifPresent(changed -> arguments.put(argument, changed)));
        return () -> {
            texts.forEach(SelectionSet::setQuery);
            scopes.forEach(Setting::setValue);
            arguments.forEach(SavedArgument::setText);
        };
    }

    /** A query, or the name of a set, after a change. Empty if that leaves it as it is. */
    private static Optional<String> rewritten(
            String stored, VariableCatalogue catalogue, Function<Query, String> change) {
        String text = named(catalogue.network(), stored).isPresent() ? "set(" + Query.quoted(stored) + ")" : stored;
        return readable(text, catalogue).map(change).filter(changed -> !changed.equals(text));
    }

    /** A query as a project stores it, with its units written out. A set's name and a faulty query stay as typed. */
    public static String asStored(String query, VariableCatalogue catalogue) {
        String text = query.strip();
        return named(catalogue.network(), text).isPresent()
                ? text
                : readable(text, catalogue).map(Query::withUnits).orElse(text);
    }

    private static Optional<Query> readable(String text, VariableCatalogue catalogue) {
        try {
            return Optional.of(Query.parse(text, catalogue));
        } catch (ProblemException e) {
            return Optional.empty();
        }
    }

    /** Warnings of the sets that cannot be read, as when an attribute that they name has been deleted. */
    public static List<Problem> problems(VariableCatalogue catalogue) {
        return catalogue.network().getSelectionSets().stream()
                .flatMap(set -> problemOf(set, catalogue).stream())
                .toList();
    }

    private static Optional<Problem> problemOf(SelectionSet set, VariableCatalogue catalogue) {
        try {
            queryOf(set, catalogue);
            return Optional.empty();
        } catch (ProblemException e) {
            return Optional.of(e.problem().asWarning());
        }
    }
}
