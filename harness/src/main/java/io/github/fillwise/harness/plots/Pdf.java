package io.github.fillwise.harness.plots;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.RenderingHints;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** A figure as one page of vector graphics, of the figure's own size and with its font embedded. */
final class Pdf {
    private Pdf() {}

    static void write(Figure figure, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument();
                InputStream in = Typeface.open();
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
                EmbeddedText text = new EmbeddedText(document, font)) {
            PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, figure.width(), figure.height());
            g.setFontTextDrawer(text);
            // A pixel of a spy plot is an entry, which a viewer must not blur.
            g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
            figure.paint(g);
            g.dispose();

            float scale = (float) Figure.POINTS_PER_UNIT;
            PDPage page = new PDPage(new PDRectangle(scale * figure.width(), scale * figure.height()));
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.transform(Matrix.getScaleInstance(scale, scale));
                content.drawForm(g.getXFormObject());
            }
            // The identifier would otherwise come from the clock, and no two runs would give the same file.
            document.setDocumentId(0L);
            // Object streams would make it PDF 1.6, of which pdflatex warns.
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    /** Sets text in the embedded font. Text that needs another font or complex shaping is drawn as outlines. */
    private static final class EmbeddedText extends PdfBoxGraphics2DFontTextDrawer {
        private final PDFont embedded;
        private final CmapLookup glyphs;

        EmbeddedText(PDDocument document, TrueTypeFont font) throws IOException {
            // Without this, PDFBox sets ligatures that the text was not measured with.
            font.setEnableGsub(false);
            embedded = PDType0Font.load(document, font, true);
            glyphs = font.getUnicodeCmapLookup();
        }

        @Override
        public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv environment) {
            boolean plain = environment.getFont().isPlain();
            for (char c = text.first(); c != CharacterIterator.DONE; c = text.next()) {
                plain &= glyphs.getGlyphId(c) != 0 && !Font.textRequiresLayout(new char[] {c}, 0, 1);
            }
            text.first();
            return plain;
        }

        @Override
        protected PDFont mapFont(Font font, IFontTextDrawerEnv environment) {
            return embedded;
        }

        @Override
        public FontMetrics getFontMetrics(Font font, IFontTextDrawerEnv environment) {
            return environment.getCalculationGraphics().getFontMetrics(font);
        }
    }
}
