package org.solarstats.engine.settings;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A list in one text, such as "station,month". A comma within an item has a backslash before it.
 */
public final class TextList {
  private static final Pattern COMMA = Pattern.compile("(?<!\\\\),");

  private TextList() {}

  public static String join(List<String> items) {
    return items.stream().map(item -> item.replace(",", "\\,")).collect(Collectors.joining(","));
  }

  public static List<String> split(String text) {
    return Arrays.stream(COMMA.split(text, -1))
        .map(item -> item.replace("\\,", ",").strip())
        .filter(item -> !item.isEmpty())
        .toList();
  }
}
