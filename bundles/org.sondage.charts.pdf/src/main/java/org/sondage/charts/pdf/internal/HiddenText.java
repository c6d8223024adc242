package org.sondage.charts.pdf.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.util.Matrix;

/**
 * Text that leaves no ink but can be searched and copied. It is set in Type 3 fonts of blank glyphs, each mapped to its
 * character (ISO 32000-1, 9.6.5 and 9.10.3), so it needs no font on the system.
 */
final class HiddenText {
    /** The most that one block of a character map may list. */
    private static final int CHARACTERS_PER_FONT = 100;

    /** Readers take the code 32 for a space, whatever it is mapped to. */
    private static final int FIRST_CODE = 33;

    private static final int GLYPH_WIDTH = 500;

    private final PDDocument document;
    private final Map<Integer, Integer> indices = new LinkedHashMap<>();
    private final List<BlankFont> fonts = new ArrayList<>();

    HiddenText(PDDocument document) {
        this.document = document;
    }

    /** Writes the text at the origin, stretched to the width of what is visible there. */
    void show(PDPageContentStream content, String text, float size, float width) throws IOException {
        int[] characters = inVisualOrder(text);
        content.beginText();
        content.setTextMatrix(Matrix.getScaleInstance(1000 * width / (GLYPH_WIDTH * size * characters.length), -1));
        for (int character : characters) {
            int index = indices.computeIfAbsent(character, key -> indices.size());
            if (index / CHARACTERS_PER_FONT == fonts.size()) {
                fonts.add(new BlankFont(dictionary()));
            }
            content.setFont(fonts.get(index / CHARACTERS_PER_FONT), size);
            content.showText(Character.toString(FIRST_CODE + index % CHARACTERS_PER_FONT));
        }
        content.endText();
    }

    /** Readers expect text as it stands on the page, and turn right-to-left runs back themselves. */
    private static int[] inVisualOrder(String text) {
        Bidi directions = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        Integer[] characters = text.codePoints().boxed().toArray(Integer[]::new);
        byte[] levels = new byte[characters.length];
        for (int i = 0, offset = 0; i < levels.length; offset += Character.charCount(characters[i++])) {
            levels[i] = (byte) directions.getLevelAt(offset);
        }
        Bidi.reorderVisually(levels, 0, characters, 0, levels.length);
        return Arrays.stream(characters).mapToInt(Integer::intValue).toArray();
    }

    private COSDictionary dictionary() throws IOException {
        COSStream blank = stream(GLYPH_WIDTH + " 0 d0");
        COSDictionary glyphs = new COSDictionary();
        COSArray names = new COSArray(List.of(COSInteger.get(FIRST_CODE)));
        COSArray widths = new COSArray();
        for (int i = 0; i < CHARACTERS_PER_FONT; i++) {
            COSName name = COSName.getPDFName("blank" + i);
            glyphs.setItem(name, blank);
            names.add(name);
            widths.add(COSInteger.get(GLYPH_WIDTH));
        }
        COSDictionary encoding = new COSDictionary();
        encoding.setItem(COSName.DIFFERENCES, names);
        COSDictionary font = new COSDictionary();
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, COSName.TYPE3);
        font.setItem(COSName.FONT_BBOX, numbers(0, -200, GLYPH_WIDTH, 800));
        font.setItem(COSName.FONT_MATRIX, numbers(0.001f, 0, 0, 0.001f, 0, 0));
        font.setItem(COSName.CHAR_PROCS, glyphs);
        font.setItem(COSName.ENCODING, encoding);
        font.setInt(COSName.FIRST_CHAR, FIRST_CODE);
        font.setInt(COSName.LAST_CHAR, FIRST_CODE + CHARACTERS_PER_FONT - 1);
        font.setItem(COSName.WIDTHS, widths);
        return font;
    }

    /** Gives each font the map from its codes to characters. */
    void finish() throws IOException {
        List<Integer> characters = List.copyOf(indices.keySet());
        for (int font = 0; font < fonts.size(); font++) {
            int first = font * CHARACTERS_PER_FONT;
            int count = Math.min(CHARACTERS_PER_FONT, characters.size() - first);
            StringBuilder map = new StringBuilder("/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n")
                    .append("/CMapName /Hidden def /CMapType 2 def\n")
                    .append("1 begincodespacerange <00> <FF> endcodespacerange\n" + count + " beginbfchar\n");
            for (int i = 0; i < count; i++) {
                byte[] units = Character.toString(characters.get(first + i)).getBytes(StandardCharsets.UTF_16BE);
                map.append("<" + Integer.toHexString(FIRST_CODE + i) + "> <"
                        + HexFormat.of().formatHex(units) + ">\n");
            }
            map.append("endbfchar endcmap CMapName currentdict /CMap defineresource pop end end\n");
            fonts.get(font).getCOSObject().setItem(COSName.TO_UNICODE, stream(map.toString()));
        }
    }

    private COSStream stream(String content) throws IOException {
        COSStream stream = document.getDocument().createCOSStream();
        try (OutputStream out = stream.createOutputStream()) {
            out.write(content.getBytes(StandardCharsets.US_ASCII));
        }
        return stream;
    }

    private static COSArray numbers(float... values) {
        COSArray array = new COSArray();
        for (float value : values) {
            array.add(new COSFloat(value));
        }
        return array;
    }

    /** PDFBox only reads Type 3 fonts; this one takes each character for its own code. */
    private static final class BlankFont extends PDType3Font {
        BlankFont(COSDictionary dictionary) throws IOException {
            super(dictionary);
        }

        @Override
        protected byte[] encode(int code) {
            return new byte[] {(byte) code};
        }
    }
}
