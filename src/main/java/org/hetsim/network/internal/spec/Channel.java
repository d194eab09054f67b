package org.hetsim.network.internal.spec;

import org.hetsim.channel.internal.LinkModel;

/**
 * The noise, and the models of the three classes of link.
 *
 * @param bandwidthHz of one channel; NaN if the scenario does not say
 */
public record Channel(
    double noiseDbm,
    double bandwidthHz,
    LinkModel general,
    LinkModel macroToSmall,
    LinkModel smallToUser) {
  /** Returns the model of the links from one kind of node to another. */
  public LinkModel between(Role from, Role to) {
    if (from == Role.MACRO_CELL) {
      return to == Role.SMALL_CELL ? macroToSmall : general;
    }
    return to == Role.SMALL_CELL ? general : smallToUser;
  }
}
