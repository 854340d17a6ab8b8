package com.example.enums;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.karez.api.LinkVariable;
import org.karez.api.Model;
import org.karez.api.NodeVariable;
import org.karez.api.Results;

/** A program that prints every NodeVariable and LinkVariable of the tutorial's network. */
public final class ApiTour {
    private static final Duration TIME = Duration.ofHours(6);

    private ApiTour() {}

    public static void main(String[] arguments) {
        Model model = Model.open(Path.of(arguments[0]));
        try (Results results = model.run()) {
            for (NodeVariable variable : NodeVariable.values()) {
                model.network()
                        .getNodes()
                        .forEach(node -> print(
                                variable,
                                node.getId(),
                                results.value(variable, node.getId(), TIME),
                                results.series(variable, node.getId())));
            }
            for (LinkVariable variable : LinkVariable.values()) {
                model.network()
                        .getLinks()
                        .forEach(link -> print(
                                variable,
                                link.getId(),
                                results.value(variable, link.getId(), TIME),
                                results.series(variable, link.getId())));
            }
        }
    }

    private static void print(Enum<?> variable, String id, double value, double[] series) {
        System.out.printf(
                Locale.ROOT,
                "%s %d %s %.2f %.2f%n",
                variable,
                variable.ordinal(),
                id,
                value,
                series[series.length - 1]);
    }
}
