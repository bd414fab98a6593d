package org.solarstats.engine.figure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The ranges that all panels of a figure have in common. */
record SharedAxes(AxisScale x, AxisScale y) {
  /** The share of a curve's width, at each end, in which a density may rise without limit. */
  private static final double END = 0.04;

  /** An end is cut off when it is this many times as high as all the rest. */
  private static final double CURVE_TOWERS = 1.5;

  private static final double BAR_TOWERS = 2.5;

  static SharedAxes of(List<Layer> layers) {
    List<Layer.HeatMap> maps = only(Layer.HeatMap.class, layers);
    if (!maps.isEmpty()) {
      return new SharedAxes(
          AxisScale.around(
              maps.stream().flatMapToDouble(map -> Arrays.stream(map.xEdges())),
              maps.get(0).xIsDate()),
          AxisScale.around(
              maps.stream().flatMapToDouble(map -> Arrays.stream(map.yEdges())), false));
    }
    AxisScale span = AxisScale.around(layers.stream().flatMapToDouble(SharedAxes::xs), false);
    boolean whole =
        span.length() > 1
            && layers.stream().flatMapToDouble(SharedAxes::xs).allMatch(v -> v % 1 == 0);
    AxisScale x = whole ? span.inWholeSteps() : span;
    double top = top(layers);
    AxisScale y =
        AxisScale.around(
            layers.stream().flatMapToDouble(SharedAxes::ys).map(v -> Math.min(v, top)), false);
    boolean scatter = !only(Layer.Points.class, layers).isEmpty();
    boolean standsOnZero = y.low() == 0 && !scatter;
    return new SharedAxes(
        scatter ? x.padded(0.03, 0.03) : x, y.padded(standsOnZero ? 0 : 0.05, 0.05));
  }

  static <T extends Layer> List<T> only(Class<T> kind, List<Layer> layers) {
    return layers.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  static boolean isBlank(Panel panel) {
    return panel.layers().stream()
        .noneMatch(layer -> layer instanceof Layer.HeatMap || ys(layer).anyMatch(Double::isFinite));
  }

  /** The highest value to show: an end that towers over the rest would flatten it. */
  private static double top(List<Layer> layers) {
    double rest = highest(layers.stream().flatMapToDouble(SharedAxes::ysWithinEnds));
    double bars = highest(only(Layer.Bars.class, layers).stream().flatMapToDouble(SharedAxes::ys));
    double all = highest(layers.stream().flatMapToDouble(SharedAxes::ys));
    double needed = bars <= BAR_TOWERS * rest ? Math.max(rest, bars) : rest;
    return rest <= 0 || all <= CURVE_TOWERS * needed ? all : 1.15 * needed;
  }

  private static double highest(DoubleStream values) {
    return values.filter(Double::isFinite).max().orElse(0);
  }

  private static DoubleStream ysWithinEnds(Layer layer) {
    if (layer instanceof Layer.Bars bars && bars.heights().length > 4) {
      double[] within = Arrays.copyOfRange(bars.heights(), 1, bars.heights().length - 1);
      return Arrays.stream(within);
    }
    if (layer instanceof Layer.Line line && isFitted(line) && line.x().length > 20) {
      AxisScale span = AxisScale.around(Arrays.stream(line.x()), false);
      double margin = END * span.length();
      return IntStream.range(0, line.x().length)
          .filter(i -> line.x()[i] > span.low() + margin && line.x()[i] < span.high() - margin)
          .mapToDouble(i -> line.y()[i]);
    }
    return ys(layer);
  }

  private static boolean isFitted(Layer.Line line) {
    return line.stroke() == Layer.Stroke.MODEL || line.stroke() == Layer.Stroke.COMPONENT;
  }

  private static DoubleStream xs(Layer layer) {
    if (layer instanceof Layer.Bars bars) {
      return Arrays.stream(bars.edges());
    } else if (layer instanceof Layer.Line line) {
      return Arrays.stream(line.x());
    } else if (layer instanceof Layer.Points points) {
      return paired(points.x(), points.y());
    }
    return Arrays.stream(((Layer.Band) layer).x());
  }

  private static DoubleStream ys(Layer layer) {
    if (layer instanceof Layer.Bars bars) {
      return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(bars.heights()));
    } else if (layer instanceof Layer.Line line) {
      return Arrays.stream(line.y());
    } else if (layer instanceof Layer.Points points) {
      return paired(points.y(), points.x());
    }
    Layer.Band band = (Layer.Band) layer;
    return DoubleStream.concat(Arrays.stream(band.low()), Arrays.stream(band.high()));
  }

  private static DoubleStream paired(double[] values, double[] partners) {
    return IntStream.range(0, values.length)
        .filter(i -> Double.isFinite(partners[i]))
        .mapToDouble(i -> values[i]);
  }
}
