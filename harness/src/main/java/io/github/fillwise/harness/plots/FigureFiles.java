package io.github.fillwise.harness.plots;

import io.github.fillwise.harness.options.FileFormat;
import io.github.fillwise.matrices.support.WholeFile;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes figures as PDF, SVG or PNG. */
public final class FigureFiles {
    /** This makes 378 dots to the inch, and journals ask for 300. */
    private static final int PIXELS_PER_UNIT = 3;

    private FigureFiles() {}

    public static void requireKnownFormat(Path file) {
        formatOf(file);
    }

    private static FileFormat formatOf(Path file) {
        return FileFormat.requireNamed(file, FileFormat.PDF, FileFormat.SVG, FileFormat.PNG);
    }

    public static void write(Figure figure, Path file) {
        FileFormat format = formatOf(file);
        Typeface.requireUsable(Figure.FONT);
        switch (format) {
            case PDF -> WholeFile.write(file, out -> Pdf.write(figure, out));
            case PNG -> WholeFile.write(file, out -> ImageIO.write(pixels(figure), "png", out));
            default -> WholeFile.writeString(file, svg(figure));
        }
    }

    private static BufferedImage pixels(Figure figure) {
        BufferedImage image = new BufferedImage(
                PIXELS_PER_UNIT * figure.width(), PIXELS_PER_UNIT * figure.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.scale(PIXELS_PER_UNIT, PIXELS_PER_UNIT);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        figure.paint(g);
        return image;
    }

    public static String svg(Figure figure) {
        Typeface.requireUsable(Figure.FONT);
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(
                    DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument());
            context.setComment(null);
            context.setPrecision(2);
            context.setImageHandler(new InlinePng());
            SVGGraphics2D g = new SVGGraphics2D(context, false);
            figure.paint(g);
            g.setSVGCanvasSize(new java.awt.Dimension(figure.width(), figure.height()));
            Element root = g.getRoot();
            root.setAttribute("viewBox", "0 0 " + figure.width() + " " + figure.height());
            root.setAttribute("style", "image-rendering:pixelated");
            inheritFont(root);
            StringWriter text = new StringWriter();
            g.stream(root, text, false, false);
            return text.toString().replaceAll("\\n\\s+", "\n");
        } catch (ParserConfigurationException | SVGGraphics2DIOException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Leaves the choice of font to the root, which names stand-ins for it. */
    private static void inheritFont(Element root) {
        NodeList elements = root.getElementsByTagName("*");
        for (int k = 0, count = elements.getLength(); k < count; k++) {
            if (elements.item(k) instanceof Element element
                    && element.getAttribute("font-family").contains(Typeface.FAMILY)) {
                element.removeAttribute("font-family");
            }
        }
        root.setAttribute("font-family", Typeface.CSS_FAMILIES);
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
