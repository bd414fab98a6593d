package org.solarstats.engine.index;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The indices, each a ratio of two means over one interval, and so a ratio of sums. */
public enum Index {
  KT(IndexQuantity.GLOBAL, IndexQuantity.EXTRATERRESTRIAL),
  KD(IndexQuantity.DIFFUSE, IndexQuantity.EXTRATERRESTRIAL),
  KB(IndexQuantity.BEAM, IndexQuantity.EXTRATERRESTRIAL),
  DIFFUSE_FRACTION(IndexQuantity.DIFFUSE, IndexQuantity.GLOBAL),
  KC(IndexQuantity.GLOBAL, IndexQuantity.CLEAR_SKY),
  KC_BEAM(IndexQuantity.BEAM, IndexQuantity.CLEAR_SKY),
  KC_DIFFUSE(IndexQuantity.DIFFUSE, IndexQuantity.CLEAR_SKY),
  SUNSHINE_FRACTION(IndexQuantity.SUNSHINE, IndexQuantity.POSSIBLE_SUNSHINE);

  private final IndexQuantity part;
  private final IndexQuantity whole;

  Index(IndexQuantity part, IndexQuantity whole) {
    this.part = part;
    this.whole = whole;
  }

  public static List<Index> allowedBy(Set<IndexQuantity> known) {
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
  public double[] of(Map<IndexQuantity, double[]> quantities, int[] reasons) {
    double[] parts = Objects.requireNonNull(quantities.get(part));
    double[] wholes = Objects.requireNonNull(quantities.get(whole));
    double[] index = new double[reasons.length];
    for (int row = 0; row < index.length; row++) {
      if (MissingReason.rulesOutRow(reasons[row])) {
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
