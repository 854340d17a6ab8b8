package org.karez.ui.dialog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.VerifyEvent;
import org.karez.editing.ElementIndex;
import org.karez.io.inp.InpReader;
import org.karez.io.inp.InpWriter;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.problem.Problem;
import org.karez.ui.command.Commands;
import org.karez.ui.widget.Theme;

/** Colours the text of controls and rules, completes its words, and gives it undo and a menu. */
final class ControlSyntax {
    private static final Pattern WORD = Pattern.compile(";.*|\"[^\"]*\"?|[^\\s;]+");
    private static final int MOST_PROPOSALS = 100;
    private static final List<String> KEYWORDS = List.of("""
            RULE IF AND OR THEN ELSE PRIORITY DISABLED LINK PIPE PUMP VALVE NODE JUNCTION RESERVOIR TANK SYSTEM
            AT TIME CLOCKTIME DEMAND HEAD LEVEL PRESSURE FILLTIME DRAINTIME FLOW STATUS SETTING
            IS NOT ABOVE BELOW OPEN CLOSED ACTIVE AM PM""".split("\\s"));

    /** The words that an ID follows. */
    private static final Map<String, EClass> KINDS = Stream.of(
                    Literals.LINK,
                    Literals.PIPE,
                    Literals.PUMP,
                    Literals.VALVE,
                    Literals.NODE,
                    Literals.JUNCTION,
                    Literals.RESERVOIR,
                    Literals.TANK)
            .collect(Collectors.toMap(kind -> kind.getName().toUpperCase(Locale.ROOT), kind -> kind));

    private final SourceViewer viewer;
    private final StyledText text;
    private final ElementIndex ids;
    private Map<Integer, String> faults = Map.of();

    ControlSyntax(SourceViewer viewer, ElementIndex ids) {
        this.viewer = viewer;
        this.ids = ids;
        text = viewer.getTextWidget();
        ContentAssistant assistant = new ContentAssistant();
        assistant.addContentAssistProcessor(new Completion(), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.enableAutoActivation(true);
        assistant.setAutoActivationDelay(100);
        assistant.setProposalSelectorBackground(Theme.PANEL.color());
        assistant.setProposalSelectorForeground(Theme.TEXT.color());
        viewer.configure(new SourceViewerConfiguration() {
            @Override
            public IContentAssistant getContentAssistant(ISourceViewer source) {
                return assistant;
            }

            @Override
            public IPresentationReconciler getPresentationReconciler(ISourceViewer source) {
                return null;
            }
        });
        text.addLineStyleListener(event -> event.styles = styles(event.lineText, event.lineOffset));
        viewer.prependVerifyKeyListener(this::press);
        Map<String, Integer> operations = new LinkedHashMap<>();
        operations.put("undo", ITextOperationTarget.UNDO);
        operations.put("redo", ITextOperationTarget.REDO);
        operations.put("cut", ITextOperationTarget.CUT);
        operations.put("copy", ITextOperationTarget.COPY);
        operations.put("paste", ITextOperationTarget.PASTE);
        operations.put("selectAll", ITextOperationTarget.SELECT_ALL);
        Commands.contextMenu(
                text,
                menu -> operations.forEach((name, operation) -> menu.add(Commands.item(
                        ProjectDialog.TEXTS.get("text." + name),
                        viewer.canDoOperation(operation),
                        () -> viewer.doOperation(operation)))));
    }

    private void press(VerifyEvent event) {
        int operation = switch ((event.stateMask & SWT.MOD1) == 0 ? 0 : event.keyCode) {
            case ' ' -> ISourceViewer.CONTENTASSIST_PROPOSALS;
            case 'z' -> (event.stateMask & SWT.SHIFT) == 0 ? ITextOperationTarget.UNDO : ITextOperationTarget.REDO;
            case 'y' -> ITextOperationTarget.REDO;
            case 'a' -> ITextOperationTarget.SELECT_ALL;
            default -> -1;
        };
        if (operation >= 0 && viewer.canDoOperation(operation)) {
            event.doit = false;
            viewer.doOperation(operation);
        }
    }

    /** Underlines the word of each error or, if that is not on its line, the whole line. */
    void mark(List<Problem> problems) {
        faults = problems.stream()
                .filter(Problem::isError)
                .collect(Collectors.toMap(
                        problem -> problem.location().line() - 1,
                        problem -> problem.location().token(),
                        (a, b) -> a));
        text.redraw();
    }

    private StyleRange[] styles(String line, int offset) {
        String fault = faults.get(text.getLineAtOffset(offset));
        boolean whole = fault != null && !InpReader.words(line).contains(fault);
        List<StyleRange> styles = new ArrayList<>();
        String before = "";
        for (Matcher word = WORD.matcher(line); word.find(); ) {
            String upper = word.group().toUpperCase(Locale.ROOT);
            boolean isId = KINDS.containsKey(before) || before.equals("RULE");
            boolean isKeyword = !isId && KEYWORDS.contains(upper);
            Theme colour =
                    upper.startsWith(";") ? Theme.MUTED : isId ? Theme.ACCENT : isKeyword ? Theme.KEYWORD : Theme.TEXT;
            StyleRange style = new StyleRange(
                    offset + word.start(),
                    word.end() - word.start(),
                    colour.color(),
                    null,
                    isKeyword ? SWT.BOLD : SWT.NORMAL);
            style.underline = whole || word.group().replace("\"", "").equals(fault);
            style.underlineStyle = SWT.UNDERLINE_SQUIGGLE;
            style.underlineColor = Theme.ERROR.color();
            styles.add(style);
            before = isId ? "" : upper;
        }
        return styles.toArray(StyleRange[]::new);
    }

    /** Proposes IDs automatically after a word such as PUMP, and keywords elsewhere. */
    private final class Completion implements IContentAssistProcessor {
        @Override
        public ICompletionProposal[] computeCompletionProposals(ITextViewer source, int offset) {
            int line = text.getLineAtOffset(offset);
            String[] words =
                    (" " + text.getLine(line).substring(0, offset - text.getOffsetAtLine(line))).split("\\s+", -1);
            String start = words[words.length - 1];
            EClass kind = KINDS.get(words[words.length - 2].toUpperCase(Locale.ROOT));
            List<String> found = kind == null
                    ? KEYWORDS.stream()
                            .filter(word -> !start.isEmpty() && word.startsWith(start.toUpperCase(Locale.ROOT)))
                            .toList()
                    : ids.startingWith(kind, start, MOST_PROPOSALS).stream()
                            .map(InpWriter::word)
                            .toList();
            return found.stream()
                    .map(word -> new CompletionProposal(word, offset - start.length(), start.length(), word.length()))
                    .toArray(ICompletionProposal[]::new);
        }

        @Override
        public char[] getCompletionProposalAutoActivationCharacters() {
            return new char[] {' '};
        }

        @Override
        public IContextInformation[] computeContextInformation(ITextViewer source, int offset) {
            return new IContextInformation[0];
        }

        @Override
        public char[] getContextInformationAutoActivationCharacters() {
            return new char[0];
        }

        @Override
        public String getErrorMessage() {
            return null;
        }

        @Override
        public IContextInformationValidator getContextInformationValidator() {
            return null;
        }
    }
}
