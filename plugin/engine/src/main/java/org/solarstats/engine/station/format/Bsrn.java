package org.solarstats.engine.station.format;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.solarstats.engine.station.grid.DecimalMark;
import org.solarstats.engine.station.grid.Dialect;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.source.Source;
import org.solarstats.engine.station.time.AnyTimestamp;
import org.solarstats.engine.station.time.ClockZone;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.sun.Millis;

/**
 * A month in the station-to-archive format of the Baseline Surface Radiation Network. Logical
 * record 0001 gives station and month; 0004 the site, as latitude + 90 and longitude + 180; and
 * 0100 two lines of fixed columns for each minute, stamped at its start in UTC. −999 and −99.9 are
 * missing.
 */
final class Bsrn {
  private static final List<String> NAMES =
      List.of(
          "day", "minute", "global", "direct", "diffuse", "air temperature", "relative humidity");

  private static final int SITE_LINE = 6;

  private Bsrn() {}

  static Optional<FileLayout> layout(FirstLines head) {
    int first = HeaderLines.line(head, "\\*[CU]0001\\h*$");
    if (first == 0) {
      return Optional.empty();
    }
    Source source = head.source();
    List<String> month = HeaderLines.words(head, first + 1);
    if (!String.join(" ", month).matches("\\d{1,3} (0?[1-9]|1[0-2]) [12]\\d{3} \\d+")) {
      throw source.fault(
          first + 1,
          "a BSRN file must give the station number, month, year and version. Download the file again.");
    }
    YearMonth period = YearMonth.of(Integer.parseInt(month.get(2)), Integer.parseInt(month.get(1)));
    FirstLines joined =
        new FirstLines(source.rewritten(() -> new Joiner(source)), new AnyTimestamp());
    FileLayout layout =
        new FileLayout(
                "BSRN station-to-archive",
                Grid.unheaded(joined, Dialect.COMMA, NAMES, NAMES.size(), 2))
            .stamped(ClockZone.UTC, TimeLabel.START)
            .with(MeasuredQuantity.GHI, "global", RadiationUnit.W)
            .with(MeasuredQuantity.DNI, "direct", RadiationUnit.W)
            .with(MeasuredQuantity.DHI, "diffuse", RadiationUnit.W)
            .with(MeasuredQuantity.T_MEAN, "air temperature", UnitConversion.CELSIUS)
            .with(MeasuredQuantity.HUMIDITY, "relative humidity", UnitConversion.PERCENT);
    int described = HeaderLines.line(head, "\\*[CU]0004");
    List<String> site = described == 0 ? List.of() : HeaderLines.words(head, described + SITE_LINE);
    if (site.size() >= 3) {
      layout.place =
          new FileLayout.Place(
              "BSRN " + month.get(0),
              less(site.get(0), 90),
              less(site.get(1), 180),
              HeaderLines.number(site.get(2)));
    }
    layout
        .time
        .within(period.getYear(), period.getMonthValue())
        .with(Part.DAY, 0)
        .with(Part.MINUTE, 1);
    layout.mark = Optional.of(DecimalMark.POINT);
    long lastDay = period.atEndOfMonth().toEpochDay() * Millis.DAY;
    layout.ending =
        Optional.of(
            new FileLayout.Ending(
                "the last day of " + period, (inYear, latest, footer) -> latest >= lastDay));
    return Optional.of(layout);
  }

  /** The format has three decimals. */
  private static double less(String text, int origin) {
    return Math.rint((HeaderLines.number(text) - origin) * 1000) / 1000;
  }

  /** Makes one row of the two lines of each minute, and leaves the other records out. */
  private static final class Joiner implements Source.Rewriter {
    private static final int FIRST_WIDTH = 54;
    private static final int SECOND_WIDTH = 74;

    private final Source source;
    private boolean within;
    private String begun = "";

    Joiner(Source source) {
      this.source = source;
    }

    @Override
    public String rewrite(String line, long number) {
      if (line.startsWith("*")) {
        end(number - 1);
        within = line.startsWith("0100", 2);
        return number == 1 ? "#" : "";
      } else if (!within || line.isBlank()) {
        return "";
      } else if (line.length() < (begun.isEmpty() ? FIRST_WIDTH : SECOND_WIDTH)
          || begun.isEmpty() == line.startsWith("        ")) {
        throw broken(number);
      } else if (begun.isEmpty()) {
        begun =
            String.join(
                ",",
                line.substring(0, 3),
                line.substring(3, 9),
                line.substring(9, 16),
                line.substring(32, 39));
        return "";
      }
      String row =
          begun
              + ","
              + line.substring(9, 16)
              + ","
              + line.substring(55, 64)
              + ","
              + line.substring(64, 70);
      begun = "";
      return row;
    }

    @Override
    public void end(long number) {
      if (!begun.isEmpty()) {
        throw broken(number);
      }
    }

    private RuntimeException broken(long number) {
      return source.fault(
          number,
          "the two lines of a minute are incomplete, so the file is truncated or corrupt. Download it again.");
    }
  }
}
