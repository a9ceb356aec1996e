package org.braggline.runtime.pipeline;

import java.util.List;
import java.util.Optional;
import org.braggline.api.config.Site;
import org.braggline.api.io.InputException;
import org.braggline.api.run.RunRecord;
import org.braggline.runtime.osgi.Guard;
import org.braggline.runtime.osgi.Revision;

/**
 * A checked graph of stages, ready to run. It is immutable: after a swap or an edit, the same file
 * is bound anew.
 *
 * @param stages each after all that feed it
 * @param waiting the steps that lack their bundle, or all their sources
 * @param libraries the bundles whose code any stage may call
 */
public record Pipeline(
    String name, List<Stage> stages, Site site, List<Waiting> waiting, List<Revision> libraries) {
  public Pipeline {
    stages = List.copyOf(stages);
    waiting = List.copyOf(waiting);
    libraries = List.copyOf(libraries);
  }

  /**
   * A step that cannot run at present.
   *
   * @param from the stages that would feed it
   */
  public record Waiting(String name, String why, List<String> from, boolean writes) {
    /** Whether it is a step with a name, or one of that step's variants. */
    public boolean isOf(String stepName) {
      return (name + Variant.MARK).startsWith(stepName + Variant.MARK);
    }
  }

  /** The stage with a name. */
  public Stage stage(String stageName) {
    return find(stageName).orElseThrow();
  }

  /** The stage with a name, if there is one. */
  public Optional<Stage> find(String stageName) {
    return stages.stream().filter(stage -> stage.name().equals(stageName)).findFirst();
  }

  /** The stages that take a stage's results. */
  public List<Stage> consumers(Stage source) {
    return stages.stream().filter(stage -> stage.from().contains(source.name())).toList();
  }

  /** The stages that a step has become, be it one or a variant each. */
  public List<Stage> variantsOf(String stepName) {
    return stages.stream()
        .filter(stage -> (stage.name() + Variant.MARK).startsWith(stepName + Variant.MARK))
        .toList();
  }

  /** Whether a step waits, be it named as it was written or as one of its variants. */
  public boolean waits(String stageName) {
    return waiting.stream()
        .anyMatch(step -> (stageName + Variant.MARK).startsWith(step.name() + Variant.MARK));
  }

  /** The same stages for a site, once each has accepted it. */
  public Pipeline at(Site other, Guard guard) {
    for (Stage stage : stages) {
      try {
        guard.call(
            () -> {
              stage.step().check(stage.arguments(), other);
              return List.copyOf(stage.windowsAt(other));
            });
      } catch (InputException e) {
        throw new InputException(e.getMessage() + " (step '" + stage.name() + "')");
      } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
        throw new InputException(
            "step '"
                + stage.name()
                + "' of "
                + stage.bundle()
                + " failed while checking its settings: "
                + e);
      }
    }
    return new Pipeline(name, stages, other, waiting, libraries);
  }

  /** The pipeline and its site for the record, with all defaults filled in. */
  public RunRecord.Settings settings() {
    return new RunRecord.Settings(
        name,
        stages.stream()
            .map(
                stage ->
                    new RunRecord.StepUse(
                        stage.name(), stage.use(), stage.from(), stage.allArguments()))
            .toList(),
        site);
  }
}
