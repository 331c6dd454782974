package io.github.fillwise.harness.plots;

import java.awt.Dimension;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A figure as SVG that needs no other file, and whose text stays text. */
final class Svg {
    private Svg() {}

    static String format(Figure figure) {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(
                    DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument());
            context.setComment(null);
            context.setPrecision(2);
            context.setImageHandler(new InlinePng());
            SVGGraphics2D g = new SVGGraphics2D(context, false);
            figure.paint(g);
            g.setSVGCanvasSize(new Dimension(figure.width(), figure.height()));
            Element root = g.getRoot();
            root.setAttribute("viewBox", "0 0 " + figure.width() + " " + figure.height());
            root.setAttribute("style", "image-rendering:pixelated");
            fixTextWidths(root);
            StringWriter text = new StringWriter();
            g.stream(root, text, false, false);
            // Batik names a DTD on the web, which an XML parser would try to fetch.
            return text.toString().replaceFirst("<!DOCTYPE[^>]*>", "").replaceAll("\\n\\s+", "\n");
        } catch (ParserConfigurationException | SVGGraphics2DIOException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A viewer may lack the font. It is told of stand-ins, and to keep each text to the width that was laid out. */
    private static void fixTextWidths(Element root) {
        NodeList texts = root.getElementsByTagName("text");
        for (int k = 0, count = texts.getLength(); k < count; k++) {
            Element text = (Element) texts.item(k);
            double width = Typeface.width(text.getTextContent(), Figure.FONT.deriveFont(fontSize(text)));
            text.setAttribute("font-family", Typeface.CSS_FAMILIES);
            text.setAttribute("textLength", String.format(Locale.ROOT, "%.1f", width));
            text.setAttribute("lengthAdjust", "spacingAndGlyphs");
        }
    }

    private static float fontSize(Element element) {
        return element.hasAttribute("font-size")
                ? Float.parseFloat(element.getAttribute("font-size").replace("px", ""))
                : fontSize((Element) element.getParentNode());
    }

    /** Batik's own PNG encoder is in another jar. */
    private static final class InlinePng extends ImageHandlerBase64Encoder {
        @Override
        public void encodeImage(RenderedImage image, OutputStream out) throws SVGGraphics2DIOException {
            try {
                ImageIO.write(image, "png", out);
            } catch (IOException e) {
                throw new SVGGraphics2DIOException(e);
            }
        }
    }
}
