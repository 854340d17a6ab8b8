package org.karez.ui.map;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.karez.editing.edit.DrawingEdits;
import org.karez.io.inp.InpReader;
import org.karez.model.geometry.Point;
import org.karez.ui.workbench.MapPointer;

/** Opens a field for a label's text where the map is clicked. */
public final class LabelTool extends BuiltInTool {
    @Override
    public void click(MapPointer pointer) {
        Point at = pointer.screenPosition();
        Point place = pointer.position();
        Text text = new Text(map.canvas(), SWT.BORDER);
        text.setBounds((int) at.x() - 4, (int) at.y() - 4, 180, text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        Consumer<Boolean> end = keep -> {
            if (text.getData() == null) {
                text.setData(keep);
                String typed = InpReader.strip(text.getText());
                if (keep && !typed.isEmpty()) {
                    document.select(List.of(DrawingEdits.addLabel(state.draft(), typed, place)));
                }
                text.getDisplay().asyncExec(text::dispose);
            }
        };
        text.addListener(SWT.FocusOut, event -> end.accept(true));
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
                end.accept(event.detail == SWT.TRAVERSE_RETURN);
                event.detail = SWT.TRAVERSE_NONE;
                map.canvas().forceFocus();
            }
        });
        text.setFocus();
    }
}
