package cohort.job;

import cohort.core.assign.Outliers;
import cohort.core.assign.groups.Fairness;
import cohort.core.assign.groups.Mix;
import cohort.core.assign.service.Chromatic;
import cohort.core.assign.service.RankedCentres;
import cohort.core.assign.service.SemiSupervised;
import cohort.core.assign.service.Uncertain;
import cohort.core.model.Groups;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.core.model.Rule;
import cohort.core.work.Indices;
import cohort.core.work.Selection;
import cohort.settings.Options;
import cohort.settings.Settings;
import cohort.table.Table;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the rule that a run must keep besides its size bounds. */
final class Rules {
  private final Settings settings;
  private final Table table;
  private final Roles roles;
  private final int rows;
  private final Optional<Groups> groups;

  Rules(Settings settings, Table table, Roles roles) {
    this.settings = settings;
    this.table = table;
    this.roles = roles;
    rows = roles.clients().length;
    groups =
        settings
            .find(Options.GROUP_COLUMN)
            .map(
                column -> {
                  if (table.isNumeric(Options.GROUP_COLUMN)) {
                    throw new Refusal(
                        "-group-attribute names the numeric column '%s', but groups are categories;"
                            + " make it nominal first, for example with the NumericToNominal"
                            + " filter, or -nominal in the commands on files.",
                        column);
                  }
                  return roles.categories(table, Options.GROUP_COLUMN);
                });
  }

  /** The clients' groups, if a column is named. */
  Optional<Groups> groups() {
    return groups;
  }

  /** The options have been checked to ask for at most one of these. */
  Rule rule() {
    return Stream.<Supplier<Optional<? extends Rule>>>of(
            this::outliers,
            this::mix,
            this::chromatic,
            this::faultTolerance,
            this::orderedWeights,
            this::semiSupervised,
            this::uncertain)
        .<Rule>flatMap(reader -> reader.get().stream())
        .findFirst()
        .orElse(Rule.PLAIN);
  }

  private Optional<Outliers> outliers() {
    return settings
        .find(Options.OUTLIERS)
        .filter(most -> most > 0)
        .map(most -> Outliers.checked(most, rows));
  }

  private Optional<Mix> mix() {
    boolean limited =
        settings.fairness() != Fairness.NONE
            || settings.has(Options.GROUP_MIN_SIZE)
            || settings.has(Options.DIVERSITY);
    return groups
        .filter(any -> limited)
        .map(
            known ->
                new Mix(
                    known,
                    settings.fairness(),
                    settings.find(Options.TOLERANCE).orElse(0.0),
                    settings
                        .find(Options.GROUP_MIN_SIZE)
                        .map(least -> least.of(known))
                        .orElse(new int[known.count()]),
                    settings.find(Options.DIVERSITY).orElse(1)));
  }

  private Optional<Chromatic> chromatic() {
    return groups
        .filter(any -> settings.has(Options.CHROMATIC))
        .map(
            colours -> {
              int[] sizes = colours.sizes();
              int largest = Indices.sortedBy(sizes.length, colour -> -sizes[colour])[0];
              needCentres(
                  sizes[largest],
                  "The colour '"
                      + colours.names().get(largest)
                      + "' has "
                      + sizes[largest]
                      + " rows that must lie apart");
              return new Chromatic(colours);
            });
  }

  private Optional<RankedCentres> faultTolerance() {
    Optional<int[]> needs =
        settings
            .find(Options.FAULT_TOLERANCE)
            .map(count -> Indices.filled(rows, count))
            .or(
                () ->
                    settings
                        .find(Options.FAULT_TOLERANCE_COLUMN)
                        .map(
                            column ->
                                Arrays.stream(
                                        roles.numbers(
                                            table,
                                            settings,
                                            Options.FAULT_TOLERANCE_COLUMN,
                                            roles.clients(),
                                            "a whole number, 1 or more",
                                            value -> value >= 1 && value == (int) value))
                                    .mapToInt(value -> (int) value)
                                    .toArray()));
    return needs
        .map(RankedCentres::faultTolerant)
        .map(
            rule -> {
              needCentres(
                  rule.fewestClusters(),
                  "A fault tolerance of " + rule.fewestClusters() + " needs as many centres");
              return rule;
            });
  }

  private Optional<RankedCentres> orderedWeights() {
    return settings
        .find(Options.OWA_WEIGHTS)
        .map(
            weights -> {
              for (int rank = 1; rank < weights.length; rank++) {
                if (weights[rank] > weights[rank - 1]) {
                  throw new Refusal(
                      "-owa-weights must not rise, but weight %s is %s after %s; list them from the"
                          + " largest down.",
                      rank + 1, Numbers.format(weights[rank]), Numbers.format(weights[rank - 1]));
                }
              }
              needCentres(
                  weights.length,
                  "-owa-weights lists " + weights.length + " weights, each for another centre");
              return RankedCentres.ordered(weights, rows);
            });
  }

  private void needCentres(int count, String cause) {
    if (count > roles.sites().length) {
      throw new Refusal(
          "%s, but there are only %s sites; ask for less, or add some.",
          cause, roles.sites().length);
    }
    if (count > settings.get(Options.CLUSTERS)) {
      throw new Refusal(
          "%s, but -N is %s; raise -N to %s.", cause, settings.get(Options.CLUSTERS), count);
    }
  }

  private Optional<SemiSupervised> semiSupervised() {
    return settings
        .find(Options.TARGET_COLUMN)
        .map(
            column -> {
              Groups targets = roles.categories(table, Options.TARGET_COLUMN);
              int unknown = targets.names().indexOf(Groups.MISSING);
              return new SemiSupervised(
                  Arrays.stream(targets.ofRow())
                      .map(target -> target == unknown ? -1 : target)
                      .toArray(),
                  targets.count(),
                  settings.alpha());
            });
  }

  private Optional<Uncertain> uncertain() {
    return settings
        .find(Options.OBJECT_COLUMN)
        .map(
            column -> {
              Groups objects = roles.categories(table, Options.OBJECT_COLUMN);
              int unnamed = Indices.find(objects.ofRow(), objects.names().indexOf(Groups.MISSING));
              if (unnamed >= 0) {
                throw new Refusal(
                    "Row %s has no value in column '%s' (-object-attribute); say which object each"
                        + " row belongs to.",
                    roles.clients()[unnamed] + 1, column);
              }
              int[] sizes = objects.sizes();
              double[] probabilities =
                  settings.has(Options.PROBABILITY_COLUMN)
                      ? roles.numbers(
                          table,
                          settings,
                          Options.PROBABILITY_COLUMN,
                          roles.clients(),
                          "a probability from 0 to 1",
                          value -> value >= 0 && value <= 1)
                      : Arrays.stream(objects.ofRow())
                          .mapToDouble(object -> 1.0 / sizes[object])
                          .toArray();
              double[] totals = new double[sizes.length];
              IntStream.range(0, rows)
                  .forEach(row -> totals[objects.ofRow()[row]] += probabilities[row]);
              int largest = Selection.greatest(totals);
              Uncertain.checkTotal(objects.names().get(largest), totals[largest]);
              return new Uncertain(objects, probabilities);
            });
  }
}
