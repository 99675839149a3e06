package cohort.cli;

import cohort.constraint.Breach;
import cohort.report.BrokenRule;
import cohort.report.Result;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A soft rule, or a hard one that a scored plan breaks, as the JSON report gives it.
 *
 * @param lowerBound what the best clustering breaks at least, if that is known
 */
record BrokenJson(
    String rule,
    boolean soft,
    double amount,
    @Nullable Double lowerBound,
    double allowance,
    String counts,
    List<Place> where) {
  /**
   * One breach.
   *
   * @param rows their numbers from 1
   * @param clusters the cluster of each row, null for none; or the one that is outside a limit
   */
  record Place(
      double amount,
      String subject,
      List<Integer> rows,
      List<String> names,
      List<@Nullable Integer> clusters,
      String text) {
    static Place of(Breach breach) {
      List<@Nullable Integer> clusters = new ArrayList<>();
      breach.clusters().forEach(cluster -> clusters.add(cluster < 0 ? null : cluster));
      return new Place(
          breach.amount(),
          breach.subject(),
          breach.rows().stream().map(row -> row + 1).toList(),
          breach.names(),
          clusters,
          breach.text().toString());
    }
  }

  static List<BrokenJson> of(Result result) {
    return result.broken().stream().map(BrokenJson::of).toList();
  }

  private static BrokenJson of(BrokenRule rule) {
    List<Place> where = rule.breaches().stream().map(Place::of).toList();
    return new BrokenJson(
        rule.rule(),
        rule.soft(),
        rule.amount(),
        ClusterJson.finite(rule.lowerBound()),
        rule.allowance(),
        rule.counts(),
        where);
  }
}
