package org.karez.ui.charts;

import org.eclipse.core.runtime.IAdapterFactory;
import org.karez.model.Curve;
import org.karez.model.Pattern;
import org.karez.ui.command.DetailEditor;

/** Gives the workbench the editors of curves and patterns. */
public final class SeriesEditorFactory implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object object, Class<T> type) {
        DetailEditor editor = object instanceof Curve curve
                ? draft -> new CurveDialog(draft, curve).ask()
                : draft -> new PatternDialog(draft, (Pattern) object).ask();
        return type.cast(editor);
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {DetailEditor.class};
    }
}
