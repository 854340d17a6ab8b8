package org.karez.toolkit;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.karez.model.Networks;
import org.karez.model.Pattern;

/** Time patterns. Their periods count from 1. */
public final class PatternCalls {
    private final Session session;

    PatternCalls(Session session) {
        this.session = session;
    }

    /** Adds a pattern with one multiplier of 1. It gets the last index. */
    public void addPattern(String id) {
        OpenModel model = session.model();
        model.requireFree(id, model.patterns.find(id));
        Pattern pattern = eINSTANCE.createPattern();
        pattern.setId(id);
        pattern.getMultipliers().add(1.0);
        model.patterns.add(pattern);
        model.network.getPatterns().add(pattern);
    }

    /** Deletes a pattern, and all references to it. */
    public void deletePattern(int index) {
        OpenModel model = session.idleModel();
        Pattern pattern = at(index);
        model.patterns.remove(pattern);
        ElementRemoval.removeSeries(model.network, pattern);
    }

    public int getPatternIndex(String id) {
        return session.model().patterns.indexOf(session.model.patterns.named(id));
    }

    public String getPatternId(int index) {
        return at(index).getId();
    }

    public void setPatternId(int index, String id) {
        Pattern pattern = at(index);
        if (!pattern.getId().equals(id)) {
            session.model.requireFree(id, session.model.patterns.find(id));
            session.model.patterns.rename(pattern, id);
        }
    }

    public int getPatternLen(int index) {
        return at(index).getMultipliers().size();
    }

    public double getPatternValue(int index, int period) {
        return ErrorCode.item(at(index).getMultipliers(), period, ErrorCode.PARAMETER);
    }

    public void setPatternValue(int index, int period, double value) {
        ErrorCode.item(at(index).getMultipliers(), period, ErrorCode.PARAMETER);
        ErrorCode.requireFinite(ErrorCode.NUMBER, value);
        at(index).getMultipliers().set(period - 1, value);
    }

    public double getAveragePatternValue(int index) {
        return at(index).getMultipliers().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(1);
    }

    /** Replaces all its multipliers. */
    public void setPattern(int index, double[] multipliers) {
        Pattern pattern = at(index);
        ErrorCode.require(multipliers.length > 0, ErrorCode.NUMBER);
        ErrorCode.requireFinite(ErrorCode.NUMBER, multipliers);
        Networks.refill(
                pattern.getMultipliers(), DoubleStream.of(multipliers).boxed().toList());
    }

    /**
     * Reads the first number of each line of a file into a pattern, which is added if it is new. Lines that do not
     * begin with a number, such as headings, are skipped.
     */
    public void loadPatternFile(String filename, String id) {
        OpenModel model = session.model();
        Path file = session.requiredFile(filename, ErrorCode.INPUT_FILE);
        ErrorCode.require(Files.isReadable(file) && !Files.isDirectory(file), ErrorCode.INPUT_FILE);
        List<Double> multipliers = session.guarded(ErrorCode.NUMBER, () -> PatternColumn.read(file, session.report));
        ErrorCode.require(!multipliers.isEmpty(), ErrorCode.NUMBER);
        if (model.patterns.find(id) == null) {
            addPattern(id);
        }
        Networks.refill(model.patterns.named(id).getMultipliers(), multipliers);
    }

    private Pattern at(int index) {
        return session.model().patterns.at(index);
    }
}
