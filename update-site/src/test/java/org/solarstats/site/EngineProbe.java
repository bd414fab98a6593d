package org.solarstats.site;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.solarstats.engine.figure.Drawing;
import org.solarstats.engine.figure.Figure;
import org.solarstats.engine.run.FileAccess;
import org.solarstats.engine.step.Outcome;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.Steps;
import org.solarstats.engine.table.Rows;
import org.solarstats.engine.table.Table;

/** Runs within a bundle of its own, on the installed engine, through each of its libraries. */
public final class EngineProbe implements Function<String, Map<String, Object>> {
  @Override
  public Map<String, Object> apply(String file) {
    Rows station = first(run("read", Map.of("file", file, "keep", "share")));
    Table sun = first(run("sun", Map.of(), station)).collect();
    Outcome beta = run("beta", Map.of("column", "share"), first(run("index", Map.of(), sun)));
    Table test = first(run("gof", Map.of("resamples", "99"), sun, first(beta))).collect();
    Figure figure = beta.figures().get(0);
    return Map.of(
        "loader",
        String.valueOf(Steps.class.getClassLoader()),
        "g0",
        sun.numbers("g0")[0],
        "alpha",
        first(beta).collect().numbers("alpha")[0],
        "p",
        test.numbers("ks_p")[0],
        "svg",
        Drawing.svg(figure),
        "png",
        Drawing.png(figure));
  }

  private static Outcome run(String command, Map<String, String> texts, Rows... inputs) {
    Step step = Steps.named(command);
    return Outcome.of(step, step.configure(texts), List.of(inputs), FileAccess.local(), text -> {});
  }

  private static Rows first(Outcome outcome) {
    return outcome.tables().get(0);
  }
}
