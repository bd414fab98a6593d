package org.solarstats.engine.report;

import org.solarstats.engine.run.Monitor;

/** Makes one rising share of the work from the progress of the many steps that a report runs. */
final class StagedProgress implements Monitor {
  private final Monitor front;
  private final int stages;
  private int stage = -1;
  private String activity = "";
  private double reached;

  StagedProgress(Monitor front, int stages) {
    this.front = front;
    this.stages = stages;
  }

  synchronized void begin(String name) {
    front.checkCancelled();
    stage++;
    activity = name;
    progress(0, name);
  }

  @Override
  public synchronized void progress(double share, String ofStep) {
    reached = Math.max(reached, (stage + Math.min(share, 1)) / stages);
    front.progress(reached, activity);
  }

  @Override
  public void warn(String message) {
    front.warn(message);
  }

  @Override
  public void checkCancelled() {
    front.checkCancelled();
  }

  @Override
  public int threads() {
    return front.threads();
  }
}
