package org.braggline.runtime.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.braggline.api.config.Arguments;
import org.braggline.api.io.InputException;
import org.braggline.api.run.Simulator;
import org.braggline.runtime.engine.OutputFolder;
import org.braggline.runtime.osgi.Catalog;
import org.braggline.runtime.osgi.Provided;
import org.braggline.runtime.yaml.Binder;
import org.braggline.runtime.yaml.Source;
import org.braggline.runtime.yaml.Yaml;
import org.braggline.runtime.yaml.YamlReader;

/** Runs the installed simulator for the commands that need a sea. */
record Simulation(Simulator simulator) {
  /** The simulator that was installed last. */
  static Simulation of(Catalog catalog) {
    List<Provided<Simulator>> simulators = catalog.all(Simulator.class);
    if (simulators.isEmpty()) {
      throw new InputException("no simulator bundle is installed");
    }
    return new Simulation(simulators.get(simulators.size() - 1).service());
  }

  /**
   * Simulates a sea into a folder.
   *
   * @param file its description; otherwise the simulator's example
   * @param settings changes to it, each as {@code KEY=VALUE}
   */
  Simulator.Truth write(Optional<Path> file, List<String> settings, Path folder, Terminal terminal)
      throws IOException {
    Yaml.Mapping sea =
        file.map(YamlReader::read)
            .orElseGet(
                () ->
                    YamlReader.parse(
                        simulator.example(), new Source("the example", 0, Path.of(""))))
            .asMapping("the description of a sea");
    List<Yaml.Entry> entries = new ArrayList<>(sea.entries());
    settings.forEach(setting -> entries.add(Yaml.Entry.ofSetting(setting, "KEY=VALUE")));
    Arguments description =
        Binder.bind(new Yaml.Mapping(entries, sea.source()), simulator.keys(), "key");
    try {
      return simulator.simulate(
          description, OutputFolder.at(folder), terminal.progress("Simulating"));
    } catch (InputException e) {
      throw file.map(path -> new InputException(path, e.getMessage())).orElse(e);
    }
  }
}
