package org.hetsim.network.internal.spec;

import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Model;
import org.hetsim.random.RandomStream;

/** Picks which of a channel's users a macro cell serves in a block. */
public interface MacroScheduler {
  /** Returns an index below {@code users}. The stream is the channel's, at this block. */
  int pick(int block, int users, RandomStream random);

  /** A model that a scenario can name as {@code scheduler}. */
  interface Kind extends Model<MacroScheduler> {}

  /** Takes turns. */
  final class RoundRobin implements Kind {
    @Override
    public Declaration declaration() {
      return Declaration.of("round-robin", "A channel's users take turns by block.");
    }

    @Override
    public MacroScheduler create(Arguments arguments) {
      return (block, users, random) -> block % users;
    }
  }

  /** Draws lots. */
  final class AtRandom implements Kind {
    @Override
    public Declaration declaration() {
      return Declaration.of("random", "Each block goes to one of the channel's users at random.");
    }

    @Override
    public MacroScheduler create(Arguments arguments) {
      return (block, users, random) -> (int) (random.uniform() * users);
    }
  }
}
