package com.example;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.karez.api.Model;
import org.karez.api.Results;
import org.karez.api.Run;
import org.karez.toolkit.EN;
import org.karez.toolkit.Toolkit;

/** The manual's programs. They take the tutorial's network. */
public final class Examples {
    private Examples() {}

    public static void main(String[] arguments) {
        Path file = Path.of(arguments[0]);
        changeAndRun(file);
        stepByStep(file);
        withTheToolkit(file);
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
