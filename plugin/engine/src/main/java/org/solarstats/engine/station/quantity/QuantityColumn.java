package org.solarstats.engine.station.quantity;

import java.util.List;
import java.util.Optional;

/**
 * Where a file holds a quantity, and how.
 *
 * @param columns one, or the parts that add up to the quantity
 * @param unit of radiation, if the file gives it
 * @param flag a column in which 1 marks a bad value and 2 or more a doubtful one, or -1
 * @param factor a column by which the values are multiplied, or -1
 */
public record QuantityColumn(
    List<Integer> columns,
    Optional<RadiationUnit> unit,
    UnitConversion scale,
    MissingCodes codes,
    int flag,
    int factor) {

  public static QuantityColumn of(MeasuredQuantity quantity, int column) {
    return new QuantityColumn(
        List.of(column),
        Optional.empty(),
        UnitConversion.usualFor(quantity),
        MissingCodes.usualFor(quantity),
        -1,
        -1);
  }

  public QuantityColumn at(List<Integer> others) {
    return new QuantityColumn(others, unit, scale, codes, -1, factor);
  }

  public QuantityColumn in(RadiationUnit other) {
    return new QuantityColumn(columns, Optional.of(other), scale, codes, flag, factor);
  }

  public QuantityColumn in(UnitConversion other) {
    return new QuantityColumn(columns, unit, other, codes.in(other), flag, factor);
  }

  public QuantityColumn missing(MissingCodes others) {
    return new QuantityColumn(columns, unit, scale, others, flag, factor);
  }

  public QuantityColumn flaggedIn(int column) {
    return new QuantityColumn(columns, unit, scale, codes, column, factor);
  }

  /** As for a mean over daylight, which the day length in seconds turns into J/m². */
  public QuantityColumn times(int column) {
    return new QuantityColumn(columns, unit, scale, codes, flag, column);
  }
}
