package cohort.core.aggregate;

/** What moves would add to the loss, from summaries of the groups. Each takes O(features) time. */
interface MoveCosts {
  /** Called after a row has joined a group. */
  void entered(int row, int group);

  /** Called after a row has left a group. */
  void left(int row, int group);

  /** What the loss grows by if the row joins another group. */
  double joining(int row, int group);

  /** What the loss falls by if the row leaves its group. */
  double leaving(int row, int group);

  /**
   * What the loss grows by if two rows of different groups change places. If that is more than
   * {@code enough}, any number above {@code enough} may be returned.
   */
  double exchanging(int row, int here, int other, int there, double enough);
}
