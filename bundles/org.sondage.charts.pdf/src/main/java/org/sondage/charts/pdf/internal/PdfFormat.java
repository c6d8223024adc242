package org.sondage.charts.pdf.internal;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.sondage.charts.Figure;
import org.sondage.charts.FigureFormat;
import org.sondage.charts.PagedFormat;

/** Writes figures and reports as PDF: lines stay lines, and text can be searched and copied in any script. */
@Component(service = FigureFormat.class)
public final class PdfFormat implements PagedFormat {
    @Override
    public String id() {
        return "pdf";
    }

    @Override
    public String summary() {
        return "a vector drawing, for print";
    }

    @Override
    public void write(Figure figure, OutputStream out) throws IOException {
        PdfPages.write(figure, out);
    }

    @Override
    public Pages open(String title, OutputStream out) throws IOException {
        return new PdfPages(title, out);
    }
}
