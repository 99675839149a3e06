package cohort.settings;

import cohort.constraint.Apart;
import cohort.constraint.Avoids;
import cohort.constraint.Constraint;
import cohort.constraint.Diversity;
import cohort.constraint.FairShares;
import cohort.constraint.Friends;
import cohort.constraint.Limit;
import cohort.constraint.NamedRows;
import cohort.constraint.OutlierLimit;
import cohort.constraint.Pairs;
import cohort.constraint.RequiredSites;
import cohort.constraint.Role;
import cohort.constraint.SeveralCentres;
import cohort.constraint.TargetClustering;
import cohort.constraint.Total;
import cohort.constraint.UncertainObjects;
import cohort.constraint.WeakMinimum;
import cohort.core.model.Refusal;
import cohort.core.solve.Search;
import cohort.data.ColumnNames;
import cohort.io.PairsFile;
import cohort.pipeline.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns the options of a class, with that class's defaults, into a problem. */
final class Presets {
  private final Settings settings;
  private final Scheme scheme;

  Presets(Settings settings) {
    this.settings = settings;
    scheme = settings.scheme();
  }

  /** The names of the table's columns tell a list of columns from one name with a comma in it. */
  Problem problem(List<String> columnNames) {
    List<Role> groups = groups(columnNames);
    List<Constraint> constraints = new ArrayList<>();
    size().ifPresent(constraints::add);
    ConstraintOptions.ALL.forEach(option -> settings.find(option).ifPresent(constraints::addAll));
    named(GeneralOptions.FRIENDS, columnNames).map(Friends::new).ifPresent(constraints::add);
    named(GeneralOptions.AVOIDS, columnNames).map(Avoids::new).ifPresent(constraints::add);
    settings.find(GeneralOptions.LINKS).map(this::links).ifPresent(constraints::add);
    constraints.addAll(onGroups(groups));
    settings
        .find(GeneralOptions.OUTLIERS)
        .filter(most -> most.value().signum() > 0)
        .ifPresent(most -> constraints.add(new OutlierLimit(most)));
    constraints.addAll(payments());
    role(Options.SITE_COLUMN).ifPresent(marks -> constraints.add(new RequiredSites()));
    Problem hard =
        new Problem(
                new Problem.Cost(
                    settings.objective(),
                    role(GeneralOptions.WEIGHT_COLUMN),
                    settings.find(Options.OPENING_COST).orElse(0.0),
                    role(Options.OPENING_COST_COLUMN)),
                new Problem.Count(settings.get(Options.CLUSTERS), !settings.fixesClusterCount()),
                role(Options.SITE_COLUMN),
                constraints,
                groups,
                new Search(
                    settings.get(Options.SEARCH),
                    settings.get(Options.CERTIFY),
                    scheme.start(),
                    settings.find(Options.LIST_SIZE),
                    settings.find(Options.TIME_LIMIT).orElse(Double.POSITIVE_INFINITY)),
                settings.get(Options.SEED),
                settings.threads())
            .namingRowsBy(role(GeneralOptions.ID_COLUMN));
    return (scheme == Scheme.CONSTRAINED_CLUSTERER
            ? hard.softened(settings.find(GeneralOptions.SOFT).orElse(List.of()))
            : hard)
        .connected(
            settings.neighbourSources().stream().map(NeighbourSource::read).toList(),
            role(GeneralOptions.ID_COLUMN),
            columnNames,
            settings.metric().columns())
        .completed();
  }

  private Optional<Role> role(Option<String> option) {
    return settings.find(option).map(column -> new Role(column, option.toString()));
  }

  private Optional<NamedRows> named(Option<List<String>> option, List<String> columnNames) {
    return settings
        .find(option)
        .map(parts -> ColumnNames.rejoined(columnNames, parts).stream().map(String::strip).toList())
        .map(
            columns ->
                NamedRows.of(
                    columns, option.toString(), role(GeneralOptions.ID_COLUMN).orElseThrow()));
  }

  private Pairs links(Path file) {
    try {
      return PairsFile.read(file).identifiedBy(role(GeneralOptions.ID_COLUMN));
    } catch (IOException e) {
      throw new Refusal(
          "The pairs file '%s' cannot be read (%s); check that it is whole.", file, e);
    }
  }

  private List<Role> groups(List<String> columnNames) {
    String text = settings.text(Options.GROUP_COLUMN).strip();
    boolean several = scheme == Scheme.CONSTRAINED_CLUSTERER && !columnNames.contains(text);
    return Stream.of(several ? text.split(",") : new String[] {text})
        .filter(column -> !column.isEmpty())
        .map(column -> new Role(column.strip(), Options.GROUP_COLUMN.toString()))
        .distinct()
        .toList();
  }

  private Optional<Constraint> size() {
    boolean defaults = settings.get(Options.CLUSTERS) > 0;
    Total size =
        settings.has(Options.EQUAL_SIZES)
            ? Total.equalSizes()
            : Total.ofRows(
                limit(
                    Options.MIN_SIZE,
                    Options.MIN_SIZE_COLUMN,
                    defaults && scheme.hasDefaultMinimum()),
                limit(
                    Options.MAX_SIZE,
                    Options.MAX_SIZE_COLUMN,
                    defaults && scheme.hasDefaultMaximum()));
    Total total = role(Options.LOAD_COLUMN).map(size::onLoad).orElse(size);
    if (settings.overlapRule().isPresent()) {
      return Optional.of(new WeakMinimum(total, settings.overlapRule().get()));
    }
    // The classes named after papers report a minimum of one row, unless they count rows otherwise.
    boolean alwaysShown =
        scheme != Scheme.CONSTRAINED_CLUSTERER
            && payments().isEmpty()
            && !settings.has(Options.CHROMATIC);
    return alwaysShown || !total.equals(Total.ofRows(Limit.NONE, Limit.NONE))
        ? Optional.of(total)
        : Optional.empty();
  }

  private Limit limit(Option<Limit.Given> option, Option<String> column, boolean hasDefault) {
    if (settings.has(option)) {
      return settings.get(option);
    }
    return role(column)
        .<Limit>map(Limit.BySite::new)
        .orElse(hasDefault ? Limit.DEFAULT : Limit.NONE);
  }

  private List<Constraint> onGroups(List<Role> groups) {
    List<Constraint> constraints = new ArrayList<>();
    for (Role role : groups) {
      if (settings.fairness() != Fairness.NONE) {
        constraints.add(
            new FairShares(
                role,
                settings.fairness() == Fairness.EXACT,
                settings.find(Options.TOLERANCE).orElse(0.0)));
      }
      settings
          .find(Options.DIVERSITY)
          .ifPresent(parts -> constraints.add(new Diversity(role, parts)));
      if (settings.has(Options.CHROMATIC)) {
        constraints.add(new Apart(role, true));
      }
    }
    settings.find(Options.GROUP_MIN_SIZE).ifPresent(least -> constraints.add(least.on(groups)));
    return constraints;
  }

  private List<Constraint> payments() {
    return Stream.<Optional<? extends Constraint>>of(
            settings.find(Options.FAULT_TOLERANCE).map(SeveralCentres::faultTolerant),
            role(Options.FAULT_TOLERANCE_COLUMN).map(SeveralCentres::faultTolerant),
            settings.find(Options.OWA_WEIGHTS).map(SeveralCentres::ordered),
            role(Options.TARGET_COLUMN).map(role -> new TargetClustering(role, settings.alpha())),
            role(Options.OBJECT_COLUMN)
                .map(role -> new UncertainObjects(role, role(Options.PROBABILITY_COLUMN))))
        .<Constraint>flatMap(Optional::stream)
        .toList();
  }
}
