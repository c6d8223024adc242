package org.sondage.survey.internal.report;

import java.awt.Dimension;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.sondage.api.Progress;
import org.sondage.charts.Figure;
import org.sondage.charts.FigureFormat;

/** Writes a report as one HTML file that needs nothing else: no script, font or picture from outside. */
public final class HtmlReport {
    private final FigureFormat svg;
    private final Writer out;

    public HtmlReport(FigureFormat svg, OutputStream out) {
        this.svg = svg;
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }

    public void write(Report report, Progress progress) throws IOException {
        out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
        out.write("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        out.write("<title>" + escape(report.title()) + "</title>\n<style>\n" + style() + "</style>\n</head>\n<body>\n");
        out.write("<header>\n");
        element("h1", report.title());
        for (String subtitle : report.subtitles()) {
            element("p", subtitle);
        }
        out.write("</header>\n");
        List<Report.Chapter> chapters = report.chapters();
        for (int i = 0; i < chapters.size(); i++) {
            progress.checkCancelled();
            progress.report(i / (double) chapters.size(), "writing HTML");
            Report.Chapter chapter = chapters.get(i);
            out.write("<section id=\"chapter-" + i + "\"" + (chapter.newPage() ? " class=\"page\">\n" : ">\n"));
            element("h2", chapter.title());
            for (Block block : chapter.blocks().get()) {
                write(block);
            }
            out.write("</section>\n");
        }
        out.write("</body>\n</html>\n");
        out.flush();
    }

    private static String style() throws IOException {
        try (InputStream in = HtmlReport.class.getResourceAsStream("report.css")) {
            return new String(Objects.requireNonNull(in, "report.css").readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private void write(Block block) throws IOException {
        if (block instanceof Block.Heading heading) {
            element("h3", heading.text());
        } else if (block instanceof Block.Paragraph paragraph) {
            element("p", paragraph.text());
        } else if (block instanceof Block.CommandLine command) {
            element("pre", command.text());
        } else if (block instanceof Block.Bullets bullets) {
            out.write(bullets.alerts() ? "<ul class=\"alerts\">\n" : "<ul>\n");
            for (String item : bullets.items()) {
                element("li", item);
            }
            out.write("</ul>\n");
        } else if (block instanceof Block.Picture picture) {
            picture(picture.figure());
        } else if (block instanceof Grid grid) {
            table(grid);
        }
    }

    /** As an image of its own, a drawing cannot run a script or share an id with another. */
    private void picture(Figure figure) throws IOException {
        ByteArrayOutputStream drawing = new ByteArrayOutputStream();
        svg.write(figure, drawing);
        Dimension size = figure.preferredSize();
        out.write("<img alt=\"" + escape(figure.title()) + "\" width=\"" + size.width + "\" height=\"" + size.height
                + "\" src=\"data:image/svg+xml;base64,");
        out.write(Base64.getEncoder().encodeToString(drawing.toByteArray()));
        out.write("\">\n");
    }

    private void table(Grid grid) throws IOException {
        out.write("<div class=\"table\"><table>\n<thead><tr>");
        for (Grid.Header column : grid.columns()) {
            out.write(open("th", column) + escape(column.title()) + "</th>");
        }
        out.write("</tr></thead>\n<tbody>\n");
        for (int r = 0; r < grid.rows().size(); r++) {
            out.write("<tr>");
            for (int c = 0; c < grid.columns().size(); c++) {
                String text = escape(grid.rows().get(r).get(c));
                if (c == 0 && !grid.links().isEmpty()) {
                    text = "<a href=\"#chapter-" + grid.links().get(r) + "\">" + text + "</a>";
                }
                out.write(open("td", grid.columns().get(c)) + text + "</td>");
            }
            out.write("</tr>\n");
        }
        out.write("</tbody>\n</table></div>\n");
    }

    private static String open(String tag, Grid.Header column) {
        return "<" + tag + (column.numeric() ? ">" : " class=\"text\">");
    }

    private void element(String tag, String text) throws IOException {
        out.write("<" + tag + ">" + escape(text) + "</" + tag + ">\n");
    }

    private static String escape(String text) {
        return Plain.line(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
