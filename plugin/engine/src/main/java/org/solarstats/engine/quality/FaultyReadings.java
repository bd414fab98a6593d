package org.solarstats.engine.quality;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;

/** Which readings of a table are impossible or part of an outage, in a bit for each. */
public final class FaultyReadings {
  private final Map<RadiationComponent, BitSet> rows = new EnumMap<>(RadiationComponent.class);
  private final BitSet any = new BitSet();

  void add(long row, RadiationComponent component) {
    any.set(Math.toIntExact(row));
    rows.computeIfAbsent(component, key -> new BitSet()).set((int) row);
  }

  public boolean hasAny(long row) {
    return row < any.length() && any.get((int) row);
  }

  public boolean has(long row, RadiationComponent component) {
    BitSet faulty = rows.get(component);
    return faulty != null && row < faulty.length() && faulty.get((int) row);
  }
}
