package org.braggline.runtime.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.braggline.api.io.InputException;
import org.braggline.runtime.engine.Journal;
import org.braggline.runtime.osgi.Catalog;
import org.braggline.runtime.osgi.Container;
import org.braggline.runtime.osgi.Installation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** A command that works with the installed bundles. */
abstract class FelixCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "A folder of jars that add to the built-in bundles, or replace them.")
  private @Nullable Path plugins;

  /** Does the work and returns the exit status. */
  abstract int execute(Catalog catalog, Journal journal, Terminal terminal) throws IOException;

  @Override
  public final Integer call() throws IOException {
    if (plugins != null && !Files.isDirectory(plugins)) {
      throw new InputException(plugins, "is no folder; --plugins takes a folder of jars");
    }
    Journal journal = new Journal(main.terminal()::tell);
    try (Container container =
        Container.start(
            Installation.bundles(),
            plugins == null ? List.of() : Container.jarsIn(plugins),
            journal::warn)) {
      return execute(container.catalog(), journal, main.terminal());
    }
  }
}
