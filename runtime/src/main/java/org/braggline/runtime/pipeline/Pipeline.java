package org.braggline.runtime.pipeline;

import java.util.List;
import org.braggline.api.config.Site;
import org.braggline.api.io.InputException;

/**
 * A checked graph of stages, ready to run. It is immutable: after a swap or an edit, the same file
 * is bound anew, and the old binding serves until its work is done.
 *
 * @param stages each after all that feed it
 */
public record Pipeline(String name, List<Stage> stages, Site site) {
  public Pipeline {
    stages = List.copyOf(stages);
  }

  /** The stage with a name. */
  public Stage stage(String stageName) {
    return stages.stream()
        .filter(stage -> stage.name().equals(stageName))
        .findFirst()
        .orElseThrow();
  }

  /** The stages that take a stage's results. */
  public List<Stage> consumers(Stage source) {
    return stages.stream().filter(stage -> stage.from().contains(source.name())).toList();
  }

  /** The same stages for a site, once each has accepted it. */
  public Pipeline at(Site other) {
    for (Stage stage : stages) {
      try {
        stage.step().check(stage.arguments(), other);
      } catch (InputException e) {
        throw new InputException(e.getMessage() + " (step '" + stage.name() + "')");
      }
    }
    return new Pipeline(name, stages, other);
  }
}
