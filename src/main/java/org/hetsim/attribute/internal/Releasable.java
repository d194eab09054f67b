package org.hetsim.attribute.internal;

/** A part that holds something outside the heap, such as an object in another process. */
public interface Releasable {
  /** Frees it when its replication ends or a script replaces it. Never throws. */
  void release();
}
