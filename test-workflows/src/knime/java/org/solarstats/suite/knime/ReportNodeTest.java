package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The Station Report as a view, as a table, and as the folder of a scheduled run. */
class ReportNodeTest {
  @Test
  void showsThePageAndWritesItsFolderInsideTheWorkflow() throws Exception {
    try (Workflow workflow = Workflow.create("report")) {
      workflow.save();
      Node reader = workflow.add("read").set("file=" + Programs.syntheticStation(1, 60));
      Node report =
          workflow
              .add("report", reader)
              .connect(1, reader, 1)
              .set("folder=" + Canvas.DATA + "my report");
      workflow.execute();

      assertThat(report.view())
          .contains("<svg", "Synthetic station", "Beta Fitter", "Group by")
          .doesNotContainPattern("[\\s(]--[a-z]");
      List<String> sentences = Tables.texts(report.table(0), "sentence");
      assertThat(sentences).isNotEmpty().noneMatch(sentence -> sentence.contains("--"));
      Path folder = workflow.folder().resolve("data/my report");
      assertThat(Files.readString(folder.resolve("index.html"))).contains("Synthetic station");
    }
  }
}
