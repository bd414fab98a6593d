package org.solarstats.engine.scratch;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.solarstats.engine.run.InputException;

/** A temporary file that goes when it is closed, no longer referred to, or the process ends. */
public final class ScratchFile {
  private ScratchFile() {}

  public static FileChannel open() {
    try {
      return FileChannel.open(
          Files.createTempFile("solarstats", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  static InputException failure(IOException cause) {
    return new InputException(
        ("A temporary file in %s cannot be used (%s). Free some disk space there, or "
                + "choose another folder with the Java option -Djava.io.tmpdir.")
            .formatted(System.getProperty("java.io.tmpdir"), cause.getMessage()),
        cause);
  }
}
