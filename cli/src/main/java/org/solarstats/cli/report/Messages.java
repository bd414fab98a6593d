package org.solarstats.cli.report;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.solarstats.engine.run.Monitor;

/** Keeps steps' warnings and notes for the page, each once. */
final class Messages {
  private final Monitor console;
  private final Consumer<String> echo;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** For the record as a whole, whose warnings also go to the console. */
  Messages(Monitor console) {
    this(console, console::warn);
  }

  private Messages(Monitor console, Consumer<String> echo) {
    this.console = console;
    this.echo = echo;
  }

  /** For one analysis, whose warnings would bury those about the record. */
  Messages apart() {
    return new Messages(console, warning -> {});
  }

  /** A monitor whose messages begin with their subject, unless that is empty. */
  Monitor about(String subject) {
    String start = subject.isEmpty() ? "" : subject + ": ";
    return new Monitor() {
      @Override
      public void warn(String message) {
        if (add(warnings, start, message)) {
          echo.accept(start + message);
        }
      }

      @Override
      public void note(String message) {
        var unused = add(notes, start, message);
      }

      @Override
      public void progress(double share, String activity) {
        console.progress(share, start + activity);
      }

      @Override
      public void checkCancelled() {
        console.checkCancelled();
      }

      @Override
      public int threads() {
        return console.threads();
      }
    };
  }

  /** What was said without a subject is not repeated with one. */
  private synchronized boolean add(Set<String> messages, String start, String message) {
    return !messages.contains(message) && messages.add(start + message);
  }

  synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  synchronized void forgetNotes() {
    notes.clear();
  }

  synchronized List<String> notes() {
    return List.copyOf(notes);
  }
}
