package org.karez.ui.reports.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.karez.model.Networks;
import org.karez.reports.content.Block;
import org.karez.reports.content.Content;
import org.karez.reports.content.Table;
import org.karez.reports.draw.DisplayOptions;

/** All of a report: one column that scrolls or, where its tables are long, a tab for each section. */
public final class ContentView extends Composite {
    static final int MOST_ROWS_IN_A_COLUMN = 150;

    /** A window system has no room for more; a file has. */
    private static final int MOST_BLOCKS = 60;

    private final ContentSource contentSource;
    private final List<BlockColumn> columns = new ArrayList<>();
    private List<String> titles = List.of();
    private Content content;

    /** Saved options that wait for the next content; null if there are none. */
    private Map<String, String> awaited;

    public ContentView(Composite parent, ContentSource contentSource) {
        super(parent, SWT.NONE);
        this.contentSource = contentSource;
        setLayout(new FillLayout());
    }

    public void show(Content next) {
        content = next;
        List<Block> blocks =
                new ArrayList<>(next.blocks().subList(0, Math.min(next.blocks().size(), MOST_BLOCKS)));
        if (next.blocks().size() > MOST_BLOCKS) {
            blocks.add(new Block.Paragraph(ContentSource.TEXTS.get("cut"), true));
        }
        boolean tabbed = Networks.only(Table.class, blocks).stream()
                        .mapToLong(Table::rowCount)
                        .sum()
                > MOST_ROWS_IN_A_COLUMN;
        List<String> headings = new ArrayList<>();
        List<List<Block>> sections = new ArrayList<>(List.of(new ArrayList<>()));
        for (Block block : blocks) {
            if (tabbed && block instanceof Block.Heading heading) {
                if (!headings.isEmpty()) {
                    sections.add(new ArrayList<>());
                }
                headings.add(heading.text());
            } else {
                sections.getLast().add(block);
            }
        }
        if (!headings.equals(titles) || columns.isEmpty()) {
            arrange(headings);
        }
        IntStream.range(0, sections.size()).forEach(i -> columns.get(i).show(sections.get(i)));
        if (awaited != null) {
            viewsByPrefix().forEach((prefix, view) -> view.restore(DisplayOptions.under(prefix, awaited)));
            awaited = null;
        }
    }

    /** Has the next content shown with the filters and the chart options that a project has saved. */
    public void restore(Map<String, String> options) {
        awaited = options;
    }

    /** The user's filters and chart options, for a project to save. */
    public Map<String, String> options() {
        Map<String, String> all = new HashMap<>();
        viewsByPrefix().forEach((prefix, view) -> view.options().forEach((key, value) -> all.put(prefix + key, value)));
        return awaited == null ? all : awaited;
    }

    private Map<String, BlockView> viewsByPrefix() {
        List<BlockView> views =
                columns.stream().flatMap(column -> column.views().stream()).toList();
        List<Block> blocks = views.stream().map(BlockView::shown).toList();
        return IntStream.range(0, views.size())
                .boxed()
                .collect(Collectors.toMap(place -> DisplayOptions.prefixOf(blocks, place), views::get));
    }

    private void arrange(List<String> headings) {
        titles = headings;
        Stream.of(getChildren()).forEach(Control::dispose);
        columns.clear();
        if (headings.isEmpty()) {
            columns.add(new BlockColumn(this, contentSource));
        } else {
            CTabFolder tabs = new CTabFolder(this, SWT.FLAT);
            for (String heading : headings) {
                CTabItem tab = new CTabItem(tabs, SWT.NONE);
                columns.add(new BlockColumn(tabs, contentSource));
                tab.setText("  " + heading.replace("&", "&&") + "  ");
                tab.setControl(columns.getLast());
            }
            tabs.setTabHeight(26);
            tabs.setSelection(0);
        }
        layout();
    }

    /** As it is shown, with the user's zoom, options and filters. */
    public Optional<Content> content() {
        Iterator<Block> shown =
                columns.stream().flatMap(column -> column.shown().stream()).iterator();
        return Optional.ofNullable(content)
                .map(whole -> whole.with(IntStream.range(0, whole.blocks().size())
                        .mapToObj(i -> {
                            Block block = whole.blocks().get(i);
                            return i >= MOST_BLOCKS || (block instanceof Block.Heading && !titles.isEmpty())
                                    ? block
                                    : shown.next();
                        })
                        .toList()));
    }
}
