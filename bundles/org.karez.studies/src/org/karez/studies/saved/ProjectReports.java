package org.karez.studies.saved;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.Objects;
import org.karez.model.Network;
import org.karez.model.ReportPlan;
import org.karez.model.ReportSection;
import org.karez.model.SavedView;

/** Edits the plan of a project's report. */
public final class ProjectReports {
    private ProjectReports() {}

    /** The project's plan. One that has none yet gets a section for each saved view. */
    public static ReportPlan planOf(Network network) {
        if (network.getReportPlan() == null) {
            ReportPlan plan = eINSTANCE.createReportPlan();
            network.getSavedViews().forEach(view -> plan.getSections().add(sectionFor(view)));
            network.setReportPlan(plan);
        }
        return network.getReportPlan();
    }

    /** The title of a report whose plan has none. */
    public static String usualTitle() {
        return SavedViews.TEXTS.get("title");
    }

    /** A section that is in no plan yet. */
    public static ReportSection sectionFor(SavedView view) {
        ReportSection section = eINSTANCE.createReportSection();
        section.setViewName(view.getName());
        return section;
    }

    /** Its own heading, or else the name of its view. It is empty for a text that continues the section before it. */
    public static String headingOf(ReportSection section) {
        String own = Objects.toString(section.getHeading(), "").strip();
        return own.isEmpty() ? Objects.toString(section.getViewName(), "") : own;
    }
}
