package org.sondage.charts.pdf.internal;

import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.FontMetrics;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedCharacterIterator;
import java.util.Locale;
import java.util.Objects;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/**
 * Writes the text of one document. Latin, Greek and Cyrillic go in Liberation Sans, which PDFBox carries. Other text is
 * shaped by Java with the system's fonts and drawn as outlines, under {@link HiddenText} that can be searched.
 */
final class PdfText implements IPdfBoxGraphics2DFontTextDrawer {
    private static final String TYPEFACE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    /** There is no bold face, so letters are outlined with a line of this part of their size. */
    private static final float BOLD_OUTLINE = 0.035f;

    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    private final Font font;
    private final PDType0Font embedded;
    private final HiddenText hidden;

    PdfText(PDDocument document) throws IOException {
        byte[] bytes;
        try (InputStream in = PDDocument.class.getResourceAsStream(TYPEFACE)) {
            bytes = Objects.requireNonNull(in, TYPEFACE).readAllBytes();
            font = Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(bytes))
                    .deriveFont(12f);
        } catch (FontFormatException broken) {
            throw new IOException("the typeface for PDF files cannot be read", broken);
        }
        TrueTypeFont face = new TTFParser().parse(new RandomAccessReadBuffer(bytes));
        // Ligatures would come back as other letters when text is copied.
        face.setEnableGsub(false);
        embedded = PDType0Font.load(document, face, true);
        hidden = new HiddenText(document);
    }

    /** Returns the font whose measures are those of the embedded one. */
    Font font() {
        return font;
    }

    @Override
    public boolean canDrawText(AttributedCharacterIterator characters, IFontTextDrawerEnv page) {
        return true;
    }

    @Override
    public FontMetrics getFontMetrics(Font measured, IFontTextDrawerEnv page) {
        return page.getCalculationGraphics().getFontMetrics(measured);
    }

    @Override
    public void drawText(AttributedCharacterIterator characters, IFontTextDrawerEnv page) throws IOException {
        characters.first();
        Font face = characters.getAttribute(TextAttribute.FONT) instanceof Font given ? given : page.getFont();
        StringBuilder gathered = new StringBuilder();
        for (int i = characters.getBeginIndex(); i < characters.getEndIndex(); i++) {
            gathered.append(characters.setIndex(i));
        }
        String text = gathered.toString();
        if (text.isBlank()) {
            return;
        }
        page.applyPaint(page.getPaint(), null);
        if (face.getFamily(Locale.ROOT).equals(font.getFamily(Locale.ROOT)) && isEmbeddable(text)) {
            showEmbedded(page.getContentStream(), text, face);
        } else {
            Font fallback = face.canDisplayUpTo(text) < 0
                    ? face
                    : new Font(Font.SANS_SERIF, face.getStyle(), 1).deriveFont(face.getSize2D());
            TextLayout layout = new TextLayout(text, fallback, UNHINTED);
            Outlines.fill(page.getContentStream(), layout.getOutline(null));
            hidden.show(page.getContentStream(), text, face.getSize2D(), layout.getAdvance());
        }
    }

    private boolean isEmbeddable(String text) {
        char[] letters = text.toCharArray();
        return !Font.textRequiresLayout(letters, 0, letters.length)
                && text.codePoints()
                        .allMatch(letter -> font.canDisplay(letter)
                                && Character.getType(letter) != Character.FORMAT
                                && Character.getType(letter) != Character.CONTROL);
    }

    private void showEmbedded(PDPageContentStream content, String text, Font face) throws IOException {
        float size = face.getSize2D();
        if (face.isBold()) {
            content.setLineWidth(BOLD_OUTLINE * size);
            content.setLineDashPattern(new float[0], 0);
        }
        content.beginText();
        content.setFont(embedded, size);
        content.setRenderingMode(face.isBold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        content.setTextMatrix(Matrix.getScaleInstance(1, -1));
        content.showText(text);
        content.endText();
    }

    /** Completes the fonts, before the document is saved. */
    void finish() throws IOException {
        hidden.finish();
    }
}
