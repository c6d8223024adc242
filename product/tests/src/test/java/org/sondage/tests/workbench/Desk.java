package org.sondage.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.TransferHandler;
import org.sondage.launcher.Platform;
import org.sondage.tests.Product;
import org.sondage.tests.Running;

/** A user at the real window, which runs in a Felix inside this process. Parts are found by their names. */
final class Desk implements AutoCloseable {
    private final CompletableFuture<Integer> status;
    private final JFrame frame;

    /** Runs {@code sondage workbench} with these files, and waits for its window. */
    Desk(Platform platform, Path... files) {
        String[] arguments = Stream.concat(
                        Stream.of("workbench"), Arrays.stream(files).map(Path::toString))
                .toArray(String[]::new);
        @SuppressWarnings("unchecked") // The command line is the only such service.
        ToIntFunction<String[]> commandLine = platform.service(ToIntFunction.class);
        status = CompletableFuture.supplyAsync(
                () -> commandLine.applyAsInt(arguments), work -> new Thread(work).start());
        await("the window opens", () -> status.isDone() || showing(JFrame.class).isPresent());
        frame = look(() -> showing(JFrame.class).orElseThrow());
    }

    /** Starts the installation with a folder that stands in for the user's own. */
    static Platform install(Path folder) {
        return Platform.at(Product.home())
                .userFolder(folder.resolve(".sondage"))
                .start();
    }

    /** Returns something that is read on the event thread. */
    static <T> T look(Supplier<T> reading) {
        return EventQueue.isDispatchThread()
                ? reading.get()
                : CompletableFuture.supplyAsync(reading, EventQueue::invokeLater)
                        .join();
    }

    /** Does something on the event thread, and returns when it is done or has opened a dialog. */
    static void act(Runnable action) {
        CompletableFuture<Void> done = CompletableFuture.runAsync(action, EventQueue::invokeLater);
        look(() -> true);
        if (done.isDone()) {
            done.join();
        }
    }

    static void await(String what, BooleanSupplier condition) {
        Running.await(what, () -> look(condition::getAsBoolean));
    }

    static <W extends Window> Optional<W> showing(Class<W> type) {
        return Arrays.stream(Window.getWindows())
                .filter(window -> window.isShowing() && type.isInstance(window))
                .map(type::cast)
                .reduce((first, second) -> second);
    }

    static Stream<Component> partsOf(Component whole) {
        Component[] parts = whole instanceof JMenu menu
                ? menu.getMenuComponents()
                : whole instanceof Container container ? container.getComponents() : new Component[0];
        return Stream.concat(Stream.of(whole), Arrays.stream(parts).flatMap(Desk::partsOf));
    }

    JFrame frame() {
        return frame;
    }

    /** Returns the part of this name that is on show in the window in front. */
    <C extends Component> Optional<C> find(Class<C> type, String name) {
        return look(() -> partsOf(showing(JDialog.class).map(Window.class::cast).orElse(frame))
                .filter(part -> type.isInstance(part) && (part.isShowing() || part instanceof JMenuItem))
                .filter(part -> name.equals(part.getName())
                        || (part instanceof AbstractButton button && name.equals(button.getText())))
                .map(type::cast)
                .findFirst());
    }

    <C extends Component> C part(Class<C> type, String name) {
        await(name + " appears", () -> find(type, name).isPresent());
        return find(type, name).orElseThrow();
    }

    /** Presses a button, a tick box or a menu item. */
    void press(String name) {
        AbstractButton button = part(AbstractButton.class, name);
        assertThat(look(button::isEnabled)).as(name + " is enabled").isTrue();
        act(() -> button.doClick(0));
    }

    /** Types in a field and presses Enter. */
    void type(String name, String text) {
        JTextField field = part(JTextField.class, name);
        act(() -> {
            field.setText(text);
            field.postActionEvent();
        });
    }

    void choose(String name, String item) {
        JComboBox<?> box = part(JComboBox.class, name);
        act(() -> box.setSelectedItem(item));
    }

    /** Types in a cell of a table and presses Enter. */
    void type(String name, int row, int column, String text) {
        JTable table = part(JTable.class, name);
        act(() -> {
            assertThat(table.editCellAt(row, column)).isTrue();
            if (table.getEditorComponent() instanceof JCheckBox box) {
                box.doClick(0);
            } else {
                ((JTextField) table.getEditorComponent()).setText(text);
                table.getCellEditor().stopCellEditing();
            }
        });
    }

    /** Returns a column of a table from top to bottom. */
    <T> List<T> column(String name, int column, Class<T> type) {
        JTable table = part(JTable.class, name);
        return look(() -> IntStream.range(0, table.getRowCount())
                .mapToObj(row -> type.cast(table.getValueAt(row, column)))
                .toList());
    }

    /** Answers the file dialog that is opening. */
    void nameFile(Path file) {
        await("a file dialog opens", () -> chooser().isPresent());
        JFileChooser chooser = look(() -> chooser().orElseThrow());
        act(() -> {
            chooser.setSelectedFiles(new File[] {file.toFile()});
            chooser.approveSelection();
        });
        await("the file dialog closes", () -> !chooser.isShowing());
    }

    private static Optional<JFileChooser> chooser() {
        return showing(JDialog.class).stream()
                .flatMap(Desk::partsOf)
                .filter(JFileChooser.class::isInstance)
                .map(JFileChooser.class::cast)
                .findFirst();
    }

    /** Returns the paragraphs of the dialog that is opening. */
    String dialogText() {
        await("a dialog opens", () -> showing(JDialog.class).isPresent());
        return textOf(look(() -> showing(JDialog.class).orElseThrow()));
    }

    static String textOf(Component whole) {
        return look(() -> partsOf(whole)
                .filter(JTextArea.class::isInstance)
                .map(area -> ((JTextArea) area).getText())
                .collect(Collectors.joining("\n")));
    }

    String messages() {
        return look(() -> partsOf(frame)
                .filter(part -> "Messages".equals(part.getName()))
                .map(list -> ((JList<?>) list).getModel())
                .flatMap(model -> IntStream.range(0, model.getSize()).mapToObj(model::getElementAt))
                .map(Object::toString)
                .collect(Collectors.joining("\n")));
    }

    void awaitMessage(String phrase) {
        await("a message says " + phrase, () -> messages().contains(phrase));
    }

    /** Waits until no job is under way, and what the last one did is on show. */
    void awaitJobs() {

        for (int pass = 0; pass < 2; pass++) {
            look(() -> true);
            await(
                    "the jobs end",
                    () -> partsOf(frame).noneMatch(part -> "Jobs".equals(part.getName()) && part.isShowing()));
        }
    }

    /** Drops files on the window. */
    void drop(Path... files) {
        Transferable dropped = new Transferable() {
            @Override
            public DataFlavor[] getTransferDataFlavors() {
                return new DataFlavor[] {DataFlavor.javaFileListFlavor};
            }

            @Override
            public boolean isDataFlavorSupported(DataFlavor flavor) {
                return flavor.equals(DataFlavor.javaFileListFlavor);
            }

            @Override
            public Object getTransferData(DataFlavor flavor) {
                return Arrays.stream(files).map(Path::toFile).toList();
            }
        };
        act(() -> frame.getTransferHandler().importData(new TransferHandler.TransferSupport(frame, dropped)));
    }

    static void setClipboard(String text) {
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    }

    static String clipboard() throws IOException, UnsupportedFlavorException {
        return (String) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
    }

    /** Waits for the command to return, and returns its exit status. */
    int awaitExit() {
        Running.await("the command returns", status::isDone);
        return status.join();
    }

    /** Quits, and lets unsaved work go. */
    @Override
    public void close() {
        while (look(() -> showing(JDialog.class).isPresent())) {
            act(() -> showing(JDialog.class).ifPresent(JDialog::dispose));
        }
        if (!status.isDone()) {
            press("Quit");
            await(
                    "the window closes or asks",
                    () -> status.isDone() || find(JButton.class, "Discard").isPresent());
            find(JButton.class, "Discard").ifPresent(discard -> act(() -> discard.doClick(0)));
        }
        assertThat(awaitExit()).isZero();
    }
}
