package io.github.fillwise.harness.plots;

import io.github.fillwise.harness.results.CaseFailure;
import io.github.fillwise.harness.results.Status;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import javax.swing.text.StyleContext;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * The font of every figure. It comes with PDFBox, so figures look alike on all machines and a PDF can embed it. The
 * machine's own fonts supply the characters that it lacks.
 */
final class Typeface {
    static final String FAMILY = "Liberation Sans";
    /** Fonts with the same widths, for a viewer of SVG that lacks this one. */
    static final String CSS_FAMILIES = "'Liberation Sans', Arial, Helvetica, sans-serif";

    private static final FontRenderContext UNROUNDED = new FontRenderContext(null, true, true);

    private Typeface() {}

    static InputStream open() {
        return PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf");
    }

    static Font load(int size) {
        try {
            try {
                return register(size);
            } catch (IOException | RuntimeException | InternalError noSystemFonts) {
                standInForSystemFonts();
                return register(size);
            }
        } catch (IOException | FontFormatException | RuntimeException | LinkageError | InternalError noFonts) {
            // Text and pgfplots need no font, so only measuring or drawing may fail.
            return new Font(Font.SANS_SERIF, Font.PLAIN, size);
        }
    }

    private static Font register(int size) throws IOException, FontFormatException {
        try (InputStream in = open()) {
            GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(Font.createFont(Font.TRUETYPE_FONT, in));
            // This is the only public way to a font that falls back on others.
            return new StyleContext().getFont(FAMILY, Font.PLAIN, size);
        }
    }

    /** Java refuses every font on a machine that has none, unless a configuration file names one. */
    private static void standInForSystemFonts() throws IOException {
        Path font = temporaryFile(".ttf");
        try (InputStream in = open();
                OutputStream out = Files.newOutputStream(font)) {
            in.transferTo(out);
        }
        Properties configuration = new Properties();
        configuration.setProperty("version", "1");
        configuration.setProperty("sequence.allfonts", "default");
        configuration.setProperty("allfonts.default", FAMILY);
        configuration.setProperty("filename." + FAMILY.replace(' ', '_'), font.toString());
        Path file = temporaryFile(".properties");
        try (OutputStream out = Files.newOutputStream(file)) {
            configuration.store(out, null);
        }
        System.setProperty("sun.awt.fontconfig", file.toString());
    }

    private static Path temporaryFile(String suffix) throws IOException {
        Path file = Files.createTempFile("fillwise-font", suffix);
        file.toFile().deleteOnExit();
        return file;
    }

    static double width(String text, Font font) {
        try {
            return font.getStringBounds(text, UNROUNDED).getWidth();
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            throw new CaseFailure(
                    Status.FAILED,
                    "figures need fonts, which this Java cannot load (on Debian, install fontconfig, fonts-dejavu-core and libharfbuzz0b)");
        }
    }

    /** Fails with advice if this Java cannot draw text. */
    static void requireUsable(Font font) {
        width("probe", font);
    }

    /** The font, made smaller if the text would not otherwise fit. */
    static Font fitted(Font font, String text, double room) {
        double width = width(text, font);
        return width <= room ? font : font.deriveFont((float) (font.getSize2D() * room / width));
    }
}
