package org.solarstats.site;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A p2 repository of empty units that bear the names of what every KNIME installation has. */
final class KnimePlaceholders {
  private static final List<String> FEATURES =
      List.of("org.knime.features.core", "org.knime.features.core.ui", "org.knime.features.base");
  private static final List<String> BUNDLES =
      List.of(
          "org.knime.core", "org.knime.core.ui", "org.knime.time", "org.knime.filehandling.core");

  private KnimePlaceholders() {}

  /** Writes the repository of one version of KNIME, and gives its address. */
  static String write(Path folder, String version) throws IOException {
    Stream<String> knime =
        Stream.concat(
            FEATURES.stream().map(id -> unit(id + ".feature.group", version, "")),
            BUNDLES.stream().map(id -> unit(id, version, provided("osgi.bundle", id, version))));
    Files.writeString(
        Files.createDirectories(folder).resolve("content.xml"),
        """
        <?xml version='1.0' encoding='UTF-8'?>
        <?metadataRepository version='1.2.0'?>
        <repository name='placeholders' version='1'
            type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository'>
          <units>%s%s</units>
        </repository>
        """
            .formatted(knime.collect(joining()), javaRuntime()));
    return folder.toUri().toString();
  }

  private static String javaRuntime() {
    String packages =
        ModuleLayer.boot().modules().stream()
            .flatMap(module -> module.getPackages().stream().filter(module::isExported))
            .map(name -> provided("java.package", name, "0.0.0"))
            .collect(joining());
    return unit("a.jre.javase", "17.0.0", packages + provided("osgi.ee", "JavaSE", "17.0.0"));
  }

  private static String unit(String id, String version, String provides) {
    return "<unit id='%s' version='%s'><provides>%s%s</provides></unit>\n"
        .formatted(id, version, provided("org.eclipse.equinox.p2.iu", id, version), provides);
  }

  private static String provided(String namespace, String name, String version) {
    return "<provided namespace='%s' name='%s' version='%s'/>".formatted(namespace, name, version);
  }
}
