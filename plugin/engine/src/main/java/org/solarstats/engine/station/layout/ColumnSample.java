package org.solarstats.engine.station.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.time.MonthNames;

/** The cells of one column in the first rows of data, less those that are missing. */
final class ColumnSample {
  private final List<String> texts = new ArrayList<>();
  private final List<FirstLines.Kind> kinds = new ArrayList<>();

  ColumnSample(Grid grid, int column) {
    this(grid.sample(), column);
  }

  ColumnSample(List<FirstLines.Row> rows, int column) {
    for (FirstLines.Row row : rows) {
      if (row.values() > 0 && row.kind(column) != FirstLines.Kind.MISSING) {
        texts.add(row.text(column));
        kinds.add(row.kind(column));
      }
    }
  }

  List<String> texts() {
    return texts;
  }

  /** Whether most cells are of this kind. */
  boolean holds(FirstLines.Kind kind) {
    return 2 * Collections.frequency(kinds, kind) > kinds.size();
  }

  boolean holdsNumbers() {
    return holds(FirstLines.Kind.NUMBER);
  }

  boolean holdsMonthNames() {
    return 2 * texts.stream().filter(text -> MonthNames.number(text) > 0).count() > texts.size();
  }

  double[] numbers() {
    return IntStream.range(0, texts.size())
        .filter(row -> kinds.get(row) == FirstLines.Kind.NUMBER)
        .mapToDouble(row -> HeaderLines.number(texts.get(row)))
        .toArray();
  }

  double max() {
    return Arrays.stream(numbers()).max().orElse(0);
  }

  /** Whether it holds numbers, all of them whole and within these limits. */
  boolean isWithin(int least, int most) {
    return holdsNumbers()
        && Arrays.stream(numbers())
            .allMatch(value -> value % 1 == 0 && value >= least && value <= most);
  }

  boolean holdsYears() {
    return isWithin(1800, 2199) || isWithin(2450, 2650);
  }

  /** Whether the numbers mostly rise by one fixed step, as the parts of a timestamp do. */
  boolean counts() {
    double[] values = numbers();
    Map<Long, Integer> steps = new HashMap<>();
    for (int row = 1; row < values.length; row++) {
      if (values[row] > values[row - 1]) {
        steps.merge(Math.round(20 * Math.log(values[row] - values[row - 1])), 1, Integer::sum);
      }
    }
    return holdsNumbers()
        && values.length > 2
        && steps.values().stream().anyMatch(count -> count > 0.6 * (values.length - 1));
  }
}
