package org.hetsim.network.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.hetsim.network.Network;
import org.hetsim.network.TraceSource;

/** A network's trace sources. */
final class Sources {
  final Source<Network.Block> blocks = new Source<>();
  final Source<Network.Subblock> subblocks = new Source<>();
  final Source<Network.Measurement> measurements = new Source<>();
  final Source<Network.Estimated> estimates = new Source<>();
  final Source<Network.PowerDecision> powerDecisions = new Source<>();
  final Source<Network.Outage> outages = new Source<>();

  /** Callers test {@link #heard} before they build an event. */
  static final class Source<E> implements TraceSource<E> {
    boolean heard;
    private List<Consumer<? super E>> listeners = List.of();

    @Override
    public void listen(Consumer<? super E> listener) {
      // A copy, so that a listener may add another.
      List<Consumer<? super E>> more = new ArrayList<>(listeners);
      more.add(Objects.requireNonNull(listener));
      listeners = more;
      heard = true;
    }

    void emit(E event) {
      for (Consumer<? super E> listener : listeners) {
        listener.accept(event);
      }
    }
  }
}
