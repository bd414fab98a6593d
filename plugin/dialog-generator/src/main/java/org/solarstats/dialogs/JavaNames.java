package org.solarstats.dialogs;

import com.squareup.javapoet.ClassName;
import java.util.Arrays;
import java.util.stream.Collectors;

/** The Java names in a generated dialog. No workflow stores them. */
final class JavaNames {
  static final String NODES = "org.solarstats.nodes.dialog";

  private JavaNames() {}

  /** A hand-written class of the nodes' bundle. */
  static ClassName node(String name) {
    return ClassName.get(NODES, name);
  }

  /** "max-zenith" and "Choices" give the nested class MaxZenithChoices. */
  static ClassName nested(String words, String role) {
    return ClassName.get("", camel(words) + role);
  }

  /** With KNIME's prefix, which keeps a key such as "default" from being a Java keyword. */
  static String field(String key) {
    String camel = camel(key);
    return "m_" + Character.toLowerCase(camel.charAt(0)) + camel.substring(1);
  }

  static String camel(String words) {
    return Arrays.stream(words.split("[^A-Za-z0-9]+"))
        .filter(word -> !word.isEmpty())
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(Collectors.joining());
  }
}
