package org.solarstats.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.List;

/** The {@code solarstats} program. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // A Windows console has a code page of its own, which System.err knows.
    PrintStream err =
        System.getProperty("os.name").startsWith("Windows")
            ? System.err
            : new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    Terminal terminal =
        new Terminal(System.in, new FileOutputStream(FileDescriptor.out), err, isInteractive());
    System.exit(new Program(terminal).run(List.of(args)));
  }

  /** Java 22 to 24 have a console even in a pipe, and tell by a method that Java 17 lacks. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isInteractive() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }
}
