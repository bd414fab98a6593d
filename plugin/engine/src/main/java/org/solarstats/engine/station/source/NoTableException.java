package org.solarstats.engine.station.source;

import org.solarstats.engine.run.InputException;

/**
 * A source holds something else than the table that is wanted. Among many sources it can be set
 * aside, which a damaged table never is.
 */
public final class NoTableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NoTableException(String message) {
    super(message);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }

  public InputException refusal() {
    return new InputException(reason(), this);
  }
}
