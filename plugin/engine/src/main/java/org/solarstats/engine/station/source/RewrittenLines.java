package org.solarstats.engine.station.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A source's lines, each as a rewriter makes it. */
final class RewrittenLines extends LineStream {
  private final Source source;
  private final InputStream in;
  private final Source.Rewriter rewriter;
  private final byte[] buffer = new byte[1 << 16];
  private final StringBuilder begun = new StringBuilder();
  private boolean afterReturn;
  private boolean ended;
  private long number;

  RewrittenLines(Source source, InputStream in, Source.Rewriter rewriter) {
    this.source = source;
    this.in = in;
    this.rewriter = rewriter;
  }

  @Override
  InputStream more() throws IOException {
    StringBuilder lines = new StringBuilder();
    while (lines.isEmpty() && !ended) {
      int count = in.read(buffer);
      ended = count < 0;
      String text = new String(buffer, 0, Math.max(0, count), ISO_8859_1);
      int start = 0;
      for (int at = 0; at < count; at++) {
        if (buffer[at] == '\r' || buffer[at] == '\n') {
          if (buffer[at] == '\r' || !afterReturn) {
            finishLine(
                begun.isEmpty() ? text.substring(start, at) : begun + text.substring(start, at),
                lines);
          }
          start = at + 1;
        }
        afterReturn = buffer[at] == '\r';
      }
      if (begun.append(text, start, text.length()).length() > InputLimits.LINE_BYTES) {
        throw source.fault(number + 1, InputLimits.LINE_REFUSED);
      } else if (ended) {
        finishLine(begun.toString(), lines);
        rewriter.end(number);
      }
    }
    return new ByteArrayInputStream(lines.toString().getBytes(ISO_8859_1));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void finishLine(String line, StringBuilder lines) {
    lines.append(rewriter.rewrite(line, ++number)).append('\n');
    begun.setLength(0);
  }
}
