package cohort.core.assign;

import cohort.core.work.Indices;
import cohort.core.work.Run;

/**
 * Successive shortest paths on the clusters. A round runs Dijkstra's algorithm from all nodes with
 * a surplus, raises the prices so that the tree's arcs cost nothing, and sends rows down the tree.
 */
final class PathRepair {
  private static final int NONE = -1;

  private final Ledger ledger;
  private final Arcs arcs;
  private final Run run;
  private final int sink;
  private final double[] distance;
  private final int[] parent;

  /** The extra cost on the arc into each node, when the node was reached. */
  private final double[] arcCost;

  /** All nodes: first those reached, in order, then those still waiting. */
  private final int[] nodes;

  private final int[] movingRows;
  private int reached;

  PathRepair(Ledger ledger, Arcs arcs, Run run) {
    this.ledger = ledger;
    this.arcs = arcs;
    this.run = run;
    sink = ledger.sink;
    distance = new double[sink + 1];
    parent = new int[sink + 1];
    arcCost = new double[sink + 1];
    movingRows = new int[sink + 1];
    nodes = Indices.upTo(sink + 1);
  }

  /**
   * Balances the ledger, unless that is impossible or its lower bound reaches the ceiling first.
   * This ends whatever the costs: a round's first path is exact, and places at least one unit.
   */
  boolean finishBelow(double ceiling) {
    while (ledger.misplaced() > 0 && ledger.lowerBound() < ceiling && growTree()) {
      sendDownTree();
    }
    return ledger.misplaced() == 0;
  }

  private void sendDownTree() {
    double farthest = distance[nodes[reached - 1]];
    for (int i = 0; i < reached; i++) {
      ledger.prices[nodes[i]] += farthest - distance[nodes[i]];
    }
    for (int i = 0; i < reached; i++) {
      int target = nodes[i];
      for (long units = passable(target); units > 0; units = passable(target)) {
        send(target, units);
      }
    }
    run.spend(3L * reached * nodes.length);
  }

  /** False if some node that lacks rows cannot be reached. */
  private boolean growTree() {
    int targets = 0;
    for (int node = 0; node <= sink; node++) {
      distance[node] = ledger.surplus[node] > 0 ? 0 : Double.POSITIVE_INFINITY;
      parent[node] = NONE;
      targets += ledger.surplus[node] < 0 ? 1 : 0;
    }
    reached = 0;
    int place = nearestWaiting();
    while (targets > 0) {
      int node = nodes[place];
      if (distance[node] == Double.POSITIVE_INFINITY) {
        return false;
      }
      if (isRowArc(parent[node], node)) {
        if (arcs.refresh(parent[node], node)) {
          reconnect(node);
          place = nearestWaiting();
          continue;
        }
        arcCost[node] = arcs.extraCosts[parent[node]][node];
      }
      nodes[place] = nodes[reached];
      nodes[reached++] = node;
      targets -= ledger.surplus[node] < 0 ? 1 : 0;
      place = relaxFrom(node);
    }
    return true;
  }

  private int nearestWaiting() {
    int best = reached;
    for (int i = reached + 1; i < nodes.length; i++) {
      if (distance[nodes[i]] < distance[nodes[best]]) {
        best = i;
      }
    }
    return best;
  }

  /** Tries the arcs out of a node, and returns the place of the nearest waiting node. */
  private int relaxFrom(int from) {
    int best = reached;
    double least = Double.POSITIVE_INFINITY;
    for (int i = reached; i < nodes.length; i++) {
      int to = nodes[i];
      relax(from, to);
      if (distance[to] < least) {
        least = distance[to];
        best = i;
      }
    }
    return best;
  }

  private void relax(int from, int to) {
    double extra =
        isRowArc(from, to)
            ? arcs.extraCosts[from][to]
            : ledger.room(from, to) > 0 ? 0 : Double.POSITIVE_INFINITY;
    double length = extra + ledger.prices[to] - ledger.prices[from];
    double through = length > 0 ? distance[from] + length : distance[from];
    if (through < distance[to]) {
      distance[to] = through;
      parent[to] = from;
    }
  }

  /** Finds a node's best arc again, after the one it had turned out to be out of date. */
  private void reconnect(int node) {
    distance[node] = Double.POSITIVE_INFINITY;
    for (int i = 0; i < reached; i++) {
      relax(nodes[i], node);
    }
  }

  /** How many units the path to the target can still carry at no cost. Notes the rows on it. */
  private long passable(int target) {
    long units = -ledger.surplus[target];
    int to = target;
    for (int from = parent[to]; from != NONE && units > 0; to = from, from = parent[to]) {
      if (isRowArc(from, to)) {
        arcs.refresh(from, to);
        movingRows[to] = arcs.cheapestRows[from][to];
        units =
            arcs.extraCosts[from][to] > arcCost[to]
                ? 0
                : Math.min(units, arcs.movable(movingRows[to], from, to));
      } else {
        units = Math.min(units, ledger.room(from, to));
      }
    }
    return Math.min(units, ledger.surplus[to]);
  }

  private void send(int target, long units) {
    double extra = 0;
    int to = target;
    for (int from = parent[to]; from != NONE; to = from, from = parent[to]) {
      if (isRowArc(from, to)) {
        extra += arcCost[to];
        arcs.move(movingRows[to], from, to, units);
      } else {
        ledger.shiftQuota(from, to, units);
      }
    }
    ledger.settle(to, target, units, extra);
  }

  private boolean isRowArc(int from, int to) {
    return from != NONE && from != sink && to != sink;
  }
}
