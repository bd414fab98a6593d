package org.solarstats.suite;

import java.io.IOException;
import java.lang.annotation.Retention;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/** The KNIME types and members that the nodes' bytecode names. */
final class Linkage extends Remapper {
  static final Path FILE = Path.of("linkage.txt");

  private final Set<String> links = new TreeSet<>();

  private Linkage() {
    super(Opcodes.ASM9);
  }

  static Set<String> ofNodes() throws IOException {
    if (Files.isDirectory(Build.nodes())) {
      return of(Build.nodes());
    }
    try (FileSystem jar = FileSystems.newFileSystem(Build.nodes())) {
      return of(jar.getPath("/"));
    }
  }

  /** Called once the suite has passed on a real KNIME. */
  static void record(String version) throws IOException {
    List<String> lines = new ArrayList<>();
    lines.add(
        "# What the nodes link to. The KNIME suite wrote this when it passed on KNIME "
            + version
            + ".");
    lines.addAll(ofNodes());
    Files.writeString(FILE, String.join("\n", lines) + "\n");
  }

  private static Set<String> of(Path classes) throws IOException {
    Linkage linkage = new Linkage();
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        new ClassReader(Files.readAllBytes(file))
            .accept(new ClassRemapper(new ClassWriter(0), linkage), 0);
      }
    }
    return linkage.links;
  }

  /** A wrong kind fails only at run time, and a wrong retention gives an empty dialog. */
  @Override
  public String map(String name) {
    if (name.startsWith("org/knime/")) {
      Class<?> type = declared(name);
      Retention retention = type.getAnnotation(Retention.class);
      String kind = type.isInterface() ? "interface" : "class";
      links.add(name + " " + (retention == null ? kind : "annotation " + retention.value()));
    }
    return name;
  }

  @Override
  public String mapMethodName(String owner, String name, String descriptor) {
    return member(owner, name, descriptor);
  }

  @Override
  public String mapFieldName(String owner, String name, String descriptor) {
    return member(owner, name, " " + descriptor);
  }

  @Override
  public String mapAnnotationAttributeName(String descriptor, String name) {
    return member(Type.getType(descriptor).getInternalName(), name, "");
  }

  private String member(String owner, String name, String descriptor) {
    if (owner.startsWith("org/knime/")) {
      links.add(owner + "." + name + descriptor);
    }
    return name;
  }

  private static Class<?> declared(String name) {
    try {
      return Class.forName(name.replace('/', '.'), false, Linkage.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
