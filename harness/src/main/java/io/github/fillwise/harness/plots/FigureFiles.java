package io.github.fillwise.harness.plots;

import io.github.fillwise.harness.options.FileFormat;
import io.github.fillwise.harness.results.CaseFailure;
import io.github.fillwise.matrices.support.WholeFile;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.ImageIO;

/** Writes figures as PDF, SVG or PNG. */
public final class FigureFiles {
    /** This makes 378 dots to the inch, and journals ask for 300. */
    private static final int PIXELS_PER_UNIT = 3;

    private FigureFiles() {}

    public static void requireKnownFormat(Path file) {
        formatOf(file);
    }

    /** Why this Java cannot draw figures, if it cannot. */
    public static Optional<String> obstacle() {
        try {
            Typeface.requireUsable(Figure.FONT);
            return Optional.empty();
        } catch (CaseFailure noFonts) {
            return Optional.of(noFonts.getMessage());
        }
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
        return Svg.format(figure);
    }
}
