package org.solarstats.engine.model;

import java.util.Map;
import java.util.Optional;
import org.solarstats.engine.table.Names;

/** The irradiance that each index is a share of, which turns a modelled index into radiation. */
public final class IndexDenominators {
  private static final Map<String, String> COLUMNS =
      Map.of(
          Names.KT, Names.G0,
          Names.KD, Names.G0,
          Names.KB, Names.G0,
          Names.KC, Names.GHI_CLEAR,
          Names.KC_BEAM, Names.GHI_CLEAR,
          Names.KC_DIFFUSE, Names.GHI_CLEAR);

  private IndexDenominators() {}

  /** The column's usual name; empty if the variable is no such index. */
  public static Optional<String> of(String variable) {
    return Optional.ofNullable(COLUMNS.get(variable));
  }
}
