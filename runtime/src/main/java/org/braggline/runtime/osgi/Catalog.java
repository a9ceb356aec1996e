package org.braggline.runtime.osgi;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.braggline.api.io.FileKind;
import org.braggline.api.run.BuiltInPipeline;
import org.braggline.api.step.ReadStep;
import org.braggline.api.step.Step;

/**
 * The services that are installed at one moment. Where two have the same name, the later one wins,
 * so a user's bundle overrides a built-in one.
 */
public record Catalog(List<Revision> bundles, List<Provided<Object>> services) {
  public Catalog {
    bundles = List.copyOf(bundles);
    services = List.copyOf(services);
  }

  /** The steps by name. */
  public SortedMap<String, Provided<Step>> steps() {
    return named(Step.class, step -> step.info().name());
  }

  /** The built-in pipelines by name. */
  public SortedMap<String, Provided<BuiltInPipeline>> pipelines() {
    return named(BuiltInPipeline.class, BuiltInPipeline::name);
  }

  /** The kinds of file that are registered or that some step reads. */
  public List<FileKind> kinds() {
    Map<String, FileKind> kinds = new TreeMap<>();
    for (Provided<Object> provided : services) {
      Object service =
          provided.service() instanceof ReadStep<?> reader ? reader.kind() : provided.service();
      if (service instanceof FileKind kind) {
        kinds.put(kind.name(), kind);
      }
    }
    return List.copyOf(kinds.values());
  }

  /** All services of a type, in the order in which their bundles were installed. */
  public <T> List<Provided<T>> all(Class<T> type) {
    return services.stream()
        .filter(provided -> type.isInstance(provided.service()))
        .map(provided -> new Provided<>(type.cast(provided.service()), provided.bundle()))
        .toList();
  }

  private <T> SortedMap<String, Provided<T>> named(Class<T> type, Function<T, String> name) {
    SortedMap<String, Provided<T>> named = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all(type).forEach(provided -> named.put(name.apply(provided.service()), provided));
    return named;
  }
}
