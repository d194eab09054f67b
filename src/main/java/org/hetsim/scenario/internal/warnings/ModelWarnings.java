package org.hetsim.scenario.internal.warnings;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.hetsim.attribute.internal.Numbers;
import org.hetsim.channel.PathLoss;
import org.hetsim.channel.internal.Buildings;
import org.hetsim.channel.internal.ColumnAntenna;
import org.hetsim.channel.internal.RuralMacro;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.scenario.internal.tree.Value;

/** Warns where a channel model is used outside what it was made for. */
final class ModelWarnings {
  /** Carriers this close give losses within 1 dB of each other. */
  private static final double SAME_CARRIER = 1.1;

  private final NetworkSpec spec;
  private final Value.Mapping tree;
  private final String usualPathLoss;
  private final Set<String> warnings;

  /** The carrier of each path-loss model that some link uses, by the words that name it. */
  private final Map<String, Double> carriersHz = new LinkedHashMap<>();

  private ModelWarnings(
      NetworkSpec spec, Value.Mapping tree, String usualPathLoss, Set<String> warnings) {
    this.spec = spec;
    this.tree = tree;
    this.usualPathLoss = usualPathLoss;
    this.warnings = warnings;
  }

  /** Adds the warnings of a network, which was read from a tree. */
  static void add(
      NetworkSpec spec, Value.Mapping tree, String usualPathLoss, Set<String> warnings) {
    ModelWarnings models = new ModelWarnings(spec, tree, usualPathLoss, warnings);
    models.warnOfLinks(Role.MACRO_CELL, false, "path_loss");
    models.warnOfLinks(Role.MACRO_CELL, true, "macro_to_small.path_loss");
    models.warnOfLinks(Role.SMALL_CELL, false, "small_to_user.path_loss");
    if (tree.find("channel.small_to_small.path_loss") != null) {
      models.warnOfLinks(Role.SMALL_CELL, true, "small_to_small.path_loss");
    }
    models.warnOfCarriers();
    for (Group group : spec.groups()) {
      if (group.role().isCell()) {
        group
            .views()
            .forEach(
                view -> models.warnOfAntenna(group, ((Settings.Cell) view.settings()).service()));
        models.warnOfListedSectors(group);
      } else if (group.settings() instanceof Settings.User user) {
        models.warnOfWalls(group, user);
      }
    }
  }

  /** Looks at one class of links: from a tier to the users, or to the small cells that sense. */
  private void warnOfLinks(Role tier, boolean sensed, String key) {
    var cells = spec.groups(tier).stream().filter(group -> group.count() > 0).toList();
    var receivers = spec.groups().stream().filter(group -> receives(group, sensed)).toList();
    if (cells.isEmpty() || receivers.isEmpty()) {
      return;
    }
    PathLoss model = spec.channel().between(tier, receivers.get(0).role()).pathLoss();
    String name = nameOf(key);
    model.frequencyHz().ifPresent(hertz -> carriersHz.put(name, hertz));
    PathLoss.Heights heights = model.heights();
    String mend = ", or choose another model as channel." + key + ".";
    for (Group cell : cells) {
      warnOfHeight(
          cell,
          name + " is made for cells",
          heights.lowestTransmitterMetres(),
          heights.highestTransmitterMetres(),
          mend);
    }
    for (Group group : receivers) {
      double highest = heights.highestReceiverMetres();
      String holds = name + " is made for receivers";
      warnOfHeight(group, holds, heights.lowestReceiverMetres(), highest, mend);
      double topMetres = topFloorMetres(group).orElse(0);
      if (topMetres > highest) {
        warnings.add(
            "%s has floors up to %s m high, but %s up to %s m. Give it 'indoor: wall'%s"
                .formatted(
                    group.path(), Numbers.text(topMetres), holds, Numbers.text(highest), mend));
      }
    }
  }

  private static boolean receives(Group group, boolean sensed) {
    return group.count() > 0
        && (sensed ? SensingWarnings.senses(group.settings()) : !group.role().isCell());
  }

  private OptionalDouble topFloorMetres(Group group) {
    return group.settings() instanceof Settings.User user
            && user.indoor() instanceof Buildings built
        ? built.highestMetres(spec.channel().general().pathLoss())
        : OptionalDouble.empty();
  }

  private void warnOfHeight(Group group, String holds, double lowest, double highest, String mend) {
    // Of members that differ in height, the first that is out of range stands for the rest.
    double metres =
        group
            .views()
            .skip(group.members().size() == group.count() ? 1 : 0)
            .mapToDouble(Group::heightMetres)
            .filter(height -> height < lowest || height > highest)
            .findFirst()
            .orElse(Double.NaN);
    if (!Double.isNaN(metres)) {
      String range =
          lowest == highest
              ? Numbers.text(lowest)
              : Double.isInfinite(highest)
                  ? "at least " + Numbers.text(lowest)
                  : Numbers.text(lowest) + " to " + Numbers.text(highest);
      warnings.add(
          "%s is %s m high, but %s %s m high. Change its height%s"
              .formatted(group.path(), Numbers.text(metres), holds, range, mend));
    }
  }

  /** Returns a class of links' model and the key that sets it, which may be the general one. */
  private String nameOf(String key) {
    Value given = tree.find("channel." + key);
    if (given == null || given instanceof Value.Nothing) {
      return key.equals("path_loss") ? usualPathLoss + " (channel.path_loss)" : nameOf("path_loss");
    }
    Value model = given instanceof Value.Mapping map ? map.entries().get("model") : given;
    return (model instanceof Value.Scalar word ? word.text() : usualPathLoss)
        + " (channel."
        + key
        + ")";
  }

  private void warnOfCarriers() {
    Map.Entry<String, Double> first = null;
    for (Map.Entry<String, Double> other : carriersHz.entrySet()) {
      first = first == null ? other : first;
      double ratio = other.getValue() / first.getValue();
      if (Math.max(ratio, 1 / ratio) > SAME_CARRIER) {
        warnings.add(
            "%s is for %s GHz and %s for %s GHz, but all links share one carrier. Give both the same frequency, or choose a model that takes one."
                .formatted(
                    first.getKey(),
                    Numbers.text(first.getValue() / 1e9),
                    other.getKey(),
                    Numbers.text(other.getValue() / 1e9)));
      }
    }
  }

  private void warnOfAntenna(Group group, Settings.Service service) {
    if (service.antenna() instanceof ColumnAntenna column
        && column.elements() == 1
        && column.tiltSine() != 0) {
      warnings.add(
          group.path()
              + " has an antenna of one element, which a tilt cannot steer. Give it more"
              + " elements.");
    }
  }

  private void warnOfListedSectors(Group group) {
    if (group.anyMember(site -> !site.ownSectors().isEmpty())
        && spec.groups().stream().anyMatch(other -> receives(other, true))) {
      warnings.add(
          "The sectors of %s come from a list, but a small cell that senses takes a site's sectors to be alike and evenly spaced. Its estimates and powers are then approximate."
              .formatted(group.path()));
    }
  }

  private void warnOfWalls(Group group, Settings.User user) {
    if (user.indoor() instanceof Buildings built
        && built.share() * built.highLossShare() > 0
        && spec.channel().general().pathLoss() instanceof RuralMacro) {
      warnings.add(
          "%s has high-loss buildings, but TR 38.901 gives %s only the low-loss wall. Leave 'high_loss' out, unless you mean to depart from it."
              .formatted(group.path(), nameOf("path_loss")));
    }
    if (user.indoor() instanceof Buildings built
        && built.share() > 0
        && spec.channel().general().pathLoss().frequencyHz().isEmpty()) {
      warnings.add(
          "The walls of %s are taken at %s GHz, as %s names no frequency. Choose a model that does, or give 'indoor: wall' with a loss."
              .formatted(
                  group.path(), Numbers.text(Buildings.USUAL_HZ / 1e9), nameOf("path_loss")));
    }
  }
}
