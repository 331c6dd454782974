package io.github.fillwise.harness.plots;

import io.github.fillwise.harness.options.UsageException;
import io.github.fillwise.harness.results.CaseFailure;
import io.github.fillwise.harness.results.Status;
import io.github.fillwise.matrices.support.WholeFile;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.w3c.dom.Element;

/** Writes figures as SVG or PNG. */
public final class FigureFiles {
    /** PNGs get this many pixels for each point, which is enough for print. */
    private static final int PIXELS_PER_POINT = 2;

    private FigureFiles() {}

    public static void requireKnownFormat(Path file) {
        if (!file.toString().matches("(?is).*\\.(svg|png)")) {
            throw new UsageException("cannot tell a format from the name " + file + "; end it in .png or .svg");
        }
    }

    public static void write(Figure figure, Path file) {
        requireKnownFormat(file);
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            WholeFile.writeString(file, svg(figure));
            return;
        }
        BufferedImage image = new BufferedImage(
                PIXELS_PER_POINT * figure.width(), PIXELS_PER_POINT * figure.height(), BufferedImage.TYPE_INT_RGB);
        paint(figure, () -> {
            Graphics2D g = image.createGraphics();
            g.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
            g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            return g;
        });
        WholeFile.write(file, out -> ImageIO.write(image, "png", out));
    }

    public static String svg(Figure figure) {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(
                    DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument());
            context.setComment(null);
            context.setPrecision(2);
            context.setImageHandler(new InlinePng());
            SVGGraphics2D g = paint(figure, () -> new SVGGraphics2D(context, false));
            g.setSVGCanvasSize(new java.awt.Dimension(figure.width(), figure.height()));
            Element root = g.getRoot();
            root.setAttribute("viewBox", "0 0 " + figure.width() + " " + figure.height());
            root.setAttribute("style", "image-rendering:pixelated");
            StringWriter text = new StringWriter();
            g.stream(root, text, false, false);
            return text.toString().replaceAll("\\n\\s+", "\n");
        } catch (ParserConfigurationException | SVGGraphics2DIOException e) {
            throw new IllegalStateException(e);
        }
    }

    private static <G extends Graphics2D> G paint(Figure figure, Supplier<G> surface) {
        try {
            G g = surface.get();
            g.setFont(Figure.FONT);
            g.getFontMetrics().stringWidth("probe");
            g.setColor(Color.WHITE);
            g.fillRect(0, 0, figure.width(), figure.height());
            g.setColor(Color.BLACK);
            figure.painter().accept(g);
            return g;
        } catch (LinkageError | InternalError noFonts) {
            throw new CaseFailure(
                    Status.FAILED,
                    "figures need fonts, which this Java cannot find (on Debian, install fontconfig, fonts-dejavu-core and libharfbuzz0b)");
        }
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
