package org.solarstats.engine.station.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.LongUnaryOperator;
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
    default void end(long number) {}
  }

  public interface Opener {
    Content open() throws IOException;
  }

  /** Opens a source, and may leave notes with it. */
  interface NotingOpener {
    Content open(Source source) throws IOException;
  }

  private final String name;
  private final Optional<String> sheet;
  private final NotingOpener opener;
  private final SourceNotes notes;

  public Source(String name, Optional<String> sheet, Opener opener) {
    this(name, sheet, source -> opener.open(), new SourceNotes());
  }

  private LongUnaryOperator originalLine = LongUnaryOperator.identity();

  private Source(String name, Optional<String> sheet, NotingOpener opener, SourceNotes notes) {
    this.name = name;
    this.sheet = sheet;
    this.opener = opener;
    this.notes = notes;
  }

  static Source of(String name, Optional<String> sheet, NotingOpener opener) {
    return new Source(name, sheet, opener, new SourceNotes());
  }

  public SourceNotes notes() {
    return notes;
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
        source -> {
          Content content = opener.open(this);
          return new Content(
              new RewrittenLines(this, content.bytes(), rewriter.get()), content.share());
        },
        notes);
  }

  /**
   * Other text that is made from this source's, with the line here that each of its lines is from.
   */
  public Source derived(Opener text, LongUnaryOperator lines) {
    Source derived = new Source(name, sheet, source -> text.open(), notes);
    derived.originalLine = lines.andThen(originalLine);
    return derived;
  }

  /** "line 17 of a.csv". */
  public String place(long line) {
    return (isSheet() ? "row " : "line ") + originalLine.applyAsLong(line) + " of " + name;
  }

  /** The fault of a line, in words that follow "In line 17 of a.csv, ". */
  public InputException fault(long line, String problem) {
    return new InputException("In " + place(line) + ", " + problem);
  }

  public Content open() {
    try {
      return opener.open(this);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  public static InputException unreadable(String name, Exception cause) {
    String problem;
    if (cause instanceof NoSuchFileException) {
      problem = "There is no file or folder " + name + ". Check the name and the path.";
    } else if (cause instanceof AccessDeniedException) {
      problem =
          name
              + " cannot be opened. Check that you may read it and that no other program has locked it.";
    } else if (cause instanceof CharacterCodingException) {
      problem =
          name + " is not in the encoding that is set. Choose another, or leave the setting empty.";
    } else {
      String reason = cause.getMessage() == null ? "it ends too early" : cause.getMessage();
      problem =
          "%s cannot be read (%s). It may be truncated or corrupt, so copy or download it again."
              .formatted(name, reason.replaceAll("(\\w+\\.)+\\w+Exception:? ?|\\s+(?=\\s)", ""));
    }
    return new InputException(problem, cause);
  }
}
