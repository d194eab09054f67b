package org.hetsim.network.internal.cell;

import org.hetsim.network.internal.user.Reception;
import org.hetsim.network.internal.user.Transmission;
import org.hetsim.network.internal.user.User;
import org.hetsim.power.PowerControl;
import org.jspecify.annotations.Nullable;

/** A user's place on one channel of its cell. */
public final class Seat {
  private final User user;
  private final int id;
  private final Reception reception;
  private final @Nullable Transmission transmission;
  private @Nullable PowerControl loop;
  private long pickedTick = -1;

  Seat(User user, int id, Reception reception, @Nullable Transmission transmission) {
    this.user = user;
    this.id = id;
    this.reception = reception;
    this.transmission = transmission;
  }

  /** Returns the user. */
  public User user() {
    return user;
  }

  /** Returns its downlink. */
  public Reception reception() {
    return reception;
  }

  /** Returns its uplink, if the network has one. */
  public @Nullable Transmission transmission() {
    return transmission;
  }

  int id() {
    return id;
  }

  @Nullable PowerControl loop() {
    return loop;
  }

  void use(@Nullable PowerControl next) {
    loop = next;
  }

  /** Returns the subblock in which it was last picked, or −1. */
  long pickedTick() {
    return pickedTick;
  }

  void picked(long tick) {
    pickedTick = tick;
  }
}
