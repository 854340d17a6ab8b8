package org.karez.model.problem;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;

/**
 * A change that resolves a problem. The workbench offers it beside the problem, and makes it as one undoable edit.
 *
 * @param label says what it does, such as "Set the diameter to 200 mm"
 * @param change is given the problem's subject in the user's own model, which is not the object that the check saw
 */
public record QuickFix(String label, Consumer<EObject> change) {}
