package org.solarstats.suite.knime;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The computer's own Chromium, without a window, and able to reach nothing but this computer. */
record Chromium(ChromeDriverService service, RemoteWebDriver driver) implements AutoCloseable {
  /** How long a page may take over one step on a busy computer. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  static Chromium start() throws IOException {
    ChromeOptions options = new ChromeOptions();
    options.setBinary(program("knime.chromium", "chromium", "chromium-browser", "chrome"));
    options.addArguments(
        "--headless",
        "--lang=en-US",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--no-proxy-server",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE " + EditorServer.HOST,
        "--user-data-dir=" + Files.createTempDirectory("chromium"));
    // KNIME runs under another user.name in the suite, so the process is asked.
    if (ProcessHandle.current().info().user().filter("root"::equals).isPresent()) {
      options.addArguments("--no-sandbox");
    }
    options.setScriptTimeout(PATIENCE);
    LoggingPreferences logging = new LoggingPreferences();
    logging.enable(LogType.BROWSER, Level.SEVERE);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logging);
    ChromeDriverService service =
        new ChromeDriverService.Builder()
            .usingDriverExecutable(program("knime.chromedriver", "chromedriver"))
            .withTimeout(PATIENCE)
            .build();
    service.start();
    try {
      return new Chromium(service, new RemoteWebDriver(service.getUrl(), options, false));
    } catch (RuntimeException e) {
      service.stop();
      throw e;
    }
  }

  /** The errors that the console has shown since the last call. */
  List<String> consoleErrors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    try {
      driver.quit();
    } finally {
      service.stop();
    }
  }

  private static File program(String property, String... names) throws IOException {
    if (System.getProperty(property) != null) {
      return new File(System.getProperty(property));
    }
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(
            folder ->
                Stream.of(names)
                    .flatMap(name -> Stream.of(name, name + ".exe"))
                    .map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst()
        .map(Path::toFile)
        .orElseThrow(
            () ->
                new IOException(
                    "The browser tests need %s. Put it on the PATH, or give -D%s=FILE."
                        .formatted(names[0], property)));
  }
}
