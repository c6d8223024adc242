package org.sondage.survey.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.sondage.charts.PagedFormat;

class PagedGridTest {
    /** Pages that note where each text is written. */
    private static final class Recorder implements PagedFormat.Pages {
        private record Written(int page, String text, Rectangle2D bounds) {}

        private final List<Written> written = new ArrayList<>();
        private int pages;

        @Override
        public Graphics2D next(Dimension size) {
            pages++;
            return new DefaultGraphics2D(false) {
                {
                    gc = new GraphicContext();
                }

                @Override
                public void drawString(String text, float x, float y) {
                    double width = getFont()
                            .getStringBounds(text, new FontRenderContext(null, true, true))
                            .getWidth();
                    written.add(new Written(pages, text, new Rectangle2D.Double(x, y - 8, width, 9)));
                }

                @Override
                public void fill(Shape shape) {}
            };
        }

        @Override
        public void bookmark(String name) {}

        @Override
        public void close() {}
    }

    @Property(tries = 12, seed = "5")
    void everyCellIsWrittenOnceWithinTheMarginsAndClearOfTheOthers(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int rows = 1 + random.nextInt(150);
        String padding = " long name".repeat(random.nextInt(3) * random.nextInt(12));
        Grid.Builder grid = new Grid.Builder(rows).text("Station", row -> "c" + row + (row % 7 == 0 ? padding : ""));
        int columns = random.nextInt(6);
        for (int c = 1; c <= columns; c++) {
            int first = c * rows;
            grid.numeric("Measured (Ω·m)", row -> "c" + (first + row));
        }
        Recorder recorder = new Recorder();
        Sheets sheets = new Sheets(recorder, "Report");
        sheets.advance(random.nextDouble(Sheets.HEIGHT));

        new PagedGrid(sheets, grid.build()).set();

        assertThat(recorder.written.stream()
                        .filter(cell -> cell.text().startsWith("c"))
                        .map(cell -> Integer.valueOf(cell.text().replaceAll("\\D", "")))
                        .sorted())
                .isEqualTo(IntStream.range(0, rows * (columns + 1)).boxed().toList());
        Rectangle2D paper = new Rectangle2D.Double(Sheets.LEFT, 40, Sheets.WIDTH + 0.01, 1060);
        assertThat(recorder.written)
                .allMatch(one -> paper.contains(one.bounds()), "within the margins")
                .allMatch(
                        one -> recorder.written.stream()
                                        .filter(other -> other.page() == one.page()
                                                && other.bounds().intersects(one.bounds()))
                                        .count()
                                == 1,
                        "clear of the others");
    }
}
