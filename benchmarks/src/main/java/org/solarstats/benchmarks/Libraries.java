package org.solarstats.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.ByteArrayInputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.solarstats.engine.distribution.Beta;
import org.solarstats.engine.station.grid.DecimalMark;
import org.solarstats.engine.station.grid.Dialect;
import org.solarstats.engine.station.grid.RowCells;
import org.solarstats.engine.station.grid.Tokenizer;
import org.solarstats.engine.station.source.Source;
import org.solarstats.engine.sun.SunPath;

/**
 * Times what the engine does by hand against the libraries that could do it. Ours and theirs take
 * turns, and the clock is the thread's processor time, so that other work on the machine counts
 * little. Both must give the same sum.
 */
public final class Libraries {
  private static final int WARM_UPS = 10;
  private static final int REPEATS = 21;
  private static final int ROWS = 100_000;
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();
  private static final byte[] MINUTES = minutes();
  private static final double[] COSINES = new Random(1).doubles(ROWS, -1, 1).toArray();
  private static final double[] SHARES = new Random(2).doubles(ROWS / 10).toArray();
  private static final MethodHandle ARCCOSINE = arccosine();

  /**
   * A month's hourly kt, the two peaks of five-minute kt, and whole shapes, for which the library
   * has a short cut that no fit meets.
   */
  private static final List<Beta> BETAS =
      List.of(new Beta(3.5, 3.3), new Beta(2.1, 2.5), new Beta(63.7, 23.7), new Beta(4, 3));

  private interface Work {
    double sum() throws Throwable;
  }

  private Libraries() {}

  public static void main(String[] args) throws Throwable {
    System.out.println("| work | library | ours (ns) | library (ns) | ratio (quartiles) |");
    System.out.println("| --- | --- | --- | --- | --- |");
    String split = "split a row of five cells";
    compare(split, "FastCSV", ROWS, () -> tokenized(false), () -> inStrings(false));
    compare(split, "FastCSV without strings", ROWS, () -> tokenized(false), () -> inPlace(false));
    String parse = "split it and parse its four numbers";
    compare(parse, "FastCSV, FastDoubleParser", ROWS, () -> tokenized(true), () -> inStrings(true));
    compare(parse, "the same without strings", ROWS, () -> tokenized(true), () -> inPlace(true));
    for (Beta beta : BETAS) {
      compare(
          "incomplete beta (" + beta.alpha() + ", " + beta.beta() + ")",
          "Commons Numbers",
          SHARES.length,
          () -> ourBeta(beta),
          () -> theirBeta(beta));
    }
    compare("arccosine", "Math.acos", ROWS, Libraries::ourArccosine, Libraries::javaArccosine);
    compare("arccosine", "FastMath.acos", ROWS, Libraries::ourArccosine, Libraries::fastArccosine);
  }

  private static void compare(String work, String library, int calls, Work ours, Work theirs)
      throws Throwable {
    double[][] nanos = new double[3][REPEATS];
    for (int repeat = -WARM_UPS; repeat < REPEATS; repeat++) {
      long start = CLOCK.getCurrentThreadCpuTime();
      double ourSum = ours.sum();
      long middle = CLOCK.getCurrentThreadCpuTime();
      double theirSum = theirs.sum();
      long end = CLOCK.getCurrentThreadCpuTime();
      if (!(Math.abs(ourSum / theirSum - 1) < 1e-8)) {
        throw new IllegalStateException(work + ": " + ourSum + " against " + theirSum);
      } else if (repeat >= 0) {
        nanos[0][repeat] = (middle - start) / (double) calls;
        nanos[1][repeat] = (end - middle) / (double) calls;
        nanos[2][repeat] = nanos[1][repeat] / nanos[0][repeat];
      }
    }
    Arrays.stream(nanos).forEach(Arrays::sort);
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.1f | %.1f | %.1f (%.1f to %.1f) |%n",
        work,
        library,
        nanos[0][REPEATS / 2],
        nanos[1][REPEATS / 2],
        nanos[2][REPEATS / 2],
        nanos[2][REPEATS / 4],
        nanos[2][3 * REPEATS / 4]);
  }

  private static double tokenized(boolean parse) {
    Source source =
        new Source(
            "minutes",
            Optional.empty(),
            () -> new Source.Content(new ByteArrayInputStream(MINUTES), () -> 0));
    double sum = 0;
    try (Tokenizer tokenizer = new Tokenizer(source, Dialect.COMMA, warning -> {})) {
      RowCells cells = tokenizer.cells();
      while (tokenizer.next()) {
        for (int cell = 1; cell < cells.count(); cell++) {
          sum +=
              parse ? cells.number(cell, DecimalMark.POINT) : cells.ends[cell] - cells.starts[cell];
        }
      }
    }
    return sum;
  }

  private static double inStrings(boolean parse) {
    double sum = 0;
    for (CsvRecord row : CsvReader.builder().ofCsvRecord(new ByteArrayInputStream(MINUTES))) {
      for (int cell = 1; cell < row.getFieldCount(); cell++) {
        sum +=
            parse ? JavaDoubleParser.parseDouble(row.getField(cell)) : row.getField(cell).length();
      }
    }
    return sum;
  }

  private static double inPlace(boolean parse) {
    RunningSum sum = new RunningSum(parse);
    CsvReader.builder().build(sum, new ByteArrayInputStream(MINUTES)).forEach(row -> {});
    return sum.total;
  }

  /** FastCSV at its fastest: the cells are used where they lie in its buffer. */
  private static final class RunningSum extends CsvCallbackHandler<RunningSum> {
    private final boolean parse;
    private int cells;
    private double total;

    RunningSum(boolean parse) {
      this.parse = parse;
    }

    @Override
    protected void beginRecord(long line) {
      cells = 0;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
      if (cells++ > 0) {
        total += parse ? JavaDoubleParser.parseDouble(buffer, offset, length) : length;
      }
    }

    @Override
    protected RecordType getRecordType() {
      return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
      return cells;
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {}

    @Override
    protected void setEmpty() {}

    @Override
    protected RunningSum buildRecord() {
      return this;
    }
  }

  private static double ourBeta(Beta beta) {
    double sum = 0;
    for (double share : SHARES) {
      sum += beta.cdf(share);
    }
    return sum;
  }

  private static double theirBeta(Beta beta) {
    double sum = 0;
    for (double share : SHARES) {
      sum += RegularizedBeta.value(share, beta.alpha(), beta.beta());
    }
    return sum;
  }

  private static double ourArccosine() throws Throwable {
    double sum = 0;
    for (double cosine : COSINES) {
      sum += (double) ARCCOSINE.invokeExact(cosine);
    }
    return sum;
  }

  private static double javaArccosine() {
    double sum = 0;
    for (double cosine : COSINES) {
      sum += Math.acos(cosine);
    }
    return sum;
  }

  private static double fastArccosine() {
    double sum = 0;
    for (double cosine : COSINES) {
      sum += FastMath.acos(cosine);
    }
    return sum;
  }

  /** The class is private to its package. A constant handle costs no more than a call. */
  private static MethodHandle arccosine() {
    try {
      Class<?> type = Class.forName(SunPath.class.getPackageName() + ".Arccosine");
      return MethodHandles.privateLookupIn(type, MethodHandles.lookup())
          .findStatic(type, "of", MethodType.methodType(double.class, double.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The engine has no arccosine of its own", e);
    }
  }

  /** Synthetic rows of a timestamp and four readings. */
  private static byte[] minutes() {
    Random random = new Random(3);
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < ROWS; row++) {
      text.append(Instant.ofEpochSecond(1_700_000_040L + 60L * row));
      random.ints(4, 0, 12_000).forEach(tenths -> text.append(',').append(tenths / 10.0));
      text.append('\n');
    }
    return text.toString().getBytes(UTF_8);
  }
}
