package org.karez.studies.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.karez.io.inp.PartText;
import org.karez.model.Network;
import org.karez.model.scenario.ChangeDescription;
import org.karez.model.scenario.Scenarios;
import org.karez.reports.content.Block;
import org.karez.reports.content.Table;
import org.karez.studies.Inquiry;
import org.karez.studies.Study;

/** Runs every scenario, and sets their key figures side by side. */
public final class AllScenarios implements Study {
    @Override
    public List<Block> run(Inquiry inquiry) {
        Network whole = inquiry.whole();
        List<String> names = Scenarios.names(whole);
        List<List<?>> rows = new ArrayList<>();
        List<List<?>> compliance = new ArrayList<>();
        List<List<?>> changes = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        for (String name : names) {
            inquiry.stage((double) rows.size() / names.size(), (rows.size() + 1.0) / names.size());
            try (ScenarioRun run = ScenarioRun.of(Scenarios.resolve(whole, name), name, inquiry::progress)) {
                rows.add(run.keyFigures(inquiry.number("least-pressure")));
                compliance.add(run.compliance(inquiry));
                if (!Objects.equals(name, Scenarios.active(whole))) {
                    run.problems().stream()
                            .findFirst()
                            .ifPresent(first -> blocks.add(new Block.Paragraph(
                                    StudyTexts.get("all.firstWarning", run.label(), first.cause()), true)));
                }
            }
            if (name != null) {
                String parent = Scenarios.named(whole, name).getParent();
                ChangeDescription.between(
                                Scenarios.resolve(whole, parent), Scenarios.resolve(whole, name), PartText::of)
                        .forEach(change -> changes.add(List.of(name, Scenarios.label(parent), change.inOneLine())));
            }
        }
        blocks.addFirst(
                Table.of(StudyTexts.get("all.table"), ScenarioRun.columns(inquiry.network()), rows, row -> row));
        blocks.add(1, ScenarioRun.complianceTable(inquiry, compliance));
        blocks.add(
                changes.isEmpty()
                        ? StudyTexts.paragraph("all.none")
                        : Table.of(
                                StudyTexts.get("all.changes"),
                                List.of(
                                        StudyTexts.text("scenario"),
                                        StudyTexts.text("all.parent"),
                                        StudyTexts.text("change")),
                                changes,
                                row -> row));
        return blocks;
    }
}
