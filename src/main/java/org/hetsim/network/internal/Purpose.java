package org.hetsim.network.internal;

import org.hetsim.random.internal.Keys;

/** What a draw is for. Each name is part of a stream's key, so renaming one changes results. */
enum Purpose {
  COUNT,
  POSITION,
  MOBILITY,
  LINE_OF_SIGHT,
  SHADOWING,
  FADING,
  SCHEDULING,
  NOISE_LEVEL,
  MEASUREMENT,
  REFERENCE,
  POLICY;

  private final long word = Keys.of(name());

  /** Returns the key of this purpose's stream for a node or link. */
  long of(long ownerKey) {
    return Keys.child(ownerKey, word);
  }

  /** Returns the key of this purpose's stream for one channel of a node or link. */
  long of(long ownerKey, int channel) {
    return Keys.child(of(ownerKey), channel);
  }
}
