package org.solarstats.engine.report.page;

import java.util.List;
import org.solarstats.engine.step.Step;

/** Tells readers how to reproduce results with the tool in which they made the report. */
public interface Instructions {
  /** The heading, as text. */
  String heading();

  /** The instructions, as HTML. */
  String html(List<Procedure> procedures);

  /** A step within a sentence: "the Beta Fitter node". */
  String name(Step step);

  /** A text with settings named as this tool names them. */
  String adapt(String text);
}
