package org.sondage.survey.internal.report;

import java.awt.Dimension;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.sondage.api.Progress;
import org.sondage.charts.PagedFormat;

/** Sets a report on pages. */
public final class PagedReport {
    private static final double GAP = 6;
    private static final double INDENT = 12;

    /** What must fit under a title for it to stay on its page, if no figure follows. */
    private static final double LEAST_UNDER_A_TITLE = 32;

    /** A figure shrinks to this part of its height, at most, to stay on its page. */
    private static final double LOWEST_FIGURE = 0.66;

    private static final int SHADE = 0xf1f3f5;
    private static final int ALERT = 0xd55e00;

    private final Sheets sheets;

    private PagedReport(Sheets sheets) {
        this.sheets = sheets;
    }

    public static void write(Report report, PagedFormat format, OutputStream out, Progress progress)
            throws IOException {
        try (PagedFormat.Pages pages = format.open(report.title(), out)) {
            new PagedReport(new Sheets(pages, report.title())).set(report, progress);
        }
    }

    private void set(Report report, Progress progress) throws IOException {
        text(Style.TITLE, report.title(), 0);
        for (String subtitle : report.subtitles()) {
            text(Style.SUBTITLE, subtitle, 0);
        }
        List<Report.Chapter> chapters = report.chapters();
        for (int i = 0; i < chapters.size(); i++) {
            progress.checkCancelled();
            progress.report(i / (double) chapters.size(), "writing PDF");
            set(chapters.get(i));
        }
        sheets.finish();
    }

    private void set(Report.Chapter chapter) throws IOException {
        List<Block> blocks = chapter.blocks().get();
        double title = Style.CHAPTER.leading() + 2;
        double total = title
                + blocks.stream().mapToDouble(block -> GAP + height(block)).sum();
        sheets.gap(3 * GAP);
        if (chapter.newPage()) {
            sheets.need(Double.POSITIVE_INFINITY);
        } else if (blocks.get(0) instanceof Block.Picture picture) {
            sheets.need(title + GAP + height(picture));
        } else {
            sheets.need(total < Sheets.HEIGHT / 3 ? total : title + LEAST_UNDER_A_TITLE);
        }
        double excess = total - sheets.room() + GAP;
        sheets.beginChapter(chapter.title());
        text(Style.CHAPTER, chapter.title(), 0);
        sheets.fill(Style.CHAPTER.rgb, Sheets.LEFT, sheets.y() + 1, Sheets.WIDTH, 0.8);
        sheets.advance(2);
        for (Block block : blocks) {
            sheets.gap(GAP);
            if (block instanceof Block.Picture picture) {
                // A figure gives up some height if that keeps its chapter on one page.
                double full = height(picture);
                double wanted = excess > 0 && excess <= (1 - LOWEST_FIGURE) * full ? full - excess : full;
                excess -= full - wanted;
                sheets.need(wanted);
                sheets.draw(picture.figure(), wanted);
            } else {
                set(block);
            }
        }
    }

    private double height(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            return height(Style.BODY, paragraph.text(), 0);
        } else if (block instanceof Block.CommandLine command) {
            return Style.BODY.leading() * lines(command).size();
        } else if (block instanceof Block.Bullets bullets) {
            return bullets.items().stream()
                    .mapToDouble(item -> height(Style.BODY, item, INDENT))
                    .sum();
        } else if (block instanceof Block.Picture picture) {
            Dimension size = picture.figure().preferredSize();
            // Two figures always fit on a page.
            return Math.min(Sheets.WIDTH * size.height / size.width, Sheets.HEIGHT / 2 - GAP);
        }
        return block instanceof Grid grid ? new PagedGrid(sheets, grid).height() : Style.HEADING.leading() + 2 - GAP;
    }

    private double height(Style style, String text, double indent) {
        return style.leading()
                * sheets.lines(style, text, Sheets.WIDTH - indent).size();
    }

    private List<String> lines(Block.CommandLine command) {
        return sheets.lines(Style.CELL, command.text(), Sheets.WIDTH - 2 * GAP);
    }

    private void set(Block block) throws IOException {
        if (block instanceof Block.Heading heading) {
            sheets.need(Style.HEADING.leading() + LEAST_UNDER_A_TITLE);
            text(Style.HEADING, heading.text(), 0);
            sheets.advance(2 - GAP);
        } else if (block instanceof Block.Paragraph paragraph) {
            text(Style.BODY, paragraph.text(), 0);
        } else if (block instanceof Block.CommandLine command) {
            for (String line : lines(command)) {
                sheets.need(Style.BODY.leading());
                sheets.fill(SHADE, Sheets.LEFT, sheets.y(), Sheets.WIDTH, Style.BODY.leading() + 1);
                sheets.write(Style.CELL, line, Sheets.LEFT + GAP, sheets.y() + 1.5);
                sheets.advance(Style.BODY.leading());
            }
        } else if (block instanceof Block.Bullets bullets) {
            for (String item : bullets.items()) {
                sheets.need(Style.BODY.leading());
                sheets.fill(bullets.alerts() ? ALERT : Style.FAINT.rgb, Sheets.LEFT + 2, sheets.y() + 6, 4, 4);
                text(Style.BODY, item, INDENT);
            }
        } else if (block instanceof Grid grid) {
            new PagedGrid(sheets, grid).set();
        }
    }

    private void text(Style style, String text, double indent) throws IOException {
        for (String line : sheets.lines(style, text, Sheets.WIDTH - indent)) {
            sheets.need(style.leading());
            sheets.write(style, line, Sheets.LEFT + indent, sheets.y());
            sheets.advance(style.leading());
        }
    }
}
