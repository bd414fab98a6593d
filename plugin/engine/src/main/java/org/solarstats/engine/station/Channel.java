package org.solarstats.engine.station;

import java.util.List;
import java.util.Optional;

/**
 * Where a file holds a quantity, and how.
 *
 * @param columns one, or the parts that add up to the quantity
 * @param unit of radiation, if the file gives it
 * @param flag a column in which 1 marks a bad value and 2 or more a doubtful one, or -1
 */
record Channel(
    List<Integer> columns,
    Optional<RadiationUnit> unit,
    Scale scale,
    MissingCodes codes,
    int flag) {

  static Channel of(Quantity quantity, int column) {
    return new Channel(
        List.of(column),
        Optional.empty(),
        Scale.usualFor(quantity),
        MissingCodes.usualFor(quantity),
        -1);
  }

  Channel at(List<Integer> others) {
    return new Channel(others, unit, scale, codes, -1);
  }

  Channel in(RadiationUnit other) {
    return new Channel(columns, Optional.of(other), scale, codes, flag);
  }

  Channel in(Scale other) {
    return new Channel(columns, unit, other, codes, flag);
  }

  Channel missing(MissingCodes others) {
    return new Channel(columns, unit, scale, others, flag);
  }

  Channel flaggedIn(int column) {
    return new Channel(columns, unit, scale, codes, column);
  }
}
