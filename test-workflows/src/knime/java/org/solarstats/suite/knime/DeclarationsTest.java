package org.solarstats.suite.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.lang.annotation.Retention;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.knime.core.node.KNIMEConstants;

/**
 * Compares each declaration of plugin/knime-api with the type that the nodes' bundle gets. Checked
 * exceptions and members that are left out are for the compiler, against the real jars.
 */
class DeclarationsTest {
  private static final int ACCESS = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC;

  @TestFactory
  Stream<DynamicTest> matchKnime() throws Exception {
    Path jar = Path.of(System.getProperty("suite.declarations"));
    ClassLoader declarations =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    List<String> names;
    try (JarFile file = new JarFile(jar.toFile())) {
      names =
          file.stream()
              .map(entry -> entry.getName())
              .filter(name -> name.endsWith(".class"))
              .map(name -> name.replace(".class", "").replace('/', '.'))
              .toList();
    }
    assertThat(names).isNotEmpty();
    return names.stream()
        .filter(name -> !name.matches(absentFolderAnnotation()))
        .map(name -> dynamicTest(name, () -> compare(declarations.loadClass(name), real(name))));
  }

  private static Class<?> real(String name) throws ClassNotFoundException {
    return Platform.getBundle("org.solarstats.nodes").loadClass(name);
  }

  /** KNIME 5.9 replaced the annotation of its folder chooser, and the dialogs carry both. */
  private static String absentFolderAnnotation() {
    return KNIMEConstants.VERSION.startsWith("5.8.")
        ? ".*\\.(FileSelectionWidget|SingleFileSelectionMode)"
        : ".*\\.FolderSelectionWidget";
  }

  private static void compare(Class<?> declared, Class<?> real) throws ClassNotFoundException {
    assertThat(kind(declared)).isEqualTo(kind(real));
    List<Class<?>> parents = new ArrayList<>(List.of(declared.getInterfaces()));
    if (declared.getSuperclass() != null) {
      parents.add(declared.getSuperclass());
    }
    for (Class<?> parent : parents) {
      assertThat(real(parent.getName())).isAssignableFrom(real);
    }
    List<Member> ours = new ArrayList<>(List.of(declared.getDeclaredFields()));
    ours.addAll(List.of(declared.getDeclaredMethods()));
    if (Modifier.isAbstract(declared.getModifiers()) && real.getConstructors().length == 0) {
      // The compiler's default constructor of an abstract class stands for none that is public.
      ours.addAll(
          Stream.of(declared.getDeclaredConstructors())
              .filter(constructor -> constructor.getParameterCount() > 0)
              .toList());
    } else {
      ours.addAll(List.of(declared.getDeclaredConstructors()));
    }
    List<Member> theirs = new ArrayList<>(List.of(real.getFields()));
    theirs.addAll(List.of(real.getMethods()));
    theirs.addAll(List.of(real.getDeclaredMethods()));
    theirs.addAll(List.of(real.getDeclaredConstructors()));
    assertThat(signatures(theirs)).containsAll(signatures(ours));
    if (real.isAnnotation()) {
      assertThat(required(declared)).as("elements without a default").containsAll(required(real));
    }
  }

  private static String kind(Class<?> type) {
    Retention retention = type.getAnnotation(Retention.class);
    return Modifier.toString(type.getModifiers())
        + (type.isEnum() ? " enum" : "")
        + (type.isAnnotation()
            ? " annotation " + (retention == null ? "CLASS" : retention.value())
            : "")
        + bounds(type.getTypeParameters());
  }

  private static List<String> signatures(List<Member> members) {
    return members.stream()
        .filter(member -> !Modifier.isPrivate(member.getModifiers()) && !member.isSynthetic())
        .map(member -> Modifier.toString(member.getModifiers() & ACCESS) + " " + signature(member))
        .toList();
  }

  private static String signature(Member member) {
    if (member instanceof Field field) {
      return field.getGenericType().getTypeName() + " " + field.getName();
    }
    Executable executable = (Executable) member;
    String result =
        executable instanceof Method method ? method.getGenericReturnType().getTypeName() : "";
    return "%s %s %s%s"
        .formatted(
            bounds(executable.getTypeParameters()),
            result,
            executable.getName(),
            names(executable.getGenericParameterTypes()));
  }

  private static List<String> required(Class<?> annotation) {
    return Stream.of(annotation.getDeclaredMethods())
        .filter(element -> element.getDefaultValue() == null)
        .map(Method::getName)
        .toList();
  }

  private static List<List<String>> bounds(TypeVariable<?>[] variables) {
    return Stream.of(variables).map(variable -> names(variable.getBounds())).toList();
  }

  private static List<String> names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).toList();
  }
}
