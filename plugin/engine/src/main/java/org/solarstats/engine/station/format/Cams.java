package org.solarstats.engine.station.format;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.time.ClockZone;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimeLabel;
import org.solarstats.engine.station.time.TimeStep;
import org.solarstats.engine.sun.Millis;

/**
 * A time series of the Copernicus Atmosphere Monitoring Service's radiation service or of its
 * McClear model: the Wh/m² of each observation period, in universal or true solar time. BNI is the
 * direct normal irradiation, and BHI the direct horizontal one.
 */
final class Cams {
  private static final Pattern PERIOD =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\dT[\\d:.]+)(/\\d{4}-\\d\\d-\\d\\dT[\\d:.]+)");

  private Cams() {}

  static Optional<FileLayout> layout(FirstLines head) {
    return HeaderLines.table(head, "#\\h*Observation period" + HeaderLines.GAP + "TOA")
        .map(Cams::layout);
  }

  private static FileLayout layout(Grid file) {
    Grid grid =
        RewrittenGrid.of(
            file.head(), file.dialect(), file.names(), file.dataLine(), () -> Cams::withoutEnd);
    boolean solar = HeaderLines.find(file, "Time reference:.*(solar|TST)").isPresent();
    String sky = grid.indexOf("GHI") < 0 ? "Clear sky " : "";
    FileLayout layout =
        new FileLayout("CAMS", grid)
            .stamped(solar ? ClockZone.Solar.TRUE : ClockZone.UTC, TimeLabel.START)
            .with(MeasuredQuantity.GHI, sky + "GHI", RadiationUnit.WH)
            .with(MeasuredQuantity.DNI, sky + "BNI", RadiationUnit.WH)
            .with(MeasuredQuantity.DHI, sky + "DHI", RadiationUnit.WH)
            // The usual code 9999 is an ordinary sum of a day or a month here.
            .missing(-999)
            .with(MeasuredQuantity.CLOUD, "Cloud coverage", UnitConversion.PERCENT_OF_SKY);
    layout.place =
        new FileLayout.Place(
            "",
            HeaderLines.numberAfter(file, "Latitude \\(positive North[^)]*\\)"),
            HeaderLines.numberAfter(file, "Longitude \\(positive East[^)]*\\)"),
            HeaderLines.numberAfter(file, "Altitude \\(m\\)"));
    layout.time.with(Part.STAMP, 0);
    layout.interval = length(ColumnPatterns.firstCell(file, 0));
    if (!sky.isEmpty()) {
      layout.warnings.add(
          "The file holds only clear-sky radiation from the McClear model. The values do not"
              + " include the effect of clouds.");
    }
    return layout;
  }

  private static String withoutEnd(String line, long number) {
    Matcher period = PERIOD.matcher(line);
    return period.find() ? line.substring(0, period.start(2)) + line.substring(period.end()) : line;
  }

  private static Optional<TimeStep> length(String cell) {
    Matcher period = PERIOD.matcher(cell);
    if (!period.matches()) {
      return Optional.empty();
    }
    try {
      long millis =
          Duration.between(
                  LocalDateTime.parse(period.group(1)),
                  LocalDateTime.parse(period.group(2).substring(1)))
              .toMillis();
      long days = millis / Millis.DAY;
      return Optional.of(days >= 28 && days <= 31 ? TimeStep.MONTH : new TimeStep(millis))
          .filter(step -> millis > 0 && days <= 31);
    } catch (DateTimeException e) {
      // The row itself is refused when it is read.
      return Optional.empty();
    }
  }
}
