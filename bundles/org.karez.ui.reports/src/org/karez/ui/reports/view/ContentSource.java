package org.karez.ui.reports.view;

import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Document;

/**
 * The document that some content is about.
 *
 * @param original gives the document's own object for one of the copy that the content was made from
 */
public record ContentSource(Document document, UnaryOperator<EObject> original) {
    static final Texts TEXTS = new Texts(ContentSource.class);
}
