package org.braggline.runtime.cli;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.braggline.api.io.Spelling;
import picocli.CommandLine;

/**
 * A misspelt command or option, which is the cause of whatever else then seems wrong or missing.
 */
final class Typos {
  private Typos() {}

  /** A message that names it and the nearest valid one. */
  static Optional<String> in(String[] arguments, CommandLine.ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    if (command.getParent() == null) {
      Set<String> commands = command.getSubcommands().keySet();
      return Stream.of(arguments)
          .limit(1)
          .filter(word -> !word.startsWith("-") && !commands.contains(word))
          .findFirst()
          .map(word -> Spelling.unknown("command", word, commands));
    }
    Set<String> options = command.getCommandSpec().optionsMap().keySet();
    return Stream.of(arguments)
        .takeWhile(word -> !word.equals("--"))
        .filter(word -> word.startsWith("--"))
        .map(word -> word.replaceFirst("=.*", ""))
        .filter(word -> !options.contains(word))
        .findFirst()
        .map(word -> Spelling.unknown("option", word, options));
  }
}
