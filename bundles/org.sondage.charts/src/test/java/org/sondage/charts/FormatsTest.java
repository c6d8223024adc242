package org.sondage.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.sondage.api.engine.Fit;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Segment;
import org.sondage.api.survey.Geometry;
import org.sondage.charts.internal.format.PngFormat;
import org.sondage.charts.internal.format.SvgFormat;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class FormatsTest {
    private static byte[] write(FigureFormat format, Figure figure) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(figure, out);
        return out.toByteArray();
    }

    private static Document svg(Figure figure) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(write(new SvgFormat(), figure)));
    }

    private static List<String> texts(Figure figure) throws Exception {
        NodeList texts = svg(figure).getElementsByTagNameNS("http://www.w3.org/2000/svg", "text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
    }

    @Test
    void namesStayTextInAnyScript() throws Exception {
        String name = "</text><script>&\" ВЭЗ 测深 مرحبا 𝒳";

        assertThat(texts(Figures.interpretation(
                        Samples.result(name + "\1", Samples.EARTH, Samples.schlumberger()), null)))
                .contains(name + " ");
    }

    @Test
    void axesHaveUnitsAndPlainNumbersInAnyLocale() throws Exception {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(texts(Figures.interpretation(Samples.result(), null)))
                    .contains("AB/2 (m)", "Apparent resistivity (Ω·m)", "Depth (m)", "0.5", "1000", "20 Ω·m", "30 m")
                    .noneMatch(text -> text.contains("^"));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void theLegendNamesEachSegmentWithItsFactor() throws Exception {
        List<Geometry> survey = List.of(
                Geometry.symmetric(2, 0.5),
                Geometry.symmetric(15, 0.5),
                Geometry.symmetric(15, 3),
                Geometry.symmetric(50, 3));
        Result plain = Samples.result("VES", Samples.EARTH, survey);
        Fit fit = plain.fit()
                .withSegments(List.of(new Segment(0.5, List.of(0, 1), 1.125), new Segment(3, List.of(2, 3), 1)));

        assertThat(texts(Figures.interpretation(Result.of(Samples.job(plain.sounding()), plain.solution(), fit), null)))
                .contains("MN/2 = 0.5 m (× 1.13)", "MN/2 = 3 m (× 1.00)");
    }

    @Test
    void aSectionCarriesItsPicturesInside() throws Exception {
        List<Result> line = List.of(Samples.result(), Samples.result());

        NodeList images = svg(SurveyFigures.of(line, StationLayout.spaced(2, 50))
                        .section())
                .getElementsByTagName("image");

        assertThat(images.getLength()).isEqualTo(2);
        assertThat(images.item(0)
                        .getAttributes()
                        .getNamedItemNS("http://www.w3.org/1999/xlink", "href")
                        .getNodeValue())
                .startsWith("data:image/png;base64,iVBOR");
    }

    @Test
    void aPngHasTwoDotsToThePixel() throws IOException {
        Figure figure = Figures.data(Samples.result().sounding());

        BufferedImage image = ImageIO.read(new ByteArrayInputStream(write(new PngFormat(), figure)));

        assertThat(image.getWidth()).isEqualTo(2 * figure.preferredSize().width);
        assertThat(new Color(image.getRGB(0, 0))).isEqualTo(Color.WHITE);
    }
}
