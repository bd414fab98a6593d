package org.solarstats.engine.run;

import java.util.concurrent.CancellationException;

/** What a running step tells its front, and asks of it. Any thread may call it. */
public interface Monitor {
  /** Something that may make the results wrong or incomplete. */
  void warn(String message);

  /** Something that the step concluded, and that needs no action. */
  default void note(String message) {}

  /** Reports the share of the work that is done, from 0 to 1. */
  default void progress(double share, String activity) {}

  /**
   * Long loops call this several times a second.
   *
   * @throws CancellationException when the user has cancelled
   */
  default void checkCancelled() {}

  /** The most threads that the step may keep busy. Results never depend on it. */
  default int threads() {
    return Runtime.getRuntime().availableProcessors();
  }
}
