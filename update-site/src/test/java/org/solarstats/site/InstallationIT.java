package org.solarstats.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.imageio.ImageIO;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** The publisher passes over a jar that is no bundle and a mistyped id, so the site is tried. */
class InstallationIT {
  private static final Path SITE = Path.of(System.getProperty("site"));

  @TempDir static Path folder;

  @BeforeAll
  static void installIntoKnime58() throws Exception {
    Director.Ending ending = install(folder, "5.8.0");
    assertThat(ending.exitCode()).as(ending.output()).isZero();
  }

  @Test
  void installsBothBundlesAndNothingElse() throws IOException {
    assertThat(installed().stream().map(jar -> jar.getFileName().toString().replaceAll("_.*", "")))
        .containsExactly("org.solarstats.engine", "org.solarstats.nodes");
  }

  @Test
  void refusesAnOlderKnime(@TempDir Path other) throws Exception {
    Director.Ending ending = install(other, "5.4.0");
    assertThat(ending.exitCode()).isNotZero();
    assertThat(ending.output()).contains("Missing requirement", "org.knime");
  }

  @Test
  void listsACategoryAndNoBuildPath() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(SITE);
        FileSystem content = FileSystems.newFileSystem(zip.getPath("content.jar"))) {
      assertThat(Files.readString(content.getPath("content.xml")))
          .contains("org.eclipse.equinox.p2.type.category")
          .doesNotContain("file:");
    }
  }

  @Test
  void theInstalledEngineRunsInEquinox() throws Exception {
    Framework equinox =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(Map.of("org.osgi.framework.storage", folder.resolve("osgi").toString()));
    equinox.start();
    try {
      equinox.getBundleContext().installBundle(installed().get(0).toUri().toString());
      Bundle bundle = equinox.getBundleContext().installBundle("probe", probeBundle());
      @SuppressWarnings("unchecked")
      Function<String, Map<String, Object>> probe =
          (Function<String, Map<String, Object>>)
              bundle.loadClass(EngineProbe.class.getName()).getConstructor().newInstance();

      Map<String, Object> found = probe.apply(spreadsheet().toString());

      assertThat((String) found.get("loader")).contains("EquinoxClassLoader");
      // By pvlib's SPA and by SciPy's beta.fit on [0, 1].
      assertThat((Double) found.get("g0")).isCloseTo(563.4, within(0.25));
      assertThat((Double) found.get("alpha")).isCloseTo(29.443, within(0.001));
      assertThat((Double) found.get("p")).isBetween(0.05, 1.0);
      assertThat((String) found.get("svg")).contains("<svg", "<path");
      assertThat(ImageIO.read(new ByteArrayInputStream((byte[]) found.get("png")))).isNotNull();
    } finally {
      equinox.stop();
      equinox.waitForStop(0);
    }
  }

  private static Director.Ending install(Path into, String knimeVersion) throws Exception {
    String knime = KnimePlaceholders.write(into.resolve("knime"), knimeVersion);
    return new Director(Path.of(System.getProperty("p2")))
        .install(
            "org.solarstats.feature.feature.group",
            List.of("jar:" + SITE.toUri() + "!/", knime),
            into);
  }

  private static List<Path> installed() throws IOException {
    try (Stream<Path> jars = Files.list(folder.resolve("installation/plugins"))) {
      return jars.sorted().toList();
    }
  }

  private static InputStream probeBundle() throws IOException {
    String headers =
        """
        Manifest-Version: 1.0
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: probe
        Require-Bundle: org.solarstats.engine
        """;
    String entry = EngineProbe.class.getName().replace('.', '/') + ".class";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Manifest manifest = new Manifest(new ByteArrayInputStream(headers.getBytes(UTF_8)));
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest);
        InputStream code = InstallationIT.class.getResourceAsStream("/" + entry)) {
      jar.putNextEntry(new ZipEntry(entry));
      code.transferTo(jar);
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }

  /** Eight synthetic hours at 45° N 0° E, with a column of shares to fit. */
  private static Path spreadsheet() throws IOException {
    List<String> names = List.of("time", "latitude", "longitude", "interval_s", "ghi", "share");
    double[] shares = {.21, .23, .24, .25, .26, .28, .31, .35};
    Path file = folder.resolve("station.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("station");
      for (int c = 0; c < names.size(); c++) {
        sheet.value(0, c, names.get(c));
      }
      for (int i = 0; i < shares.length; i++) {
        sheet.value(i + 1, 0, String.format(Locale.ROOT, "2021-03-20T%02d:00:00Z", 8 + i));
        double[] cells = {45, 0, 3600, 300, shares[i]};
        for (int c = 0; c < cells.length; c++) {
          sheet.value(i + 1, c + 1, cells[c]);
        }
      }
    }
    return file;
  }
}
