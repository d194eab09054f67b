package org.hetsim.study.internal.snapshot;

import org.hetsim.channel.internal.Indoor;
import org.hetsim.channel.internal.IsotropicAntenna;
import org.hetsim.channel.internal.LinkLaw;
import org.hetsim.channel.internal.LinkModel;
import org.hetsim.channel.internal.LogDistance;
import org.hetsim.channel.internal.LogNormalShadowing;
import org.hetsim.channel.internal.RayleighFading;
import org.hetsim.mobility.internal.Placement;
import org.hetsim.mobility.internal.Stationary;
import org.hetsim.network.internal.spec.Group;
import org.hetsim.network.internal.spec.NetworkSpec;
import org.hetsim.network.internal.spec.Role;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.study.internal.text.Json;
import org.jspecify.annotations.Nullable;

/** The parameters of the paper's CDF of the SNR at the small cell. */
final class PaperLaw {
  private PaperLaw() {}

  /**
   * Returns them, or null unless the network is the paper's: one macro cell with ideal CLPC, one
   * macro user and one small cell at fixed distances, log-distance loss, shadowing that each block
   * redraws, Rayleigh fading, and no antenna gain.
   */
  static @Nullable Object of(NetworkSpec spec) {
    if (spec.count(Role.MACRO_CELL) != 1
        || spec.count(Role.MACRO_USER) != 1
        || spec.count(Role.SMALL_CELL) != 1
        || spec.count(Role.USER) != 0
        || !spec.script().isEmpty()) {
      return null;
    }
    Group macro = only(spec, Role.MACRO_CELL);
    Group user = only(spec, Role.MACRO_USER);
    Group small = only(spec, Role.SMALL_CELL);
    Settings.SmallCell cell = (Settings.SmallCell) small.settings();
    LinkLaw toUser = law(spec, macro, user, 0);
    LinkLaw toSmall = law(spec, macro, small, cell.wallLossDb());
    double d0 = fixedMetres(macro, user);
    double d1 = fixedMetres(macro, small);
    if (!((Settings.MacroCell) macro.settings()).runsIdealClpc()
        || spec.control() != null
        || !isThePapers(toUser.model())
        || !isThePapers(toSmall.model())
        || !isPlain(macro)
        || !isPlain(small)
        || !((Settings.User) user.settings()).indoor().equals(Indoor.NONE)
        || Double.isNaN(d0 + d1)) {
      return null;
    }
    double targetDb = ((Settings.User) user.settings()).targetSnrDb();
    return Json.object(
        "median_db",
        targetDb + toUser.meanLossDb(d0) - toSmall.meanLossDb(d1),
        "sigma_db",
        Math.hypot(toUser.sigmaDb(d0, false), toSmall.sigmaDb(d1, false)));
  }

  private static Group only(NetworkSpec spec, Role role) {
    return spec.groups(role).stream()
        .filter(group -> group.count() > 0)
        .findFirst()
        .orElseThrow()
        .member(0);
  }

  private static LinkLaw law(NetworkSpec spec, Group from, Group to, double wallDb) {
    return new LinkLaw(
        spec.channel().between(from.role(), to.role()),
        from.heightMetres(),
        to.heightMetres(),
        wallDb);
  }

  /** Returns whether a cell has one antenna of 0 dBi. */
  private static boolean isPlain(Group cell) {
    Settings.Service service = ((Settings.Cell) cell.settings()).service();
    return service.sectors() == 1
        && service.antenna() instanceof IsotropicAntenna antenna
        && antenna.gainDb() == 0;
  }

  private static boolean isThePapers(LinkModel model) {
    return model.pathLoss() instanceof LogDistance
        && model.shadowing().redrawnEachBlock()
        && model.shadowing() instanceof LogNormalShadowing
        && model.fading() instanceof RayleighFading;
  }

  /** Returns the distance that a node keeps from the macro cell in all replications, or NaN. */
  private static double fixedMetres(Group macro, Group node) {
    if (!(macro.mobility() instanceof Stationary && node.mobility() instanceof Stationary)
        || !(macro.placement() instanceof Placement.Fixed mast)) {
      return Double.NaN;
    }
    if (node.placement() instanceof Placement.Fixed fixed) {
      return fixed.points().get(0).distanceMetres(mast.points().get(0));
    }
    return node.placement() instanceof Placement.Around around
            && macro.memberName(0).equals(around.anchor())
            && around.innerMetres() == around.outerMetres()
        ? around.outerMetres()
        : Double.NaN;
  }
}
