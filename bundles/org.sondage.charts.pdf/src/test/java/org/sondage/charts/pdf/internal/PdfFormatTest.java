package org.sondage.charts.pdf.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.charts.Figure;
import org.sondage.charts.Figures;
import org.sondage.charts.PagedFormat;

class PdfFormatTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Test
    void aFigureIsOnePageOfItsSizeWithItsText() throws IOException {
        Sounding sounding = Sounding.of("ВЭЗ №9 (first)", "wenner", List.of(Reading.of(Geometry.symmetric(3, 1), 50)));
        Figure figure = Figures.data(sounding);

        new PdfFormat().write(figure, out);

        try (PDDocument document = Loader.loadPDF(out.toByteArray())) {
            assertThat(document.getPages()).hasSize(1);
            assertThat(document.getPage(0).getMediaBox().getWidth()).isEqualTo(0.75f * figure.preferredSize().width);
            assertThat(new PDFTextStripper().getText(document)).contains(sounding.name(), "AB/2 (m)");
        }
    }

    @Test
    void textBeyondTheEmbeddedTypefaceCanBeReadBack() throws IOException {
        String manyCharacters = new String(IntStream.range(0x4e00, 0x4e00 + 130).toArray(), 0, 130);
        List<String> lines = List.of("测深 1", "مرحبا", "𐐀 S2", manyCharacters);

        try (PagedFormat.Pages pages = new PdfFormat().open("Отчёт", out)) {
            for (String line : lines) {
                pages.next(new Dimension(2000, 100)).drawString(line, 10, 50);
                pages.bookmark(line);
            }
        }

        try (PDDocument document = Loader.loadPDF(out.toByteArray())) {
            assertThat(new PDFTextStripper().getText(document).lines()).containsExactlyElementsOf(lines);
            assertThat(document.getDocumentInformation().getTitle()).isEqualTo("Отчёт");
            assertThat(document.getDocumentCatalog().getDocumentOutline().children())
                    .extracting(item -> item.getTitle())
                    .containsExactlyElementsOf(lines);
        }
    }

    @Test
    void lettersStandOnTheirBaselineWhetherEmbeddedOrOutlined() throws IOException {
        try (PagedFormat.Pages pages = new PdfFormat().open("", out)) {
            Graphics2D graphics = pages.next(new Dimension(200, 100));
            graphics.setColor(Color.BLACK);
            graphics.setFont(graphics.getFont().deriveFont(40f));
            graphics.drawString("HH", 10, 50);
            graphics.setFont(new Font(Font.SERIF, Font.PLAIN, 40));
            graphics.drawString("HH", 110, 50);
        }

        try (PDDocument document = Loader.loadPDF(out.toByteArray())) {
            BufferedImage page = new PDFRenderer(document).renderImageWithDPI(0, 96);
            assertThat(page.getRGB(0, 0, 100, 48, null, 0, 100)).contains(Color.BLACK.getRGB());
            assertThat(page.getRGB(100, 0, 100, 48, null, 0, 100)).contains(Color.BLACK.getRGB());
            assertThat(page.getRGB(0, 52, 200, 48, null, 0, 200)).containsOnly(Color.WHITE.getRGB());
        }
    }
}
