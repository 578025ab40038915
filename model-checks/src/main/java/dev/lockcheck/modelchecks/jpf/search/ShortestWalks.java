package dev.lockcheck.modelchecks.jpf.search;

import dev.lockcheck.modelchecks.jpf.search.StateGraph.Edge;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Walks the shortest way to a state, on one seed's steady inputs. These ways form a tree, so each
 * walk resumes from the last checkpoint on its way, with the values that a replay would bring.
 */
final class ShortestWalks {
  private static final int STEPS_A_CHECKPOINT = 3;

  /** Each holds a table of the whole heap. */
  private static final int MOST_CHECKPOINTS = 1024;

  /** JPF copies the whole way into each, by recursion. */
  private static final int DEEPEST_CHECKPOINT = 500;

  private final Walks walks;
  private final StateGraph graph;
  private final int seed;

  /** By state, with the one that was used longest ago first. */
  private final Map<Integer, Walk.Checkpoint> checkpoints = new LinkedHashMap<>(16, 0.75f, true);

  /** The seed must be one whose rolls are the lowest or the highest. */
  ShortestWalks(Walks walks, StateGraph graph, int seed) {
    this.walks = walks;
    this.graph = graph;
    this.seed = seed;
  }

  /** A walk that stands at the target, unless it parted from the graph. It ends any earlier one. */
  Walk to(int target) {
    List<Edge> path = graph.pathTo(target);
    int taken = path.size();
    while (taken > 0 && !checkpoints.containsKey(path.get(taken - 1).to())) {
      taken--;
    }
    Walk.Checkpoint nearest = taken == 0 ? null : checkpoints.get(path.get(taken - 1).to());
    Walk walk =
        nearest == null
            ? walks.start(new Replay(Inputs.steady(seed), false))
            : walks.resume(nearest);
    while (taken < path.size() && walk.follow(path.get(taken))) {
      if (++taken % STEPS_A_CHECKPOINT == 0 && taken <= DEEPEST_CHECKPOINT) {
        keep(walk.checkpoint());
      }
    }
    return walk;
  }

  private void keep(Walk.Checkpoint checkpoint) {
    checkpoints.put(checkpoint.state(), checkpoint);
    if (checkpoints.size() > MOST_CHECKPOINTS) {
      checkpoints.remove(checkpoints.keySet().iterator().next());
    }
  }
}
