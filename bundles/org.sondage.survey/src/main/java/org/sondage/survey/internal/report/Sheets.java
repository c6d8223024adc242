package org.sondage.survey.internal.report;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.sondage.charts.Figure;
import org.sondage.charts.PagedFormat;
import org.sondage.charts.Theme;

/** A4 pages that are filled from the top down, each with a footer. Lengths are pixels. */
final class Sheets {
    static final double LEFT = 56;
    static final double WIDTH = 682;

    private static final int PAGE_WIDTH = 794;
    private static final int PAGE_HEIGHT = 1123;
    private static final double TOP = 48;
    private static final double BOTTOM = 1066;

    static final double HEIGHT = BOTTOM - TOP;

    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    private final PagedFormat.Pages pages;
    private final String title;
    private final Map<Style, Font> fonts = new EnumMap<>(Style.class);
    private Graphics2D graphics;
    private String chapter = "";
    private int number = 1;
    private double y = TOP;

    Sheets(PagedFormat.Pages pages, String title) throws IOException {
        this.pages = pages;
        this.title = title;
        graphics = pages.next(new Dimension(PAGE_WIDTH, PAGE_HEIGHT));
        for (Style style : Style.values()) {
            fonts.put(style, graphics.getFont().deriveFont(style.weight, style.size));
        }
    }

    /** Returns where the next thing goes. */
    double y() {
        return y;
    }

    /** Returns the height that is left on this page. */
    double room() {
        return BOTTOM - y;
    }

    void advance(double height) {
        y += height;
    }

    /** Leaves a gap, but not at the top of a page. */
    void gap(double height) {
        y += y > TOP ? height : 0;
    }

    /** Turns the page unless so much is left on it, or it is still empty. */
    void need(double height) throws IOException {
        if (height > room() && y > TOP) {
            finish();
            graphics = pages.next(new Dimension(PAGE_WIDTH, PAGE_HEIGHT));
            number++;
            y = TOP;
        }
    }

    /** Names the chapter in the outline, and in the footers from this page on. */
    void beginChapter(String name) {
        pages.bookmark(name);
        chapter = name;
    }

    /** Writes the footer of the current page. */
    void finish() {
        double top = BOTTOM + 16;
        String page = lines(Style.FAINT, chapter, 0.4 * WIDTH).get(0) + "  ·  page " + number;
        write(Style.FAINT, lines(Style.FAINT, title, 0.45 * WIDTH).get(0), LEFT, top);
        write(Style.FAINT, page, LEFT + WIDTH - width(Style.FAINT, page), top);
    }

    /** Java's logical fonts borrow glyphs from others, which the format's own cannot. */
    private Font font(Style style, String text) {
        Font font = fonts.getOrDefault(style, graphics.getFont());
        return font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, style.weight, 1).deriveFont(style.size);
    }

    double width(Style style, String text) {
        String line = Plain.line(text);
        return font(style, line).getStringBounds(line, UNHINTED).getWidth();
    }

    /** Breaks a text into one or more lines that are no wider than this. */
    List<String> lines(Style style, String text, double width) {
        String all = Plain.line(text);
        if (width(style, all) <= width) {
            return List.of(all);
        }
        AttributedString styled = new AttributedString(all, Map.of(TextAttribute.FONT, font(style, all)));
        LineBreakMeasurer breaks = new LineBreakMeasurer(styled.getIterator(), UNHINTED);
        List<String> lines = new ArrayList<>();
        for (int start = 0; start < all.length(); start = breaks.getPosition()) {
            int end = breaks.nextOffset((float) width);
            int space = all.lastIndexOf(' ', end - 1);
            // Java would break after a hyphen, which splits flags and station names.
            breaks.setPosition(end < all.length() && all.charAt(end - 1) == '-' && space > start ? space + 1 : end);
            lines.add(all.substring(start, breaks.getPosition()).stripTrailing());
        }
        return lines;
    }

    /** Writes one line whose top is at this height. */
    void write(Style style, String line, double x, double top) {
        graphics.setFont(font(style, line));
        graphics.setColor(new Color(style.rgb));
        graphics.drawString(line, (float) x, (float) (top + 1.02 * style.size));
    }

    void fill(int rgb, double x, double top, double width, double height) {
        graphics.setColor(new Color(rgb));
        graphics.fill(new Rectangle2D.Double(x, top, width, height));
    }

    /** Draws a figure at the next place, across the page and so many pixels high. */
    void draw(Figure figure, double height) {
        double width = figure.preferredSize().width;
        double scale = WIDTH / width;
        Graphics2D scaled = (Graphics2D) graphics.create();
        try {
            scaled.translate(LEFT, y);
            scaled.scale(scale, scale);
            scaled.setFont(font(Style.BODY, ""));
            figure.draw(scaled, new Rectangle2D.Double(0, 0, width, height / scale), Theme.LIGHT);
        } finally {
            scaled.dispose();
        }
        y += height;
    }
}
