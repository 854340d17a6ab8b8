package com.example;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.karez.api.Model;
import org.karez.api.Results;
import org.karez.api.Run;
import org.karez.io.resource.NetworkResourceFactory;
import org.karez.model.AttributeType;
import org.karez.model.Network;
import org.karez.toolkit.EN;
import org.karez.toolkit.Toolkit;

/** The manual's programs. They take the tutorial's network. */
public final class Examples {
    private Examples() {}

    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[0]);
        changeAndRun(file);
        stepByStep(file);
        asAnEmfResource(file);
        withTheToolkit(file);
        withVariablesAndQueries(file);
    }

    private static void changeAndRun(Path file) {
        Model model = Model.open(file);
        model.pipe("1").setDiameter(450);
        try (Results results = model.run()) {
            System.out.println(results.pressure("5", Duration.ofHours(6)));
        }
    }

    private static void stepByStep(Path file) {
        try (Run run = Model.open(file).start()) {
            run.addListener(now -> System.err.printf("%.0f%%\r", 100 * now.progress()));
            while (run.step()) {
                run.setSetting("9", run.pressure("5") < 30 ? 1.1 : 1);
            }
            try (Results results = run.finish()) {
                results.writeReport("summary", Map.of(), Path.of("summary.pdf"));
            }
        }
    }

    private static void withVariablesAndQueries(Path file) {
        Model model = Model.open(file);
        model.defineAttribute("material", AttributeType.CHOICE, "pipe", "CI", "PVC");
        model.select("diameter < 300").forEach(pipe -> model.setAttribute(pipe, "material", "CI"));
        model.addSelectionSet("Fast iron", "material = CI and max(velocity) > 1.5");
        try (Results results = model.run()) {
            System.out.println(results.value("level", model.tank("8"), Duration.ofHours(6)));
            results.select("Fast iron").forEach(pipe -> System.out.println(pipe.getId()));
        }
    }

    private static void asAnEmfResource(Path file) throws IOException {
        NetworkResourceFactory.register();
        Resource resource = new ResourceSetImpl().getResource(URI.createFileURI(file.toString()), true);
        resource.getErrors().forEach(System.err::println);
        Network network = (Network) resource.getContents().getFirst();
        network.getTimes().setDuration(6 * 3600);
        resource.setURI(URI.createFileURI("six-hours.karez"));
        resource.save(null);
    }

    private static void withTheToolkit(Path file) {
        try (Toolkit toolkit = new Toolkit()) {
            toolkit.project().open(file.toString(), "tutorial.rpt", "");
            toolkit.links().setLinkValue(toolkit.links().getLinkIndex("1"), EN.DIAMETER, 450);
            toolkit.options().setTimeParam(EN.DURATION, 6 * 3600);
            toolkit.hydraulics().solveH();
            System.out.println(toolkit.nodes().getNodeValue(toolkit.nodes().getNodeIndex("5"), EN.PRESSURE));
        }
    }
}
