package org.karez.ui.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.editing.control.Part;
import org.karez.io.inp.ControlText;

@ExtendWith(Workbench.class)
class ControlFormTest {
    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        Workbench.open("tutorial.inp", folder);
    }

    /** The last field for a part. */
    private static Control field(Part part) {
        Screen.find(Control.class, control -> part.equals(control.getData()));
        List<Control> all = Screen.read(() -> Screen.all(Control.class).stream()
                .filter(control -> part.equals(control.getData()))
                .toList());
        return all.getLast();
    }

    private static void fill(Part part, String text) {
        User.click(User.at(field(part), 12, 12));
        User.press("ctrl+a");
        User.type(text);
    }

    @Test
    void aControlIsBuiltInTheFormAndTheFormFollowsTheText() {
        User.click(User.onLink("9", 0.5));
        User.menu("pc", "Controls");
        StyledText text = Screen.find(StyledText.class, any -> true);
        User.type("; night duty");
        User.clickButton("New Control");
        User.type("8");
        fill(Part.VALUE, "3.5");
        User.choose(field(Part.ACTION), "Setting");
        fill(Part.SETTING, "0.8");
        Screen.expect("; night duty\nLINK 9 0.8 IF NODE 8 BELOW 3.5\n", text::getText);
        Screen.expectText("relative speed");
        Workbench.photograph("control-form");

        User.click(User.at(text, 400, 200));
        User.type("link 5 closed at clocktime 10 PM ;flush");
        Text time = (Text) field(Part.VALUE);
        Screen.expect("10 PM", time::getText);
        Screen.expect("Clock time", ((Combo) field(Part.TRIGGER))::getText);
        fill(Part.VALUE, "23:00");
        User.answer("OK");

        Screen.expect(
                "LINK 5 CLOSED AT CLOCKTIME 23:00 ;flush\n",
                () -> ControlText.of(Screen.network().getControls().getLast()));
    }

    @Test
    void aRuleIsBuiltClauseByClause() {
        User.click(User.onLink("9", 0.5));
        User.menu("pu", "Rules");
        User.clickButton("New Rule");
        User.type("8");
        fill(Part.VALUE, "4");
        User.clickButton("Add Condition");
        User.choose(field(Part.VARIABLE), "Pressure");
        fill(Part.SUBJECT, "6");
        fill(Part.VALUE, "30");
        User.clickButton("Add Else Action");
        User.type("9");
        Workbench.photograph("rule-form");
        User.clickTool("Remove this clause");
        User.answer("OK");

        Screen.expect(
                "RULE 1\nIF JUNCTION 6 PRESSURE < 30\nTHEN PUMP 9 STATUS IS OPEN\nELSE PUMP 9 STATUS IS CLOSED\n",
                () -> ControlText.of(Screen.network().getRules().getLast()).replaceAll(" +", " "));
    }
}
