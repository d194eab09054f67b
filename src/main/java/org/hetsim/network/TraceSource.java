package org.hetsim.network;

import java.util.function.Consumer;

/**
 * Something that happens in a network. While nobody listens, nothing is built or called.
 *
 * @param <E> what a listener is told
 */
public interface TraceSource<E> {
  /** Adds a listener, which runs inside the event. Listening changes no result. */
  void listen(Consumer<? super E> listener);
}
