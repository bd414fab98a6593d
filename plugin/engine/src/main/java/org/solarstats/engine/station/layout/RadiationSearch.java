package org.solarstats.engine.station.layout;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.grid.DataRows;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.MissingCodes;
import org.solarstats.engine.station.quantity.QuantityVocabulary;
import org.solarstats.engine.station.time.DateOrder;
import org.solarstats.engine.station.time.TimeColumns;
import org.solarstats.engine.station.time.TimeSettings;
import org.solarstats.engine.station.time.Timestamp;
import org.solarstats.engine.station.time.TimestampParser;
import org.solarstats.engine.sun.Millis;

/** Looks for global radiation by the columns' values, when no heading names it. */
final class RadiationSearch {
  /** Three days of minutes. */
  private static final int ROWS = 4320;

  /** An hour is dark if its mean is below this fraction of the brightest hour's. */
  private static final double DARK = 0.02;

  private final FileLayout layout;
  private final Grid grid;
  private final List<ColumnName> headings;
  private final Settings settings;

  RadiationSearch(FileLayout layout, List<ColumnName> headings, Settings settings) {
    this.layout = layout;
    this.grid = layout.grid;
    this.headings = headings;
    this.settings = settings;
  }

  /**
   * Takes a column if no other is possible. Otherwise gives a sentence on those that are, if any.
   */
  String run() {
    MeasuredQuantity global = MeasuredQuantity.GHI;
    if (layout.channels.containsKey(global)
        || layout.inDoubt.contains(global)
        || layout.time.columns().isEmpty()
        || !settings.get(ReaderSettings.columnOf(global)).isEmpty()) {
      return "";
    }
    List<Integer> unused =
        IntStream.range(0, headings.size())
            .filter(c -> !layout.uses(c) && !new ColumnSample(grid, c).holds(FirstLines.Kind.TEXT))
            .boxed()
            .toList();
    boolean alone = layout.channels.isEmpty() && unused.size() == 1;
    if (alone && grid.headerLine() == 0) {
      take(
          unused.get(0),
          layout.remarks,
          "There is no header line, and the only column of values is taken as ghi.");
      return "";
    }
    List<Integer> possible =
        unused.stream()
            .filter(
                c -> new ColumnSample(grid, c).holdsNumbers() && mayBeRadiation(headings.get(c)))
            .toList();
    Optional<List<Integer>> sunlike = followingTheSun(possible);
    List<Integer> withUnit =
        unused.stream()
            .filter(
                c ->
                    headings.get(c).unit().isPresent()
                        && !QuantityVocabulary.namesDirect(headings.get(c).words())
                        && !QuantityVocabulary.namesStatistic(headings.get(c).words()))
            .toList();
    boolean evidence =
        settings.get(TimeSettings.UNIT).isPresent()
            || !withUnit.isEmpty()
            || sunlike.filter(found -> !found.isEmpty()).isPresent();
    if (alone && possible.size() == 1 && evidence) {
      take(
          unused.get(0),
          settings.get(TimeSettings.UNIT).isPresent() ? layout.remarks : layout.warnings,
          "The only column of values, %s, is taken as global horizontal radiation. Choose it in %s to confirm this."
              .formatted(grid.namesOf(unused), ReaderSettings.columnOf(global)));
      return "";
    } else if (sunlike.isPresent() && !sunlike.get().isEmpty()) {
      return "The values of %s follow the daily course of the sun."
          .formatted(grid.namesOf(sunlike.get()));
    } else if (!withUnit.isEmpty()) {
      return "The unit of %s is that of radiation, but the name is not that of global horizontal radiation."
          .formatted(grid.namesOf(withUnit));
    }
    List<Integer> positive =
        possible.stream()
            .filter(c -> sunlike.isEmpty() && isMeasured(new ColumnSample(grid, c)))
            .toList();
    return positive.isEmpty()
        ? ""
        : "The values of %s could be radiation.".formatted(grid.namesOf(positive));
  }

  private void take(int column, List<String> messages, String message) {
    layout.channels.put(
        MeasuredQuantity.GHI, headings.get(column).channel(MeasuredQuantity.GHI, column));
    messages.add(message);
  }

  /** Neither a constant nor a counter, as far as the first rows can show. */
  private static boolean isMeasured(ColumnSample column) {
    return column.max() > 0
        && !column.counts()
        && (column.texts().size() < 20 || new HashSet<>(column.texts()).size() > 1);
  }

  private static boolean mayBeRadiation(ColumnName heading) {
    return !QuantityVocabulary.excludes(MeasuredQuantity.GHI, heading.words())
        && !heading.isTilted()
        && (heading.unit().isPresent() || !QuantityVocabulary.namesOther(heading.words()));
  }

  /** Empty unless the first rows cover most hours of the day. */
  private Optional<List<Integer>> followingTheSun(List<Integer> columns) {
    double[][] sums = new double[columns.size()][24];
    int[][] counts = new int[columns.size()][24];
    Set<Integer> hours = new HashSet<>();
    TimestampParser parser = new TimestampParser(DateOrder.DMY);
    Timestamp stamp = new Timestamp();
    try (DataRows body = new DataRows(grid, message -> {})) {
      for (int row = 0; row < ROWS && !columns.isEmpty() && body.next(); row++) {
        if (layout.time.read(body.cells(), parser, stamp)) {
          int hour = (int) (Math.floorMod(stamp.shown(), Millis.DAY) / Millis.HOUR);
          hours.add(hour);
          for (int i = 0; i < columns.size(); i++) {
            double value = TimeColumns.number(body.cells(), columns.get(i));
            if (Double.isFinite(value) && !MissingCodes.NEGATIVE.has(value)) {
              sums[i][hour] += value;
              counts[i][hour]++;
            }
          }
        }
      }
    }
    return hours.size() < 20
        ? Optional.empty()
        : Optional.of(
            IntStream.range(0, columns.size())
                .filter(i -> hasOneDay(sums[i], counts[i]))
                .mapToObj(columns::get)
                .toList());
  }

  /** Whether the hourly means are near zero for one night, and positive for one day. */
  private static boolean hasOneDay(double[] sums, int[] counts) {
    double[] means =
        IntStream.range(0, 24)
            .filter(hour -> counts[hour] > 0)
            .mapToDouble(hour -> sums[hour] / counts[hour])
            .toArray();
    double limit = DARK * Arrays.stream(means).max().orElse(0);
    long dark = Arrays.stream(means).filter(mean -> Math.abs(mean) <= limit).count();
    long light = Arrays.stream(means).filter(mean -> mean > limit).count();
    long sunrises =
        IntStream.range(0, means.length)
            .filter(hour -> means[hour] <= limit && means[(hour + 1) % means.length] > limit)
            .count();
    return dark >= 4 && light >= 5 && dark + light == means.length && sunrises == 1;
  }
}
