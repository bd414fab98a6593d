package org.knime.core.util;

import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;

public final class FileUtil {
  private FileUtil() {}

  public static native URL toURL(String location) throws MalformedURLException;

  public static native InputStream openStreamWithTimeout(URL url) throws IOException;

  public static native Path resolveToPath(URL url) throws IOException, URISyntaxException;
}
