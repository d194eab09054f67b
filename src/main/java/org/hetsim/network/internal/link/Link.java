package org.hetsim.network.internal.link;

import java.util.Objects;
import org.hetsim.channel.Fading;
import org.hetsim.channel.PathLoss;
import org.hetsim.channel.internal.LinkLaw;
import org.hetsim.channel.internal.LinkModel;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.clock.Purpose;
import org.hetsim.network.internal.tally.Notice;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.random.internal.Keys;
import org.jspecify.annotations.Nullable;

/**
 * The one link budget, between a cell and another radio, for signal and interference in either
 * direction: gain = path gain × shadowing. Fading is drawn in the air, for each channel.
 */
public final class Link {
  /** Rounding in a position must not count as leaving a model's range. */
  private static final double SLACK = 1e-9;

  private final Radio cell;
  private final Radio other;
  private final LinkModel model;
  private final long shadowingKey;
  private final boolean steady;
  private PathLoss.@Nullable Clutter clutter;
  private @Nullable Notice outOfRange;
  private double distanceMetres;
  private double pathLossDb;
  private double shadowingDb;
  private int moves = -1;
  private int shadowedBlock = -2;

  /** Makes a link that nobody keeps. {@link Radio#linkFrom} gives one that lasts. */
  public Link(Radio cell, Radio other) {
    this.cell = cell;
    this.other = other;
    model =
        cell.propagation()
            .channel()
            .between(cell.node().group().role(), other.node().group().role());
    steady = Propagation.isSteady(model.shadowing());
    shadowingKey = Purpose.SHADOWING.of(siteKey());
  }

  /** A site's sectors share its shadowing and line of sight. */
  private long siteKey() {
    return Keys.child(cell.node().key(), other.node().key());
  }

  /** Returns the law of its fading. */
  public Fading fading() {
    return model.fading();
  }

  /** Returns its length along the ground. */
  public double distanceMetres() {
    measure();
    return distanceMetres;
  }

  /** Returns the path loss, with the walls that it crosses. */
  public double pathLossDb() {
    measure();
    return pathLossDb;
  }

  /** Returns the part of the path loss that walls make. */
  public double wallLossDb() {
    return cell.node().wallsDb(other.node());
  }

  /** Returns the gain of the antennas at both ends. */
  public double antennaGainDb() {
    return 0;
  }

  /** Returns the shadowing of this block, as a gain. */
  public double shadowingDb() {
    measure();
    Clock clock = cell.propagation().clock();
    if (shadowedBlock == -2 || (shadowedBlock != clock.block() && !steady)) {
      shadowedBlock = clock.block();
      shadowingDb =
          model
              .shadowing()
              .gainDb(
                  clock.draws(shadowingKey),
                  cell.node().travelledMetres() + other.node().travelledMetres(),
                  Objects.requireNonNull(clutter));
    }
    return shadowingDb;
  }

  /** Returns the gain that a user would average for a handover: all but what each block redraws. */
  public double lastingGainDb() {
    return (model.shadowing().redrawnEachBlock() ? 0 : shadowingDb()) - pathLossDb();
  }

  /** Returns the downlink's SNR that 1 mW gives in this block, before fading. */
  public double gain() {
    double gainDb = shadowingDb() - pathLossDb;
    if (outOfRange != null) {
      cell.propagation().counts().note(outOfRange, other.node().groupIndex());
      outOfRange = null;
    }
    return Decibels.quickRatio(gainDb - cell.propagation().channel().noiseDbm());
  }

  private void measure() {
    Node from = cell.node();
    Node to = other.node();
    if (moves == from.moves() + to.moves()) {
      return;
    }
    moves = from.moves() + to.moves();
    shadowedBlock = -2;
    LinkLaw law = new LinkLaw(model, from.heightMetres(), to.heightMetres(), from.wallsDb(to));
    distanceMetres = cell.distanceMetres(other);
    double share = law.lineOfSightProbability(distanceMetres);
    boolean lineOfSight =
        share > 0
            && cell.propagation()
                    .clock()
                    .lastingDraws(Purpose.LINE_OF_SIGHT.of(siteKey()))
                    .uniform()
                < share;
    pathLossDb = law.lossDb(distanceMetres, lineOfSight);
    clutter = law.clutter(distanceMetres, lineOfSight);
    if (distanceMetres < law.leastMetres() * (1 - SLACK)) {
      outOfRange = Notice.CLAMPED;
    } else {
      outOfRange = distanceMetres > law.greatestMetres() * (1 + SLACK) ? Notice.EXTENDED : null;
    }
  }
}
