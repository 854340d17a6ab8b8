package org.karez.toolkit;

/**
 * One project of EPANET's toolkit. Any number may be in use at once, each by one thread at a time.
 *
 * <p>The functions are grouped by topic and keep their names: {@code EN_getnodevalue} is {@code
 * nodes().getNodeValue}. Indexes count from 1, and values are in the project's units. An error is a {@link
 * ToolkitException} with EPANET's code; the functions that solve return EPANET's warning code, or zero.
 */
public final class Toolkit implements AutoCloseable {
    private static final int VERSION = 20_305;

    private final Session session = new Session();
    private final HydraulicCalls hydraulics = new HydraulicCalls(session);
    private final QualityCalls quality = new QualityCalls(session);
    private final ReportCalls reporting = new ReportCalls(session);
    private final ProjectCalls project = new ProjectCalls(session, hydraulics, quality, reporting);
    private final OptionCalls options = new OptionCalls(session);
    private final NodeCalls nodes = new NodeCalls(session);
    private final DemandCalls demands = new DemandCalls(session);
    private final LinkCalls links = new LinkCalls(session);
    private final PatternCalls patterns = new PatternCalls(session);
    private final CurveCalls curves = new CurveCalls(session);
    private final ControlCalls controls = new ControlCalls(session);
    private final RuleCalls rules = new RuleCalls(session);

    /** The version of EPANET whose toolkit this is, as in 20305 for 2.3.5. */
    public static int getVersion() {
        return VERSION;
    }

    /** What an error or warning code means. */
    public static String getError(int code) {
        return ToolkitException.describe(code).orElseThrow(() -> new ToolkitException(ErrorCode.PARAMETER));
    }

    /** Opening, saving and closing; titles, comments and counts. */
    public ProjectCalls project() {
        return project;
    }

    public HydraulicCalls hydraulics() {
        return hydraulics;
    }

    public QualityCalls quality() {
        return quality;
    }

    /** The report file. */
    public ReportCalls reporting() {
        return reporting;
    }

    /** Options, units and times. */
    public OptionCalls options() {
        return options;
    }

    public NodeCalls nodes() {
        return nodes;
    }

    public DemandCalls demands() {
        return demands;
    }

    public LinkCalls links() {
        return links;
    }

    public PatternCalls patterns() {
        return patterns;
    }

    public CurveCalls curves() {
        return curves;
    }

    /** Simple controls. */
    public ControlCalls controls() {
        return controls;
    }

    public RuleCalls rules() {
        return rules;
    }

    /** The same as {@link ProjectCalls#close}. */
    @Override
    public void close() {
        project.close();
    }
}
