package org.solarstats.nodes.data;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.knime.core.util.FileUtil;
import org.solarstats.engine.run.FileAccess;

/** Opens paths, and addresses such as {@code knime://knime.workflow/data/station.csv}. */
public final class WorkflowFiles implements FileAccess {
  /** A scheme has two letters or more, so that a Windows drive is none. */
  private static final Pattern ADDRESS = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/.*");

  private final FileAccess local = FileAccess.local();

  public static boolean isAddress(String location) {
    return ADDRESS.matcher(location).matches();
  }

  /** A path as part of an address. Spaces and accents stay, as messages show the address. */
  public static String escape(String path) {
    return path.replace("%", "%25").replace("#", "%23").replace("?", "%3F");
  }

  public static String unescape(String path) {
    return path.replace("%23", "#").replace("%3F", "?").replace("%20", " ").replace("%25", "%");
  }

  @Override
  public InputStream open(String location) throws IOException {
    if (!isAddress(location)) {
      return local.open(location);
    }
    try {
      return FileUtil.openStreamWithTimeout(url(location));
    } catch (FileNotFoundException e) {
      // An address says this of a forbidden file too, where a path tells the two apart.
      return local.open(pathOf(location).orElseThrow(() -> new NoSuchFileException(location)));
    }
  }

  @Override
  public Optional<List<String>> folder(String location) throws IOException {
    Optional<String> path = pathOf(location);
    return path.isPresent() ? local.folder(path.get()) : Optional.empty();
  }

  @Override
  public List<String> subfolders(String location) throws IOException {
    Optional<String> path = pathOf(location);
    return path.isPresent() ? local.subfolders(path.get()) : List.of();
  }

  @Override
  public Path localFolder(String location) throws IOException {
    Optional<String> path = pathOf(location);
    return local.localFolder(
        path.orElseThrow(
            () -> new IOException("it is not on the computer that runs the workflow")));
  }

  /** Empty if the address is not on this computer. */
  private static Optional<String> pathOf(String address) throws IOException {
    if (!isAddress(address)) {
      return Optional.of(address);
    }
    try {
      return Optional.ofNullable(FileUtil.resolveToPath(url(address))).map(Path::toString);
    } catch (URISyntaxException e) {
      throw new IOException(address + " is no valid address", e);
    }
  }

  /** KNIME would read a plus sign in one of its own addresses as a space. */
  private static URL url(String address) throws IOException {
    String spaced = address.replace(" ", "%20");
    return FileUtil.toURL(spaced.matches("(knime|file):.*") ? spaced.replace("+", "%2B") : spaced);
  }
}
