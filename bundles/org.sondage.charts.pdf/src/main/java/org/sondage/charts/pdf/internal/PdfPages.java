package org.sondage.charts.pdf.internal;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;
import org.sondage.charts.Figure;
import org.sondage.charts.PagedFormat;
import org.sondage.charts.Theme;

/** A PDF document that is drawn page by page. */
final class PdfPages implements PagedFormat.Pages {
    private static final float POINTS_PER_PIXEL = 72f / 96;

    private record OpenPage(PDPage page, PdfBoxGraphics2D graphics) {}

    private final PDDocument document = new PDDocument();
    private final PDDocumentOutline outline = new PDDocumentOutline();
    private final OutputStream out;
    private final PdfText text;
    private @Nullable OpenPage open;

    PdfPages(String title, OutputStream out) throws IOException {
        this.out = out;
        text = new PdfText(document);
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setCreator("Sondage");
        document.getDocumentCatalog().setDocumentOutline(outline);
    }

    static void write(Figure figure, OutputStream out) throws IOException {
        try (PdfPages pages = new PdfPages(figure.title(), out)) {
            Dimension size = figure.preferredSize();
            figure.draw(pages.next(size), new Rectangle(size), Theme.LIGHT);
        }
    }

    @Override
    public Graphics2D next(Dimension size) throws IOException {
        endPage();
        PDPage page = new PDPage(new PDRectangle(POINTS_PER_PIXEL * size.width, POINTS_PER_PIXEL * size.height));
        document.addPage(page);
        PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size.width, size.height);
        graphics.setFontTextDrawer(text);
        graphics.setFont(text.font());
        graphics.setColor(Color.BLACK);
        open = new OpenPage(page, graphics);
        return graphics;
    }

    @Override
    public void bookmark(String name) {
        if (open != null) {
            PDOutlineItem item = new PDOutlineItem();
            item.setTitle(name);
            item.setDestination(open.page());
            outline.addLast(item);
        }
    }

    private void endPage() throws IOException {
        OpenPage ending = open;
        open = null;
        if (ending != null) {
            ending.graphics().disposeDanglingChildGraphics();
            ending.graphics().dispose();
            try (PDPageContentStream content = new PDPageContentStream(document, ending.page())) {
                content.transform(Matrix.getScaleInstance(POINTS_PER_PIXEL, POINTS_PER_PIXEL));
                content.drawForm(ending.graphics().getXFormObject());
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (document) {
            endPage();
            text.finish();
            document.save(out);
        }
    }
}
