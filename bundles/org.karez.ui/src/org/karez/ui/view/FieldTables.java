package org.karez.ui.view;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.karez.editing.Draft;
import org.karez.editing.RunResults;
import org.karez.editing.field.Category;
import org.karez.editing.field.Field;
import org.karez.reports.ReportType;
import org.karez.reports.content.Column;
import org.karez.reports.content.Content;
import org.karez.reports.content.Table;
import org.karez.ui.desk.Document;

/** Objects and their fields, as content to print or to save. */
public final class FieldTables {
    private static final int SAMPLED_ROWS = 200;

    private FieldTables() {}

    /** With a row for each object. */
    public static Content of(Document document, Category category, List<Field> fields, List<EObject> objects) {
        Draft draft = document.draft();
        List<Column> columns = fields.stream()
                .map(field -> !field.isNumeric()
                        ? Column.text(field.label())
                        : Column.number(
                                field.label(),
                                field.unit(draft, null),
                                objects.stream()
                                        .limit(SAMPLED_ROWS)
                                        .mapToInt(each -> decimals(field.text(draft, each)))
                                        .max()
                                        .orElse(0)))
                .toList();
        return headed(
                document,
                category.title(),
                Table.of(
                        when(draft),
                        columns,
                        objects,
                        object -> fields.stream()
                                .map(field ->
                                        field.isNumeric() ? field.value(draft, object) : field.text(draft, object))
                                .toList()));
    }

    /** With a row for each field. */
    static Content of(Document document, EObject object) {
        Draft draft = document.draft();
        List<Column> columns = Stream.of("property", "value", "unit")
                .map(key -> Column.text(BrowserView.TEXTS.get("column." + key)))
                .toList();
        return headed(
                document,
                Category.titleOf(object),
                Table.of(
                        when(draft),
                        columns,
                        Category.of(object).fieldsIn(draft).stream()
                                .filter(field -> field.appliesTo(object) && field.value(draft, object) != null)
                                .toList(),
                        field -> List.of(
                                field.label(),
                                field.isNumeric() && field.isEditable()
                                        ? field.value(draft, object)
                                        : field.text(draft, object),
                                field.unit(draft, object))));
    }

    private static int decimals(String number) {
        return number.contains(".") ? number.length() - number.indexOf('.') - 1 : 0;
    }

    private static String when(Draft draft) {
        return draft.results()
                .flatMap(RunResults::moment)
                .map(now -> BrowserView.TEXTS.get("withResults", now.label()))
                .orElse("");
    }

    private static Content headed(Document document, String title, Table table) {
        return ReportType.contentOf(title, document.network(), document.name(), List.of(table));
    }
}
