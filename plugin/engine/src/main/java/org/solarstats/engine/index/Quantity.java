package org.solarstats.engine.index;

/** What an index divides. Radiation is mean W/m² on the horizontal, and sunshine is in hours. */
public enum Quantity {
  GLOBAL(Reason.NO_GLOBAL, Reason.GLOBAL_NOT_POSITIVE),
  BEAM(Reason.NO_BEAM),
  DIFFUSE(Reason.NO_DIFFUSE),
  EXTRATERRESTRIAL(Reason.NO_GEOMETRY, Reason.NIGHT),
  CLEAR_SKY(Reason.NO_CLEAR_SKY),
  SUNSHINE(Reason.NO_SUNSHINE),
  POSSIBLE_SUNSHINE(Reason.NO_POSSIBLE_SUNSHINE);

  final Reason missing;
  final Reason notPositive;

  Quantity(Reason missing) {
    this(missing, missing);
  }

  Quantity(Reason missing, Reason notPositive) {
    this.missing = missing;
    this.notPositive = notPositive;
  }
}
