package org.solarstats.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.knime.node.DefaultNodeFactory;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.steps.Steps;
import org.solarstats.nodes.BetaFitterNodeFactory;

class PermanentNamesTest {
  @Test
  void nothingThatAWorkflowStoresIsGone() throws IOException {
    List<String> gone = new ArrayList<>(Files.readAllLines(PermanentNames.FILE));

    gone.removeAll(PermanentNames.current());

    assertThat(gone).as("names without which saved workflows would break").isEmpty();
  }

  @Test
  void everyStepHasAFactoryAndAnIcon() throws Exception {
    List<String> factories = PermanentNames.factories();
    List<Step> steps = Steps.all();
    assertThat(factories).doesNotHaveDuplicates().hasSameSizeAs(steps);
    for (String factory : factories) {
      assertThat(Class.forName(factory, false, getClass().getClassLoader()))
          .hasSuperclass(DefaultNodeFactory.class);
    }
    assertThat(steps)
        .allSatisfy(
            step ->
                assertThat(
                        BetaFitterNodeFactory.class.getResource("icons/" + step.command() + ".png"))
                    .isNotNull());
  }
}
