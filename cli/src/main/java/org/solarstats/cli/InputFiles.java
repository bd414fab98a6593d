package org.solarstats.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.scratch.ScratchFolder;

/** Files of this computer. Steps read a file more than once, so a pipe is first copied to one. */
final class InputFiles implements FileAccess, AutoCloseable {
  /** The location of standard input, as messages show it. */
  static final String STANDARD = "<standard input>";

  private final InputStream standardInput;
  private final ScratchFolder scratch = ScratchFolder.temporary();
  private final Map<String, Path> copies = new HashMap<>();
  private final Set<Path> opened = ConcurrentHashMap.newKeySet();

  InputFiles(InputStream standardInput) {
    this.standardInput = standardInput;
  }

  /** Every file that has been opened, also within folders. No output may replace one of them. */
  Set<Path> opened() {
    return Set.copyOf(opened);
  }

  @Override
  public InputStream open(String location) throws IOException {
    boolean standard = location.equals(STANDARD);
    // Where a system has /dev/stdin, it leads to the file that the shell has redirected.
    opened.add(Path.of(standard ? "/dev/stdin" : location));
    if (!standard && !isPipe(Path.of(location))) {
      return FileAccess.local().open(location);
    }
    Path copy = copies.get(location);
    if (copy == null) {
      copy = scratch.file("input-" + copies.size());
      try (InputStream in = standard ? standardInput : FileAccess.local().open(location)) {
        if (Files.copy(in, copy) == 0) {
          throw new InputException(
              "No data arrived from "
                  + location
                  + ". If a command before this one failed, correct that error first.");
        }
      }
      copies.put(location, copy);
    }
    return Files.newInputStream(copy);
  }

  @Override
  public Optional<List<String>> folder(String location) throws IOException {
    return location.equals(STANDARD) ? Optional.empty() : FileAccess.local().folder(location);
  }

  @Override
  public List<String> subfolders(String location) throws IOException {
    return FileAccess.local().subfolders(location);
  }

  @Override
  public void close() {
    scratch.close();
  }

  private static boolean isPipe(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
  }
}
