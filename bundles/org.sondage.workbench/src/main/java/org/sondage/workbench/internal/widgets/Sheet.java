package org.sondage.workbench.internal.widgets;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.DefaultCellEditor;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableCellRenderer;
import javax.swing.table.TableColumn;
import javax.swing.table.TableRowSorter;

/**
 * A table of immutable rows, which copies as text that spreadsheets take.
 *
 * @param <R> what a row shows
 */
public final class Sheet<R> {
    private final List<SheetColumn<R>> columns;
    private final Model model = new Model();
    private final JTable table;
    private final JPopupMenu menu = new JPopupMenu();
    private List<R> rows = List.of();

    public Sheet(String name, List<SheetColumn<R>> columns) {
        this.columns = columns;
        table = Widgets.named(new ShortcutFriendlyTable(model), name);
        table.setFillsViewportHeight(true);
        table.setAutoResizeMode(JTable.AUTO_RESIZE_SUBSEQUENT_COLUMNS);
        table.getTableHeader().setReorderingAllowed(false);
        table.putClientProperty("terminateEditOnFocusLost", true);
        for (int i = 0; i < columns.size(); i++) {
            SheetColumn<R> column = columns.get(i);
            TableColumn shown = table.getColumnModel().getColumn(i);
            shown.setPreferredWidth(UIScale.scale(column.preferredWidth()));
            shown.setHeaderRenderer(headerOf(column));
            if (column.isTicks()) {
                shown.setCellRenderer(ticksOf(column));
            } else {
                shown.setCellRenderer(new Renderer(column));
                shown.setCellEditor(new Editor(column));
            }
        }
        Widgets.passTransfersToWindow(table);

        Widgets.onKey(table, "menu C", () -> copy(selection().isEmpty() ? rowsAsShown() : selection()));
        menu.add(Widgets.item("Copy table", () -> copy(rowsAsShown())));
        table.setComponentPopupMenu(menu);
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                int row = table.rowAtPoint(event.getPoint());
                if (SwingUtilities.isRightMouseButton(event) && row >= 0 && !table.isRowSelected(row)) {
                    table.setRowSelectionInterval(row, row);
                }
            }
        });
    }

    public JTable table() {
        return table;
    }

    /** Returns the menu of the right button, to which owners may add. */
    public JPopupMenu menu() {
        return menu;
    }

    /** Lets a click on a header sort the rows. */
    public Sheet<R> sortable() {
        TableRowSorter<Model> sorter = new TableRowSorter<>(model);
        sorter.setSortsOnUpdates(true);
        table.setRowSorter(sorter);
        return this;
    }

    /** Shows these rows. The selection keeps its place, and so does a cell being typed in if the count is the same. */
    public void show(List<R> changed) {
        if (changed.equals(rows)) {
            return;
        }
        int[] selected = selectedIndices();
        boolean sameCount = changed.size() == rows.size();
        rows = changed;
        if (sameCount) {
            model.fireTableRowsUpdated(0, rows.size() - 1);
        } else {
            table.removeEditor();
            model.fireTableDataChanged();
            select(selected);
        }
    }

    /** Returns the indices of the selected rows in the list that was given. */
    public int[] selectedIndices() {
        return Arrays.stream(table.getSelectedRows())
                .filter(row -> row < table.getRowCount())
                .map(table::convertRowIndexToModel)
                .filter(row -> row < rows.size())
                .toArray();
    }

    public List<R> selection() {
        return Arrays.stream(selectedIndices()).mapToObj(rows::get).toList();
    }

    /** Selects those of these rows that exist, and scrolls to them. */
    public void select(int... indices) {
        table.getSelectionModel().setValueIsAdjusting(true);
        table.clearSelection();
        for (int index : indices) {
            if (index >= 0 && index < rows.size()) {
                int row = table.convertRowIndexToView(index);
                table.addRowSelectionInterval(row, row);
                table.scrollRectToVisible(table.getCellRect(row, 0, true));
            }
        }
        table.getSelectionModel().setValueIsAdjusting(false);
    }

    public void onSelection(Runnable listener) {
        table.getSelectionModel().addListSelectionListener(event -> {
            if (!event.getValueIsAdjusting()) {
                listener.run();
            }
        });
    }

    /** Makes the table ask for the height of so many rows. */
    public void askForRows(int count) {
        Dimension wanted = new Dimension(0, count * table.getRowHeight());
        if (!wanted.equals(table.getPreferredScrollableViewportSize())) {
            table.setPreferredScrollableViewportSize(wanted);
            if (SwingUtilities.getAncestorOfClass(JScrollPane.class, table) instanceof JComponent pane) {
                pane.invalidate();
                Optional.ofNullable(pane.getParent()).ifPresent(Container::revalidate);
            }
        }
    }

    private List<R> rowsAsShown() {
        return IntStream.range(0, rows.size())
                .mapToObj(row -> rows.get(table.convertRowIndexToModel(row)))
                .toList();
    }

    private void copy(List<R> chosen) {
        Widgets.copyToClipboard(TabSeparated.of(columns, chosen));
    }

    private TableCellRenderer headerOf(SheetColumn<R> column) {
        return (owner, title, selected, focused, row, index) -> {
            JLabel label = (JLabel) owner.getTableHeader()
                    .getDefaultRenderer()
                    .getTableCellRendererComponent(owner, title, selected, focused, row, index);
            label.setHorizontalAlignment(column.isTicks() ? JLabel.CENTER : alignmentOf(column));
            return label;
        };
    }

    private TableCellRenderer ticksOf(SheetColumn<R> column) {
        return (owner, value, selected, focused, row, index) -> {
            boolean hasBox = column.isEditable(rowAt(row));
            return owner.getDefaultRenderer(hasBox ? Boolean.class : Object.class)
                    .getTableCellRendererComponent(owner, hasBox ? value : "", selected, focused, row, index);
        };
    }

    private static int alignmentOf(SheetColumn<?> column) {
        return column.type().equals(Double.class) ? JLabel.RIGHT : JLabel.LEFT;
    }

    private R rowAt(int shownIndex) {
        return rows.get(table.convertRowIndexToModel(shownIndex));
    }

    private final class Model extends AbstractTableModel {
        @Override
        public int getRowCount() {
            return rows.size();
        }

        @Override
        public int getColumnCount() {
            return columns.size();
        }

        @Override
        public String getColumnName(int column) {
            return columns.get(column).title();
        }

        @Override
        public Class<?> getColumnClass(int column) {
            return columns.get(column).type();
        }

        @Override
        public Object getValueAt(int row, int column) {
            return columns.get(column).valueOf(rows.get(row));
        }

        @Override
        public boolean isCellEditable(int row, int column) {
            return columns.get(column).isEditable(rows.get(row));
        }

        @Override
        public void setValueAt(Object value, int row, int column) {
            columns.get(column).enter(rows.get(row), value.toString());
        }
    }

    private final class Renderer extends DefaultTableCellRenderer {
        private final SheetColumn<R> column;

        Renderer(SheetColumn<R> column) {
            this.column = column;
            setHorizontalAlignment(alignmentOf(column));
        }

        @Override
        public Component getTableCellRendererComponent(
                JTable owner, Object value, boolean selected, boolean focused, int index, int columnIndex) {
            R row = rowAt(index);
            setForeground(null);
            super.getTableCellRendererComponent(owner, column.shown(row), selected, focused, index, columnIndex);
            Optional.ofNullable(column.inkOf(row)).ifPresent(this::setForeground);
            setIcon(column.iconOf(row));
            String tip = column.tipOf(row);
            setToolTipText(tip.isEmpty() ? null : Widgets.plain(tip));
            return this;
        }
    }

    private final class Editor extends DefaultCellEditor {
        private final SheetColumn<R> column;

        Editor(SheetColumn<R> column) {
            super(new JTextField());
            this.column = column;
        }

        @Override
        public Component getTableCellEditorComponent(JTable owner, Object value, boolean selected, int row, int index) {
            JTextField field = (JTextField)
                    super.getTableCellEditorComponent(owner, column.inFull(rowAt(row)), selected, row, index);
            field.setHorizontalAlignment(alignmentOf(column));
            field.selectAll();
            return field;
        }
    }
}
