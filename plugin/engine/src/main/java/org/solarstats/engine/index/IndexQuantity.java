package org.solarstats.engine.index;

/** What an index divides. Radiation is mean W/m² on the horizontal, and sunshine is in hours. */
public enum IndexQuantity {
  GLOBAL(MissingReason.NO_GLOBAL, MissingReason.GLOBAL_NOT_POSITIVE),
  BEAM(MissingReason.NO_BEAM),
  DIFFUSE(MissingReason.NO_DIFFUSE),
  EXTRATERRESTRIAL(MissingReason.NO_GEOMETRY, MissingReason.NIGHT),
  CLEAR_SKY(MissingReason.NO_CLEAR_SKY),
  SUNSHINE(MissingReason.NO_SUNSHINE),
  POSSIBLE_SUNSHINE(MissingReason.NO_POSSIBLE_SUNSHINE);

  final MissingReason missing;
  final MissingReason notPositive;

  IndexQuantity(MissingReason missing) {
    this(missing, missing);
  }

  IndexQuantity(MissingReason missing, MissingReason notPositive) {
    this.missing = missing;
    this.notPositive = notPositive;
  }
}
