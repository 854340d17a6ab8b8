package org.karez.ui.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** A page of Markdown as one text with styled spans. A table's row becomes its first cell, with the others under it. */
final class StyledPage extends AbstractVisitor {
    enum Style {
        TITLE,
        HEADING,
        STRONG,
        MUTED,
        CODE,
        LINK,
        PICTURE,
        INDENTED
    }

    /** The target is that of a link or a picture, or a heading's anchor. An outer span comes before those within it. */
    record Span(Style style, int start, int end, String target) {}

    final StringBuilder text = new StringBuilder();
    final List<Span> spans = new ArrayList<>();

    StyledPage(String markdown) {
        Parser.builder()
                .extensions(List.of(TablesExtension.create()))
                .build()
                .parse(markdown)
                .accept(this);
    }

    private void span(Style style, String target, Runnable content) {
        int place = spans.size();
        int start = text.length();
        content.run();
        spans.add(
                place,
                new Span(
                        style,
                        start,
                        text.length(),
                        target != null
                                ? target
                                : text.substring(start)
                                        .toLowerCase(Locale.ROOT)
                                        .replaceAll("[^\\w -]", "")
                                        .replace(' ', '-')));
    }

    @Override
    public void visit(Heading heading) {
        span(heading.getLevel() == 1 ? Style.TITLE : Style.HEADING, null, () -> visitChildren(heading));
        text.append("\n\n");
    }

    @Override
    public void visit(Paragraph paragraph) {
        visitChildren(paragraph);
        text.append(paragraph.getParent() instanceof ListItem item && item.getNext() != null ? "\n" : "\n\n");
    }

    @Override
    public void visit(ListItem item) {
        long number =
                Stream.<Node>iterate(item, Objects::nonNull, Node::getPrevious).count();
        span(Style.INDENTED, "", () -> {
            text.append(
                    item.getParent() instanceof OrderedList list
                            ? (list.getMarkerStartNumber() + number - 1) + ". "
                            : "\u2022 ");
            visitChildren(item);
        });
    }

    @Override
    public void visit(Text words) {
        text.append(words.getLiteral());
    }

    @Override
    public void visit(SoftLineBreak lineBreak) {
        text.append(' ');
    }

    @Override
    public void visit(Code code) {
        span(Style.CODE, "", () -> text.append(code.getLiteral()));
    }

    @Override
    public void visit(IndentedCodeBlock code) {
        listing(code.getLiteral());
    }

    @Override
    public void visit(FencedCodeBlock code) {
        listing(code.getLiteral());
    }

    private void listing(String code) {
        span(Style.INDENTED, "", () -> span(Style.CODE, "", () -> text.append(code)));
        text.append('\n');
    }

    @Override
    public void visit(StrongEmphasis strong) {
        span(Style.STRONG, "", () -> visitChildren(strong));
    }

    @Override
    public void visit(Emphasis emphasis) {
        visitChildren(emphasis);
    }

    /** Only a link within the manual can be followed. */
    @Override
    public void visit(Link link) {
        String page = link.getDestination().split("#", 2)[0];
        if (page.isEmpty() || Manual.PAGES.contains(page)) {
            span(Style.LINK, link.getDestination(), () -> visitChildren(link));
        } else {
            visitChildren(link);
        }
    }

    @Override
    public void visit(Image image) {
        span(Style.PICTURE, image.getDestination(), () -> text.append('\ufffc'));
    }

    @Override
    public void visit(CustomBlock block) {
        if (block instanceof TableBlock) {
            List<Node> headings = children(block.getFirstChild().getFirstChild());
            children(block.getLastChild()).forEach(row -> row(headings, children(row)));
            text.append('\n');
        }
    }

    private void row(List<Node> headings, List<Node> cells) {
        span(Style.STRONG, "", () -> visitChildren(cells.getFirst()));
        text.append('\n');
        for (int i = 1; i < cells.size(); i++) {
            Node heading = headings.get(i);
            Node cell = cells.get(i);
            if (cell.getFirstChild() != null) {
                span(Style.INDENTED, "", () -> {
                    if (cells.size() > 2 && heading.getFirstChild() != null) {
                        span(Style.MUTED, "", () -> {
                            visitChildren(heading);
                            text.append(": ");
                        });
                    }
                    visitChildren(cell);
                });
                text.append('\n');
            }
        }
    }

    private static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }
}
