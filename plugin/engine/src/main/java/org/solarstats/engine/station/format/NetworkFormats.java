package org.solarstats.engine.station.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.solarstats.engine.settings.Settings;
import org.solarstats.engine.station.grid.FirstLines;
import org.solarstats.engine.station.layout.FileLayout;

/** The formats that are known by their content. */
final class NetworkFormats {
  /** Each gives nothing for a file that is not its own. */
  private static final List<Function<FirstLines, Optional<FileLayout>>> ALL =
      List.of(
          Surfrad::layout,
          Solrad::layout,
          Bsrn::layout,
          Epw::layout,
          Tmy3::layout,
          Tmy2::layout,
          OpenMeteo::layout,
          SamCsv::layout,
          Pvgis::layout,
          Cams::layout,
          Inmet::layout,
          Knmi::layout,
          Dwd::layout,
          Midc::layout,
          Fluxnet::layout,
          Daymet::layout,
          Dssat::layout,
          Apsim::layout,
          Pangaea::layout);

  private NetworkFormats() {}

  static Optional<FileLayout> layout(FirstLines head, Settings settings) {
    for (Function<FirstLines, Optional<FileLayout>> format : ALL) {
      Optional<FileLayout> layout = format.apply(head);
      if (layout.isPresent()) {
        return layout;
      }
    }
    return NasaPower.layout(head, settings).or(() -> Toa5.layout(head, settings));
  }
}
