package org.karez.studies;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.karez.model.check.Validation;
import org.karez.model.problem.Problem;
import org.karez.model.text.Texts;
import org.karez.reports.content.Block;
import org.karez.simulation.RunListener;
import org.karez.simulation.Stepper;

/**
 * The warnings of a model before a study changes anything. They affect every result, so the report begins with them.
 */
final class BaseWarnings {
    private static final Texts TEXTS = new Texts(BaseWarnings.class);
    private static final int MOST_SHOWN = 5;

    private final List<Problem> ofModel;
    private final List<Problem> ofRun;

    /** It runs the hydraulics of the model as the study has adapted it. */
    BaseWarnings(Inquiry inquiry, DoubleConsumer progress) {
        ofModel = Validation.check(inquiry.whole());
        Stepper stepper = inquiry.simulation().start(new RunListener() {}, false);
        while (stepper.balance() && stepper.advance()) {
            progress.accept(Double.NaN);
        }
        ofRun = stepper.finish().problems().stream()
                .map(problem -> problem.asWarning().about(null))
                .toList();
    }

    List<Problem> ofRun() {
        return ofRun;
    }

    /** The warnings as paragraphs; empty if there are none. */
    List<Block> paragraphs() {
        List<Problem> all = Stream.concat(ofModel.stream(), ofRun.stream()).toList();
        if (all.isEmpty()) {
            return List.of();
        }
        return Stream.concat(
                        Stream.of(TEXTS.get("baseWarnings", all.size())),
                        all.stream().limit(MOST_SHOWN).map(problem -> problem.cause() + " " + problem.remedy()))
                .<Block>map(text -> new Block.Paragraph(text, true))
                .toList();
    }
}
