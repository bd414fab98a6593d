package org.solarstats.engine.station.format;

import java.util.Optional;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.QuantityColumn;
import org.solarstats.engine.station.quantity.RadiationUnit;
import org.solarstats.engine.station.quantity.UnitConversion;
import org.solarstats.engine.station.time.TimeColumns.Part;
import org.solarstats.engine.station.time.TimeStep;

/**
 * A pixel of Daymet's daily weather for North America. Its "srad" is the mean irradiance between
 * sunrise and sunset, so that the day's irradiation is srad times the day length, "dayl". A leap
 * year has no 31 December.
 */
final class Daymet {
  private Daymet() {}

  static Optional<FileLayout> layout(FirstLines head) {
    return ColumnPatterns.table(
            head, "yday", "year", "(dayl|srad|tmax|tmin|prcp)[ .(（]+(s|W.m.2|deg.c|mm.day)[.)）]?")
        .map(Daymet::layout);
  }

  private static FileLayout layout(Grid grid) {
    FileLayout layout =
        new FileLayout("Daymet", grid)
            .with(
                MeasuredQuantity.T_MAX,
                ColumnPatterns.name(grid, "tmax\\b.*"),
                UnitConversion.CELSIUS)
            .with(
                MeasuredQuantity.T_MIN,
                ColumnPatterns.name(grid, "tmin\\b.*"),
                UnitConversion.CELSIUS)
            .with(
                MeasuredQuantity.PRECIPITATION,
                ColumnPatterns.name(grid, "prcp\\b.*"),
                UnitConversion.MILLIMETRES);
    int mean = ColumnPatterns.column(grid, "srad\\b.*");
    int dayLength = ColumnPatterns.column(grid, "dayl\\b.*");
    if (mean >= 0 && dayLength < 0) {
      throw new InputException(
          grid.head().source().name()
              + " gives Daymet's radiation as a mean over daylight, but not the day length that"
              + " turns it into a daily total. Download it again with the variable dayl.");
    } else if (mean >= 0) {
      layout.channels.put(
          MeasuredQuantity.GHI,
          QuantityColumn.of(MeasuredQuantity.GHI, mean).times(dayLength).in(RadiationUnit.J));
      layout.remarks.add(
          "Daymet's radiation is a mean over daylight, so it is multiplied by the day length."
              + " Daymet estimates it from the temperature range, so a regression on that range is"
              + " circular.");
    }
    layout.place =
        new FileLayout.Place(
            "",
            HeaderLines.numberAfter(grid, "Latitude"),
            HeaderLines.numberAfter(grid, "Longitude"),
            HeaderLines.numberAfter(grid, "Elevation"));
    layout.time.with(Part.YEAR, grid.indexOf("year")).with(Part.DAY_OF_YEAR, grid.indexOf("yday"));
    layout.interval = Optional.of(TimeStep.DAY);
    return layout;
  }
}
