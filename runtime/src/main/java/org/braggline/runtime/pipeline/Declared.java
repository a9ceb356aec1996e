package org.braggline.runtime.pipeline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.braggline.api.io.InputException;
import org.braggline.runtime.yaml.Source;
import org.braggline.runtime.yaml.Yaml;

/**
 * One entry of a pipeline's {@code steps}.
 *
 * @param versions those of the step's bundle to run; none for the one that serves by default
 * @param sweep parameters, each with the values to run
 */
public record Declared(
    String name,
    Yaml.Scalar use,
    List<Yaml.Scalar> versions,
    List<Yaml.Scalar> from,
    Yaml.Mapping with,
    List<Yaml.Entry> sweep,
    Source source) {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]{0,39}");

  static Declared of(Yaml.Entry entry) {
    if (!NAME.matcher(entry.key()).matches()) {
      throw entry
          .source()
          .error(
              "the step name "
                  + InputException.quote(entry.key())
                  + " may hold only letters, digits, '-' and '_', up to 40");
    }
    Yaml.Mapping keys =
        entry
            .value()
            .asMapping("a step's 'use', 'from' and 'with'")
            .only("use", "version", "from", "with", "sweep");
    Yaml use =
        keys.get("use")
            .orElseThrow(() -> entry.source().error("the step '" + entry.key() + "' has no 'use'"));
    return new Declared(
        entry.key(),
        use.asScalar("use"),
        scalars(keys, "version"),
        scalars(keys, "from"),
        keys.get("with")
            .map(with -> with.asMapping("parameters"))
            .orElse(new Yaml.Mapping(List.of(), entry.source())),
        keys.get("sweep")
            .map(sweep -> sweep.asMapping("parameters, each with a list of values").entries())
            .orElse(List.of()),
        entry.source());
  }

  /** This step with a parameter set, and no longer swept. */
  Declared set(Yaml.Entry parameter) {
    return new Declared(
        name,
        use,
        versions,
        from,
        new Yaml.Mapping(
            Stream.concat(with.entries().stream(), Stream.of(parameter)).toList(), with.source()),
        sweep.stream().filter(swept -> !swept.key().equalsIgnoreCase(parameter.key())).toList(),
        source);
  }

  Declared prefixed(String prefix) {
    return new Declared(
        prefix + name,
        use,
        versions,
        from.stream().map(step -> new Yaml.Scalar(prefix + step.text(), step.source())).toList(),
        with,
        sweep,
        source);
  }

  /** The step once for each of its versions and swept values. */
  Map<Variant, Declared> variants() {
    Map<Variant, Declared> variants = new LinkedHashMap<>();
    if (versions.size() < 2) {
      variants.put(Variant.PLAIN, this);
    } else {
      versions.forEach(
          version ->
              add(
                  variants,
                  Variant.of(name, version.text()),
                  new Declared(name, use, List.of(version), from, with, sweep, source),
                  version));
    }
    for (Yaml.Entry swept : sweep) {
      if (swept.value().isEmpty() || swept.value().asList().isEmpty()) {
        throw swept.source().error("the sweep of '" + swept.key() + "' has no values");
      }
      Map<Variant, Declared> earlier = new LinkedHashMap<>(variants);
      variants.clear();
      earlier.forEach(
          (variant, step) -> {
            for (Yaml value : swept.value().asList()) {
              String shown =
                  value.asList().stream()
                      .map(item -> item.asScalar(swept.key()).text())
                      .collect(Collectors.joining("_"));
              add(
                  variants,
                  variant
                      .and(
                          Variant.of(
                              name + "." + swept.key(),
                              swept.key().toLowerCase(Locale.ROOT) + "=" + shown))
                      .orElseThrow(),
                  step.set(new Yaml.Entry(swept.key(), value, swept.source())),
                  value);
            }
          });
    }
    return variants;
  }

  private static void add(
      Map<Variant, Declared> variants, Variant variant, Declared step, Yaml value) {
    if (variants.put(variant, step) != null) {
      throw value.source().error("the variant '" + variant.name(step.name()) + "' stands twice");
    }
    Linker.limit(variants.size(), value.source());
  }

  private static List<Yaml.Scalar> scalars(Yaml.Mapping keys, String key) {
    return keys.get(key).stream()
        .flatMap(value -> value.asList().stream())
        .map(value -> value.asScalar(key))
        .toList();
  }
}
