package org.solarstats.cli.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.Steps;

/** A step with those of its settings that are not left at their defaults. */
record Call(Step step, Map<String, String> texts) {
  /** What a POSIX shell acts on even within double quotes. */
  private static final Pattern EXPANDED = Pattern.compile("[\"$`!]|\\\\(\\\\|$)");

  static Call of(String command) {
    return new Call(Steps.named(command), Map.of());
  }

  /** An empty text leaves the setting as it is. */
  Call with(String key, String text) {
    Map<String, String> all = new LinkedHashMap<>(texts);
    if (!text.isEmpty()) {
      all.put(key, text);
    }
    return new Call(step, all);
  }

  /** As it is typed. */
  @Override
  public String toString() {
    return step.command() + flags(texts);
  }

  /** The command that reads a file with these settings, of which "file" is one. */
  static String ofReading(Map<String, String> texts) {
    Map<String, String> others = new LinkedHashMap<>(texts);
    String file = String.valueOf(others.remove("file")).replace("<standard input>", "-");
    return "solarstats read " + quoted(file) + flags(others);
  }

  private static String flags(Map<String, String> texts) {
    return texts.entrySet().stream()
        .map(text -> " --" + text.getKey() + " " + quoted(text.getValue()))
        .collect(Collectors.joining());
  }

  /** One word of a command. Double quotes serve on Windows too, so they are used where safe. */
  static String quoted(String word) {
    if (word.matches("[\\w.,:/+%=-]+")) {
      return word;
    }
    return EXPANDED.matcher(word).find()
        ? "'" + word.replace("'", "'\\''") + "'"
        : '"' + word + '"';
  }
}
