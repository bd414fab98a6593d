package org.solarstats.engine.run;

/** Input or settings that cannot be used. The message names the cause and the mend. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
