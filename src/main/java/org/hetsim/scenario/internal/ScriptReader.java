package org.hetsim.scenario.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.mobility.Point;
import org.hetsim.network.internal.spec.Action;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.spec.Target;
import org.hetsim.scenario.internal.tree.Spelling;
import org.hetsim.scenario.internal.tree.Value;
import org.hetsim.scenario.internal.tree.YamlWriter;

/**
 * Reads {@code script}. Each line is checked, and turned into its effect, before the run starts.
 */
final class ScriptReader {
  private static final List<String> VERBS = List.of("move", "join", "leave", "set");
  private static final Map<Role, List<String>> CHANGEABLE =
      Map.of(
          Role.MACRO_CELL,
          List.of(
              "max_power",
              "reference_power",
              "power_control",
              "scheduler",
              "bias",
              "blank",
              "load"),
          Role.SMALL_CELL,
          List.of(
              "max_power",
              "reference_power",
              "estimator",
              "policy",
              "scheduler",
              "bias",
              "blank",
              "load"));
  private static final List<String> CHANGEABLE_IN_USERS = List.of("target_snr", "rate", "traffic");
  static final Parameter<Double> AT =
      Parameter.number(
          "at",
          Dimension.TIME,
          "The time of the change. It takes effect with the first block that starts then or"
              + " later.");
  static final Parameter<Point> TO =
      Parameter.of("to", Point.class, "Where a move goes, as [x, y].");
  static final Parameter<Double> SPEED =
      Parameter.number("speed", Dimension.SPEED, "How fast a move is. Without it, the node jumps.")
          .optional()
          .within(1e-3, 1e4);

  private final Nodes nodes;
  private final SettingsReader reader;
  private final List<Action> actions = new ArrayList<>();

  /**
   * For each group, its keys as they stand: under −1 for all, and for members that were set alone.
   */
  private final Map<Integer, NavigableMap<Integer, List<Value.Mapping>>> keys = new HashMap<>();

  private record Line(long micros, Section section) {}

  private ScriptReader(Nodes nodes, SettingsReader reader) {
    this.nodes = nodes;
    this.reader = reader;
  }

  static List<Action> read(Section root, Nodes nodes, SettingsReader settings, int blocks) {
    Value script = root.raw("script");
    if (!(script instanceof Value.Sequence list)) {
      if (script != null) {
        root.fault(
            "script",
            "it must be a list",
            "Start each line with '-', as in '- {at: 10 s, join: mu}'.");
      }
      return List.of();
    }
    List<Line> lines = new ArrayList<>();
    for (Value item : list.items()) {
      Section section = new Section(root.binding, "script." + lines.size(), item);
      lines.add(new Line(Math.round(section.find(AT).orElse(0.0) * 1e6), section));
    }
    ScriptReader reader = new ScriptReader(nodes, settings);
    lines.stream().sorted(Comparator.comparingLong(Line::micros)).forEach(reader::read);
    root.resolve(
        "script",
        new Value.Sequence(
            list.origin(), lines.stream().map(line -> line.section().resolved()).toList()));
    if (reader.actions.removeIf(
        action -> action.micros() > (blocks - 1) * settings.frame().blockMicros())) {
      root.binding.warnings.add(
          "Some of the script comes after the run's last block starts, and so never happens.");
    }
    return reader.actions;
  }

  private void read(Line line) {
    Section section = line.section();
    List<String> verbs = VERBS.stream().filter(section::has).toList();
    if (verbs.size() != 1) {
      section.fault(
          section.path + " needs exactly one of move, join, leave and set",
          "Write one change to a line.");
      List.of("to", "speed").forEach(section::has);
    } else if (verbs.get(0).equals("set")) {
      for (Assignment change : section.section("set").assignments()) {
        set(line.micros(), change, section.binding);
      }
    } else {
      String verb = verbs.get(0);
      Optional<String> name = section.find(Parameter.of(verb, String.class, ""));
      Action.Change change =
          verb.equals("move")
              ? new Action.Move(
                  section.find(TO).orElse(new Point(0, 0)),
                  section.find(SPEED).orElse(Double.POSITIVE_INFINITY))
              : new Action.Activate(verb.equals("join"));
      name.flatMap(node -> nodes.target(section, verb, node))
          .ifPresent(
              target ->
                  actions.add(
                      new Action(line.micros(), target, change, verb + " " + name.orElseThrow())));
    }
    section.close();
  }

  private void set(long micros, Assignment change, Binding binding) {
    String path = change.path();
    int start = path.indexOf('.') + 1;
    for (int end = path.lastIndexOf('.');
        end >= start && start > 0;
        end = path.lastIndexOf('.', end - 1)) {
      Optional<Target> target = Target.find(nodes.groups, path.substring(start, end));
      Role role = target.map(found -> nodes.groups.get(found.group()).role()).orElse(null);
      if (role != null && path.startsWith(role.section() + ".")) {
        Assignment own = new Assignment(path.substring(end + 1), change.value());
        List<String> allowed = CHANGEABLE.getOrDefault(role, CHANGEABLE_IN_USERS);
        if (allowed.contains(own.path().split("\\.", 2)[0])) {
          reconfigure(
              micros,
              target.orElseThrow(),
              own,
              "set " + path + " to " + YamlWriter.line(change.value()));
        } else {
          refuse(
              change,
              binding,
              "A script can set "
                  + String.join(", ", allowed)
                  + " there; it also has move, join and leave.");
        }
        return;
      }
    }
    String[] parts = path.split("\\.", 3);
    Optional<Role> role =
        Arrays.stream(Role.values()).filter(known -> known.section().equals(parts[0])).findFirst();
    if (role.isPresent() && parts.length == 3) {
      List<String> names =
          nodes.groups.stream()
              .filter(group -> group.role() == role.get())
              .map(Group::name)
              .toList();
      binding.add(
          change
              .value()
              .fault("'" + path + "' refers to no node", Spelling.suggest(parts[1], names)));
    } else {
      refuse(
          change,
          binding,
          "A script sets only keys of nodes. To compare values, use sweep or variants.");
    }
  }

  private static void refuse(Assignment change, Binding binding, String mend) {
    binding.add(change.value().fault("'" + change.path() + "' cannot change during a run", mend));
  }

  private NavigableMap<Integer, List<Value.Mapping>> keysAtTheStart(int group) {
    NavigableMap<Integer, List<Value.Mapping>> all = new TreeMap<>();
    all.put(-1, List.of(nodes.sections.get(group).given()));
    all.putAll(nodes.memberKeys.get(group));
    return all;
  }

  private void reconfigure(long micros, Target target, Assignment change, String text) {
    Group group = nodes.groups.get(target.group());
    Section original = nodes.sections.get(target.group());
    NavigableMap<Integer, List<Value.Mapping>> standing =
        keys.computeIfAbsent(target.group(), this::keysAtTheStart);
    boolean whole = target.to() - target.from() == group.count();
    if (!whole) {
      standing.putIfAbsent(target.from(), standing.firstEntry().getValue());
    }
    for (var entry : (whole ? standing : standing.subMap(target.from(), target.to())).entrySet()) {
      entry.setValue(
          entry.getValue().stream().map(sector -> original.binding.apply(change, sector)).toList());
      List<Settings> settings = new ArrayList<>();
      for (Value.Mapping sector : entry.getValue()) {
        Section node = new Section(original.binding, original.path, sector);
        settings.add(reader.read(node, group.role(), group.placement()));
        GroupReader.COMMON_KEYS.forEach(node::has);
        node.close();
      }
      Target members =
          entry.getKey() < 0
              ? target
              : new Target(target.group(), entry.getKey(), entry.getKey() + 1);
      actions.add(new Action(micros, members, new Action.Reconfigure(List.copyOf(settings)), text));
    }
  }
}
