package org.solarstats.cli;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.solarstats.engine.run.Monitor;
import org.solarstats.engine.text.NumberText;

/** Warnings, notes and progress on standard error. */
final class ConsoleMonitor implements Monitor {
  private static final long SECOND = 1_000_000_000L;

  private final Terminal terminal;
  private final Set<String> said = new HashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private long lastProgress = System.nanoTime();
  private int progressWidth;

  ConsoleMonitor(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public synchronized void warn(String message) {
    warnings.add(message);
    say("Warning: " + message);
  }

  @Override
  public void note(String message) {
    say(message);
  }

  /** All warnings so far. */
  synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The same console, for a step whose notes are given elsewhere. */
  Monitor withoutNotes() {
    return new Monitor() {
      @Override
      public void warn(String message) {
        ConsoleMonitor.this.warn(message);
      }

      @Override
      public void progress(double share, String activity) {
        ConsoleMonitor.this.progress(share, activity);
      }
    };
  }

  void fail(String message) {
    say("Error: " + message);
  }

  /** Rewrites one line for a person; in a log, adds a line now and then. */
  @Override
  public synchronized void progress(double share, String activity) {
    long now = System.nanoTime();
    if (now - lastProgress < (terminal.interactive() ? SECOND / 2 : 10 * SECOND)) {
      return;
    }
    lastProgress = now;
    String line = printable("%3s %% %s".formatted(NumberText.count(100 * share), activity));
    endProgress();
    if (terminal.interactive()) {
      terminal.err().print(line + "\r");
      progressWidth = line.length();
    } else {
      terminal.err().println(line);
    }
  }

  synchronized void endProgress() {
    if (progressWidth > 0) {
      terminal.err().print(" ".repeat(progressWidth) + "\r");
      progressWidth = 0;
    }
  }

  /** A table that is scanned twice gives its warnings twice. */
  private synchronized void say(String message) {
    if (said.add(message)) {
      endProgress();
      terminal.err().println(printable(message));
    }
  }

  /** Messages quote users' files, whose control characters a terminal would obey. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
  }
}
