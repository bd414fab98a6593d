package org.solarstats.engine.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;

/**
 * A shape in the units of the axes, stroked or else filled. JFreeChart's own XYShapeAnnotation
 * leaves out one that has no area, such as a level line or a single dot.
 */
@SuppressWarnings("serial")
final class Outline extends AbstractXYAnnotation {
  private final Shape shape;
  private final @Nullable Stroke stroke;
  private final Color colour;

  Outline(Shape shape, @Nullable Stroke stroke, Color colour) {
    this.shape = shape;
    this.stroke = stroke;
    this.colour = colour;
  }

  @Override
  public void draw(
      Graphics2D canvas,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis x,
      ValueAxis y,
      int renderer,
      PlotRenderingInfo info) {
    if (shape.getPathIterator(null).isDone()) {
      return;
    }
    AffineTransform toArea = AffineTransform.getTranslateInstance(area.getX(), area.getMaxY());
    toArea.scale(
        area.getWidth() / x.getRange().getLength(), -area.getHeight() / y.getRange().getLength());
    toArea.translate(-x.getLowerBound(), -y.getLowerBound());
    canvas.setPaint(colour);
    if (stroke == null) {
      canvas.fill(toArea.createTransformedShape(shape));
    } else {
      canvas.setStroke(stroke);
      canvas.draw(toArea.createTransformedShape(shape));
    }
  }
}
