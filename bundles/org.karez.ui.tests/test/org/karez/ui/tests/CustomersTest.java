package org.karez.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.model.Demands;
import org.karez.model.Junction;
import org.karez.model.Links;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.customer.Customers;
import org.karez.model.customer.PlacedCustomer;
import org.karez.model.geometry.Point;
import org.karez.ui.query.QueryField;

@ExtendWith(Workbench.class)
class CustomersTest {
    @TempDir
    Path folder;

    private static Control field(String key) {
        return Screen.find(
                Control.class,
                control -> key.equals(control.getData("allocation")) && !(control instanceof QueryField));
    }

    private static void enter(String key, String text) {
        User.click(field(key));
        User.press("ctrl+a");
        User.type(text);
    }

    private static PlacedCustomer customer(String id) {
        return Customers.placed(Screen.network()).stream()
                .filter(each -> each.customer().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static long totalDemand() {
        return Math.round(Networks.only(Junction.class, Screen.network().getNodes()).stream()
                .mapToDouble(Demands::total)
                .sum());
    }

    /** Eight customers of 2 L/s beside each pipe, and one far from any. */
    private Path billing() throws IOException {
        StringBuilder text = new StringBuilder("Account,X,Y,Use (m3/d),Class,Elevation\n");
        Screen.run(() -> {
            double span = Links.usualSpan(Screen.network()).orElseThrow();
            for (Pipe pipe : Networks.only(Pipe.class, Screen.network().getLinks())) {
                List<Point> path = Links.path(pipe);
                for (int i = 1; i <= 8; i++) {
                    Point at = Links.along(path, i / 9.0);
                    double aside = (i % 2 == 0 ? 0.05 : -0.05) * span;
                    text.append("%s-%d,%s,%s,172.8,Residential,%d%n"
                            .formatted(pipe.getId(), i, at.x() + aside, at.y() + aside, 10 + 3 * i));
                }
            }
            Point farm = Screen.node("3").getPosition().towards(Screen.node("6").getPosition(), 0.5);
            text.append("Farm,%s,%s,172.8,Farm,%n".formatted(farm.x(), farm.y()));
        });
        return Files.writeString(folder.resolve("billing.csv"), text);
    }

    @Test
    void customersAreImportedMovedScaledAndReported() throws IOException {
        Workbench.open("tutorial.inp", folder);
        Path billing = billing();
        double span = Screen.read(() -> Links.usualSpan(Screen.network()).orElseThrow());
        User.menu("pii");
        User.giveFile("Import Customers", billing);
        Screen.expectText("Residential");
        User.choose(field("column.zone"), "From polygons");
        User.giveFile(
                "Zones from Polygons",
                Files.writeString(
                        folder.resolve("zones.csv"),
                        "wkt,name\n\"POLYGON((-9e9 -9e9,9e9 -9e9,0 9e9,-9e9 -9e9))\",Town\n"));
        Screen.expectText("Choose the column");
        Workbench.photograph("customers-zones");
        User.clickButton("OK");
        Screen.expectFront("Import Customers");
        enter("distance", "-1\n");
        Screen.expectText("not greater than zero");
        enter("distance", String.valueOf(Math.ceil(span / 10)));
        User.click(field("replace-typed"));
        Workbench.photograph("customers-import");
        User.clickButton("OK");
        Screen.expectText("Customers allocated: 64 of 65");
        Workbench.photograph("customers-imported");
        User.answer("OK");
        Screen.expect(128L, CustomersTest::totalDemand);

        Screen.expect("Town", () -> customer("Farm").customer().zone());

        User.clickTool("Customer connection");
        User.drag(User.onMap(() -> customer("Farm").customer().position()), User.onLink("4", 0.5));
        Screen.expect(true, () -> Screen.link("4").equals(customer("Farm").link()));
        Screen.expect(130L, CustomersTest::totalDemand);
        Workbench.photograph("customers");
        User.press("ctrl+z");
        Screen.expect(128L, CustomersTest::totalDemand);
        User.click(User.onMap(() -> customer("Farm").customer().position()));
        User.click(User.onLink("3", 0.5));
        Screen.expect(true, () -> Screen.link("3").equals(customer("Farm").link()));

        User.menu("pis", "Scale to Metered Inflow");
        enter("inflow", "200");
        Workbench.photograph("customers-scale");
        User.clickButton("OK");
        Screen.expectText("to 200 L/s");
        User.answer("OK");
        Results.run();
        Results.open("customers");
        Screen.expectText("64 of 65");
        Workbench.photograph("customers-report");
        User.menu("pir", "Remove Customers");
        User.answer("Keep Demands");
        Screen.expect(false, () -> Customers.any(Screen.network()));
        Screen.expect(true, () -> totalDemand() > 130);
    }
}
