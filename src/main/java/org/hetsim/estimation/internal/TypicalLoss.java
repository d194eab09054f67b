package org.hetsim.estimation.internal;

import java.util.Arrays;
import org.hetsim.channel.internal.LinkLaw;
import org.hetsim.numeric.internal.Memo;
import org.hetsim.random.RandomStream;
import org.hetsim.random.internal.Laws;

/**
 * The lasting coupling loss of a macro cell's users, over all their places, shadowing and walls.
 * Users who take the strongest of several sites have a lower one than their distance suggests. It
 * is fitted to draws of a fixed stream, with the other sites on a hexagonal grid.
 */
public final class TypicalLoss {
  private static final Memo<Key, DecibelInterval> KNOWN = new Memo<>(256, TypicalLoss::draw);
  private static final int DRAWS = 2000;
  private static final int MOST_OTHER_SITES = 6;

  private record Key(CouplingLossMap.Setting setting, int otherSites) {}

  private TypicalLoss() {}

  /**
   * Returns the median and its arms. The law is skewed, so each side is fitted by itself, as a
   * normal law through the quantile at one standard deviation.
   *
   * @param otherSites how many other sites the users choose from
   */
  public static DecibelInterval of(CouplingLossMap map, int otherSites) {
    return KNOWN.get(new Key(map.setting(), Math.min(MOST_OTHER_SITES, otherSites)));
  }

  private static DecibelInterval draw(Key key) {
    LinkLaw link = key.setting().link();
    SiteAntenna antenna = key.setting().antenna();
    double radius = key.setting().radiusMetres();
    double common = Math.sqrt(link.model().shadowing().siteCorrelation());
    RandomStream random = RandomStream.of(0);
    double[] lossesDb = new double[DRAWS];
    for (int user = 0; user < DRAWS; user++) {
      double own = radius * Math.sqrt(random.uniform());
      double bearing = 2 * Math.PI * random.uniform();
      double shared = common * random.normal();
      double leastDb = Double.POSITIVE_INFINITY;
      for (int site = 0; site <= key.otherSites(); site++) {
        double spacing = site == 0 ? 0 : Math.sqrt(3) * radius;
        double angle = bearing + site * Math.PI / 3;
        double metres = Math.hypot(spacing - own * Math.cos(angle), own * Math.sin(angle));
        double azimuthDegrees = antenna.halfWidthDegrees() * (2 * random.uniform() - 1);
        double shadowing = shared + Math.sqrt(1 - common * common) * random.normal();
        leastDb =
            Math.min(
                leastDb,
                link.meanLossDb(metres)
                    - antenna.gainDb(metres, azimuthDegrees)
                    + Math.sqrt(link.lastingVariance(metres)) * shadowing);
      }
      lossesDb[user] = leastDb;
    }
    Arrays.sort(lossesDb);
    double medianDb = lossesDb[DRAWS / 2];
    int tail = (int) (DRAWS * Laws.normalCdf(-1));
    IndoorLoss walls = IndoorLoss.whole(CouplingLossMap.of(key.setting()).walls());
    return new DecibelInterval(
            medianDb + walls.meanDb(),
            Laws.Z_95 * (medianDb - lossesDb[tail]),
            Laws.Z_95 * (lossesDb[DRAWS - 1 - tail] - medianDb))
        .plusVariance(walls.variance());
  }
}
