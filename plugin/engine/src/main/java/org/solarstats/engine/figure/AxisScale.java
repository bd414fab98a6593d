package org.solarstats.engine.figure;

import java.awt.BasicStroke;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.text.SimpleDateFormat;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.DateTickUnit;
import org.jfree.chart.axis.DateTickUnitType;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleInsets;

/**
 * The range of an axis, and its ticks.
 *
 * @param isDate whether it counts days since 1970-01-01
 * @param isWhole whether it holds only whole numbers, so that no tick may lie between them
 */
record AxisScale(double low, double high, boolean isDate, boolean isWhole) {
  private static final double MILLIS_PER_DAY = 86_400_000;
  private static final double LARGEST = 1e150;
  private static final TimeZone UTC = TimeZone.getTimeZone("UTC");

  private record DateStep(double days, DateTickUnitType type, int count, String pattern) {}

  private static final List<DateStep> DATE_STEPS =
      List.of(
          new DateStep(1, DateTickUnitType.DAY, 1, "d MMM yyyy"),
          new DateStep(2, DateTickUnitType.DAY, 2, "d MMM yyyy"),
          new DateStep(7, DateTickUnitType.DAY, 7, "d MMM yyyy"),
          new DateStep(14, DateTickUnitType.DAY, 14, "d MMM yyyy"),
          new DateStep(31, DateTickUnitType.MONTH, 1, "MMM yyyy"),
          new DateStep(61, DateTickUnitType.MONTH, 2, "MMM yyyy"),
          new DateStep(92, DateTickUnitType.MONTH, 3, "MMM yyyy"),
          new DateStep(183, DateTickUnitType.MONTH, 6, "MMM yyyy"));

  AxisScale(double low, double high, boolean isDate) {
    this(low, high, isDate, false);
  }

  /** The narrowest scale that holds the values; one value gets some room on each side. */
  static AxisScale around(DoubleStream values, boolean isDate) {
    DoubleSummaryStatistics all = values.filter(v -> Math.abs(v) < LARGEST).summaryStatistics();
    if (all.getCount() == 0) {
      return new AxisScale(0, 1, isDate);
    }
    double size = Math.max(Math.abs(all.getMin()), Math.abs(all.getMax()));
    if (all.getMax() - all.getMin() > Math.max(1e-9 * size, 1 / LARGEST)) {
      return new AxisScale(all.getMin(), all.getMax(), isDate);
    }
    double room = isDate || size < 1 / LARGEST ? 1 : 0.1 * size;
    return new AxisScale(all.getMin() - room, all.getMax() + room, isDate);
  }

  double length() {
    return high - low;
  }

  /** With margins of these shares of its length. */
  AxisScale padded(double below, double above) {
    return new AxisScale(low - below * length(), high + above * length(), isDate, isWhole);
  }

  AxisScale inWholeSteps() {
    return new AxisScale(low, high, isDate, true);
  }

  /** A value in the unit of the axis. One far outside is drawn nearer, but still out of sight. */
  double plotted(double value) {
    double near = Math.max(low - 20 * length(), Math.min(high + 20 * length(), value));
    return isDate ? near * MILLIS_PER_DAY : near;
  }

  /** An axis with round ticks, at most this many steps of them. */
  ValueAxis axis(double mostSteps, TextStyle lettering) {
    ValueAxis axis = isDate ? dateAxis(mostSteps) : numberAxis(mostSteps);
    axis.setRange(plotted(low), plotted(high));
    axis.setTickLabelFont(lettering.font());
    axis.setTickLabelPaint(lettering.colour());
    axis.setTickLabelInsets(new RectangleInsets(5, 6, 2, 6));
    axis.setTickMarkOutsideLength(3.5f);
    axis.setTickMarkPaint(lettering.colour());
    axis.setAxisLinePaint(lettering.colour());
    axis.setAxisLineStroke(new BasicStroke(1));
    axis.setTickMarkStroke(new BasicStroke(1));
    return axis;
  }

  /** The width of the widest tick label. */
  double labelWidth(double mostSteps, TextStyle lettering) {
    if (isDate) {
      return lettering.width("28 May 2020");
    }
    NumberFormat format = format(step(mostSteps));
    return Math.max(lettering.width(format.format(low)), lettering.width(format.format(high)));
  }

  private NumberAxis numberAxis(double mostSteps) {
    NumberAxis axis = new NumberAxis();
    double step = step(mostSteps);
    axis.setTickUnit(new NumberTickUnit(step, format(step)));
    return axis;
  }

  private double step(double mostSteps) {
    if (low == 0 && high == 24) {
      return mostSteps >= 8 ? 3 : 6; // the hours of a day
    }
    double least = Math.max(length() / Math.max(2, mostSteps), isWhole ? 1 : 0);
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return DoubleStream.of(1, 2, 5)
        .map(factor -> factor * power)
        .filter(step -> step >= least * (1 - 1e-9))
        .findFirst()
        .orElse(10 * power);
  }

  private NumberFormat format(double step) {
    int decimals = Math.max(0, (int) -Math.floor(Math.log10(step * 1.001)));
    double size = Math.max(Math.abs(low), Math.abs(high));
    String pattern = decimals == 0 ? "0" : "0." + "0".repeat(decimals);
    if (size >= 1e7 || size < 1e-4) {
      pattern = "0." + "0".repeat((int) Math.ceil(Math.log10(size / step)) + 1) + "E0";
    }
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
    symbols.setMinusSign('−');
    return new DecimalFormat(pattern, symbols);
  }

  private DateAxis dateAxis(double mostSteps) {
    double least = length() / Math.max(2, mostSteps);
    int years = (int) Math.ceil(new AxisScale(0, length() / 365, false).step(mostSteps));
    DateStep step =
        DATE_STEPS.stream()
            .filter(candidate -> candidate.days() >= least)
            .findFirst()
            .orElse(new DateStep(365, DateTickUnitType.YEAR, years, "yyyy"));
    SimpleDateFormat format = new SimpleDateFormat(step.pattern(), Locale.US);
    format.setTimeZone(UTC);
    DateAxis axis = new DateAxis(null, UTC, Locale.US);
    axis.setTickUnit(new DateTickUnit(step.type(), step.count(), format));
    return axis;
  }
}
