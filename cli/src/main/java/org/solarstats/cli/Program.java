package org.solarstats.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.solarstats.cli.output.OutputFolder;
import org.solarstats.cli.report.Report;
import org.solarstats.engine.run.InputException;

/** Runs one command line, and turns whatever goes wrong into one message and an exit code. */
final class Program {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private final Terminal terminal;
  private final ConsoleMonitor monitor;

  Program(Terminal terminal) {
    this.terminal = terminal;
    this.monitor = new ConsoleMonitor(terminal);
  }

  int run(List<String> args) {
    try (InputFiles files = new InputFiles(terminal.in())) {
      dispatch(args, files);
      terminal.out().flush();
      return 0;
    } catch (InputException e) {
      monitor.fail(String.valueOf(e.getMessage()));
      return BAD_INPUT;
    } catch (IOException e) {
      return failToWrite(e);
    } catch (UncheckedIOException e) {
      return failToWrite(e.getCause() == null ? e : e.getCause());
    } catch (OutOfMemoryError e) {
      monitor.fail(
          "Java ran out of memory. Give it more, as in JAVA_OPTS=-Xmx4g, or aggregate the record.");
      return FAILED;
    } finally {
      monitor.endProgress();
    }
  }

  private void dispatch(List<String> args, InputFiles files) throws IOException {
    if (args.isEmpty()) {
      throw new InputException("No command is given.\n\n" + Help.overview());
    }
    Optional<String> help = Help.askedFor(args);
    if (help.isPresent()) {
      terminal.out().write(help.get().getBytes(UTF_8));
    } else if (args.get(0).equals(Syntax.REPORT)) {
      report(Syntax.ofReport().parse(args.subList(1, args.size()), monitor), files);
    } else {
      new Chain(commands(args), files, monitor).runTo(terminal);
    }
  }

  private void report(Command command, InputFiles files) throws IOException {
    try (OutputFolder out = OutputFolder.open(command.out().orElseThrow(), command.paths())) {
      Report.write(command.texts(), files, out, monitor);
      out.commit();
      monitor.note("The report is " + command.out().orElseThrow().resolve("index.html"));
    }
  }

  /** Parses every command of a chain before any runs, so that a slip in the last costs no time. */
  private List<Command> commands(List<String> args) {
    List<Command> commands = new ArrayList<>();
    List<String> rest = args;
    while (true) {
      int end = rest.contains(Syntax.THEN) ? rest.indexOf(Syntax.THEN) : rest.size();
      if (end == 0) {
        throw new InputException(Syntax.THEN + " needs a command on each side.");
      }
      Syntax syntax = Syntax.of(rest.get(0), /* chained= */ !commands.isEmpty());
      commands.add(syntax.parse(rest.subList(1, end), monitor));
      if (end == rest.size()) {
        return commands;
      }
      rest = rest.subList(end + 1, rest.size());
    }
  }

  private int failToWrite(Exception e) {
    // A reader such as `head` closes the pipe when it has enough. Java has no type for that.
    if (String.valueOf(e.getMessage()).matches("(?i).*(broken pipe|pipe (is being|has been)).*")) {
      return 0;
    }
    monitor.fail(
        "A file could not be read or written ("
            + e.getMessage()
            + "). Check permissions and free space, in the temporary folder too.");
    return FAILED;
  }
}
