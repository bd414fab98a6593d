package org.solarstats.engine.station;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.apache.commons.io.input.ProxyInputStream;
import org.solarstats.engine.run.FileAccess;

/** The part of a folder that a preview may open, so that it is quick whatever the folder holds. */
final class PreviewFiles implements FileAccess {
  /** Ends a preview that would have to read too much, as for a large workbook or archive. */
  static final class TooLargeException extends CancellationException {
    private static final long serialVersionUID = 1L;
  }

  private static final int MOST_FILES = 24;
  private static final int MOST_SUBFOLDERS = 2;

  /** Of all files together. Of text, only the first megabyte is ever asked for. */
  private static final long MOST_BYTES = 12 << 20;

  private final FileAccess files;
  private long bytes;
  private boolean partial;

  PreviewFiles(FileAccess files) {
    this.files = files;
  }

  /** Whether any file or folder was left out. */
  boolean isPartial() {
    return partial;
  }

  @Override
  public InputStream open(String location) throws IOException {
    return new ProxyInputStream(files.open(location)) {
      @Override
      protected void afterRead(int count) {
        bytes += Math.max(0, count);
        if (bytes > MOST_BYTES) {
          throw new TooLargeException();
        }
      }
    };
  }

  @Override
  public Optional<List<String>> folder(String location) throws IOException {
    return files
        .folder(location)
        .map(
            all ->
                first(
                    all,
                    all.stream().anyMatch(name -> name.matches("(?i).*\\.(xlsx?|ods|zip)"))
                        ? 3
                        : MOST_FILES));
  }

  @Override
  public List<String> subfolders(String location) throws IOException {
    return first(files.subfolders(location), MOST_SUBFOLDERS);
  }

  private List<String> first(List<String> all, int most) {
    partial |= all.size() > most;
    return all.stream().limit(most).toList();
  }
}
