package cohort.core.construct.radius;

import cohort.core.improve.radius.MergedRows;
import cohort.core.improve.sites.RowBlocks;
import cohort.core.model.Memberships;
import cohort.core.work.Indices;
import cohort.core.work.Run;
import cohort.core.work.Workers;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

/**
 * The threshold graph of Rösner and Schmidt. Each cluster has seats to fill, some for one group and
 * the rest for anyone, and a row may take a seat at any centre within reach. Rows without a seat
 * stay where they are. This is the paper's flow with the rows that need not move included, so that
 * groups can share one network.
 */
final class Seating {
  private static final int SOURCE = -1;
  private static final int SINK = -2;

  /** The seats in each cluster: for each group, and in the last place for anyone. */
  record Needs(int[] groupOfRow, int[] seats) {
    static Needs anyone(int rows, int minimum) {
      return new Needs(new int[rows], new int[] {0, minimum});
    }
  }

  private final Graph<Integer, DefaultWeightedEdge> graph =
      new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
  private final PushRelabelMFImpl<Integer, DefaultWeightedEdge> flow;
  private final int[] siteOfRow;
  private final int[] sites;
  private final Needs needs;
  private final int[][] types;
  private final boolean filled;
  private final Workers workers;

  Seating(RowBlocks rows, int[] siteOfRow, Needs needs, double reach, Run run) {
    this.siteOfRow = siteOfRow;
    this.needs = needs;
    workers = run.workers();
    sites = Arrays.stream(siteOfRow).filter(site -> site != Memberships.NONE).distinct().toArray();
    types = new MergedRows(rows, sites, reach, needs.groupOfRow, run).members();
    int kinds = needs.seats.length;
    IntStream.range(SINK, types.length + sites.length * kinds).forEach(graph::addVertex);
    for (int seat = 0; seat < sites.length * kinds; seat++) {
      connect(types.length + seat, SINK, needs.seats[seat % kinds]);
    }
    for (int type = 0; type < types.length; type++) {
      run.spend(64L * sites.length);
      int row = types[type][0];
      connect(SOURCE, type, types[type].length);
      for (int cluster = 0; cluster < sites.length; cluster++) {
        for (int kind : new int[] {needs.groupOfRow[row], kinds - 1}) {
          if (needs.seats[kind] > 0 && rows.problem().distance(row, sites[cluster]) <= reach) {
            connect(type, types.length + cluster * kinds + kind, siteOfRow.length + 1);
          }
        }
      }
    }
    flow = new PushRelabelMFImpl<>(graph);
    double taken =
        workers.abandonOnStop(
            64L * graph.edgeSet().size(), () -> flow.calculateMinCut(SOURCE, SINK));
    filled = taken > Indices.sum(needs.seats) * sites.length - 0.5;
  }

  private void connect(int from, int to, int capacity) {
    graph.setEdgeWeight(graph.addEdge(from, to), capacity);
  }

  boolean isFilled() {
    return filled;
  }

  /**
   * For each kind of seat, the sites beyond the minimum cut. For one set, fewer clusters must do.
   */
  List<int[]> unreachable() {
    Set<Integer> beyond = flow.getSinkPartition();
    int kinds = needs.seats.length;
    return IntStream.range(0, kinds)
        .filter(kind -> needs.seats[kind] > 0)
        .mapToObj(
            kind ->
                IntStream.range(0, sites.length)
                    .filter(cluster -> beyond.contains(types.length + cluster * kinds + kind))
                    .map(cluster -> sites[cluster])
                    .toArray())
        .filter(set -> set.length > 0)
        .toList();
  }

  /** Lemma 3. A cluster keeps a guest only for a seat that none of its own idle rows can take. */
  int[] reassigned() {
    int[] result = siteOfRow.clone();
    int kinds = needs.seats.length;
    List<Deque<Integer>> guests =
        Stream.<Deque<Integer>>generate(ArrayDeque::new)
            .limit((long) sites.length * kinds)
            .toList();
    // A row becomes idle at most once, so this queue never overflows.
    int[] idle = new int[siteOfRow.length];
    int idleCount = 0;
    Map<DefaultWeightedEdge, Double> amounts = flow.getFlowMap();
    for (int type = 0; type < types.length; type++) {
      workers.checkStop();
      int next = 0;
      for (DefaultWeightedEdge edge : graph.outgoingEdgesOf(type)) {
        int seat = graph.getEdgeTarget(edge) - types.length;
        for (long taken = Math.round(amounts.getOrDefault(edge, 0.0)); taken > 0; taken--) {
          int row = types[type][next++];
          result[row] = sites[seat / kinds];
          if (result[row] != siteOfRow[row]) {
            guests.get(seat).add(row);
          }
        }
      }
      System.arraycopy(types[type], next, idle, idleCount, types[type].length - next);
      idleCount += types[type].length - next;
    }
    for (int turn = 0; turn < idleCount; turn++) {
      workers.checkStop();
      int row = idle[turn];
      result[row] = siteOfRow[row];
      if (siteOfRow[row] != Memberships.NONE) {
        int firstSeat = Indices.find(sites, siteOfRow[row]) * kinds;
        Deque<Integer> ofGroup = guests.get(firstSeat + needs.groupOfRow[row]);
        Deque<Integer> waiting = ofGroup.isEmpty() ? guests.get(firstSeat + kinds - 1) : ofGroup;
        if (!waiting.isEmpty()) {
          idle[idleCount++] = waiting.remove();
        }
      }
    }
    return result;
  }
}
