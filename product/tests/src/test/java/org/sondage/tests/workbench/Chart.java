package org.sondage.tests.workbench;

import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.swing.JComponent;

/** The pointer over a figure. It finds what to point at as a user does, by the tooltips. */
final class Chart {
    private static final int SEARCH_STEP_PIXELS = 6;

    private final JComponent panel;

    Chart(Desk desk, String name) {
        panel = desk.part(JComponent.class, name);
    }

    /** Returns a point well within the reach of the mark whose tooltip starts so. */
    Point find(String tooltip) {
        List<Point> found = new ArrayList<>();
        Desk.await("the chart shows " + tooltip, () -> {
            paint();
            for (int y = 0; y < panel.getHeight(); y += SEARCH_STEP_PIXELS) {
                for (int x = 0; x < panel.getWidth(); x += SEARCH_STEP_PIXELS) {
                    send(MouseEvent.MOUSE_MOVED, new Point(x, y), 0);
                    if (String.valueOf(panel.getToolTipText()).startsWith(tooltip)) {
                        found.add(new Point(x, y));
                    }
                }
            }
            send(MouseEvent.MOUSE_EXITED, new Point(), 0);
            return !found.isEmpty();
        });
        return found.get(found.size() / 2);
    }

    void click(Point at) {
        Desk.act(() -> {
            send(MouseEvent.MOUSE_PRESSED, at, InputEvent.BUTTON1_DOWN_MASK);
            send(MouseEvent.MOUSE_RELEASED, at, 0);
        });
    }

    /** Drags in four steps, and calls back after each while the button is still down. */
    void drag(Point from, int right, int down, Runnable afterStep) {
        Desk.act(() -> send(MouseEvent.MOUSE_PRESSED, from, InputEvent.BUTTON1_DOWN_MASK));
        for (int step = 1; step <= 4; step++) {
            Point to = new Point(from.x + right * step / 4, from.y + down * step / 4);
            Desk.act(() -> send(MouseEvent.MOUSE_DRAGGED, to, InputEvent.BUTTON1_DOWN_MASK));
            afterStep.run();
        }
        Desk.act(() -> send(MouseEvent.MOUSE_RELEASED, new Point(from.x + right, from.y + down), 0));
    }

    /** Returns a digest of the pixels of the left half, where the readings and the curve are. */
    int curvePixels() {
        BufferedImage image = Desk.look(this::paint);
        int half = image.getWidth() / 2;
        return Arrays.hashCode(image.getRGB(0, 100, half, image.getHeight() - 100, null, 0, half));
    }

    private BufferedImage paint() {
        panel.getRootPane().validate();
        BufferedImage image = new BufferedImage(panel.getWidth(), panel.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        panel.paint(graphics);
        graphics.dispose();
        return image;
    }

    private void send(int kind, Point at, int modifiers) {
        boolean isButton = kind == MouseEvent.MOUSE_PRESSED || kind == MouseEvent.MOUSE_RELEASED;
        panel.dispatchEvent(new MouseEvent(
                panel, kind, 0, modifiers, at.x, at.y, isButton ? 1 : 0, false, isButton ? MouseEvent.BUTTON1 : 0));
    }
}
