package org.sondage.charts.internal.format;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.sondage.charts.Figure;
import org.sondage.charts.Theme;
import org.sondage.charts.internal.plot.Canvas;
import org.sondage.charts.internal.plot.CanvasFigure;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSSerializer;

/** Draws a figure through Batik. The JDK writes the XML, as Batik's writer splits characters beyond 16 bits. */
final class SvgDocument {
    private static final String NAMESPACE = "http://www.w3.org/2000/svg";

    private SvgDocument() {}

    static void write(Figure figure, OutputStream out) throws IOException {
        Font font = CanvasFigure.defaultFont();
        Document document = emptyDocument();
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setComment(null);
        context.setPrecision(2);
        context.setImageHandler(new EmbeddedImages());
        SVGGraphics2D graphics = new SVGGraphics2D(context, false);
        Dimension size = figure.preferredSize();
        graphics.setSVGCanvasSize(size);
        graphics.setFont(font);
        figure.draw(graphics, new Rectangle(size), Theme.LIGHT);

        Element root = graphics.getRoot();
        root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
        Element title = document.createElementNS(NAMESPACE, "title");
        title.setTextContent(Canvas.printable(figure.title()));
        root.insertBefore(title, root.getFirstChild());

        LSSerializer serializer = ((DOMImplementationLS) document.getImplementation()).createLSSerializer();
        serializer.getDomConfig().setParameter("xml-declaration", false);
        String xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + serializer.writeToString(root) + "\n";
        out.write(xml.getBytes(StandardCharsets.UTF_8));
    }

    private static Document emptyDocument() throws IOException {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException missing) {
            throw new IOException("this Java cannot write XML", missing);
        }
    }
}
