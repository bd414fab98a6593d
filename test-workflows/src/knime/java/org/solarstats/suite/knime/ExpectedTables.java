package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.BufferedDataTable;

/**
 * A workflow's tables and warnings as text, a tab between cells. A long table is given by evenly
 * spaced rows and the sums of its columns. These record what SolarStats gave, and so detect change;
 * the engine's tests compare it with outside values.
 */
final class ExpectedTables {
  private static final int MOST_ROWS = 13;
  private static final MathContext DIGITS = new MathContext(7);
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(E[-+]?\\d+)?");

  /** Processors differ in the last digits of exp and log, and an optimiser magnifies that. */
  private static final double TOLERANCE = 1e-5;

  private ExpectedTables() {}

  static void record(String name, Workflow workflow) throws IOException {
    Files.createDirectories(file(name).getParent());
    Files.writeString(file(name), String.join("\n", describe(workflow)) + "\n");
  }

  static void check(String name, Workflow workflow) throws IOException {
    List<String> expected = Files.readAllLines(file(name));
    List<String> actual = describe(workflow);
    for (int i = 0; i < Math.min(expected.size(), actual.size()); i++) {
      if (!agree(
          List.of(expected.get(i).split("\t", -1)),
          List.of(actual.get(i).split("\t", -1)),
          TOLERANCE)) {
        assertThat(actual.get(i)).as("line %d of %s", i + 1, file(name)).isEqualTo(expected.get(i));
      }
    }
    assertThat(actual).hasSameSizeAs(expected);
  }

  /** Whether texts are equal, and numbers within a tolerance that is relative above 0.001. */
  static boolean agree(List<String> one, List<String> other, double tolerance) {
    boolean agree = one.size() == other.size();
    for (int i = 0; agree && i < one.size(); i++) {
      if (!one.get(i).equals(other.get(i))) {
        double difference = Math.abs(number(one.get(i)) - number(other.get(i)));
        agree = difference <= tolerance * Math.max(0.001, Math.abs(number(one.get(i))));
      }
    }
    return agree;
  }

  static boolean agree(List<String> one, List<String> other) {
    return agree(one, other, TOLERANCE);
  }

  private static double number(String text) {
    return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }

  static List<String> describe(Workflow workflow) {
    List<String> lines = new ArrayList<>();
    for (Node node : workflow.nodes()) {
      node.message().lines().forEach(warning -> lines.add("# " + node + " warns: " + warning));
      for (int port = 0; port < node.outputs().size(); port++) {
        if (node.outputs().get(port) instanceof BufferedDataTable table) {
          lines.add("# %s, output %d: %d rows".formatted(node, port + 1, table.size()));
          lines.addAll(describe(table));
          lines.add("");
        }
      }
    }
    return lines;
  }

  private static List<String> describe(BufferedDataTable table) {
    List<String> lines = new ArrayList<>();
    lines.add("row\t" + String.join("\t", table.getSpec().getColumnNames()));
    long stride = 1 + (table.size() - 1) / MOST_ROWS;
    double[] sums = new double[table.getSpec().getNumColumns()];
    long position = 0;
    for (DataRow row : table) {
      if (position++ % stride == 0) {
        lines.add(
            row.getKey()
                + "\t"
                + String.join("\t", row.stream().map(ExpectedTables::text).toList()));
      }
      for (int i = 0; i < sums.length; i++) {
        sums[i] += row.getCell(i) instanceof DoubleValue value ? value.getDoubleValue() : 0;
      }
    }
    if (stride > 1) {
      lines.add(
          "sum\t"
              + String.join("\t", DoubleStream.of(sums).mapToObj(ExpectedTables::text).toList()));
    }
    return lines;
  }

  private static String text(DataCell cell) {
    return cell instanceof DoubleValue value ? text(value.getDoubleValue()) : Tables.text(cell);
  }

  private static String text(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
    return rounded.scale() < 0 ? rounded.toPlainString() : rounded.toString();
  }

  private static Path file(String name) {
    return Workflow.SUITE.resolve("expected").resolve(name + ".txt");
  }
}
