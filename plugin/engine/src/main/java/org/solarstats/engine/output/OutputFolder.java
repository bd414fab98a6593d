package org.solarstats.engine.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.solarstats.engine.run.InputException;
import org.solarstats.engine.scratch.ScratchFolder;
import org.solarstats.engine.table.Rows;

/**
 * A folder that gets all of a run's files or none. They are written aside and moved in by {@link
 * #commit}, which replaces files of the same names and leaves the folder's other files alone.
 */
public final class OutputFolder implements AutoCloseable {
  private final Path folder;
  private final List<Path> inputs;
  private final ScratchFolder aside;
  private final Set<String> names = new LinkedHashSet<>();

  private OutputFolder(Path folder, List<Path> inputs, ScratchFolder aside) {
    this.folder = folder;
    this.inputs = inputs;
    this.aside = aside;
  }

  /**
   * Checks that the folder can be written, without making it yet.
   *
   * @param inputs files that must not be replaced
   */
  public static OutputFolder open(Path folder, List<Path> inputs) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new InputException(
          "The folder %s cannot be used, because %s is %s. Choose another folder."
              .formatted(
                  folder, existing, Files.isDirectory(existing) ? "read-only" : "not a folder"));
    }
    // On the folder's own disk, so that moving a file in cannot fail halfway.
    return new OutputFolder(folder, inputs, new ScratchFolder(existing));
  }

  public void writeTable(String name, Rows rows) {
    try (OutputStream out = Files.newOutputStream(reserve(name))) {
      CsvOutput.write(rows, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void writeText(String name, String text) {
    try {
      Files.writeString(reserve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The names of the files written so far, in order. */
  public List<String> names() {
    return List.copyOf(names);
  }

  /** Where a file waits until {@link #commit}. */
  public Path staged(String name) throws IOException {
    return aside.file(name);
  }

  public void commit() throws IOException {
    Files.createDirectories(folder);
    for (String name : names) {
      Files.move(aside.file(name), folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  @Override
  public void close() {
    aside.close();
  }

  /** Refuses to replace or delete the folder's file of this name if the run has read it. */
  public void refuseInput(String name) throws IOException {
    refuseInput(name, inputs);
  }

  private void refuseInput(String name, Collection<Path> read) throws IOException {
    Path target = folder.resolve(name);
    for (Path input : read) {
      if (Files.exists(target)
          && Files.exists(input)
          && (Files.isSameFile(target, input) || Files.isSameFile(folder, input))) {
        throw new InputException(
            "The output would replace its own input, %s. Choose another output folder."
                .formatted(target));
      }
    }
  }

  /**
   * Refuses, before any of the folders is committed, two outputs that are one file, and an output
   * that is one of the files that were read.
   */
  public static void refuseConflicts(List<OutputFolder> folders, Set<Path> read)
      throws IOException {
    Set<Path> targets = new HashSet<>();
    for (OutputFolder each : folders) {
      for (String name : each.names) {
        each.refuseInput(name, read);
        if (!targets.add(canonical(each.folder).resolve(name))) {
          throw new InputException(
              "Two commands of the chain would both write %s. Give each command a folder of its own."
                  .formatted(each.folder.resolve(name)));
        }
      }
    }
  }

  /** Whether this is that folder, however the two paths are spelt. */
  public boolean is(Path other) {
    return canonical(folder).equals(canonical(other));
  }

  /** Unlike a real path, this also exists for a folder that has yet to be made. */
  private static Path canonical(Path folder) {
    try {
      return folder.toFile().getCanonicalFile().toPath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path reserve(String name) throws IOException {
    Path target = folder.resolve(name);
    if (Files.isDirectory(target)) {
      throw new InputException(
          "The file %s cannot be written, because a folder has that name. Choose another output folder."
              .formatted(target));
    }
    refuseInput(name);
    if (!names.add(name)) {
      throw new IllegalStateException("Two outputs are named " + name);
    }
    return aside.file(name);
  }
}
