package org.hetsim.random.internal;

/** Derives stream keys. Changing anything here changes every result. */
public final class Keys {
  /** SplitMix64's increment: 2^64 divided by the golden ratio. */
  public static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private Keys() {}

  /** SplitMix64's output function (Stafford's variant 13). */
  public static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** Returns the key of a numbered part of a key: that output of the key's SplitMix64 sequence. */
  public static long child(long key, long index) {
    return mix(key + (index + 2) * GOLDEN_GAMMA);
  }

  /** Returns the number that stands for a name. */
  public static long of(String name) {
    long key = name.length();
    for (int i = 0; i < name.length(); i++) {
      key = child(key, name.charAt(i));
    }
    return key;
  }

  /** Returns the root of all keys of one replication. */
  public static long replication(long seed, int replication) {
    return child(child(GOLDEN_GAMMA, seed), replication);
  }
}
