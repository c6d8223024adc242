package org.sondage.charts.internal.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sondage.api.Interval;
import org.sondage.charts.Drawing;
import org.sondage.charts.Mark;
import org.sondage.charts.Panel;
import org.sondage.charts.Ranges;
import org.sondage.charts.Theme;

/** One drawing of a figure: it writes text in the theme and gathers the panels and marks. */
public final class Canvas {
    /** Which part of a text lies at the x given. */
    public enum Align {
        LEFT,
        CENTRE,
        RIGHT
    }

    /** Control characters, lone surrogates and non-characters, which neither fonts nor XML can hold. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]+");

    private final Graphics2D graphics;
    private final Theme theme;
    private final Ranges ranges;
    private final Map<Type, Font> fonts = new EnumMap<>(Type.class);
    private final List<Panel> panels = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();

    Canvas(Graphics2D graphics, Theme theme, Ranges ranges) {
        this.graphics = graphics;
        this.theme = theme;
        this.ranges = ranges;
        for (Type type : Type.values()) {
            fonts.put(type, graphics.getFont().deriveFont(type.style, type.size));
        }
    }

    public Graphics2D graphics() {
        return graphics;
    }

    public Theme theme() {
        return theme;
    }

    /** Returns a colour thinned with that of the page; a strength of 1 leaves it whole. */
    public Color tint(Color colour, double strength) {
        Color page = theme.background();
        return new Color(
                (int) Math.round(page.getRed() + strength * (colour.getRed() - page.getRed())),
                (int) Math.round(page.getGreen() + strength * (colour.getGreen() - page.getGreen())),
                (int) Math.round(page.getBlue() + strength * (colour.getBlue() - page.getBlue())));
    }

    /** Returns a colour through which what lies below shows. */
    public static Color translucent(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }

    /** Returns a text on one line, with a space for what cannot be printed. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    /** Returns a font that can show the text. Only Java's logical fonts borrow glyphs from others. */
    Font font(Type type, String text) {
        Font font = fonts.getOrDefault(type, graphics.getFont());
        return font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, type.style, font.getSize());
    }

    private double width(Font font, String text) {
        return font.getStringBounds(text, graphics.getFontRenderContext()).getWidth();
    }

    public double width(Type type, String text) {
        return width(font(type, text), text);
    }

    /** Returns the text on one line, cut short with an ellipsis if it is wider than so many pixels. */
    public String shorten(Type type, String text, double pixels) {
        String line = printable(text);
        double width = width(type, line);
        if (width <= pixels) {
            return line;
        }
        BreakIterator letters = BreakIterator.getCharacterInstance(Locale.ROOT);
        letters.setText(line);
        int end = letters.preceding(Math.min(line.length(), 2 + (int) (line.length() * Math.max(0, pixels) / width)));
        while (end > 0 && width(type, line.substring(0, end) + "…") > pixels) {
            end = letters.previous();
        }
        return line.substring(0, Math.max(0, end)).stripTrailing() + "…";
    }

    /** Shortens a text in its middle, for labels that differ only at their ends. */
    public String shortenInside(Type type, String text, double pixels) {
        if (width(type, text) <= pixels) {
            return text;
        }
        String head = shorten(type, text, pixels / 2);
        double room = pixels - width(type, head);
        int start = text.length();
        while (start > 0 && width(type, text.substring(text.offsetByCodePoints(start, -1))) <= room) {
            start = text.offsetByCodePoints(start, -1);
        }
        return head + text.substring(start);
    }

    /** Writes one line upwards, on a baseline at x. */
    public void turnedText(Type type, Color colour, String text, double x, double y, Align align) {
        AffineTransform upright = graphics.getTransform();
        graphics.translate(x, y);
        graphics.rotate(-Math.PI / 2);
        text(type, colour, text, 0, 0, align);
        graphics.setTransform(upright);
    }

    /** Writes one line on a baseline. */
    public void text(Type type, Color colour, String text, double x, double baseline, Align align) {
        String line = printable(text);
        Font font = font(type, line);
        double left = align == Align.LEFT ? x : x - width(font, line) / (align == Align.CENTRE ? 2 : 1);
        graphics.setFont(font);
        graphics.setPaint(colour);
        graphics.drawString(line, (float) left, (float) baseline);
    }

    /** Breaks a text at its spaces into at most so many lines, and cuts short any that is still too wide. */
    public List<String> wrap(Type type, String text, double pixels, int most) {
        return wrap(type, text, line -> pixels, most);
    }

    /** Does the same where each line, counted from 0, has a width of its own. */
    public List<String> wrap(Type type, String text, IntToDoubleFunction pixels, int most) {
        List<String> lines = new ArrayList<>(List.of(""));
        for (String word : text.split("\\s+", -1)) {
            int last = lines.size() - 1;
            String longer = (lines.get(last) + " " + word).strip();
            if (lines.get(last).isEmpty()
                    || lines.size() == most
                    || width(type, longer) <= pixels.applyAsDouble(last)) {
                lines.set(last, longer);
            } else {
                lines.add(word);
            }
        }
        return IntStream.range(0, lines.size())
                .mapToObj(i -> shorten(type, lines.get(i), pixels.applyAsDouble(i)))
                .toList();
    }

    /** Writes a remark in the middle of a box, on as many lines as fit. */
    public void remark(Type type, String text, Box box) {
        double leading = 1.3 * type.size;
        List<String> lines = wrap(type, text, box.width(), (int) Math.max(1, box.height() / leading));
        double baseline = box.y() + (box.height() - leading * lines.size()) / 2 + type.size;
        for (String line : lines) {
            text(type, theme.faintInk(), line, box.x() + box.width() / 2, baseline, Align.CENTRE);
            baseline += leading;
        }
    }

    /** Writes a title with a line of detail at the top of a box, and returns what is left below. */
    public Box heading(Box box, String title, String detail) {
        text(Type.TITLE, theme.ink(), shorten(Type.TITLE, title, box.width()), box.x(), box.y() + 14, Align.LEFT);
        if (detail.isEmpty()) {
            return box.inset(28, 0, 0, 0);
        }
        text(Type.BODY, theme.faintInk(), shorten(Type.BODY, detail, box.width()), box.x(), box.y() + 32, Align.LEFT);
        return box.inset(44, 0, 0, 0);
    }

    /** Records the part of a mark that lies within a panel. */
    public void mark(Panel panel, Mark.Kind kind, int index, double x1, double y1, double x2, double y2) {
        Rectangle2D frame = panel.area();
        double left = Math.max(frame.getMinX(), Math.min(x1, x2));
        double right = Math.min(frame.getMaxX(), Math.max(x1, x2));
        double top = Math.max(frame.getMinY(), Math.min(y1, y2));
        double bottom = Math.min(frame.getMaxY(), Math.max(y1, y2));
        if (left <= right && top <= bottom) {
            mark(kind, index, new Box(left, top, right - left, bottom - top));
        }
    }

    public void mark(Mark.Kind kind, int index, Box box) {
        marks.add(Mark.of(kind, index, box.rectangle()));
    }

    /** Returns the values that an axis shows: those that the caller holds, or else its own. */
    public Interval range(Axis axis) {
        return ranges.find(axis.name()).filter(axis::canShow).orElse(axis.range());
    }

    void add(Panel panel) {
        panels.add(panel);
    }

    Drawing drawing() {
        return Drawing.of(panels, marks);
    }
}
