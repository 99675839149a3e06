package cohort.core.work;

/** Sets of the numbers below a count, which can be joined. At first each number is alone. */
public final class DisjointSets {
  private final int[] parents;

  public DisjointSets(int count) {
    parents = Indices.upTo(count);
  }

  /** The member that stands for a number's set, until that set is joined to another. */
  public int root(int member) {
    int node = member;
    while (parents[node] != node) {
      parents[node] = parents[parents[node]];
      node = parents[node];
    }
    return node;
  }

  /** Joins the sets of two numbers. False if they were one already. */
  public boolean join(int first, int second) {
    int from = root(first);
    int to = root(second);
    parents[from] = to;
    return from != to;
  }
}
