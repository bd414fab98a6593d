package org.solarstats.engine.scratch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A private folder, made on first use, and removed on closing or when the user presses Ctrl-C. */
public final class ScratchFolder implements AutoCloseable {
  private final Path parent;
  private final Thread cleaner = new Thread(this::delete);
  private @Nullable Path folder;

  public ScratchFolder(Path parent) {
    this.parent = parent;
  }

  /** One in the system's temporary folder. */
  public static ScratchFolder temporary() {
    return new ScratchFolder(Path.of(System.getProperty("java.io.tmpdir")));
  }

  /** The path for a file of this name, which need not exist yet. */
  public synchronized Path file(String name) throws IOException {
    if (folder == null) {
      folder = Files.createTempDirectory(parent, ".solarstats-");
      Runtime.getRuntime().addShutdownHook(cleaner);
    }
    return folder.resolve(name);
  }

  @Override
  public void close() {
    delete();
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException shuttingDown) {
      // The hook runs, and finds nothing left to delete.
    }
  }

  private synchronized void delete() {
    if (folder != null) {
      // What cannot be deleted stays: that must not hide the run's own result or error.
      File[] files = folder.toFile().listFiles();
      for (File file : files == null ? new File[0] : files) {
        file.delete();
      }
      folder.toFile().delete();
    }
  }
}
