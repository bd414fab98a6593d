package org.solarstats.engine.figure;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Figures and text as HTML that needs no script and no other file. */
public final class Html {
  /** What XML cannot hold, and what would reverse the text around it. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

  private static final String STYLE =
      """
      body{margin:0 auto;padding:16px 24px;max-width:920px;background:#fff;color:#1d2329;
      font:15px/1.5 "Segoe UI","Helvetica Neue",Arial,sans-serif;overflow-wrap:break-word}
      figure{margin:20px 0 28px;break-inside:avoid}
      figure svg{display:block;max-width:100%;height:auto;margin:0 auto}
      figcaption{margin-top:6px;font-size:14px;color:#414b55}
      """;

  private Html() {}

  /** Text that stays text in an element or a quoted attribute, of HTML or XML. */
  public static String escape(String text) {
    return printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** Each figure as an element that holds its drawing, title and caption. */
  public static String figures(List<Figure> figures) {
    return figures.stream()
        .map(figure -> figure(figure, Drawing.svg(figure)))
        .collect(Collectors.joining());
  }

  /** Likewise for one figure, of which {@link Drawing#svg} is at hand. */
  public static String figure(Figure figure, String svg) {
    String title = figure.title().endsWith(".") ? figure.title() : figure.title() + ".";
    return "<figure>%s<figcaption><strong>%s</strong> %s</figcaption></figure>\n"
        .formatted(svg, escape(title), escape(figure.caption()));
  }

  /** A whole page of figures. */
  public static String page(String title, List<Figure> figures) {
    return page(title, "", figures(figures));
  }

  /**
   * A whole page.
   *
   * @param style CSS to add to that of the text and figures
   * @param body HTML
   */
  public static String page(String title, String style, String body) {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>%s</title>
        <style>
        %s%s</style>
        </head>
        <body>
        %s</body>
        </html>
        """
        .formatted(escape(title), STYLE, style, body);
  }

  /** The text with a space for each character that cannot be shown. */
  static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }
}
