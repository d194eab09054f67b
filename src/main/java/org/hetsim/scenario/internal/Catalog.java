package org.hetsim.scenario.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Metric;
import org.hetsim.attribute.Model;
import org.hetsim.input.BadInputException;
import org.hetsim.network.internal.tally.MetricType;
import org.hetsim.plugin.internal.Plugins;
import org.hetsim.plugin.internal.python.PythonModel;
import org.jspecify.annotations.Nullable;

/** The models that scenarios can name: hetsim's own, those on the class path, and plugins. */
public final class Catalog {
  private final Map<String, Map<String, Entry>> byKind = new HashMap<>();
  private final List<Path> plugins;
  private boolean hasMetrics;
  private final Map<Path, Map<String, Path>> imports = new HashMap<>();
  private final List<Class<?>> fromClassPath = new ArrayList<>();

  /**
   * A model with its declaration.
   *
   * @param source the plugin that it came from, for its {@code Guard}; null for one of hetsim's
   *     own, and for one in Python, which checks its own answers
   */
  public record Entry(Model<?> model, Declaration declaration, @Nullable String source) {
    boolean isPlugin() {
      return source != null || model instanceof PythonModel;
    }
  }

  private Catalog(List<Path> plugins) {
    this.plugins = plugins;
  }

  /** Finds the models, and compiles those plugins that are source files. */
  public static Catalog with(List<Path> plugins) {
    Catalog catalog = new Catalog(plugins);
    for (Model<?> model : Plugins.services(Model.class.getClassLoader(), "the class path")) {
      String name = model.getClass().getName();
      boolean own = name.startsWith("org.hetsim.") && name.contains(".internal.");
      catalog.add(model, own ? null : name);
      if (!own) {
        catalog.fromClassPath.add(model.getClass());
      }
    }
    for (Path plugin : plugins) {
      for (Model<?> model : Plugins.load(plugin)) {
        catalog.add(model, plugin.toString());
        if (model instanceof PythonModel<?> python) {
          catalog.imports.put(plugin, python.imports());
        }
      }
    }
    return catalog;
  }

  private void add(Model<?> model, @Nullable String source) {
    String where = source == null ? "hetsim" : source;
    Declaration declaration =
        Plugins.loading(where, () -> Objects.requireNonNull(model.declaration(), "no declaration"));
    Entry entry = new Entry(model, declaration, model instanceof PythonModel ? null : source);
    boolean placed = false;
    for (Kind<?> kind : Kind.ALL) {
      if (kind.service().isInstance(model)) {
        placed = true;
        checkMetrics(model, kind, where);
        Map<String, Entry> models =
            byKind.computeIfAbsent(kind.key(), key -> new LinkedHashMap<>());
        if (models.putIfAbsent(declaration.name(), entry) != null) {
          throw new BadInputException(
              where,
              0,
              "there already is a " + kind.key() + " called '" + declaration.name() + "'",
              "Give it another name.");
        }
      }
    }
    if (!placed) {
      throw new BadInputException(
          where,
          0,
          "'" + declaration.name() + "' is of no known kind",
          "Implement PolicyModel, EstimatorModel or the like.");
    }
  }

  private void checkMetrics(Model<?> model, Kind<?> kind, String where) {
    for (Metric metric : Plugins.loading(where, () -> List.copyOf(model.metrics()))) {
      hasMetrics = true;
      if (!kind.isOfNodes()) {
        throw new BadInputException(
            where,
            0,
            "all threads share the part of a " + kind.key() + ", so it can have no metric",
            "Remove '" + metric.name() + "'.");
      }
      if (MetricType.isBuiltIn(metric.name())) {
        throw new BadInputException(
            where,
            0,
            "hetsim has a metric called '" + metric.name() + "'",
            "Give yours another name.");
      }
    }
  }

  /** Returns whether any model declares metrics of its own. */
  boolean hasMetrics() {
    return hasMetrics;
  }

  /** Returns whether any model has a parameter of a name and a dimension. */
  boolean declares(String name, Dimension dimension) {
    return byKind.values().stream()
        .flatMap(models -> models.values().stream())
        .flatMap(entry -> entry.declaration().parameters().stream())
        .anyMatch(
            parameter ->
                parameter.name().equals(name) && parameter.spec().dimension() == dimension);
  }

  /** Returns the models of a kind by name. */
  public Map<String, Entry> models(Kind<?> kind) {
    return Collections.unmodifiableMap(byKind.getOrDefault(kind.key(), Map.of()));
  }

  /** Returns the plugin files. */
  public List<Path> plugins() {
    return plugins;
  }

  /**
   * Returns copies of the files beside a plugin that it imports, by their paths from its folder.
   */
  public Map<String, Path> imports(Path plugin) {
    return imports.getOrDefault(plugin, Map.of());
  }

  /** Returns a hash of each plugin with its imports, in an order that the flags do not change. */
  List<String> hashes() {
    List<String> hashes = new ArrayList<>();
    for (Path plugin : plugins) {
      StringBuilder text = new StringBuilder(Fingerprint.of(plugin));
      imports(plugin).forEach((name, copy) -> text.append(name).append(Fingerprint.of(copy)));
      hashes.add(text.toString());
    }
    Collections.sort(hashes);
    return hashes;
  }

  /** Returns the plugins' files and those that they import. */
  List<Path> files() {
    List<Path> files = new ArrayList<>(plugins);
    plugins.forEach(plugin -> files.addAll(imports(plugin).values()));
    return files;
  }

  /** Returns the models on the class path that are not hetsim's own. */
  public List<Class<?>> fromClassPath() {
    return Collections.unmodifiableList(fromClassPath);
  }
}
