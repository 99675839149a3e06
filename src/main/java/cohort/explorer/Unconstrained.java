package cohort.explorer;

import cohort.constraint.Role;
import cohort.core.model.Objective;
import cohort.pipeline.Problem;
import cohort.settings.Arguments;
import cohort.settings.GeneralOptions;
import cohort.settings.Option;
import cohort.settings.Options;
import cohort.settings.Parsers;
import cohort.settings.Scheme;
import cohort.settings.Settings;
import cohort.weka.Clusterers;
import cohort.weka.CohortClusterer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weka.core.Attribute;
import weka.core.Instances;

/** The same run without its constraints, which shows what they cost. */
final class Unconstrained {
  /** The options on the cost and the search. Any other is a constraint, or belongs to one. */
  private static final Set<String> KEPT =
      Stream.of(
              Options.CLUSTERS,
              GeneralOptions.AT_MOST,
              Options.OBJECTIVE,
              GeneralOptions.COLUMNS,
              GeneralOptions.SCALE,
              GeneralOptions.DISTANCE,
              GeneralOptions.WEIGHT_COLUMN,
              Options.OUTLIERS,
              Options.SITE_COLUMN,
              Options.OPENING_COST,
              Options.OPENING_COST_COLUMN,
              Options.OVERLAP,
              Options.EPSILON,
              Options.BETA,
              Options.FAULT_TOLERANCE,
              Options.FAULT_TOLERANCE_COLUMN,
              Options.OWA_WEIGHTS,
              Options.TARGET_COLUMN,
              Options.ALPHA,
              Options.OBJECT_COLUMN,
              Options.PROBABILITY_COLUMN,
              Options.LIST_SIZE,
              Options.SEARCH,
              Options.SEED,
              Options.THREADS)
          .map(Option::name)
          .collect(Collectors.toSet());

  private Unconstrained() {}

  /** The clusterer must have been built if its constraints decide the number of clusters. */
  static double cost(CohortClusterer constrained, Instances data) throws Exception {
    Settings settings = constrained.settings();
    Scheme scheme = settings.scheme();
    Problem problem = Finding.problem(constrained, data);
    Map<String, String> texts = new HashMap<>(settings.texts());
    texts.keySet().retainAll(KEPT);
    texts.put(Options.MIN_SIZE.name(), scheme.hasDefaultMinimum() ? "1" : "");
    texts.put(Options.MAX_SIZE.name(), scheme.hasDefaultMaximum() ? "100%" : "");
    texts.put(Options.CERTIFY.name(), "off");
    if (settings.get(Options.CLUSTERS) == 0 && !problem.cost().chargesOpening()) {
      texts.put(Options.CLUSTERS.name(), String.valueOf(constrained.numberOfClusters()));
    }
    if (scheme == Scheme.CONSTRAINED_CLUSTERER
        && settings.objective() == Objective.MEANS
        && !settings.centresAreMeans()) {
      // Limits for each site tied the centres to rows, and the comparison must keep them there.
      texts.put(Options.OBJECTIVE.name(), Parsers.word(Objective.SQUARED));
    }
    CohortClusterer free = Clusterers.named(scheme.className());
    free.setOptions(
        Arguments.words(scheme, option -> texts.getOrDefault(option.name(), ""))
            .toArray(String[]::new));
    free.setDistanceFunction(constrained.getDistanceFunction());
    Set<String> dropped = columns(problem);
    dropped.removeAll(columns(Finding.problem(free, data)));
    // Chosen columns count whether they have a role or not, and no others do.
    free.buildClusterer(settings.has(GeneralOptions.COLUMNS) ? data : blanked(data, dropped));
    return free.getCost();
  }

  private static Set<String> columns(Problem problem) {
    return problem.roles().stream()
        .map(Role::column)
        .collect(Collectors.toCollection(HashSet::new));
  }

  /**
   * The columns must stay out of distances. Deleting them would shift the distance's range, so they
   * are made constant.
   */
  private static Instances blanked(Instances data, Set<String> names) {
    Instances copy = new Instances(data);
    for (String name : names) {
      Attribute column = copy.attribute(name);
      if (!column.isString()) {
        copy.forEach(row -> row.setValue(column, 0));
      }
    }
    return copy;
  }
}
