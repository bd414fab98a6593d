package org.solarstats.engine.step;

/**
 * A table that goes into or comes out of a step.
 *
 * @param name permanent: the flag of a second input, and the file name of an output
 */
public record Port(String name, String title, String description, Kind kind) {
  public enum Kind {
    TABLE,
    /** An input that may be left unconnected. It comes last. */
    OPTIONAL,
    /** An output that is the first input with more columns. */
    APPENDED
  }

  public static Port table(String name, String title, String description) {
    return new Port(name, title, description, Kind.TABLE);
  }

  public static Port optional(String name, String title, String description) {
    return new Port(name, title, description, Kind.OPTIONAL);
  }

  public static Port appended(String name, String title, String description) {
    return new Port(name, title, description, Kind.APPENDED);
  }
}
