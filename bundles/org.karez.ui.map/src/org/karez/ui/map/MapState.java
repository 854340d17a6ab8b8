package org.karez.ui.map;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Widget;
import org.karez.editing.Draft;
import org.karez.editing.RunResults;
import org.karez.editing.history.Changes;
import org.karez.map.BackdropImage;
import org.karez.map.ElementShading;
import org.karez.map.MapAppearance;
import org.karez.map.MapContent;
import org.karez.map.MapFrame;
import org.karez.map.MapStyle;
import org.karez.map.Picker;
import org.karez.map.PipeWidths;
import org.karez.map.Scene;
import org.karez.map.SelectionMask;
import org.karez.map.Viewport;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.MapLabel;
import org.karez.model.MapUnits;
import org.karez.model.NetworkMap;
import org.karez.model.Node;
import org.karez.model.Statistic;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.text.Numbers;
import org.karez.simulation.results.Variable;
import org.karez.simulation.variables.Variables;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.desk.MapSurface;
import org.karez.ui.widget.Theme;

/** What one map shows, and from where. What follows from the model is worked out when it is next needed. */
final class MapState implements MapSurface {
    private static final Box BLANK_SHEET = new Box(0, 0, 1000, 700);
    private static final double MOST_ZOOM = 1e6;

    /** A network of more links than this has its pipes at one width, until its nodes are this many points apart. */
    private static final int MANY_LINKS = 20_000;

    private static final double ROOM_FOR_WIDTHS = 5;

    final Document document;
    final Colouring nodeColours;
    final Colouring linkColours;
    final Backdrop backdrop;
    final MapContours contouring;
    final MapDifference difference;
    private final MapRestorer restorer;

    /** Where each label was last drawn. */
    final Map<MapLabel, Rectangle> labelBounds = new LinkedHashMap<>();

    private Scene scene;
    private SelectionMask marks;
    private MapAppearance appearance;
    private MapFrame frame;
    private MapContent content;
    private long revision;
    private Viewport view;
    private Box home;
    private boolean atHome = true;
    private boolean hadResults;
    private int legendsWidth;
    private int legendsTop;
    private Point pointer;
    private MapQuery query;
    private float[] flows;

    /** The widths of pipes by their diameters; null until they are needed. */
    private float[] widths;

    private Runnable repaint = () -> {};

    MapState(Document document, Widget owner) {
        this.document = document;
        scene = new Scene(document.network());
        nodeColours = new Colouring(this, true);
        linkColours = new Colouring(this, false);
        contouring = new MapContours(this, owner);
        difference = new MapDifference(this, owner);
        backdrop = new Backdrop(this, owner);
        home = extent();
        view = fitting(home, 800, 600);
        document.listen(owner, this::follow);
        restorer = new MapRestorer(this, owner);
        follow(new DocumentEvent(DocumentEvent.Kind.RESULTS));
    }

    void onChange(Runnable listener) {
        repaint = listener;
    }

    private void follow(DocumentEvent event) {
        Changes changes = event.changes();
        Optional<Box> before = scene.extent();
        if (Scene.DEPENDS_ON.stream().anyMatch(changes::touch)) {
            boolean wasBlank = scene.extent().isEmpty();
            scene = changes.features().equals(Set.of(Literals.NODE__POSITION))
                    ? scene.afterMoving(document.network(), changes.objects())
                    : scene.after(document.network(), changes.objects());
            atHome = false;
            if (wasBlank
                    && scene().extent()
                            .filter(box -> !view.box(0).contains(box))
                            .isPresent()) {
                fit();
            }
        }
        if (event.is(DocumentEvent.Kind.SELECTION) || changes.areStructural()) {
            marks = null;
        }
        if (changes.touch(Literals.NETWORK__LINKS, Literals.PIPE__DIAMETER)) {
            widths = null;
        }
        if (changes.touch(Literals.NETWORK_MAP__UNITS)
                || (changes.touch(Literals.NODE__POSITION) && scene.hasLeft(before))) {
            fit();
        }
        if (event.is(DocumentEvent.Kind.RESULTS)
                && !hadResults
                && document.draft().results().isPresent()) {
            hadResults = true;
            nodeColours.suggest(Variables.PRESSURE);
            linkColours.suggest(Variables.FLOW);
        }
        if (event.is(DocumentEvent.Kind.PREFERENCES)
                || changes.touch(Literals.NETWORK__SETTINGS, Literals.SETTING__VALUE)) {
            appearance = null;
        }
        if (event.is(DocumentEvent.Kind.MODEL, DocumentEvent.Kind.RESULTS)) {
            revision++;
            flows = null;
            nodeColours.forget(event);
            linkColours.forget(event);
            backdrop.follow();
        }
        if (event.is(
                DocumentEvent.Kind.MODEL,
                DocumentEvent.Kind.RESULTS,
                DocumentEvent.Kind.PREFERENCES,
                DocumentEvent.Kind.SELECTION)) {
            changed();
        }
    }

    void changed() {
        frame = null;
        content = null;
        repaint.run();
    }

    Draft draft() {
        return document.draft();
    }

    Scene scene() {

        return scene;
    }

    MapAppearance look() {
        if (appearance == null) {
            appearance = new MapAppearance(document.network(), Theme.isDark());
        }
        return appearance;
    }

    MapFrame frame() {
        if (frame == null) {
            if (marks == null) {
                marks = SelectionHighlight.shows(document.selection())
                        ? SelectionMask.NONE
                        : SelectionMask.of(scene(), document.selection());
            }

            frame = new MapFrame(
                    scene(),
                    view,
                    zoom(),
                    look(),
                    shading(nodeColours),
                    withWidths(shading(linkColours)),
                    flows(),
                    marks);
        }
        return frame;
    }

    private ElementShading withWidths(ElementShading links) {
        if (!look().isOn(MapStyle.PIPES_BY_DIAMETER)
                || (scene.links().size() > MANY_LINKS && scene.spacing(view) < ROOM_FOR_WIDTHS)) {
            return links;
        }
        widths = widths == null ? PipeWidths.of(scene.links()) : widths;
        return links.weighted(widths);
    }

    /** What the layers are painted from. It is a new object after every change. */
    MapContent content() {
        if (content == null) {
            Viewport seen = view;
            int background = look().ground();
            BackdropImage picture = backdrop.picture();
            content = new MapContent(
                    frame(),
                    document.network(),
                    document.moment(),
                    contouring.contours(),
                    backdrop.box()
                            .filter(box -> picture != null)
                            .map(box -> raster -> picture.paint(raster, seen, box, background)),
                    this::valueOf,
                    element -> colouring(element instanceof Node).unit(element));
        }
        return content;
    }

    /** Counts the changes of the model, the results and the time. */
    long revision() {
        return revision;
    }

    Colouring colouring(boolean ofNodes) {
        return ofNodes ? nodeColours : linkColours;
    }

    /** A query takes the place of the colours. */
    ElementShading shading(Colouring colouring) {
        return query == null ? colouring.shading() : query.shade(colouring);
    }

    boolean hasQuery() {
        return query != null;
    }

    /** Null is for none. */
    void setQuery(MapQuery asked) {
        query = asked;
        changed();
    }

    /** For arrows. A statistic has no direction. */
    private float[] flows() {
        if (flows == null) {
            flows = draft().results()
                    .flatMap(RunResults::moment)
                    .filter(now -> look().whole(MapStyle.ARROW_STYLE) > 0 && now.statistic() == Statistic.NONE)
                    .map(now -> now.values(Variable.FLOW, scene.links()))
                    .orElse(MapFrame.NO_FLOWS);
        }
        return flows;
    }

    @Override
    public Map<String, String> parameters() {
        return MapCapture.parameters(this);
    }

    @Override
    public void show(Map<String, String> parameters) {
        restorer.show(parameters);
    }

    Viewport view() {
        return view;
    }

    Picker picker() {
        return new Picker(scene(), view);
    }

    /** A node, a label or a link. */
    Optional<EObject> objectAt(int x, int y) {
        Optional<EObject> element = picker().elementAt(x, y).map(EObject.class::cast);
        return element.filter(Node.class::isInstance)
                .or(() -> labelBounds.entrySet().stream()
                        .filter(entry -> entry.getValue().contains(x, y))
                        .<EObject>map(Map.Entry::getKey)
                        .findFirst())
                .or(() -> element);
    }

    /** An element's value as the map is coloured, or nothing. */
    String valueOf(Element element) {
        return (element instanceof Node ? nodeColours : linkColours).text(element);
    }

    /** That of the network and the backdrop or, with neither, the map's dimensions. */
    Box extent() {
        return Stream.concat(scene().extent().stream(), backdrop.box().stream())
                .reduce(Box::union)
                .or(this::dimensions)
                .orElse(BLANK_SHEET);
    }

    Optional<Box> dimensions() {
        NetworkMap map = document.network().getMap();
        return Box.spanning(map.getLowerLeft(), map.getUpperRight());
    }

    Viewport fitting(Box box, int width, int height) {
        return Viewport.fitting(box, document.network().getMap().getUnits() == MapUnits.DEGREES, width, height);
    }

    @Override
    public void fit() {
        fit(extent());
    }

    /** Makes a box what 100% stands for, and shows it. */
    void fit(Box whole) {
        home = whole;
        setView(homeView());
        atHome = true;
    }

    /** The view of the whole. It leaves the legends' side of the map free if they would cover any node. */
    private Viewport homeView() {
        Viewport centred = fitting(home, view.width(), view.height());
        if (legendsWidth == 0
                || legendsWidth > view.width() / 2
                || scene.isBlank(
                        Box.between(centred.toMap(0, legendsTop), centred.toMap(legendsWidth, view.height())))) {
            return centred;
        }
        return fitting(home, view.width() - legendsWidth, view.height())
                .resized(view.width(), view.height())
                .panned(legendsWidth / 2.0, 0);
    }

    /**
     * Notes the corner that the legends take at the bottom left, and returns whether the whole is to be fitted again.
     */
    boolean reserveCorner(int width, int top) {
        boolean moved = width != legendsWidth || top != legendsTop;
        legendsWidth = width;
        legendsTop = top;
        return moved && atHome;
    }

    /** Fits the whole again, unless the user has moved away from it. */
    void refit() {
        if (atHome && !homeView().equals(view)) {
            fit(home);
        }
    }

    @Override
    public void show(Box box) {
        setView(fitting(box, view.width(), view.height()));
    }

    void resize(int width, int height) {
        view = view.resized(width, height);
        if (atHome) {
            fit(home);
        }
        changed();
    }

    void setView(Viewport next) {
        view = next;
        atHome = false;
        changed();
        document.tell(DocumentEvent.Kind.POINTER);
    }

    void zoomBy(double factor, double x, double y) {
        double wanted = Math.clamp(zoom() * factor, Math.min(zoom(), 2), Math.max(zoom(), 100 * MOST_ZOOM));
        setView(view.zoomed(wanted / zoom(), x, y));
    }

    void zoomBy(double factor) {
        zoomBy(factor, view.width() / 2.0, view.height() / 2.0);
    }

    /** Null when it has left the map. */
    void setPointer(Point onScreen) {
        pointer = onScreen;
        document.tell(DocumentEvent.Kind.POINTER);
    }

    @Override
    public Optional<String> pointer() {
        int decimals = Math.clamp((int) Math.ceil(Math.log10(view.scale())), 0, 9);
        return Optional.ofNullable(pointer)
                .map(point -> view.toMap(point.x(), point.y()))
                .map(place -> MapEditor.TEXTS.get(
                        "pointer", Numbers.fixed(place.x(), decimals), Numbers.fixed(place.y(), decimals)));
    }

    @Override
    public double zoom() {
        return 100 * view.scale() / (atHome ? view : fitting(home, view.width(), view.height())).scale();
    }

    @Override
    public UnaryOperator<Point> pasteShift(Box copied) {
        Point from = copied.centre();
        if (scene().extent().isEmpty()) {
            return UnaryOperator.identity();
        }
        Point inSight = view.box(0).contains(from.x(), from.y()) ? view.toScreen(from) : null;
        Point to = pointer != null
                ? view.toMap(pointer.x(), pointer.y())
                : inSight != null ? view.toMap(inSight.x() + 24, inSight.y() + 24) : view.centre();
        return shift(from, to);
    }

    /** By a round amount, so that coordinates gain no digits. */
    UnaryOperator<Point> shift(Point from, Point to) {
        Point by = view.tidy(new Point(to.x() - from.x(), to.y() - from.y()));
        return point -> new Point(Numbers.rounded(point.x() + by.x(), 14), Numbers.rounded(point.y() + by.y(), 14));
    }

    @Override
    public void storeColouring() {
        if (nodeColours.isUnstored() || linkColours.isUnstored()) {
            document.edit(
                    MapEditor.TEXTS.get("colours.change"),
                    () -> Stream.of(nodeColours, linkColours)
                            .filter(Colouring::isUnstored)
                            .forEach(Colouring::store));
        }
    }

    @Override
    public Point centre() {
        return view.tidy(view.centre());
    }
}
