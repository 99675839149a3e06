package cohort.core.assign.general;

import cohort.core.work.Run;

/** Finds and makes the best move or swap across one border, counting costs and penalties. */
final class Crossing {
  /** A smaller gain, as a share of the numbers involved, may be rounding. */
  private static final double NOISE = 1e-12;

  private final Placement placement;
  private final Penalties penalties;
  private final LimitPenalties ofLimits;
  private final Run run;
  private final Side first = new Side();
  private final Side second = new Side();
  private double best;
  private int bestOfFirst;
  private int bestOfSecond;

  /** A border's items that are now in one of its clusters. */
  private final class Side {
    int cluster;
    int count;
    int[] items = new int[0];

    /** What each item's own charge rises by if it crosses. */
    double[] losses = new double[0];

    /**
     * The most by which that overstates a swap, in which the item's rival crosses the other way.
     */
    double[] relief = new double[0];

    double leastLoss;

    void fill(int[] listed, int own, int other) {
      if (items.length < listed.length) {
        items = new int[listed.length];
        losses = new double[listed.length];
        relief = new double[listed.length];
      }
      cluster = own;
      count = 0;
      leastLoss = Double.POSITIVE_INFINITY;
      for (int item : listed) {
        if (placement.labels[item] == own) {
          items[count] = item;
          boolean hasRivals = placement.items.tiesOf(item).length > 0;
          relief[count] = hasRivals ? penalties.clashCharge(item, other) : 0;
          losses[count] =
              penalties.ownCharge(item, other)
                  + relief[count]
                  - (penalties.ownCharge(item, own)
                      + (hasRivals ? penalties.clashCharge(item, own) : 0));
          leastLoss = Math.min(leastLoss, losses[count] - relief[count]);
          count++;
        }
      }
    }
  }

  Crossing(Placement placement, Penalties penalties, LimitPenalties ofLimits, Run run) {
    this.placement = placement;
    this.penalties = penalties;
    this.ofLimits = ofLimits;
    this.run = run;
  }

  /** Makes the best change if it gains anything, and says whether it did. */
  boolean improve(Borders.Border border) {
    first.fill(border.items(), border.first(), border.second());
    second.fill(border.items(), border.second(), border.first());
    double penalised =
        ofLimits.after(first.cluster, Placement.NONE, Placement.NONE)
            + ofLimits.after(second.cluster, Placement.NONE, Placement.NONE);
    // A change is measured by its loss plus the penalties that it leaves, against the present
    // penalties.
    best = penalised - NOISE * (penalised + penalties.margin);
    bestOfFirst = Placement.NONE;
    bestOfSecond = Placement.NONE;
    long tried = 0;
    for (int i = 0; i < first.count; i++) {
      tried += consider(first.losses[i], first.items[i], Placement.NONE);
    }
    for (int j = 0; j < second.count; j++) {
      tried += consider(second.losses[j], Placement.NONE, second.items[j]);
    }
    // A swap is sought only where no move gains, since it costs far more to find.
    if (bestOfFirst == Placement.NONE && bestOfSecond == Placement.NONE) {
      tried += considerSwaps();
    }
    run.spend(40 + 12L * border.items().length + tried * (4 + 2L * placement.limits.count));
    if (bestOfFirst != Placement.NONE) {
      placement.move(bestOfFirst, second.cluster);
    }
    if (bestOfSecond != Placement.NONE) {
      placement.move(bestOfSecond, first.cluster);
    }
    return bestOfFirst != Placement.NONE || bestOfSecond != Placement.NONE;
  }

  private long considerSwaps() {
    long tried = 0;
    for (int i = 0; i < first.count; i++) {
      double atLeast = first.losses[i] - first.relief[i];
      for (int j = 0; j < second.count && atLeast + second.leastLoss < best; j++) {
        if (atLeast + second.losses[j] - second.relief[j] < best) {
          double loss = first.losses[i] + second.losses[j];
          if (first.relief[i] > 0 || second.relief[j] > 0) {
            loss -=
                placement.ties.overstatement(
                    first.items[i], second.items[j], penalties.clashPenalties);
          }
          tried += consider(loss, first.items[i], second.items[j]);
        }
      }
    }
    return tried;
  }

  /** Returns 1 if the penalties had to be worked out, which is what takes the time. */
  private int consider(double loss, int ofFirst, int ofSecond) {
    if (loss >= best) {
      return 0;
    }
    double value = loss + ofLimits.after(first.cluster, ofSecond, ofFirst);
    if (value < best) {
      value += ofLimits.after(second.cluster, ofFirst, ofSecond);
    }
    if (value < best) {
      best = value;
      bestOfFirst = ofFirst;
      bestOfSecond = ofSecond;
    }
    return 1;
  }
}
