package org.hetsim.network.internal;

import java.util.Objects;
import org.hetsim.channel.PathLoss;
import org.hetsim.channel.internal.LinkLaw;
import org.hetsim.channel.internal.LinkModel;
import org.hetsim.network.internal.tally.Notice;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.random.RandomStream;
import org.hetsim.random.internal.Keys;
import org.jspecify.annotations.Nullable;

/**
 * The one link budget, for signal and interference alike: gain = path gain × shadowing × fading.
 */
final class Link {
  /** Rounding in a position must not count as leaving a model's range. */
  private static final double SLACK = 1e-9;

  final LinkLaw law;
  double distanceMetres;
  double lossDb;
  double shadowingDb;

  private final Cell from;
  private final Node to;
  private final double sightLot;
  private final long shadowingKey;
  private final long fadingKey;
  private PathLoss.Clutter clutter;
  private @Nullable Notice outOfRange;
  private int moves = -1;
  private int block = -1;
  private int countedBlock = -1;

  /** Path gain × shadowing over the noise in mW: the SNR that 1 mW gives before fading. */
  private double snrPerMilliwatt;

  Link(Cell from, Node to) {
    this.from = from;
    this.to = to;
    Context context = from.context;
    LinkModel model = context.spec.channel().between(from.group.role(), to.group.role());
    law = law(model, from, to);
    long key = Keys.child(from.key, to.key);
    shadowingKey = Purpose.SHADOWING.of(key);
    fadingKey = Purpose.FADING.of(key);
    sightLot = context.random.at(Purpose.LINE_OF_SIGHT.of(key), RandomStream.WHOLE_RUN).uniform();
    clutter = model.pathLoss().clutter(false);
  }

  /** Returns a model's law between two nodes, with the walls that the link crosses. */
  private static LinkLaw law(LinkModel model, Node from, Node to) {
    double wallsDb = Objects.equals(from.building(), to.building()) ? 0 : wallDb(from) + wallDb(to);
    return new LinkLaw(model, from.group.heightMetres(), to.group.heightMetres(), wallsDb);
  }

  private static double wallDb(Node node) {
    SmallCell building = node.building();
    return building == null ? 0 : building.settings.wallLossDb();
  }

  /** Brings loss and shadowing up to this block, and returns this link. */
  Link current() {
    Context context = from.context;
    if (block == context.block) {
      return this;
    }
    block = context.block;
    if (moves != from.moves + to.moves) {
      moves = from.moves + to.moves;
      measure();
    }
    shadowingDb =
        law.model()
            .shadowing()
            .gainDb(
                context.random.at(shadowingKey, block),
                from.travelledMetres + to.travelledMetres,
                clutter);
    snrPerMilliwatt = Decibels.toRatio(shadowingDb - lossDb - context.spec.channel().noiseDbm());
    return this;
  }

  private void measure() {
    distanceMetres = from.distanceMetres(to);
    boolean lineOfSight = sightLot < law.lineOfSightProbability(distanceMetres);
    lossDb = law.lossDb(distanceMetres, lineOfSight);
    clutter = law.model().pathLoss().clutter(lineOfSight);
    if (distanceMetres < law.leastMetres() * (1 - SLACK)) {
      outOfRange = Notice.CLAMPED;
    } else {
      outOfRange = distanceMetres > law.greatestMetres() * (1 + SLACK) ? Notice.EXTENDED : null;
    }
  }

  /** Fills in the fading of each subblock of this block on a channel. */
  void fading(int channel, double[] gains) {
    Context context = from.context;
    RandomStream random = context.random.at(Keys.child(fadingKey, channel), context.block);
    law.fading().draw(random, context.blockSeconds, context.subblockSeconds, gains);
  }

  /** Fills in the SNR that a power gives in each subblock of this block. */
  void snr(int channel, double milliwatts, double[] snrs) {
    double mean = milliwatts * use();
    fading(channel, snrs);
    for (int j = 0; j < snrs.length; j++) {
      snrs[j] *= mean;
    }
  }

  /** Adds the SNR that a power gives in each subblock of this block. */
  void addSnr(int channel, double milliwatts, double[] sums) {
    double mean = milliwatts * use();
    double[] gains = from.context.scratch;
    fading(channel, gains);
    for (int j = 0; j < sums.length; j++) {
      sums[j] += mean * gains[j];
    }
  }

  private double use() {
    current();
    from.context.linkBlocks++;
    if (outOfRange != null && countedBlock != block) {
      countedBlock = block;
      from.context.counts.note(outOfRange);
    }
    return snrPerMilliwatt;
  }

  /** Returns the gain that a user would average for a handover: all but what each block redraws. */
  double lastingGainDb() {
    current();
    return (law.model().shadowing().redrawnEachBlock() ? 0 : shadowingDb) - lossDb;
  }
}
