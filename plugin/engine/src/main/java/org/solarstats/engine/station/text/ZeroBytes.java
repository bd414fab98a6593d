package org.solarstats.engine.station.text;

import org.solarstats.engine.run.InputException;

/** Zero bytes within quotes, which {@link Records} passes over with the rest of a quoted cell. */
public final class ZeroBytes {
  private ZeroBytes() {}

  /** Refuses a record that has one. */
  public static void refuse(Source source, Cells cells) {
    if (cells.quoted) {
      int last = cells.ends[cells.count - 1];
      // Zeros at the end of the last cell were trimmed as padding, so the search runs to the break.
      for (int at = cells.lineStart;
          at < last || (cells.bytes[at] != '\n' && cells.bytes[at] != '\r');
          at++) {
        if (cells.bytes[at] == 0) {
          throw fault(source, cells.line);
        }
      }
    }
  }

  /** Refuses a header that has one. */
  public static void refuse(Grid grid) {
    if (grid.names().stream().anyMatch(name -> name.indexOf(0) >= 0)) {
      throw fault(grid.head().source(), grid.headerLine());
    }
  }

  private static InputException fault(Source source, long line) {
    return source.fault(
        line, "there are zero bytes, as in a corrupt file. Copy it again, or delete the line.");
  }
}
