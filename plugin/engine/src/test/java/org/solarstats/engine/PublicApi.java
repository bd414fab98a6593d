package org.solarstats.engine;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;
import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.solarstats.engine.step.Step;

/** The Java API as lines of text, each a fact that a program may rely on. */
final class PublicApi {
  static final List<String> PACKAGES =
      Stream.of("run", "table", "settings", "step", "steps", "figure")
          .map(name -> "org.solarstats.engine." + name)
          .toList();

  private static final String OPEN = " is open to subclasses";
  private static final String DUTY = " must implement ";

  private PublicApi() {}

  /** Prints the API of the engine on the class path, to be kept when a release adds to it. */
  public static void main(String[] args) {
    ofEngine().forEach(System.out::println);
  }

  static SortedSet<String> ofEngine() {
    SortedSet<String> facts = new TreeSet<>();
    for (JavaClass type :
        new ClassFileImporter()
            .importUrl(Step.class.getProtectionDomain().getCodeSource().getLocation())) {
      if (PACKAGES.contains(type.getPackageName()) && isVisible(type.reflect())) {
        facts.addAll(of(type.reflect()));
      }
    }
    return facts;
  }

  /** The facts that no longer hold, and the methods that a released subclass would now lack. */
  static List<String> breaks(Collection<String> released, Collection<String> current) {
    return Stream.concat(
            released.stream()
                .filter(fact -> !fact.contains(DUTY) && !current.contains(fact))
                .map(fact -> "lost: " + fact),
            current.stream()
                .filter(fact -> fact.contains(DUTY) && !released.contains(fact))
                .filter(fact -> released.contains(fact.substring(0, fact.indexOf(DUTY)) + OPEN))
                .map(fact -> "new: " + fact))
        .toList();
  }

  static List<String> of(Class<?> type) {
    List<String> facts = new ArrayList<>();
    facts.add(
        " is "
            + (type.isInterface() ? "an interface" : "a class")
            + variables(type.getTypeParameters()));
    boolean open = !isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum();
    if (open) {
      facts.add(OPEN);
    }
    if (!isAbstract(type.getModifiers())) {
      facts.add(" is concrete");
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor)) {
        facts.add(" has " + access(constructor) + "new" + parameters(constructor));
      }
    }
    addInherited(type, open, facts);
    return facts.stream()
        .distinct()
        .map(
            fact ->
                (type.getName() + fact)
                    .replaceAll("org\\.solarstats\\.engine\\.|java\\.lang\\.", ""))
        .toList();
  }

  /** Members count wherever they are declared, so one may move up to a supertype. */
  private static void addInherited(Class<?> type, boolean open, List<String> facts) {
    for (Method method : type.getMethods()) {
      if (open && isAbstract(method.getModifiers())) {
        facts.add(DUTY + signature(method));
      }
    }
    for (Class<?> owner :
        withSupertypes(type)
            .filter(each -> each.getName().startsWith("org.solarstats."))
            .toList()) {
      Stream.concat(
              Stream.ofNullable(owner.getGenericSuperclass()),
              Arrays.stream(owner.getGenericInterfaces()))
          .filter(parent -> !parent.equals(Object.class))
          .forEach(parent -> facts.add(" extends " + parent.getTypeName()));
      for (Method method : owner.getDeclaredMethods()) {
        boolean isInherited = !(owner.isInterface() && isStatic(method.getModifiers()));
        if (isVisible(method) && (owner == type || isInherited) && !isObjectMethod(method)) {
          facts.add(" has " + signature(method));
          if (open && isFinal(method.getModifiers())) {
            facts.add(DUTY + "no override of " + signature(method));
          }
        }
      }
      for (Field field : owner.getDeclaredFields()) {
        if (isVisible(field)) {
          facts.add(
              " has "
                  + access(field)
                  + field.getGenericType().getTypeName()
                  + " "
                  + field.getName()
                  + constant(field));
        }
      }
    }
  }

  private static Stream<Class<?>> withSupertypes(Class<?> type) {
    return Stream.concat(
        Stream.of(type),
        Stream.concat(
                Stream.<Class<?>>ofNullable(type.getSuperclass()),
                Arrays.stream(type.getInterfaces()))
            .flatMap(PublicApi::withSupertypes));
  }

  private static boolean isObjectMethod(Method method) {
    return Arrays.stream(Object.class.getMethods())
        .anyMatch(
            own ->
                own.getName().equals(method.getName())
                    && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
  }

  /** A compiler copies a constant into the program that uses it. */
  private static String constant(Field field) {
    if (!isStatic(field.getModifiers())
        || !(field.getType().isPrimitive() || field.getType() == String.class)) {
      return "";
    }
    try {
      field.setAccessible(true);
      return " = " + field.get(null);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
  }

  private static String signature(Method method) {
    return access(method)
        + method.getGenericReturnType().getTypeName()
        + " "
        + method.getName()
        + parameters(method);
  }

  private static String parameters(Executable member) {
    return variables(member.getTypeParameters())
        + "("
        + names(member.getGenericParameterTypes())
        + (member.isVarArgs() ? "..." : "")
        + ")"
        + (member.getExceptionTypes().length == 0
            ? ""
            : " throws " + names(member.getExceptionTypes()));
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(variable -> variable.getName() + " extends " + names(variable.getBounds()))
            .collect(joining(", ", "<", ">"));
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(joining(", "));
  }

  private static String access(Member member) {
    return (isProtected(member.getModifiers()) ? "protected " : "")
        + (isStatic(member.getModifiers()) ? "static " : "");
  }

  private static boolean isVisible(Member member) {
    return !member.isSynthetic()
        && (isPublic(member.getModifiers()) || isProtected(member.getModifiers()));
  }

  private static boolean isVisible(Class<?> type) {
    return (isPublic(type.getModifiers()) || isProtected(type.getModifiers()))
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }
}
