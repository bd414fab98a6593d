package org.solarstats.engine.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Opens what a file setting names: a path for a command, also a {@code knime://} address for a
 * node. Call it only on the thread that called the step. A location can be opened any number of
 * times.
 */
public interface FileAccess {
  InputStream open(String location) throws IOException;

  /** The locations of a folder's files, sorted; empty when the location is no folder. */
  Optional<List<String>> folder(String location) throws IOException;

  /**
   * The path on this computer of a folder to write into, which need not exist yet.
   *
   * @throws IOException if the location is not on this computer
   */
  default Path localFolder(String location) throws IOException {
    return Path.of(location);
  }

  /** The locations of the folders within a folder, sorted. None leads back to a folder above. */
  default List<String> subfolders(String location) throws IOException {
    return List.of();
  }

  /** Paths on this computer. */
  static FileAccess local() {
    return new FileAccess() {
      @Override
      public InputStream open(String location) throws IOException {
        return Files.newInputStream(Path.of(location));
      }

      @Override
      public Optional<List<String>> folder(String location) throws IOException {
        Path path = Path.of(location);
        if (!Files.isDirectory(path)) {
          return Optional.empty();
        }
        try (Stream<Path> entries = Files.list(path)) {
          return Optional.of(
              entries.filter(Files::isRegularFile).map(Path::toString).sorted().toList());
        }
      }

      @Override
      public List<String> subfolders(String location) throws IOException {
        Path path = Path.of(location);
        List<Path> above = new ArrayList<>();
        for (Path step = path.toAbsolutePath().normalize(); step != null; step = step.getParent()) {
          above.add(step.toRealPath());
        }
        List<String> found = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(path, Files::isDirectory)) {
          for (Path entry : entries) {
            Path target = entry.toRealPath();
            if (above.stream().noneMatch(p -> p.startsWith(target))) {
              found.add(entry.toString());
            }
          }
        }
        return found.stream().sorted().toList();
      }
    };
  }
}
