package org.hetsim.network.internal;

import java.util.Arrays;

/**
 * What one receiver hears on one channel through a block, in units of the noise. Small cells hold
 * their power for the block, so they are added up at its start. Macro cells change theirs in each
 * subblock, so their gains are kept apart.
 */
final class Reception {
  /**
   * The receiver's own signal in each subblock: per mW from a macro cell, in full from a small one.
   */
  final double[] wanted;

  /** Whether anyone else transmits on the channel in this block. */
  boolean disturbed;

  private final double[] fromSmallCells;

  private double[][] macroGains = {};
  private Downlink[] macroSources = {};
  private int macroCount;
  private boolean holdsSmallCells;

  Reception(int subblocks) {
    wanted = new double[subblocks];
    fromSmallCells = new double[subblocks];
  }

  /**
   * Draws this block's links from all who transmit on a carrier, but for the receiver's own cell.
   */
  void drawInterference(Carrier carrier, Node receiver, Cell own) {
    if (macroGains.length < carrier.busyCount) {
      macroGains = new double[carrier.busyCount][wanted.length];
      macroSources = new Downlink[carrier.busyCount];
    }
    macroCount = 0;
    for (int m = 0; m < carrier.busyCount; m++) {
      MacroCell cell = carrier.busy[m].cell;
      if (cell.index != own.index) {
        receiver.linkFrom(cell).snr(carrier.channel, 1, macroGains[macroCount]);
        macroSources[macroCount++] = carrier.busy[m];
      }
    }
    if (holdsSmallCells) {
      Arrays.fill(fromSmallCells, 0);
    }
    holdsSmallCells = carrier.radiatingCount > 0;
    disturbed = holdsSmallCells || macroCount > 0;
    for (int s = 0; s < carrier.radiatingCount; s++) {
      SmallChannel small = carrier.radiating[s];
      if (small.cell.index != own.index) {
        receiver.linkFrom(small.cell).addSnr(carrier.channel, small.milliwatts, fromSmallCells);
      }
    }
  }

  /** Returns all interference in a subblock. */
  double interference(int subblock) {
    return fromMacroCells(subblock) + fromSmallCells(subblock);
  }

  double fromSmallCells(int subblock) {
    return fromSmallCells[subblock];
  }

  /** Returns the interference from macro cells in a subblock, at their powers in it. */
  double fromMacroCells(int subblock) {
    double sum = 0;
    for (int m = 0; m < macroCount; m++) {
      sum += macroSources[m].milliwatts * macroGains[m][subblock];
    }
    return sum;
  }
}
