package org.solarstats.engine.station.format;

import java.util.List;
import java.util.Optional;
import org.solarstats.engine.station.grid.Dialect;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.grid.Grid;
import org.solarstats.engine.station.layout.FileLayout;
import org.solarstats.engine.station.layout.HeaderLines;
import org.solarstats.engine.station.quantity.MeasuredQuantity;
import org.solarstats.engine.station.quantity.RadiationUnit;

/**
 * A day of NOAA's SOLRAD network, formerly ISIS. Its rows are stamped and flagged as SURFRAD's are,
 * and last three minutes before 2015. The second line also gives the local time zone, which the
 * stamps do not use.
 */
final class Solrad {
  private static final List<String> NAMES = Surfrad.names("dw_psp", "direct", "diffuse", "uvb");

  /** Up to the flag of the diffuse irradiance. */
  private static final int NEEDED = 14;

  private Solrad() {}

  static Optional<FileLayout> layout(FirstLines head) {
    int line = HeaderLines.line(head, "(-?[\\d.]+\\h+){3}-?\\d+\\h+version\\b");
    if (line < 2) {
      return Optional.empty();
    }
    int width = Math.max(NEEDED, HeaderLines.words(head, line + 1).size());
    return Optional.of(
        Surfrad.day(
            new FileLayout("SOLRAD", Grid.unheaded(head, Dialect.SPACES, NAMES, width, line + 1))
                .with(MeasuredQuantity.GHI, "dw_psp", RadiationUnit.W)
                .with(MeasuredQuantity.DNI, "direct", RadiationUnit.W)
                .with(MeasuredQuantity.DHI, "diffuse", RadiationUnit.W),
            line));
  }
}
