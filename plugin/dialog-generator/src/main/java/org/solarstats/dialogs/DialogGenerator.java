package org.solarstats.dialogs;

import com.squareup.javapoet.JavaFile;
import java.io.IOException;
import java.nio.file.Path;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.Steps;

/**
 * Writes each step's dialog as Java source. KNIME reads a dialog from annotations, which take only
 * constants, so this is how the steps' texts, defaults and limits reach it without being retyped.
 */
public final class DialogGenerator {
  private DialogGenerator() {}

  /** The one argument is the folder of the generated sources. */
  public static void main(String[] args) throws IOException {
    for (Step step : Steps.all()) {
      JavaFile.builder(JavaNames.NODES, new DialogClass(step).type())
          .addFileComment("Generated from the step '$L'. Change the step instead.", step.command())
          .skipJavaLangImports(true)
          .build()
          .writeTo(Path.of(args[0]));
    }
  }
}
