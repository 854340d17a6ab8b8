package org.karez.ui.reports.view;

import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.karez.reports.content.Block;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** A heading or a paragraph. */
final class TextView implements BlockView {
    private final Label label;
    private Block block;

    TextView(Composite parent) {
        label = new Label(parent, SWT.WRAP | Window.getDefaultOrientation());
        Theme.follow(label, this::colour);
    }

    @Override
    public Control control() {
        return label;
    }

    @Override
    public void show(Block next, boolean alone) {
        if (!next.equals(block)) {
            block = next;
            label.setFont(next instanceof Block.Heading ? Theme.font(1.3, SWT.BOLD) : Theme.font(1, SWT.NORMAL));
            Widgets.setText(
                    label, next instanceof Block.Heading heading ? heading.text() : ((Block.Paragraph) next).text());
            colour();
        }
    }

    private void colour() {
        label.setForeground((block instanceof Block.Heading ? Theme.ACCENT : Theme.TEXT).color());
        label.setBackground((block instanceof Block.Paragraph paragraph && paragraph.warning()
                        ? Theme.NOTICE_GROUND
                        : Theme.SURFACE)
                .color());
    }

    @Override
    public Block shown() {
        return block;
    }

    @Override
    public int height(int width) {
        return Math.min(label.computeSize(width, SWT.DEFAULT).y, 400);
    }
}
