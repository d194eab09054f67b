package org.hetsim.channel.internal;

import org.hetsim.channel.Fading;
import org.hetsim.channel.PathLoss;
import org.hetsim.channel.Shadowing;

/** The three factors of the gain, for one class of links. */
public record LinkModel(PathLoss pathLoss, Shadowing shadowing, Fading fading) {
  /** Returns this with another standard deviation of the shadowing. */
  public LinkModel withSigma(double sigmaDb) {
    return new LinkModel(
        pathLoss,
        new LogNormalShadowing(sigmaDb, shadowing.redrawnEachBlock(), shadowing.siteCorrelation()),
        fading);
  }

  /** Returns this with another path loss. */
  public LinkModel withPathLoss(PathLoss other) {
    return new LinkModel(other, shadowing, fading);
  }
}
