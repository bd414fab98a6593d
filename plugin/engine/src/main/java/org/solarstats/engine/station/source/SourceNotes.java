package org.solarstats.engine.station.source;

import java.nio.charset.Charset;
import java.util.Optional;

/** What was found out about a source while it was read, which its user should be told. */
public final class SourceNotes {
  private Optional<Charset> encoding = Optional.empty();
  private Optional<String> warning = Optional.empty();

  private boolean sidecar;

  /** Whether it is one of the files that come with the data and hold no measurements. */
  public boolean isSidecar() {
    return sidecar;
  }

  /** The legacy code page that its text was found to be in. */
  public Optional<Charset> detectedEncoding() {
    return encoding;
  }

  /** That of the latest pass over the source. */
  public Optional<String> warning() {
    return warning;
  }

  void markSidecar() {
    sidecar = true;
  }

  void detected(Charset found) {
    encoding = Optional.of(found);
  }

  void warn(String sentence) {
    warning = Optional.of(sentence);
  }
}
