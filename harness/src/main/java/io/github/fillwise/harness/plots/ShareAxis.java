package io.github.fillwise.harness.plots;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.TextAttribute;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogTick;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** A JFreeChart axis that runs over a ruler's shares from 0 to 1, and bears the ticks that the layout chose. */
@SuppressWarnings("serial") // JFreeChart's axes are serializable, but none is ever serialized here.
final class ShareAxis extends NumberAxis {
    private final Ruler ruler;
    private final Ticks ticks;

    ShareAxis(Ruler ruler, Ticks ticks, Font font, double length) {
        super(ruler.axis().title());
        this.ruler = ruler;
        this.ticks = ticks;
        setRange(0, 1);
        setAxisLineVisible(false);
        setLabelFont(Typeface.fitted(font, ruler.axis().title(), length));
        setLabelInsets(new RectangleInsets(1, 1, 2, 2));
        setTickLabelFont(font);
        setTickLabelInsets(new RectangleInsets(2, 2, 1, 3));
        setTickMarkPaint(Color.BLACK);
        setTickMarkStroke(new BasicStroke(0.4f));
        setTickMarkInsideLength(3);
        setTickMarkOutsideLength(0);
        setMinorTickMarksVisible(true);
        setMinorTickMarkInsideLength(1.5f);
        setMinorTickMarkOutsideLength(0);
    }

    @Override
    public List<ValueTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        List<ValueTick> all = new ArrayList<>();
        ticks.labelled().forEach(tick -> all.add(labelled(tick, anchor)));
        ticks.minor()
                .forEach(value -> all.add(new NumberTick(TickType.MINOR, ruler.share(value), "", anchor, anchor, 0)));
        return all;
    }

    private ValueTick labelled(Ticks.Tick tick, TextAnchor anchor) {
        double share = ruler.share(tick.value());
        String text = (tick.text() + tick.exponent()).replace('-', '−');
        if (tick.exponent().isEmpty()) {
            return new NumberTick(TickType.MAJOR, share, text, anchor, anchor, 0);
        }
        AttributedString power = new AttributedString(text);
        Font font = getTickLabelFont();
        power.addAttribute(TextAttribute.FONT, font);
        power.addAttribute(
                TextAttribute.FONT,
                font.deriveFont(0.75f * font.getSize2D())
                        .deriveFont(AffineTransform.getTranslateInstance(0, -0.36 * font.getSize2D())),
                tick.text().length(),
                text.length());
        return new LogTick(TickType.MAJOR, share, power, anchor);
    }
}
