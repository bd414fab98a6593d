package org.solarstats.engine.report.page;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.solarstats.engine.figure.Html;
import org.solarstats.engine.step.Step;

/**
 * The commands that reproduce results.
 *
 * @param source the command line that gives the station table
 */
public record CommandInstructions(String source) implements Instructions {
  /** What a POSIX shell acts on even within double quotes. */
  private static final Pattern EXPANDED = Pattern.compile("[\"$`!]|\\\\(\\\\|$)");

  @Override
  public String heading() {
    return "Commands that reproduce these results";
  }

  @Override
  public String html(List<Procedure> procedures) {
    return procedures.stream()
        .map(procedure -> "<pre>" + Html.escape(command(procedure)) + "</pre>\n")
        .collect(Collectors.joining());
  }

  @Override
  public String name(Step step) {
    return "the command “" + step.command() + "”";
  }

  @Override
  public String adapt(String text) {
    return text;
  }

  private String command(Procedure procedure) {
    StringBuilder line = new StringBuilder(source);
    for (StepCall call : procedure.steps()) {
      line.append(" --then ").append(call.step().command());
      call.texts().forEach((key, text) -> line.append(" --" + key + " " + quoted(text)));
    }
    procedure.model().ifPresent(fit -> line.append(" --model " + fit.name() + "/model.csv"));
    if (!procedure.name().isEmpty()) {
      line.append(
          procedure.allOutputs()
              ? " --out " + procedure.name()
              : " > " + procedure.name() + ".csv");
    }
    return line.toString();
  }

  /** One word of a command. Double quotes serve on Windows too, so they are used where safe. */
  public static String quoted(String word) {
    if (word.matches("[\\w.,:/+%=-]+")) {
      return word;
    }
    return EXPANDED.matcher(word).find()
        ? "'" + word.replace("'", "'\\''") + "'"
        : '"' + word + '"';
  }
}
