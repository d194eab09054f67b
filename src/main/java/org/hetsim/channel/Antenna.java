package org.hetsim.channel;

/**
 * The pattern of one sector's antenna, the same for sending and receiving. Threads share one
 * instance, so it keeps no state.
 */
@FunctionalInterface
public interface Antenna {
  /**
   * Returns the gain over an isotropic antenna in one direction. It must be finite, also in a null.
   *
   * @param azimuthDegrees from where the sector faces, anticlockwise, from −180 to 180
   * @param belowHorizonDegrees from −90, straight up, to 90, straight down
   */
  double gainDb(double azimuthDegrees, double belowHorizonDegrees);
}
