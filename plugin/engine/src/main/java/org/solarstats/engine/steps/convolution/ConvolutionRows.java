package org.solarstats.engine.steps.convolution;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.table.Group;
import org.solarstats.engine.table.GroupKey;
import org.solarstats.engine.table.Grouping;
import org.solarstats.engine.table.NumberColumn;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.text.NumberText;

/**
 * The columns that a convolution reads, and how they become each group's numbers.
 *
 * @param zenith none where no limit is set or the table has no such column
 */
record ConvolutionRows(
    List<String> by,
    String beam,
    String diffuse,
    Optional<String> clear,
    Optional<String> zenith,
    double maxZenith) {

  /**
   * One group's rows that have both indices, the diffuse one positive.
   *
   * @param measuredRatio H/Hc, a ratio of sums; NaN without the clear-sky irradiance
   * @param excluded how many rows had no positive diffuse index, which a gamma cannot have
   */
  record Indices(
      GroupKey key, double[] beam, double[] diffuse, double measuredRatio, int excluded) {
    double[] global() {
      double[] sums = new double[beam.length];
      Arrays.setAll(sums, row -> beam[row] + diffuse[row]);
      return sums;
    }
  }

  List<Indices> gather(Rows input, Monitor monitor) {
    HighSun rows = new HighSun(input);
    List<String> numbers = Stream.concat(Stream.of(beam, diffuse), clear.stream()).toList();
    List<Group> groups = Grouping.of(by, numbers).gather(rows, monitor);
    if (rows.lowSun > 0) {
      monitor.note(
          ("In %s, the solar zenith angle is %s° or more, or is missing. These rows were left out. To test the model on the same rows, set the same limit in the Index"
                  + " Builder.")
              .formatted(NumberText.rows(rows.lowSun), NumberColumn.format(maxZenith)));
    }
    long missing = groups.stream().mapToLong(Group::missing).sum();
    if (missing > 0) {
      monitor.note(
          "Rows without a beam or diffuse index were left out (" + NumberText.rows(missing) + ").");
    }
    return groups.stream().map(ConvolutionRows::indices).toList();
  }

  private static Indices indices(Group group) {
    double[] allDiffuse = group.numbers().get(1);
    int[] kept = IntStream.range(0, allDiffuse.length).filter(row -> allDiffuse[row] > 0).toArray();
    List<double[]> numbers =
        kept.length == allDiffuse.length
            ? group.numbers()
            : group.numbers().stream().map(v -> NumberColumn.of(v).take(kept).values()).toList();
    double radiation = 0;
    double clearRadiation = 0;
    if (numbers.size() > 2) {
      for (int row = 0; row < kept.length; row++) {
        radiation += (numbers.get(0)[row] + numbers.get(1)[row]) * numbers.get(2)[row];
        clearRadiation += numbers.get(2)[row];
      }
    }
    return new Indices(
        group.key(),
        numbers.get(0),
        numbers.get(1),
        radiation / clearRadiation,
        allDiffuse.length - kept.length);
  }

  /** The rows below the zenith limit. */
  private final class HighSun implements Rows {
    private final Rows input;

    /** Of the other rows, those that have an index. */
    private long lowSun;

    HighSun(Rows input) {
      this.input = input;
    }

    @Override
    public Schema schema() {
      return input.schema();
    }

    @Override
    public void scan(List<String> columns, Consumer<Table> batches) {
      input.scan(
          Stream.concat(columns.stream(), zenith.stream()).distinct().toList(),
          batch -> batches.accept(zenith.map(name -> below(batch, name)).orElse(batch)));
    }

    private Table below(Table batch, String column) {
      double[] angles = batch.numbers(column);
      double[] indices = batch.numbers(beam);
      for (int row = 0; row < angles.length; row++) {
        lowSun += angles[row] < maxZenith || Double.isNaN(indices[row]) ? 0 : 1;
      }
      return batch.take(
          IntStream.range(0, angles.length).filter(row -> angles[row] < maxZenith).toArray());
    }
  }
}
