package org.karez.ui.customers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.karez.customers.DemandChange;
import org.karez.map.layer.MapView;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Pipe;
import org.karez.model.customer.Customer;
import org.karez.model.customer.CustomerList;
import org.karez.model.customer.CustomerMoves;
import org.karez.model.customer.Customers;
import org.karez.model.customer.PlacedCustomer;
import org.karez.model.customer.ServiceConnection;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;
import org.karez.ui.workbench.MapPointer;
import org.karez.ui.workbench.MapTool;
import org.karez.ui.workbench.MapToolSite;

/** Connects a customer to another pipe: by dragging it there, or by clicking the customer and then the pipe. */
public final class ConnectionTool implements MapTool {
    private static final Texts TEXTS = AllocationDialog.TEXTS;

    /** In points. The pointer is on a customer this near it. */
    private static final double REACH = 9;

    private MapToolSite site;
    private PlacedCustomer chosen;

    @Override
    public void activate(MapToolSite itsSite) {
        site = itsSite;
        prompt();
    }

    private void prompt() {
        site.setHint(TEXTS.get(Customers.any(site.project().network()) ? "tool.hint" : "tool.none"));
    }

    /** The customer nearest to the pointer, within reach. */
    private Optional<PlacedCustomer> customerAt(MapPointer pointer) {
        MapView view = site.view();
        Point at = pointer.screenPosition();
        Box near = Box.between(
                view.toMap(new Point(at.x() - REACH, at.y() - REACH)),
                view.toMap(new Point(at.x() + REACH, at.y() + REACH)));
        Network network = site.project().network();
        List<PlacedCustomer> found = new ArrayList<>();
        network.getLinks().forEach(link -> collect(link, link.getCustomers(), near, found));
        collect(null, network.getUnallocatedCustomers(), near, found);
        return found.stream()
                .min(Comparator.comparingDouble(
                        each -> view.toScreen(each.customer().position()).distanceTo(at)));
    }

    private static void collect(Link link, CustomerList customers, Box box, List<PlacedCustomer> found) {
        for (ServiceConnection each : customers.connections()) {
            Point position = each.customer().position();
            if (position != null && box.contains(position.x(), position.y())) {
                found.add(new PlacedCustomer(link, each));
            }
        }
    }

    private static Optional<Link> pipeAt(MapPointer pointer) {
        return pointer.link()
                .filter(link -> link instanceof Pipe
                        && (link.getFrom() instanceof Junction || link.getTo() instanceof Junction));
    }

    /** The share of a pipe's length that is under the pointer. */
    private static double shareOf(Link pipe, MapPointer pointer) {
        return Links.shareNearest(Links.path(pipe), pointer.position());
    }

    private String describe(PlacedCustomer placed) {
        Customer customer = placed.customer();
        String consumption =
                DemandChange.flow(customer.consumption(), site.project().network())
                        + (customer.category() == null ? "" : ", " + Names.shortened(customer.category()));
        String id = Names.shortened(customer.id());
        return placed.junction() == null
                ? TEXTS.get("tool.unallocated", id, consumption)
                : TEXTS.get(
                        placed.connection().manual() ? "tool.manual" : "tool.allocated",
                        id,
                        consumption,
                        placed.link().getId(),
                        placed.junction().getId());
    }

    @Override
    public void hover(MapPointer pointer) {
        if (chosen != null) {
            follow(pointer);
            return;
        }
        Optional<PlacedCustomer> under = customerAt(pointer);
        site.highlight(under.map(PlacedCustomer::link));
        site.sketch(
                List.of(),
                under.map(each -> each.customer().position()).stream().toList());
        under.ifPresentOrElse(each -> site.setHint(describe(each)), this::prompt);
    }

    private void follow(MapPointer pointer) {
        Optional<Link> pipe = pipeAt(pointer);
        Point end = pipe.map(link -> Links.along(Links.path(link), shareOf(link, pointer)))
                .orElse(pointer.position());
        site.highlight(pipe);
        site.sketch(
                List.of(List.of(chosen.customer().position(), end)),
                List.of(chosen.customer().position()));
    }

    private void choose(PlacedCustomer customer) {
        chosen = customer;
        site.setHint(
                TEXTS.get("tool.choosePipe", Names.shortened(customer.customer().id())));
    }

    @Override
    public void click(MapPointer pointer) {
        if (chosen != null) {
            connect(pointer);
        } else if (pointer.isAdding()) {
            customerAt(pointer)
                    .filter(each -> each.connection().manual())
                    .ifPresent(
                            each -> site.project().edit(TEXTS.get("tool.release"), () -> CustomerMoves.release(each)));
            hover(pointer);
        } else {
            customerAt(pointer).ifPresent(this::choose);
        }
    }

    private void connect(MapPointer pointer) {
        PlacedCustomer customer = chosen;
        Network network = site.project().network();
        cancel();
        // An undo may have moved the customer since it was chosen.
        CustomerList holder = customer.link() == null
                ? network.getUnallocatedCustomers()
                : customer.link().getCustomers();
        pipeAt(pointer)
                .filter(pipe -> holder.connections().contains(customer.connection()))
                .ifPresent(pipe -> {
                    double share = shareOf(pipe, pointer);
                    site.project()
                            .edit(
                                    TEXTS.get("tool.connect"),
                                    () -> CustomerMoves.connect(network, customer, pipe, share));
                    site.setHint(describe(
                            new PlacedCustomer(pipe, new ServiceConnection(customer.customer(), share, true))));
                });
    }

    @Override
    public Optional<Drag> startDrag(MapPointer start) {
        Optional<PlacedCustomer> under = customerAt(start);
        under.ifPresent(this::choose);
        return under.map(customer -> new Drag() {
            @Override
            public void move(MapPointer pointer) {
                hover(pointer);
            }

            @Override
            public void drop(MapPointer pointer) {
                if (chosen != null) {
                    connect(pointer);
                }
            }

            @Override
            public void cancel() {
                ConnectionTool.this.cancel();
            }
        });
    }

    @Override
    public boolean cancel() {
        boolean pending = chosen != null;
        chosen = null;
        site.sketch(List.of(), List.of());
        site.highlight(Optional.empty());
        prompt();
        return pending;
    }
}
