package org.solarstats.engine.quality;

import org.solarstats.engine.sun.SunPath;

/** Looks for impossible readings, outages and filled gaps in one component at one station. */
public final class ComponentCheck {
  private final RadiationComponent component;
  private final FaultyReadings faulty;
  private final Occurrences impossible = new Occurrences();
  private final Occurrences zeros = new Occurrences();
  private final Outages outages;
  private final StraightLines lines = new StraightLines();
  private long byDay;
  private double extreme;

  public ComponentCheck(RadiationComponent component, FaultyReadings faulty) {
    this.component = component;
    this.faulty = faulty;
    this.outages = new Outages(zeros, row -> faulty.add(row, component));
  }

  /**
   * Takes the reading in the row of this number.
   *
   * @param horizontal the row's larger of global and diffuse; NaN if it has neither
   * @param sun moved to the row's interval
   * @param clock the row's start on the table's clock, in milliseconds like its length
   */
  public void add(
      long row, double reading, double horizontal, SunPath sun, long clock, long length) {
    double g0 = sun.g0();
    byDay += g0 > 0 && !Double.isNaN(reading) ? 1 : 0;
    boolean isImpossible = component.isImpossible(reading, g0, sun.g0Normal(), length);
    if (isImpossible) {
      faulty.add(row, component);
      impossible.add(1, clock, clock);
      extreme = Math.abs(reading) > Math.abs(extreme) ? reading : extreme;
    }
    // A negative error code has been counted, and neither ends nor begins an outage.
    double light = isImpossible && reading < 0 ? Double.NaN : reading;
    if (component == RadiationComponent.DNI) {
      // It is rightly zero under cloud, so only an outage of the whole station shows.
      outages.add(row, Math.max(light, horizontal), g0, clock, length);
    } else {
      outages.add(row, light, g0, clock, length);
      lines.add(reading, g0, clock, length);
    }
  }

  public RadiationComponent component() {
    return component;
  }

  /** The number of readings with the sun up. */
  public long byDay() {
    return byDay;
  }

  public Occurrences impossible() {
    return impossible;
  }

  /** The impossible reading that is farthest from zero. */
  public double extreme() {
    return extreme;
  }

  public Occurrences outages() {
    return zeros;
  }

  /** Ask after the last row. */
  public Occurrences interpolated() {
    return lines.finish();
  }
}
