package cohort.elki;

import cohort.constraint.Broken;
import cohort.constraint.UncountedCells;
import cohort.core.model.Group;
import cohort.core.model.InternalFault;
import cohort.core.model.Memberships;
import cohort.core.model.Message;
import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.core.space.Norm;
import cohort.core.space.Vectors;
import cohort.data.Fact;
import cohort.data.Measurement;
import cohort.pipeline.Outcome;
import cohort.pipeline.Pipeline;
import cohort.pipeline.Problem;
import cohort.report.Report;
import cohort.report.Result;
import cohort.settings.Settings;
import elki.clustering.ClusteringAlgorithm;
import elki.data.Cluster;
import elki.data.Clustering;
import elki.data.model.ClusterModel;
import elki.data.model.KMeansModel;
import elki.data.model.MedoidModel;
import elki.data.model.Model;
import elki.data.type.TypeInformation;
import elki.data.type.TypeUtil;
import elki.database.Database;
import elki.database.datastore.DataStoreFactory;
import elki.database.datastore.DataStoreUtil;
import elki.database.datastore.WritableDataStore;
import elki.database.ids.DBIDUtil;
import elki.database.ids.DBIDs;
import elki.database.ids.ModifiableDBIDs;
import elki.database.relation.MaterializedRelation;
import elki.database.relation.Relation;
import elki.distance.Distance;
import elki.logging.Logging;
import elki.logging.statistics.DoubleStatistic;
import elki.logging.statistics.LongStatistic;
import elki.result.Metadata;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * What all of Cohort's ELKI algorithms share: the run, and its result as ELKI's clustering.
 *
 * @param <O> the type of the rows
 * @param <M> the model of a cluster
 */
public abstract class CohortAlgorithm<O, M extends Model>
    implements ClusteringAlgorithm<Clustering<M>> {
  private final Settings settings;
  private final Distance<? super O> distance;
  private final Class<M> modelType;

  protected CohortAlgorithm(Settings settings, Distance<? super O> distance, Class<M> modelType) {
    this.settings = settings;
    this.distance = distance;
    this.modelType = modelType;
  }

  @Override
  public TypeInformation[] getInputTypeRestriction() {
    return TypeUtil.array(distance.getInputTypeRestriction());
  }

  @Override
  public Clustering<M> autorun(Database database) {
    Pipeline.checkRows(database.getRelation(TypeUtil.DBID).size());
    Relation<O> relation = database.getRelation(distance.getInputTypeRestriction());
    return run(
        relation,
        database.getRelations().stream()
            .filter(other -> !other.equals(relation))
            .toArray(Relation<?>[]::new));
  }

  /** Clusters the rows. */
  public Clustering<M> run(Relation<O> relation) {
    return run(relation, new Relation<?>[0]);
  }

  /** Clusters the rows. An option that names a column counts through the labels given here. */
  public Clustering<M> run(Relation<O> relation, Relation<?>... labels) {
    try {
      return InternalFault.guard(() -> cluster(relation, List.of(labels)));
    } catch (Refusal refusal) {
      throw new Refusal("%s", refusal.message().in(OptionNames.ELKI));
    }
  }

  private Clustering<M> cluster(Relation<O> relation, List<Relation<?>> labels) {
    Logging log = Logging.getLogger(getClass());
    Problem problem = settings.problem(List.of());
    Pipeline.checkRows(relation.size());
    ElkiTable<O> table = new ElkiTable<>(settings, problem, relation, distance, labels);
    table.warnings().forEach(log::warning);
    Measurement measured = table.measurement();
    Outcome outcome =
        Pipeline.run(
            problem,
            table.labels(),
            measured.space(),
            stage -> log.verbose(settings.scheme().className() + ": " + stage));
    for (UncountedCells cells : outcome.rows().uncounted(problem.roles())) {
      Fact fact = cells.describe();
      log.warning(fact.label() + ": " + fact.message().in(OptionNames.ELKI) + ".");
    }
    for (Broken broken : outcome.broken()) {
      if (broken.amount() > 0) {
        log.warning(
            Message.of(
                    "Broken under %s, counting %s: %s. With -verbose the report says where.",
                    broken.rule(), broken.rule().counts(), Numbers.format(broken.amount()))
                .in(OptionNames.ELKI));
      }
    }
    String report =
        Report.of(Result.of(settings.scheme().className(), outcome, measured), OptionNames.ELKI);
    log.verbose(report);
    logStatistics(log, outcome);
    Clustering<M> clustering = clustering(outcome, table, measured);
    new CohortResult(outcome.solution().cost(), outcome.solution().lowerBound(), report)
        .attachTo(clustering);
    return clustering;
  }

  private void logStatistics(Logging log, Outcome outcome) {
    String prefix = getClass().getName();
    log.statistics(new DoubleStatistic(prefix + ".cost", outcome.solution().cost()));
    log.statistics(
        new DoubleStatistic(prefix + ".construction-cost", outcome.solution().origin().cost()));
    if (!Double.isNaN(outcome.solution().lowerBound())) {
      log.statistics(new DoubleStatistic(prefix + ".lower-bound", outcome.solution().lowerBound()));
      log.statistics(new DoubleStatistic(prefix + ".gap", outcome.solution().gap()));
    }
    log.statistics(new LongStatistic(prefix + ".clusters", outcome.solution().clusters()));
  }

  private Clustering<M> clustering(Outcome outcome, ElkiTable<O> table, Measurement measured) {
    Clustering<M> clustering = new Clustering<>();
    Metadata.of(clustering).setLongName(settings.scheme().className() + " Clustering");
    int count = outcome.solution().clusters();
    Group[] members = outcome.memberships().groups();
    int[] labels = outcome.labels();
    // ELKI's writer of labels and its evaluators take each row to be in one cluster.
    Group[] own = Memberships.of(count, labels).groups();
    int[] noise = IntStream.range(0, labels.length).filter(row -> labels[row] < 0).toArray();
    // ELKI sorts clusters by name.
    String name = "Cluster %0" + String.valueOf(count - 1).length() + "d";
    for (int cluster = 0; cluster < count; cluster++) {
      clustering.addToplevelCluster(
          new Cluster<>(
              String.format(Locale.ROOT, name, cluster),
              ids(own[cluster].rows(), table),
              modelType.cast(model(outcome, cluster, members[cluster], table, measured))));
    }
    if (noise.length > 0) {
      clustering.addToplevelCluster(new Cluster<>("Noise", ids(noise, table), true));
    }
    if (!outcome.memberships().shares().isEmpty()) {
      Metadata.hierarchyOf(clustering).addChild(shares(outcome.memberships(), table));
    }
    return clustering;
  }

  /** How much of each row each cluster has, which ELKI's result writer prints beside the row. */
  private static Relation<String> shares(Memberships memberships, ElkiTable<?> table) {
    WritableDataStore<String> texts =
        DataStoreUtil.makeStorage(table.ids(), DataStoreFactory.HINT_DB, String.class);
    memberships.forEach(
        (row, cluster, amount) -> {
          String earlier = texts.get(table.id(row));
          texts.put(table.id(row), (earlier == null ? "" : earlier + ",") + cluster + ":" + amount);
        });
    return new MaterializedRelation<>("memberships", TypeUtil.STRING, table.ids(), texts);
  }

  private static DBIDs ids(int[] rows, ElkiTable<?> table) {
    ModifiableDBIDs ids = DBIDUtil.newArray(rows.length);
    Arrays.stream(rows).forEach(row -> ids.add(table.id(row)));
    return ids;
  }

  private static Model model(
      Outcome outcome, int cluster, Group members, ElkiTable<?> table, Measurement measured) {
    if (!outcome.model().objective().hasCentres()) {
      return ClusterModel.CLUSTER;
    }
    return outcome.means().isEmpty()
        ? new MedoidModel(table.id(outcome.centreRows()[cluster]))
        : meanModel(outcome.means().get(cluster), members, measured);
  }

  /** The mean is in the relation's own units, and the variance in those of the cost. */
  private static Model meanModel(double[] mean, Group members, Measurement measured) {
    double[] squares = new double[members.rows().length];
    ((Vectors) measured.space())
        .under(Norm.SQUARED_EUCLIDEAN)
        .distances(members.rows(), mean, squares);
    return new KMeansModel(measured.centres(new int[0], List.of(mean))[0], members.weigh(squares));
  }
}
