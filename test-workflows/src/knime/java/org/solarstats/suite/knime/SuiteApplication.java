package org.solarstats.suite.knime;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the JUnit classes that its arguments name, and writes down how each test ended. */
public final class SuiteApplication implements IApplication, TestExecutionListener {
  private final Properties outcomes = new Properties();

  @Override
  public Object start(IApplicationContext context) throws Exception {
    Thread.currentThread().setContextClassLoader(getClass().getClassLoader());
    for (String name :
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS)) {
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(selectClass(Class.forName(name)))
                  .configurationParameter("junit.jupiter.execution.timeout.default", "15 m")
                  .build(),
              this);
    }
    Editor.quit();
    try (OutputStream out = Files.newOutputStream(Path.of(System.getProperty("suite.results")))) {
      outcomes.store(out, null);
    }
    return EXIT_OK;
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (test.isTest() || result.getThrowable().isPresent()) {
      StringWriter outcome = new StringWriter().append(result.getStatus().name());
      result.getThrowable().ifPresent(e -> e.printStackTrace(new PrintWriter(outcome.append(' '))));
      String name = test.getDisplayName();
      if (test.getSource().orElse(null) instanceof MethodSource source) {
        String method = source.getJavaClass().getSimpleName() + "." + source.getMethodName();
        name = name.startsWith(source.getMethodName()) ? method : method + " " + name;
      }
      System.out.println(result.getStatus() + " " + name);
      result.getThrowable().ifPresent(System.out::println);
      outcomes.put("%04d %s".formatted(outcomes.size(), name), outcome.toString());
    }
  }

  @Override
  public void stop() {}
}
