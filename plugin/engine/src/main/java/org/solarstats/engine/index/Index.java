package org.solarstats.engine.index;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The indices, each a ratio of two means over one interval, and so a ratio of sums. */
public enum Index {
  KT(Quantity.GLOBAL, Quantity.EXTRATERRESTRIAL),
  KD(Quantity.DIFFUSE, Quantity.EXTRATERRESTRIAL),
  KB(Quantity.BEAM, Quantity.EXTRATERRESTRIAL),
  DIFFUSE_FRACTION(Quantity.DIFFUSE, Quantity.GLOBAL),
  KC(Quantity.GLOBAL, Quantity.CLEAR_SKY),
  KC_BEAM(Quantity.BEAM, Quantity.CLEAR_SKY),
  KC_DIFFUSE(Quantity.DIFFUSE, Quantity.CLEAR_SKY),
  SUNSHINE_FRACTION(Quantity.SUNSHINE, Quantity.POSSIBLE_SUNSHINE);

  private final Quantity part;
  private final Quantity whole;

  Index(Quantity part, Quantity whole) {
    this.part = part;
    this.whole = whole;
  }

  public static List<Index> allowedBy(Set<Quantity> known) {
    return Arrays.stream(values())
        .filter(index -> known.contains(index.part) && known.contains(index.whole))
        .toList();
  }

  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * The index of each row. Nothing is clipped: clouds that reflect the sun give a real kt above 1.
   *
   * @param reasons each row's so far; one that has no index gets the reason added
   */
  public double[] of(Map<Quantity, double[]> quantities, int[] reasons) {
    double[] parts = Objects.requireNonNull(quantities.get(part));
    double[] wholes = Objects.requireNonNull(quantities.get(whole));
    double[] index = new double[reasons.length];
    for (int row = 0; row < index.length; row++) {
      if (Reason.rulesOutRow(reasons[row])) {
        index[row] = Double.NaN;
      } else if (wholes[row] > 0 && !Double.isNaN(parts[row])) {
        index[row] = parts[row] / wholes[row];
      } else {
        index[row] = Double.NaN;
        reasons[row] |=
            (Double.isNaN(parts[row]) ? part.missing.bit() : 0)
                | (Double.isNaN(wholes[row]) ? whole.missing.bit() : 0)
                | (wholes[row] <= 0 ? whole.notPositive.bit() : 0);
      }
    }
    return index;
  }
}
