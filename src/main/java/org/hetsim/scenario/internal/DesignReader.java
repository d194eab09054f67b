package org.hetsim.scenario.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hetsim.attribute.Parameter;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.scenario.internal.tree.Origin;
import org.hetsim.scenario.internal.tree.Value;
import org.hetsim.scenario.internal.tree.YamlWriter;

/** Reads the keys of the study, and the network of each variant at each point. */
final class DesignReader {
  /** The name that result files give the only variant of a scenario that has none. */
  static final String ONLY_VARIANT = "base";

  private static final int FORMAT = 1;
  private static final long MOST_GROUPS_IN_ALL = 500_000;
  private static final List<String> STUDY_KEYS =
      List.of(
          "format",
          "name",
          "seed",
          "replications",
          "sweep",
          "variants",
          "precision",
          "goal",
          "pools",
          "inputs");
  static final Parameter<Integer> VERSION =
      Parameter.integer("format", "The version of the scenario format.")
          .orElse("1")
          .within(1, Integer.MAX_VALUE);
  static final Parameter<Long> SEED =
      Parameter.of(
              "seed",
              Long.class,
              "The root of all random draws. The same seed gives the same results.")
          .orElse("1")
          .within(-9e18, 9e18);
  static final Parameter<Integer> REPLICATIONS =
      Parameter.integer(
              "replications",
              "How many independent runs each variant gets at each point. The default is 10000, or"
                  + " 100 to start with under precision.")
          .within(1, 1e9);

  private final Draft draft;
  private final Binding binding;
  final Section root;
  private final Overrides overrides;

  DesignReader(Draft draft) {
    this.draft = draft;
    Map<String, String> copies = new HashMap<>();
    draft.tree().entries("inputs").forEach((name, copy) -> copies.put(name, YamlWriter.line(copy)));
    binding = new Binding(draft.catalog(), new InputFiles(draft.folder(), copies));
    root = new Section(binding, "", draft.tree());
    overrides = new Overrides(draft);
  }

  /** Returns whether a path holds for the whole study, and so for no single case. */
  static boolean isOfStudy(String path) {
    return STUDY_KEYS.contains(path.split("\\.", 2)[0]);
  }

  Design read() {
    int format = root.get(VERSION);
    if (format > FORMAT) {
      throw root.origin("format")
          .refuse(
              "the scenario has format "
                  + format
                  + ", and this hetsim reads up to format "
                  + FORMAT,
              "Use a newer hetsim.");
    }
    draft.faults().forEach(binding::add);
    STUDY_KEYS.forEach(root::has);
    if (root.has("inputs") && !(root.raw("inputs") instanceof Value.Mapping)) {
      root.fault(
          "inputs",
          "it must be a map from file names to their copies",
          "Remove it; hetsim writes it in result folders.");
    }
    String name = root.get(Parameter.of("name", String.class, "").orElse(draft.usualName()));
    long seed = root.get(SEED);
    int replications = root.get(REPLICATIONS.orElse(root.has("precision") ? "100" : "10000"));
    NetworkSpec base = NetworkReader.read(root, seed);
    ResolvedForm resolved = new ResolvedForm(root);
    Sweep sweep = Sweep.read(root);
    Map<String, List<Assignment>> variants = variants();
    boolean varies = root.has("sweep") || root.has("variants");
    CaseWarnings warnings = new CaseWarnings(List.copyOf(variants.keySet()), sweep);
    List<NetworkSpec> cases =
        varies ? cases(base, sweep, variants, warnings, resolved) : List.of(base);
    if (!varies) {
      endCase(draft.tree(), List.of(), warnings);
    }
    Map<String, List<String>> pools = Pools.read(root, cases);
    Precision precision =
        root.has("precision")
            ? Precision.read(root.section("precision"), cases, pools).orElse(null)
            : null;
    Goal goal =
        root.has("goal") ? Goal.read(root.section("goal"), cases, pools).orElse(null) : null;
    root.close();
    binding.throwIfFaulty();
    List<String> allWarnings = new ArrayList<>(warnings.texts());
    allWarnings.addAll(binding.warnings);
    return new Design(
        draft,
        name,
        replications,
        sweep,
        List.copyOf(variants.keySet()),
        cases,
        pools,
        precision,
        goal,
        resolved.tree(),
        binding.files.used(),
        List.copyOf(allWarnings));
  }

  private Map<String, List<Assignment>> variants() {
    Map<String, List<Assignment>> variants = new LinkedHashMap<>();
    root.named("variants").forEach((name, variant) -> variants.put(name, variant.assignments()));
    return variants.isEmpty() ? Map.of(ONLY_VARIANT, List.of()) : variants;
  }

  private List<NetworkSpec> cases(
      NetworkSpec base,
      Sweep sweep,
      Map<String, List<Assignment>> variants,
      CaseWarnings warnings,
      ResolvedForm resolved) {
    long count = (long) sweep.points() * variants.size();
    if (count > Sweep.MOST_CASES
        || count * (base.groups().size() + base.script().size()) > MOST_GROUPS_IN_ALL) {
      binding.add(
          count > Sweep.MOST_CASES
              ? Sweep.tooMany(root.origin("sweep"))
              : root.origin("sweep")
                  .fault(
                      "the cases times their named nodes and script lines pass the limit of "
                          + MOST_GROUPS_IN_ALL,
                      "Use groups, or split the study."));
      return List.of(base);
    }
    binding.warnings.clear();
    List<NetworkSpec> cases = new ArrayList<>();
    variants.forEach(
        (variant, own) -> {
          for (int point = 0; point < sweep.points(); point++) {
            binding.during =
                (root.has("variants") ? " (variant " + variant + ")" : "")
                    + (sweep.axes().isEmpty() ? "" : " (sweep point " + point + ")");
            List<Assignment> changes =
                Assignment.outerFirst(
                    Stream.concat(own.stream(), sweep.assignments(point).stream()));
            Section section = new Section(binding, "", changed(changes));
            STUDY_KEYS.forEach(section::has);
            NetworkSpec spec = NetworkReader.read(section, base.seed());
            section.close();
            cases.add(spec);
            resolved.compare(section, changes);
            endCase(section.given(), changes, warnings);
          }
        });
    binding.during = "";
    return cases;
  }

  private void endCase(Value.Mapping tree, List<Assignment> changes, CaseWarnings warnings) {

    binding.warnings.addAll(overrides.warnings(tree, changes));
    warnings.addCase(binding.warnings);
    binding.warnings.clear();
  }

  private Value.Mapping changed(List<Assignment> changes) {
    Set<String> paths = new HashSet<>();
    Value.Mapping tree = draft.tree();
    for (Assignment change : changes) {
      Origin origin = change.value().origin();
      if (isOfStudy(change.path())) {
        binding.add(
            origin.fault(
                "'" + change.path() + "' holds for the whole study",
                "Set it at the top of the scenario."));
      } else if (!paths.add(change.path())) {
        binding.add(
            origin.fault(
                "'"
                    + change.path()
                    + "' is set twice by the sweep, or by both the sweep and a variant",
                "Keep it in one place."));
      } else {
        tree = binding.apply(change, tree);
      }
    }
    return tree;
  }
}
