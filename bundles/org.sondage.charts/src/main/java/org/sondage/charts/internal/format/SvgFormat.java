package org.sondage.charts.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.sondage.charts.Figure;
import org.sondage.charts.FigureFormat;

/** Writes figures as vector drawings whose text stays text. */
@Component
public final class SvgFormat implements FigureFormat {
    @Override
    public String id() {
        return "svg";
    }

    @Override
    public String summary() {
        return "a vector drawing, for editing and the web";
    }

    @Override
    public void write(Figure figure, OutputStream out) throws IOException {
        SvgDocument.write(figure, out);
    }
}
