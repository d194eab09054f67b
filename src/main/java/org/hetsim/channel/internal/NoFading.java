package org.hetsim.channel.internal;

import java.util.Arrays;
import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.channel.Fading;
import org.hetsim.channel.FadingModel;
import org.hetsim.random.RandomStream;

/** A gain of 1. */
public final class NoFading implements FadingModel, Fading {
  @Override
  public Declaration declaration() {
    return Declaration.of("none", "No fading.");
  }

  @Override
  public Fading create(Arguments arguments) {
    return this;
  }

  @Override
  public void draw(
      RandomStream random, double startSeconds, double subblockSeconds, double[] gains) {
    Arrays.fill(gains, 1);
  }

  @Override
  public double cdf(double gain) {
    return gain >= 1 ? 1 : 0;
  }
}
