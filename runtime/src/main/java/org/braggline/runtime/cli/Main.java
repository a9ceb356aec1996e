package org.braggline.runtime.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.time.Instant;
import org.braggline.api.io.InputException;
import org.braggline.api.io.TimeText;
import org.braggline.runtime.osgi.Installation;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code braggline} command. */
@Command(
    name = "braggline",
    description = "Surface currents, wind direction and swell from coastal HF radar.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Release.class,
    subcommands = {
      DemoCommand.class,
      RunCommand.class,
      InspectCommand.class,
      PluginsCommand.class,
      PipelinesCommand.class,
      SimulateCommand.class
    },
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:all inputs were used",
      "1:nothing usable, or an internal failure",
      "2:wrong arguments, site or pipeline",
      "3:finished, but some inputs were skipped"
    })
public final class Main {
  private final Terminal terminal;

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs a command and ends the process with its status. */
  public static void main(String[] arguments) {
    Charset charset = Charset.defaultCharset();
    System.exit(
        run(
            new PrintWriter(System.out, false, charset),
            new PrintWriter(System.err, false, charset),
            Boolean.getBoolean("braggline.terminal"),
            arguments));
  }

  /**
   * Runs a command.
   *
   * @param interactive whether {@code err} is a terminal
   * @return the exit status
   */
  public static int run(
      PrintWriter out, PrintWriter err, boolean interactive, String... arguments) {
    Main main = new Main(new Terminal(out, err, interactive, System::nanoTime));
    try {
      return new CommandLine(main)
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .registerConverter(Instant.class, Main::time)
          .setParameterExceptionHandler((mistake, all) -> main.misuse(mistake))
          .setExecutionExceptionHandler((failure, command, parsed) -> main.report(failure, err))
          .execute(arguments);
    } catch (OutOfMemoryError e) {
      main.terminal.tell(
          "error: out of memory; use fewer --threads, or give Java more with JAVA_OPTS=-Xmx4g");
      return Exit.FAILED;
    } finally {
      out.flush();
      err.flush();
    }
  }

  Terminal terminal() {
    return terminal;
  }

  private int misuse(CommandLine.ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    terminal.tell("error: " + mistake.getMessage());
    if (command.getParent() == null) {
      command.usage(command.getErr());
    } else {
      CommandLine.UnmatchedArgumentException.printSuggestions(mistake, command.getErr());
      terminal.tell("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return Exit.USAGE;
  }

  private int report(Exception failure, PrintWriter err) {
    if (failure instanceof InputException || failure instanceof InvalidPathException) {
      terminal.tell("error: " + failure.getMessage());
      return Exit.USAGE;
    }
    if (failure instanceof FileSystemException file) {
      terminal.tell("error: " + file.getFile() + ": " + InputException.explain(file));
    } else if (failure instanceof IOException) {
      terminal.tell("error: " + failure.getMessage());
    } else {
      terminal.tell("error: an internal failure; please report it with these lines");
      failure.printStackTrace(err);
    }
    return Exit.FAILED;
  }

  private static Instant time(String text) {
    try {
      return TimeText.parse(text);
    } catch (InputException e) {
      throw new CommandLine.TypeConversionException(e.getMessage());
    }
  }

  /** Answers {@code --version}. */
  static final class Release implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"braggline " + Installation.version()};
    }
  }
}
