package org.sondage.benchmarks;

import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.event.WindowEvent;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;
import org.sondage.launcher.Platform;
import org.sondage.numerics.statistics.Quantiles;

/**
 * One step of a drag in the real window: the mouse event, the response and misfit, layout, painting, and the wait for
 * the display. It needs a display, such as that of {@code xvfb-run}.
 */
public final class DragStudy implements Study {
    private static final int STEPS = 400;
    private static final int FIRST_STEPS = 50;
    private static final int SWING_PIXELS = 30;
    private static final String FRAME = "≤ 16.7 ms";

    @Override
    public void run(Bench bench) throws Exception {
        if (GraphicsEnvironment.isHeadless()) {
            bench.report("Drag step in the workbench", "skipped: no display", FRAME);
            return;
        }
        try (Platform platform = Platform.at(bench.home())
                .userFolder(bench.scratch().resolve("drag"))
                .start()) {
            @SuppressWarnings("unchecked") // The command line is the only such service.
            ToIntFunction<String[]> commandLine = platform.service(ToIntFunction.class);
            String[] arguments = {"workbench", bench.file("examples/marajo.csv").toString()};
            CompletableFuture<Integer> status = CompletableFuture.supplyAsync(
                    () -> commandLine.applyAsInt(arguments), work -> new Thread(work).start());
            JComponent chart = await(() -> part("Interpretation chart"));
            EventQueue.invokeAndWait(
                    () -> SwingUtilities.getWindowAncestor(chart).setSize(1366, 768));

            double[] layered = drag(chart, 1);
            bench.report(
                    "Drag step, median of the first " + FIRST_STEPS,
                    Quantiles.median(Arrays.copyOf(layered, FIRST_STEPS)),
                    "ms",
                    FRAME);
            report(bench, "layered model with its equivalence band", layered);

            EventQueue.invokeAndWait(() -> {
                ((JComboBox<?>) part("Method").orElseThrow()).setSelectedItem("smooth");
                ((JButton) part("Fit afresh").orElseThrow()).doClick(0);
            });
            JTable layers =
                    await(() -> part("Layers").map(JTable.class::cast).filter(table -> table.getRowCount() > 15));
            report(bench, "smooth model of " + layers.getRowCount() + " layers", drag(chart, 11));

            Window window = SwingUtilities.getWindowAncestor(chart);
            EventQueue.invokeLater(() -> window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING)));
            JButton discard = await(() -> parts().filter(each ->
                            each instanceof JButton button && button.getText().equals("Discard"))
                    .map(JButton.class::cast)
                    .findFirst());
            EventQueue.invokeAndWait(() -> discard.doClick(0));
            status.join();
        }
    }

    private static void report(Bench bench, String model, double[] milliseconds) {

        bench.report("Drag step with repaint, " + model + ", median", Quantiles.median(milliseconds), "ms", FRAME);
        bench.report(
                "Drag step with repaint, " + model + ", 95th percentile",
                Quantiles.nearest(milliseconds, 0.95),
                "ms",
                FRAME);
    }

    /** Drags the resistivity of a layer to and fro, a pixel at a time, and returns the milliseconds of each step. */
    private static double[] drag(JComponent chart, int layer) throws Exception {
        Point grip = await(() -> find(chart, "Layer " + (layer + 1) + ":"));
        Supplier<Optional<String>> resistivity = () -> part("Layers")
                .map(table -> ((JTable) table).getValueAt(layer, 1).toString());
        EventQueue.invokeAndWait(() -> send(chart, MouseEvent.MOUSE_PRESSED, grip.x, grip.y));
        double[] milliseconds = new double[STEPS];
        for (int step = 0; step < STEPS; step++) {
            int x = grip.x + 4 + Math.abs((step + SWING_PIXELS) % (2 * SWING_PIXELS) - SWING_PIXELS);
            String before = await(resistivity);
            long start = System.nanoTime();
            EventQueue.invokeAndWait(() -> {
                send(chart, MouseEvent.MOUSE_DRAGGED, x, grip.y);
                paintNow(chart);
            });
            milliseconds[step] = (System.nanoTime() - start) / 1e6;
            if (before.equals(await(resistivity))) {
                throw new IllegalStateException("step " + step + " of the drag did not change the model");
            }
        }
        EventQueue.invokeAndWait(() -> send(chart, MouseEvent.MOUSE_RELEASED, grip.x, grip.y));
        return milliseconds;
    }

    private static void paintNow(JComponent chart) {
        RepaintManager.currentManager(chart).validateInvalidComponents();
        RepaintManager.currentManager(chart).paintDirtyRegions();
        Toolkit.getDefaultToolkit().sync();
    }

    private static Optional<Point> find(JComponent chart, String tooltip) {
        paintNow(chart);
        for (int y = 0; y < chart.getHeight(); y += 3) {
            for (int x = chart.getWidth() / 2; x < chart.getWidth(); x += 3) {
                send(chart, MouseEvent.MOUSE_MOVED, x, y);
                if (String.valueOf(chart.getToolTipText()).startsWith(tooltip)) {
                    return Optional.of(new Point(x, y));
                }
            }
        }
        return Optional.empty();
    }

    private static void send(JComponent chart, int kind, int x, int y) {
        int held =
                kind == MouseEvent.MOUSE_PRESSED || kind == MouseEvent.MOUSE_DRAGGED ? InputEvent.BUTTON1_DOWN_MASK : 0;
        int button = kind == MouseEvent.MOUSE_PRESSED || kind == MouseEvent.MOUSE_RELEASED ? MouseEvent.BUTTON1 : 0;
        chart.dispatchEvent(new MouseEvent(chart, kind, 0, held, x, y, 1, false, button));
    }

    private static Optional<JComponent> part(String name) {
        return parts().filter(each -> name.equals(each.getName()))
                .map(JComponent.class::cast)
                .findFirst();
    }

    private static Stream<Component> parts() {
        return Arrays.stream(Window.getWindows()).flatMap(DragStudy::partsOf).filter(Component::isShowing);
    }

    private static Stream<Component> partsOf(Component whole) {
        Component[] inner = whole instanceof Container container ? container.getComponents() : new Component[0];
        return Stream.concat(Stream.of(whole), Arrays.stream(inner).flatMap(DragStudy::partsOf));
    }

    private static <T> T await(Supplier<Optional<T>> search) throws InterruptedException {
        for (int attempt = 0; attempt < 600; attempt++) {
            Optional<T> found = CompletableFuture.supplyAsync(search, EventQueue::invokeLater)
                    .join();
            if (found.isPresent()) {
                return found.get();
            }
            Thread.sleep(200);
        }
        throw new IllegalStateException("the window never showed what was to be dragged");
    }
}
