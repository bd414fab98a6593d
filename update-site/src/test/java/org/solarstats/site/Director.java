package org.solarstats.site;

import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;

/** Eclipse's p2 director, which is also what installs extensions in KNIME. */
final class Director {
  /** How an installation ended. */
  record Ending(int exitCode, String output) {}

  private static final List<String> STARTED =
      List.of("org.apache.felix.scr_", "org.eclipse.equinox.common_", "org.eclipse.core.runtime_");

  private final List<Path> bundles;

  Director(Path plugins) throws IOException {
    try (Stream<Path> jars = Files.list(plugins)) {
      bundles = jars.sorted().toList();
    }
  }

  /** Installs a unit into {@code folder/installation}. */
  Ending install(String unit, List<String> repositories, Path folder)
      throws IOException, InterruptedException {
    Path log = folder.resolve("director.log");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                bundle("org.eclipse.equinox.launcher_").toString(),
                "-configuration",
                configure(folder).toString(),
                "-data",
                "@none",
                "-consoleLog",
                "-application",
                "org.eclipse.equinox.p2.director",
                "-repository",
                String.join(",", repositories),
                "-installIU",
                unit,
                "-profile",
                "test",
                "-profileProperties",
                "org.eclipse.update.install.features=true",
                "-destination",
                folder.resolve("installation").toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      return new Ending(
          process.waitFor(10, MINUTES) ? process.exitValue() : -1, Files.readString(log));
    } finally {
      process.destroyForcibly();
    }
  }

  private Path configure(Path folder) throws IOException {
    Path framework = bundle("org.eclipse.osgi_");
    Properties config = new Properties();
    config.setProperty("osgi.framework", framework.toUri().toString());
    config.setProperty("eclipse.p2.data.area", folder.resolve("p2").toUri().toString());
    config.setProperty(
        "osgi.bundles",
        bundles.stream()
            .filter(jar -> !jar.equals(framework))
            .map(jar -> "reference:file:" + jar + (isStarted(jar) ? "@2:start" : ""))
            .collect(joining(",")));
    Path configuration = Files.createDirectories(folder.resolve("configuration"));
    try (Writer out = Files.newBufferedWriter(configuration.resolve("config.ini"))) {
      config.store(out, null);
    }
    return configuration;
  }

  private static boolean isStarted(Path jar) {
    return STARTED.stream().anyMatch(jar.getFileName().toString()::startsWith);
  }

  private Path bundle(String prefix) {
    return bundles.stream()
        .filter(jar -> jar.getFileName().toString().startsWith(prefix))
        .findFirst()
        .orElseThrow();
  }
}
