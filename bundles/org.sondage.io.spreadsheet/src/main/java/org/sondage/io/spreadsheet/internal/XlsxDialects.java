package org.sondage.io.spreadsheet.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Rewrites what the standard allows and the library cannot parse: Strict Open XML, and dates in ISO 8601. */
final class XlsxDialects {
    private static final int CHUNK = 1 << 16;
    private static final String STRICT = "http://purl.oclc.org/ooxml/";
    private static final Pattern DATE_CELL = Pattern.compile("(<(?:\\w+:)?c\\s[^<>]*\\bt=[\"'])d([\"'])");

    private XlsxDialects() {}

    /** Changes the archive in place, if it needs that. */
    static void translate(Path file) throws IOException {
        if (!copy(file, null)) {
            return;
        }
        Path translated = Files.createTempFile("sondage", ".zip");
        try {
            try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(translated))) {
                out.setLevel(1);
                copy(file, out);
            }
            Files.copy(translated, file, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(translated);
        }
    }

    /** Translates each part into an archive, if one is given, and returns whether anything changes. */
    private static boolean copy(Path file, @Nullable ZipOutputStream out) throws IOException {
        boolean changed = false;
        try (ZipFile archive = new ZipFile(file.toFile())) {
            for (ZipEntry part : Collections.list(archive.entries())) {
                if (part.getName().endsWith(".xml") || part.getName().endsWith(".rels")) {
                    if (out != null) {
                        out.putNextEntry(new ZipEntry(part.getName()));
                    }
                    try (InputStream in = archive.getInputStream(part)) {
                        changed |= copy(in, out == null ? OutputStream.nullOutputStream() : out);
                    }
                }
            }
        }
        return changed;
    }

    private static boolean copy(InputStream in, OutputStream out) throws IOException {
        boolean changed = false;
        String rest = "";
        for (byte[] bytes = in.readNBytes(CHUNK); bytes.length > 0; bytes = in.readNBytes(CHUNK)) {
            // Latin-1 keeps every byte as it is. A tag that the chunk cuts waits for the next.
            String text = rest + new String(bytes, StandardCharsets.ISO_8859_1);
            int cut = text.lastIndexOf('>') < 0 ? text.length() : text.lastIndexOf('>') + 1;
            String whole = text.substring(0, cut);
            String translated = translate(whole);
            changed |= !translated.equals(whole);
            out.write(translated.getBytes(StandardCharsets.ISO_8859_1));
            rest = text.substring(cut);
        }
        out.write(rest.getBytes(StandardCharsets.ISO_8859_1));
        return changed;
    }

    private static String translate(String xml) {
        String plain = xml.replace(
                        STRICT + "officeDocument/relationships",
                        "http://schemas.openxmlformats.org/officeDocument/2006/relationships")
                .replace(STRICT + "spreadsheetml/main", "http://schemas.openxmlformats.org/spreadsheetml/2006/main");
        return plain.contains("t=\"d\"") || plain.contains("t='d'")
                ? DATE_CELL.matcher(plain).replaceAll("$1str$2")
                : plain;
    }
}
