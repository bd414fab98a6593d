package org.solarstats.engine.station.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.solarstats.engine.run.InputException;

/** One table's text: a file, a member of an archive or a sheet. It can be read many times. */
public final class Source {
  /**
   * Text in UTF-8 or Windows-1252, without a byte-order mark.
   *
   * @param share how much of it has been read, from 0 to 1
   */
  public record Content(InputStream bytes, DoubleSupplier share) {}

  /** Turns the lines of one pass into those of a table. */
  public interface Rewriter {
    String rewrite(String line, long number);

    /** Follows the last line. */
    void end(long number);
  }

  public interface Opener {
    Content open() throws IOException;
  }

  private final String name;
  private final Optional<String> sheet;
  private final Opener opener;

  public Source(String name, Optional<String> sheet, Opener opener) {
    this.name = name;
    this.sheet = sheet;
    this.opener = opener;
  }

  /** As messages show it. */
  public String name() {
    return name;
  }

  /** Whether it is a workbook's sheet, whose rows end at their last filled cell. */
  public boolean isSheet() {
    return sheet.isPresent();
  }

  /** The name of the sheet that it is. */
  public Optional<String> sheet() {
    return sheet;
  }

  /** The same source with other text on each line, so that lines keep their numbers. */
  public Source rewritten(Supplier<Rewriter> rewriter) {
    return new Source(
        name,
        sheet,
        () -> {
          Content content = opener.open();
          return new Content(
              new RewrittenLines(this, content.bytes(), rewriter.get()), content.share());
        });
  }

  /** "line 17 of a.csv". */
  public String place(long line) {
    return (isSheet() ? "row " : "line ") + line + " of " + name;
  }

  /** The fault of a line, in words that follow "In line 17 of a.csv, ". */
  public InputException fault(long line, String problem) {
    return new InputException("In " + place(line) + ", " + problem);
  }

  public Content open() {
    try {
      return opener.open();
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  public static InputException unreadable(String name, Exception cause) {
    String problem;
    if (cause instanceof NoSuchFileException) {
      problem = "There is no file or folder " + name + ". Check the name and the path.";
    } else if (cause instanceof AccessDeniedException) {
      problem = "You have no permission to read " + name + ", or another program has locked it.";
    } else {
      String reason = cause.getMessage() == null ? "it ends too early" : cause.getMessage();
      problem =
          "%s cannot be read (%s). If it is truncated or corrupt, copy or download it again."
              .formatted(name, reason.replaceAll("(\\w+\\.)+\\w+Exception:? ?|\\s+(?=\\s)", ""));
    }
    return new InputException(problem, cause);
  }
}
