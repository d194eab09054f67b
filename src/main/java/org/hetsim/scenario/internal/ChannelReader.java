package org.hetsim.scenario.internal;

import org.hetsim.attribute.Dimension;
import org.hetsim.attribute.Parameter;
import org.hetsim.channel.internal.LinkModel;
import org.hetsim.network.internal.spec.Channel;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.scenario.internal.tree.Value;

/** Reads {@code channel}. */
final class ChannelReader {
  /** Thermal noise at 290 K, rounded as 3GPP does. */
  private static final double THERMAL_DBM_PER_HZ = -174;

  private static final Parameter<Double> NOISE =
      Parameter.number("noise", Dimension.POWER, "").orElse("-114 dBm");
  private static final Parameter<Double> BANDWIDTH =
      Parameter.number("bandwidth", Dimension.FREQUENCY, "It is the width of one channel.")
          .within(1, 1e12);
  private static final Parameter<Double> NOISE_FIGURE =
      Parameter.number("noise_figure", Dimension.RATIO, "").orElse("0 dB").within(0, 60);

  private ChannelReader() {}

  static Channel read(Section channel) {
    double noiseDbm;
    double bandwidthHz = Double.NaN;
    if (channel.raw("noise") instanceof Value.Mapping) {
      Section noise = channel.section("noise");
      bandwidthHz = noise.find(BANDWIDTH).orElse(1.0);
      noiseDbm = THERMAL_DBM_PER_HZ + Decibels.of(bandwidthHz) + noise.get(NOISE_FIGURE);
    } else {
      noiseDbm = channel.get(NOISE);
    }
    LinkModel general =
        new LinkModel(
            Choice.read(channel, Kind.PATH_LOSS).part(),
            Choice.read(channel, Kind.SHADOWING).part(),
            Choice.read(channel, Kind.FADING).part());
    return new Channel(
        noiseDbm,
        bandwidthHz,
        general,
        overridden(channel, "macro_to_small", general),
        overridden(channel, "small_to_user", general));
  }

  private static LinkModel overridden(Section channel, String key, LinkModel general) {
    if (!channel.has(key)) {
      return general;
    }
    Section links = channel.section(key);
    return new LinkModel(
        either(links, Kind.PATH_LOSS, general.pathLoss()),
        either(links, Kind.SHADOWING, general.shadowing()),
        either(links, Kind.FADING, general.fading()));
  }

  private static <T> T either(Section links, Kind<T> kind, T inherited) {
    return links.has(kind.key()) ? Choice.read(links, kind).part() : inherited;
  }
}
