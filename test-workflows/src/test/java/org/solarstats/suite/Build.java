package org.solarstats.suite;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.knime.node.DefaultNode;
import org.solarstats.engine.step.Step;
import org.solarstats.nodes.BetaFitterNodeFactory;

/** What this build has made, and a compiler for what only an installation can compile. */
final class Build {
  private Build() {}

  static Path engine() {
    return origin(Step.class);
  }

  static Path nodes() {
    return origin(BetaFitterNodeFactory.class);
  }

  static Path declarations() {
    return origin(DefaultNode.class);
  }

  /** The jars on the tests' class path whose file names match. */
  static List<Path> libraries(String pattern) {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .filter(jar -> jar.getFileName().toString().matches(pattern))
        .toList();
  }

  static List<Path> sources(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".java")).sorted().toList();
    }
  }

  static void copy(Path folder, Path target) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = target.resolve(folder.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  static void compile(List<Path> sources, List<Path> classPath, Path classes) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("--release", "17", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-proc:none", "-nowarn", "-parameters", "-sourcepath", ""));
    arguments.addAll(List.of("-d", Files.createDirectories(classes).toString(), "-cp"));
    arguments.add(
        classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
    sources.forEach(source -> arguments.add(source.toString()));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    if (ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new))
        != 0) {
      throw new AssertionError(errors.toString(StandardCharsets.UTF_8));
    }
  }

  private static Path origin(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
