package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reader's file chooser, and the places that it can point to. */
class FilesTest {
  private Workflow workflow;
  private Node reader;

  @BeforeEach
  void open() throws Exception {
    workflow = Workflow.create("files");
    workflow.save();
    reader = workflow.add("read").set("latitude=35", "longitude=0", "time-label=start");
  }

  @AfterEach
  void close() {
    workflow.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain.csv", "March 2024.csv", "a+b #1 (100%).csv"})
  void readsAFileThatWasChosenInTheWorkflowsDataArea(String name) throws Exception {
    write("data/" + name, 1);

    choose("relative-to-embedded-data", name);
    workflow.execute();

    assertThat(Tables.numbers(reader.table(0), "ghi")).containsExactly(101, 201, 301);
    assertThat(reader.stored().getNodeSettings("model").getString("file")).startsWith(Canvas.DATA);
    Dialog reopened = new Dialog(reader);

    assertThat(reopened.values().at("/file/file/path/path").asText()).isEqualTo(name);
  }

  @Test
  void readsALocalFile() throws Exception {
    choose("LOCAL", write("elsewhere/my station.csv", 1).toString());

    workflow.execute();

    assertThat(reader.table(0).size()).isEqualTo(3);
  }

  /** The bundle must find the libraries that it carries. */
  @ParameterizedTest
  @ValueSource(strings = {"roof.xlsx", "roof.xls", "roof.ods"})
  void readsAWorkbook(String name) throws Exception {
    Path samples = Workflow.SUITE.resolve("../plugin/engine/src/test/resources/workbooks");
    choose("LOCAL", samples.resolve(name).normalize().toString());
    reader.set("zone=UTC");

    workflow.execute();

    assertThat(Tables.numbers(reader.table(0), "ghi")).hasSize(48).contains(500.25, 1234.5);
  }

  @Test
  void detectsACodePageInANestedFolder() throws Exception {
    Path file = write("data/years/2024/03.csv", 1);
    String name = "Нижний Новгород и его окрестности";
    Files.writeString(file, name + "\n" + Files.readString(file), Charset.forName("windows-1251"));
    choose("CUSTOM_URL", "knime://knime.workflow/data/years");

    workflow.execute();

    assertThat(Tables.numbers(reader.table(0), "ghi")).containsExactly(101, 201, 301);
  }

  @Test
  void readsAFolderBesideTheWorkflow() throws Exception {
    write("../monthly files/2024-03.csv", 1);
    write("../monthly files/2024-04.csv", 2);

    choose("CUSTOM_URL", "knime://knime.workflow/../monthly files");
    workflow.execute();

    assertThat(Tables.numbers(reader.table(0), "ghi"))
        .containsExactly(101, 201, 301, 102, 202, 302);
  }

  @Test
  void remembersThatAFolderWasChosen() throws Exception {
    write("data/months/2024-03.csv", 1);
    write("data/months/2024-04.csv", 2);
    Dialog dialog = new Dialog(reader);
    ((ObjectNode) dialog.values().get("file")).put("target", "FOLDER");
    ((ObjectNode) dialog.values().at("/file/folder/path"))
        .put("fsCategory", "relative-to-embedded-data")
        .put("path", "months");
    assertThat(dialog.apply()).contains("\"isApplied\":true");
    workflow.execute();

    assertThat(reader.table(0).size()).isEqualTo(6);
    assertThat(new Dialog(reader).values().at("/file/target").asText()).isEqualTo("FOLDER");
  }

  @Test
  void saysThatAFileIsNotChosenOrNotThere() throws Exception {
    assertThat(reader.message()).containsIgnoringCase("file").doesNotContain("Exception", "--");

    reader.set("file=" + Canvas.DATA + "absent.csv");

    assertThat(reader.message())
        .startsWith("There is no file or folder " + Canvas.DATA + "absent.csv.");
  }

  private void choose(String place, String path) throws Exception {
    Dialog dialog = new Dialog(reader);
    ((ObjectNode) dialog.values().at("/file/file/path")).put("fsCategory", place).put("path", path);
    assertThat(dialog.apply()).contains("\"isApplied\":true");
  }

  private Path write(String name, int day) throws Exception {
    Path file = workflow.folder().resolve(name).normalize();
    Files.createDirectories(file.getParent());
    String rows = "time,ghi\n#T10:00Z,10%1$d\n#T11:00Z,20%1$d\n#T12:00Z,30%1$d\n".formatted(day);
    return Files.writeString(file, rows.replace("#", "2024-03-0" + day));
  }
}
