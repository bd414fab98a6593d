package org.solarstats.engine.figure;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The outlines of layers, in the units of the axes. A layer is one path, to keep an SVG small. */
record Marks(SharedAxes axes) {
  /** A curve keeps only the vertices that move it by this share of an axis. */
  private static final double FINEST = 1.0 / 1500;

  /** A scatter is dealt into this many translucent paths, so that it darkens where it is dense. */
  private static final int SHEETS = 4;

  /** A thinned scatter keeps a point in each occupied cell of a grid this fine. */
  private static final int GRID = 40;

  Path2D bars(Layer.Bars bars) {
    Path2D path = new Path2D.Double();
    double base = axes.y().plotted(0);
    for (int i = 0; i < bars.heights().length; i++) {
      if (Math.abs(bars.heights()[i]) > 0) {
        double left = axes.x().plotted(bars.edges()[i]);
        double right = axes.x().plotted(bars.edges()[i + 1]);
        double top = axes.y().plotted(bars.heights()[i]);
        path.moveTo(left, base);
        path.lineTo(left, top);
        path.lineTo(right, top);
        path.lineTo(right, base);
      }
    }
    return path;
  }

  Path2D curve(double[] x, double[] y) {
    Path2D path = new Path2D.Double();
    int last = -1;
    for (int i = 0; i < x.length; i++) {
      if (Double.isNaN(x[i]) || Double.isNaN(y[i])) {
        last = -1;
      } else if (last < 0) {
        path.moveTo(axes.x().plotted(x[i]), axes.y().plotted(y[i]));
        last = i;
      } else if (i == x.length - 1
          || Math.abs(x[i] - x[last]) > FINEST * axes.x().length()
          || Math.abs(y[i] - y[last]) > FINEST * axes.y().length()) {
        path.lineTo(axes.x().plotted(x[i]), axes.y().plotted(y[i]));
        last = i;
      }
    }
    return path;
  }

  /** A closed outline for each stretch in which the band has both its limits. */
  Path2D band(Layer.Band band) {
    Path2D path = new Path2D.Double();
    int start = 0;
    for (int end = 0; end <= band.x().length; end++) {
      if (end < band.x().length
          && !Double.isNaN(band.x()[end])
          && !Double.isNaN(band.low()[end])
          && !Double.isNaN(band.high()[end])) {
        continue;
      }
      int count = end - start;
      double[] x = new double[2 * count];
      double[] y = new double[2 * count];
      for (int i = 0; i < count; i++) {
        x[i] = band.x()[start + i];
        y[i] = band.low()[start + i];
        x[x.length - 1 - i] = x[i];
        y[y.length - 1 - i] = band.high()[start + i];
      }
      path.append(curve(x, y), false);
      start = end + 1;
    }
    return path;
  }

  /** Dots, as lines of no length that are to be stroked with round caps. */
  List<Path2D> dots(Layer.Points points, int[] shown) {
    List<Path2D> sheets = new ArrayList<>();
    for (int sheet = 0; sheet < Math.min(SHEETS, shown.length); sheet++) {
      Path2D path = new Path2D.Double();
      for (int i = sheet; i < shown.length; i += SHEETS) {
        double x = axes.x().plotted(points.x()[shown[i]]);
        double y = axes.y().plotted(points.y()[shown[i]]);
        path.moveTo(x, y);
        path.lineTo(x, y);
      }
      sheets.add(path);
    }
    return sheets;
  }

  static int[] drawable(Layer.Points points) {
    return IntStream.range(0, points.x().length)
        .filter(i -> Double.isFinite(points.x()[i]) && Double.isFinite(points.y()[i]))
        .toArray();
  }

  /** An even sample of about this many points, and the outliers that it would miss. */
  int[] thinned(Layer.Points points, int most) {
    int[] all = drawable(points);
    if (all.length <= most) {
      return all;
    }
    boolean[] kept = new boolean[all.length];
    boolean[] occupied = new boolean[GRID * GRID];
    for (int i = 0; i < all.length; i++) {
      // Steps of the golden ratio, unlike every n-th row, cannot fall in step with a daily cycle.
      if (i * 0.6180339887498949 % 1 < (double) most / all.length) {
        kept[i] = true;
        occupied[cell(points, all[i])] = true;
      }
    }
    for (int i = 0; i < all.length; i++) {
      int cell = cell(points, all[i]);
      kept[i] |= !occupied[cell];
      occupied[cell] = true;
    }
    return IntStream.range(0, all.length).filter(i -> kept[i]).map(i -> all[i]).toArray();
  }

  private int cell(Layer.Points points, int point) {
    return GRID * cell(axes.x(), points.x()[point]) + cell(axes.y(), points.y()[point]);
  }

  private static int cell(AxisScale scale, double value) {
    return (int) Math.max(0, Math.min(GRID - 1, GRID * (value - scale.low()) / scale.length()));
  }
}
