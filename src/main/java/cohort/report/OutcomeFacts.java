package cohort.report;

import cohort.core.model.Guarantee;
import cohort.core.model.Hint;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Origin;
import cohort.core.model.Resource;
import cohort.core.solve.Effort;
import cohort.data.Fact;
import cohort.data.Measurement;
import cohort.pipeline.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Puts a run in memory into the words of its {@link Result}. */
final class OutcomeFacts {
  private OutcomeFacts() {}

  static Result.Facts of(Outcome outcome, Measurement measured) {
    List<Fact> data = data(measured, outcome.model().objective().hasCentres());
    if (measured.isRescaled() && outcome.openingCost() > 0) {
      data.add(
          Fact.warning(
              Message.of(
                  "the opening costs are added to scaled distances. If they are in the columns' own"
                      + " units, %s",
                  Hint.NO_SCALING)));
    }
    return new Result.Facts(AskedFacts.facts(outcome), data, counts(outcome), method(outcome));
  }

  static List<Fact> data(Measurement measured, boolean hasDistance) {
    List<Fact> facts = new ArrayList<>();
    if (hasDistance) {
      facts.add(new Fact("Distance", measured.distanceName()));
    }
    facts.addAll(measured.facts());
    return facts;
  }

  private static List<Fact> counts(Outcome outcome) {
    Fact clusters = new Fact("Clusters", outcome.solution().clusters() + whyFewer(outcome));
    if (outcome.rows().outliers() == 0) {
      return List.of(clusters);
    }
    List<Integer> rows =
        IntStream.range(0, outcome.rows().count())
            .filter(client -> outcome.solution().labels()[client] < 0)
            .mapToObj(client -> outcome.rows().clients()[client])
            .toList();
    Message where = rows.isEmpty() ? Message.NONE : Message.of(", in rows %s", Message.rows(rows));
    return List.of(clusters, new Fact("Outliers", Message.of("%s%s", rows.size(), where)));
  }

  private static String whyFewer(Outcome outcome) {
    int clusters = outcome.solution().clusters();
    int asked = outcome.problem().count().number();
    if (clusters >= asked || outcome.problem().plan().isPresent()) {
      return "";
    }
    String fewer = ", fewer than the " + asked + " allowed, because ";
    int rows = outcome.rows().count();
    int least =
        outcome.model().primitives().resources().stream()
            .filter(Resource::isSize)
            .mapToInt(size -> size.least().smallest().intValue())
            .reduce(1, Math::max);
    if (!outcome.mayOverlap() && clusters == rows / least) {
      return fewer + Numbers.count(rows, "row") + " cannot fill more clusters of at least " + least;
    }
    if (clusters == outcome.usableSites()) {
      return fewer + "no other site can open";
    }
    return fewer
        + (outcome.problem().search().effort() == Effort.NONE
            ? "the construction opened no more"
            : "the search found nothing cheaper with more");
  }

  private static List<Fact> method(Outcome outcome) {
    Origin origin = outcome.solution().origin();
    List<Fact> facts = new ArrayList<>();
    if (outcome.problem().plan().isPresent()) {
      boolean hasCentres = outcome.model().objective().hasCentres();
      int[] named = outcome.problem().plan().get().read(outcome.rows()).sites();
      String centre =
          Arrays.stream(named).anyMatch(site -> site >= 0)
              ? "the site that it names, or else its best"
              : "its best centre";
      facts.add(
          new Fact(
              "Scored",
              "no label was changed" + (hasCentres ? ", and each cluster has " + centre : "")));
      origin.remarks().forEach(remark -> facts.add(new Fact("", remark)));
      return facts;
    }
    facts.add(
        new Fact("Construction", origin.method() + "; it cost " + Numbers.format(origin.cost())));
    origin.remarks().forEach(remark -> facts.add(new Fact("", Message.of(remark))));
    String effort = outcome.problem().search().effort().name().toLowerCase(Locale.ROOT);
    facts.add(new Fact("Search", effort + ", seed " + outcome.problem().seed()));
    if (origin.guarantee() instanceof Guarantee.Factor factor) {
      String times =
          "at most " + Numbers.format(factor.times()) + " times the optimum, on any data";
      facts.add(new Fact("Worst case", factor.times() == 1 ? "optimal" : times));
    } else if (origin.guarantee() instanceof Guarantee.None none) {
      facts.add(new Fact("Worst case", "no factor applies, because " + none.reason()));
    }
    return facts;
  }

  static String check(Outcome outcome) {
    int hard = outcome.violations().size();
    if (hard > 0) {
      return "the plan breaks " + Numbers.count(hard, "hard rule") + ", recounted from the labels";
    }
    List<String> wishes =
        outcome.broken().stream()
            .filter(wish -> !wish.breaches().isEmpty())
            .map(wish -> wish.rule().word())
            .toList();
    if (!wishes.isEmpty()) {
      return "the hard ones hold, recounted from the labels; "
          + (wishes.size() == 1 ? "this wish is broken: " : "these wishes are broken: ")
          + Numbers.list(wishes);
    }
    if (outcome.solution().overfill() == 1) {
      return Result.ALL_HOLD;
    }
    long overfull =
        outcome.mainValues().stream().filter(size -> size.value() > size.most()).count();
    return String.format(
        "the minimum holds, but %s. The published construction may open fewer clusters and fill"
            + " them up to twice the maximum; leave out -search none to keep every bound.",
        overfull == 0
            ? "there are too few clusters"
            : Numbers.count(overfull, "cluster")
                + (overfull == 1 ? " is" : " are")
                + " above the maximum");
  }
}
