package org.solarstats.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;

/** Runs a command line within the test's own process. */
public record Shell(int exitCode, String out, String err) {
  public static Shell run(Object... args) {
    return withInput("", args);
  }

  public static Shell withInput(String input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            new PrintStream(err, true, UTF_8),
            /* interactive= */ false);
    int exitCode = new Program(terminal).run(Arrays.stream(args).map(Object::toString).toList());
    return new Shell(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs another command on this one's output. */
  public Shell pipe(Object... args) {
    return withInput(out, args);
  }
}
