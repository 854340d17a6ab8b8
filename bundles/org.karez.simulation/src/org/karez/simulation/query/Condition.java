package org.karez.simulation.query;

import java.util.List;
import java.util.function.Function;
import org.karez.model.Element;

/** A part of a query. Its answer is unknown where a variable has no value, and {@code not} leaves that so. */
interface Condition {
    /** In the order in which {@code and} takes the least and {@code or} the greatest. */
    enum Truth {
        NO,
        UNKNOWN,
        YES;

        static Truth of(boolean holds) {
            return holds ? YES : NO;
        }

        Truth negated() {
            return this == UNKNOWN ? UNKNOWN : of(this == NO);
        }
    }

    /** Reads what it needs of a scope once, for all elements. */
    Function<Element, Truth> bind(Scope scope);

    default Condition negated() {
        return scope -> bind(scope).andThen(Truth::negated);
    }

    /** The decisive answer of any part settles the whole: no for {@code and}, and yes for {@code or}. */
    static Condition joined(List<Condition> parts, Truth decisive) {
        return parts.size() == 1
                ? parts.getFirst()
                : scope -> {
                    List<Function<Element, Truth>> tests =
                            parts.stream().map(part -> part.bind(scope)).toList();
                    return element -> {
                        Truth whole = decisive.negated();
                        for (Function<Element, Truth> test : tests) {
                            Truth part = test.apply(element);
                            if (part == decisive) {
                                return decisive;
                            }
                            whole = part == Truth.UNKNOWN ? part : whole;
                        }
                        return whole;
                    };
                };
    }
}
