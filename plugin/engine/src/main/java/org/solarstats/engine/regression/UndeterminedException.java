package org.solarstats.engine.regression;

/** The rows do not settle a curve's coefficients. The message is a status for the user. */
public final class UndeterminedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UndeterminedException(String status) {
    super(status);
  }
}
