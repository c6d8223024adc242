package org.sondage.workbench.internal.widgets;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Interval;
import org.sondage.api.engine.Catalog;
import org.sondage.charts.Drawing;
import org.sondage.charts.Figure;
import org.sondage.charts.FigureFormat;
import org.sondage.charts.Mark;
import org.sondage.charts.Panel;
import org.sondage.charts.Ranges;
import org.sondage.charts.Theme;
import org.sondage.workbench.Session;

/** Shows a figure. The wheel zooms, a drag then pans, and marks answer to the tools given. */
public final class FigurePanel extends JPanel {
    private static final double REACH_PIXELS = 8;
    private static final double DRAG_THRESHOLD_PIXELS = 3;
    private static final double ZOOM_PER_NOTCH = 1.15;

    private final Session session;
    private final List<FigureTool> tools;
    private @Nullable Figure figure;
    private final FigureImage image = new FigureImage();
    private final Pointer pointer = new Pointer();
    private String notice = "";
    private int subject;
    private Drawing drawing = Drawing.of(List.of(), List.of());
    private Ranges chosenRanges = Ranges.automatic();
    private @Nullable Ranges heldRanges;
    private @Nullable Mark hovered;
    private Predicate<Mark> highlighted = mark -> false;

    public FigurePanel(String name, Session session, FigureTool... tools) {
        this.session = session;
        this.tools = List.of(tools);
        Widgets.named(this, name);
        setFocusable(true);
        setMinimumSize(UIScale.scale(new Dimension(200, 160)));

        addMouseListener(pointer);
        addMouseMotionListener(pointer);
        addMouseWheelListener(pointer);
    }

    /** Shows a figure. The zoom is kept for as long as the subject, such as the id of a sounding, is the same. */
    public void show(Figure shown, int about) {
        if (about != subject) {
            pointer.letGo();
            chosenRanges = Ranges.automatic();
        }
        subject = about;
        figure = shown;
        repaint();
    }

    /** Shows a line of text in place of a figure. */
    public void showNotice(String text) {
        figure = null;
        notice = text;
        repaint();
    }

    /** Rings the marks that pass a test. */
    public void highlight(Predicate<Mark> test) {
        highlighted = test;
        repaint();
    }

    public Optional<Figure> figure() {
        return Optional.ofNullable(figure);
    }

    @Override
    protected void paintComponent(Graphics original) {
        Graphics2D graphics = (Graphics2D) original.create();
        Theme theme = session.theme();

        graphics.setFont(UIManager.getFont("Label.font"));
        if (figure == null) {
            drawing = Drawing.of(List.of(), List.of());
            graphics.setColor(theme.background());
            graphics.fillRect(0, 0, getWidth(), getHeight());
            graphics.setColor(theme.faintInk());
            int left = (getWidth() - graphics.getFontMetrics().stringWidth(notice)) / 2;
            FlatUIUtils.drawString(this, graphics, notice, Math.max(UIScale.scale(12), left), getHeight() / 2);
        } else {
            drawing = image.paint(graphics, figure, theme, heldRanges == null ? chosenRanges : heldRanges, getSize());
            UIScale.scaleGraphics(graphics);
            Halos.paint(
                    graphics,
                    drawing.marks().stream()
                            .filter(highlighted.or(mark -> isSame(mark, hovered)))
                            .toList());
        }
        graphics.dispose();
    }

    private static boolean isSame(@Nullable Mark first, @Nullable Mark second) {
        if (first == null || second == null) {
            return first == null && second == null;
        }
        return first.kind() == second.kind() && first.index() == second.index();
    }

    private Optional<FigureTool> toolFor(Mark mark) {
        return tools.stream().filter(tool -> tool.describe(mark).isPresent()).findFirst();
    }

    private Optional<Mark> markAt(Point2D point) {
        return drawing.markAt(point, REACH_PIXELS).filter(mark -> toolFor(mark).isPresent());
    }

    private static Point2D pointOf(MouseEvent event) {
        double scale = UIScale.getUserScaleFactor();
        return new Point2D.Double(event.getX() / scale, event.getY() / scale);
    }

    private void hover(@Nullable Mark mark) {
        if (isSame(mark, hovered)) {
            return;
        }
        hovered = mark;
        repaint();
        setToolTipText(
                mark == null
                        ? null
                        : toolFor(mark)
                                .flatMap(tool -> tool.describe(mark))
                                .map(Widgets::plain)
                                .orElse(null));
        setCursor(Cursor.getPredefinedCursor(mark == null ? Cursor.DEFAULT_CURSOR : cursorFor(mark.kind())));
    }

    private static int cursorFor(Mark.Kind kind) {
        return switch (kind) {
            case RESISTIVITY -> Cursor.E_RESIZE_CURSOR;
            case BOUNDARY -> Cursor.N_RESIZE_CURSOR;
            default -> Cursor.HAND_CURSOR;
        };
    }

    private void setRanges(Panel panel, Interval across, Interval down) {
        chosenRanges =
                chosenRanges.with(panel.x().axis(), across).with(panel.y().axis(), down);
        repaint();
    }

    /** Returns the range of every axis but that of the residuals, which soon outgrow theirs. */
    private Ranges rangesToHold() {
        Ranges held = chosenRanges;
        for (Panel panel : drawing.panels()) {
            if (!panel.name().equals(Panel.RESIDUALS)) {
                held = held.with(panel.x().axis(), panel.x().range())
                        .with(panel.y().axis(), panel.y().range());
            }
        }
        return held;
    }

    private void resetZoom() {
        chosenRanges = Ranges.automatic();
        repaint();
    }

    private void showMenu(MouseEvent event) {
        JPopupMenu menu = new JPopupMenu();
        tools.forEach(tool -> tool.extendMenu(menu, drawing, pointOf(event)));
        if (menu.getComponentCount() > 0) {
            menu.addSeparator();
        }
        menu.add(Widgets.item("Reset zoom", this::resetZoom));
        figure().ifPresent(shown -> {
            for (Catalog.Entry<FigureFormat> format : session.engine().catalog().all(FigureFormat.class)) {
                menu.add(Widgets.item(
                        "Export as " + format.id().toUpperCase(Locale.ROOT) + "…",
                        () -> FigureExport.ask(session, shown, format.id())));
            }
        });
        menu.show(this, event.getX(), event.getY());
    }

    private final class Pointer extends MouseAdapter {
        private @Nullable Point2D pressedAt;
        private @Nullable Mark pressed;
        private @Nullable Consumer<Point2D> follower;

        void letGo() {
            pressedAt = null;
            pressed = null;
            follower = null;
            heldRanges = null;
        }

        @Override
        public void mouseMoved(MouseEvent event) {
            hover(markAt(pointOf(event)).orElse(null));
        }

        @Override
        public void mouseExited(MouseEvent event) {
            if (follower == null) {
                hover(null);
            }
        }

        @Override
        public void mousePressed(MouseEvent event) {
            Widgets.commitTyping();
            requestFocusInWindow();
            if (event.isPopupTrigger()) {
                showMenu(event);
            } else if (SwingUtilities.isLeftMouseButton(event)) {
                pressedAt = pointOf(event);
                pressed = markAt(pressedAt).orElse(null);
                if (pressed == null && event.getClickCount() == 2) {
                    resetZoom();
                }
            }
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            Point2D from = pressedAt;
            if (from != null && follower == null && from.distance(pointOf(event)) >= DRAG_THRESHOLD_PIXELS) {
                follower = grab(from).orElseGet(() -> pan(from));
            }
            if (follower != null) {
                follower.accept(pointOf(event));
            }
        }

        // The axes are held, or the model would slide away from the pointer as they followed it.
        private Optional<Consumer<Point2D>> grab(Point2D from) {
            Optional<Consumer<Point2D>> grabbed = Optional.ofNullable(pressed)
                    .flatMap(mark -> toolFor(mark).flatMap(tool -> tool.grab(mark, drawing, from)));
            heldRanges = grabbed.isPresent() ? rangesToHold() : null;
            return grabbed;
        }

        private Consumer<Point2D> pan(Point2D from) {
            // Unless it is zoomed, a drag that just misses a mark must not push the figure out of its frame.
            Optional<Panel> under = drawing.panelAt(from)
                    .filter(panel -> chosenRanges.find(panel.x().axis()).isPresent());
            return to -> under.ifPresent(panel -> setRanges(
                    panel, panel.x().panned(to.getX() - from.getX()), panel.y().panned(to.getY() - from.getY())));
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            Mark clicked = follower == null ? pressed : null;
            letGo();
            repaint();
            if (event.isPopupTrigger()) {
                showMenu(event);
            } else if (clicked != null) {
                toolFor(clicked).ifPresent(tool -> tool.click(clicked));
                // What the tooltip says may have changed.
                hover(null);
            }
        }

        @Override
        public void mouseWheelMoved(MouseWheelEvent event) {
            Point2D at = pointOf(event);
            double magnification = Math.pow(ZOOM_PER_NOTCH, -event.getPreciseWheelRotation());
            drawing.panelAt(at)
                    .ifPresent(panel -> setRanges(
                            panel,
                            panel.x().zoomed(at.getX(), magnification),
                            panel.y().zoomed(at.getY(), magnification)));
        }
    }
}
