package org.solarstats.engine.figure;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The colours of heat maps, which are drawn as images to keep the file small. */
record ColourScale(AxisScale range) {
  /** Even steps along viridis (van der Walt and Smith, CC0), which also reads in grey. */
  private static final int[] VIRIDIS = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };

  private static final int LEVELS = 64;

  /** The levels, and after them white for a blank cell. */
  private static final IndexColorModel COLOURS =
      new IndexColorModel(
          8,
          LEVELS + 1,
          IntStream.rangeClosed(0, LEVELS).map(ColourScale::rgb).toArray(),
          0,
          false,
          -1,
          DataBuffer.TYPE_BYTE);

  static ColourScale of(List<Layer.HeatMap> maps) {
    double[] values =
        maps.stream()
            .flatMap(map -> Arrays.stream(map.values()))
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .toArray();
    // A map of zeros, such as that of no failed rows, must not get a scale that begins below zero.
    boolean zeros = Arrays.stream(values).allMatch(value -> value == 0);
    return new ColourScale(
        AxisScale.around(zeros ? DoubleStream.of(0, 1) : Arrays.stream(values), false));
  }

  private static int rgb(int level) {
    if (level == LEVELS) {
      return Color.WHITE.getRGB();
    }
    double place = level * (VIRIDIS.length - 1.0) / (LEVELS - 1);
    int below = Math.min((int) place, VIRIDIS.length - 2);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (VIRIDIS[below] >> shift) & 0xFF;
      int to = (VIRIDIS[below + 1] >> shift) & 0xFF;
      rgb |= (int) Math.round(from + (place - below) * (to - from)) << shift;
    }
    return rgb;
  }

  /** The scale itself, rising upwards. */
  static BufferedImage bar() {
    BufferedImage image = new BufferedImage(1, LEVELS, BufferedImage.TYPE_BYTE_INDEXED, COLOURS);
    for (int level = 0; level < LEVELS; level++) {
      image.getRaster().setSample(0, LEVELS - 1 - level, 0, level);
    }
    return image;
  }

  /** The whole of the axes' ranges. A pixel that holds several cells shows their mean. */
  BufferedImage image(Layer.HeatMap map, SharedAxes axes, int width, int height) {
    int[][] columns = cells(map.xEdges(), axes.x(), width);
    int[][] rows = cells(map.yEdges(), axes.y(), height);
    BufferedImage image =
        new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, COLOURS);
    for (int x = 0; x < width; x++) {
      for (int y = 0; y < height; y++) {
        image.getRaster().setSample(x, height - 1 - y, 0, level(map, columns[x], rows[y]));
      }
    }
    return image;
  }

  private int level(Layer.HeatMap map, int[] columns, int[] rows) {
    double sum = 0;
    int count = 0;
    for (int column = columns[0]; column < columns[1]; column++) {
      for (int row = rows[0]; row < rows[1]; row++) {
        if (Double.isFinite(map.values()[column][row])) {
          sum += map.values()[column][row];
          count++;
        }
      }
    }
    return count == 0
        ? LEVELS
        : Math.min(LEVELS - 1, (int) ((sum / count - range.low()) / range.length() * LEVELS));
  }

  /** For each pixel along an axis, its first cell and the one after its last. */
  private static int[][] cells(double[] edges, AxisScale scale, int pixels) {
    int[][] cells = new int[pixels][];
    for (int pixel = 0; pixel < pixels; pixel++) {
      int first = cell(edges, scale.low() + scale.length() * (pixel + 0.01) / pixels);
      int next = cell(edges, scale.low() + scale.length() * (pixel + 1.01) / pixels);
      cells[pixel] =
          new int[] {Math.max(0, first), Math.min(edges.length - 1, Math.max(first + 1, next))};
    }
    return cells;
  }

  private static int cell(double[] edges, double value) {
    int found = Arrays.binarySearch(edges, value);
    return found >= 0 ? found : -found - 2;
  }
}
