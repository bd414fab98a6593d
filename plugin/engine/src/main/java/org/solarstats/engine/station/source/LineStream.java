package org.solarstats.engine.station.source;

import java.io.IOException;
import java.io.InputStream;

/** Text that is made a few lines at a time, as it is read. */
abstract class LineStream extends InputStream {
  private InputStream lines = InputStream.nullInputStream();

  /** The next lines; none at the end. */
  abstract InputStream more() throws IOException;

  @Override
  public final int read() throws IOException {
    return current().read();
  }

  @Override
  public final int read(byte[] into, int from, int length) throws IOException {
    return length == 0 ? 0 : current().read(into, from, length);
  }

  private InputStream current() throws IOException {
    if (lines.available() == 0) {
      lines = more();
    }
    return lines;
  }
}
