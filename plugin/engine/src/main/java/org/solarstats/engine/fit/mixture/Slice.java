package org.solarstats.engine.fit.mixture;

/** The mean and variance of the positions of a run of points. */
record Slice(double mean, double variance) {
  /** The run between two shares of the total count; a point at an end is taken in part. */
  static Slice of(ComponentForm form, Points points, double fromShare, double toShare) {
    double from = fromShare * points.total();
    double to = toShare * points.total();
    double origin = form.position(points.first()[0], points.second()[0]);
    double passed = 0;
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < points.size() && passed < to; i++) {
      double next = passed + points.count(i);
      if (next > from) {
        double count = (next < to ? next : to) - (passed > from ? passed : from);
        double offset = form.position(points.first()[i], points.second()[i]) - origin;
        sum += count * offset;
        squares += count * offset * offset;
      }
      passed = next;
    }
    double mean = sum / (to - from);
    return new Slice(origin + mean, Math.max(0, squares / (to - from) - mean * mean));
  }
}
