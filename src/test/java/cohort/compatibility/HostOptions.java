package cohort.compatibility;

import cohort.elki.CohortResult;
import elki.clustering.ClusteringAlgorithm;
import elki.data.Clustering;
import elki.database.Database;
import elki.database.StaticArrayDatabase;
import elki.datasource.ArrayAdapterDatabaseConnection;
import elki.utilities.ELKIBuilder;
import elki.utilities.optionhandling.parameterization.ListParameterization;
import elki.utilities.optionhandling.parameterization.TrackParameters;
import elki.utilities.optionhandling.parameterization.TrackedParameter;
import elki.utilities.optionhandling.parameters.Flag;
import elki.utilities.optionhandling.parameters.Parameter;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.Collections;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weka.clusterers.Clusterer;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Option;
import weka.core.OptionHandler;
import weka.core.Tag;

/** The options that each class offers to Weka or ELKI, and their defaults. */
final class HostOptions {
  private static final Pattern DEFAULT_IN_HELP = Pattern.compile("Default: (\\S+?)\\.(\\s|$)");

  private HostOptions() {}

  static Facts observe(Collection<String> classes) throws Exception {
    Facts facts = new Facts();
    for (Class<?> type :
        classes.stream().map(Signatures::load).flatMap(Optional::stream).toList()) {
      if (OptionHandler.class.isAssignableFrom(type)) {
        addWeka(facts, type);
      } else if (ClusteringAlgorithm.class.isAssignableFrom(type)) {
        addElki(facts, type);
        addElkiRun(facts, type);
      }
    }
    return facts;
  }

  private static void addWeka(Facts facts, Class<?> type) throws Exception {
    String subject = type.getName();
    OptionHandler fresh = (OptionHandler) type.getConstructor().newInstance();
    for (Option option : Collections.list(fresh.listOptions())) {
      facts.add(subject, "-" + option.name() + kind(option.numArguments() == 0));
    }
    WekaState.of(fresh, getter -> Signatures.isOfAnOption(type, getter))
        .forEach(
            (getter, answers) ->
                answers.forEach(each -> facts.add(subject, getter + " gives '" + each + "'")));
    for (Field field : type.getFields()) {
      if (field.getType() == Tag[].class) {
        // A program may choose a tag by its number or by either of its names.
        for (Tag tag : (Tag[]) field.get(null)) {
          facts.add(
              subject,
              String.join(
                  " ", field.getName(), "has " + tag.getID(), tag.getIDStr(), tag.getReadable()));
        }
      }
    }
  }

  private static String kind(boolean flag) {
    return flag ? " is a flag" : " takes a value";
  }

  private static void addElki(Facts facts, Class<?> type) {
    TrackParameters tracked = new TrackParameters(new ListParameterization());
    tracked.tryInstantiate(type);
    for (TrackedParameter each : tracked.getAllParameters()) {
      Parameter<?> parameter = each.getParameter();
      String option = "-" + parameter.getOptionID().getName() + kind(parameter instanceof Flag);
      facts.add(type.getName(), option + ", by default " + defaultOf(parameter));
    }
  }

  /** ELKI's help gives the default, whether the parameter or only its description holds it. */
  private static String defaultOf(Parameter<?> parameter) {
    if (parameter.hasDefaultValue()) {
      Object value = parameter.getDefaultValue();
      return value instanceof Class<?> type ? type.getName() : String.valueOf(value);
    }
    Matcher stated = DEFAULT_IN_HELP.matcher(parameter.getOptionID().getDescription());
    return stated.find() ? stated.group(1) : "unset";
  }

  /**
   * Runs an ELKI class without options. It costs what the Weka class of its name costs, which shows
   * that the defaults in ELKI's help are the ones in use.
   */
  private static void addElkiRun(Facts facts, Class<?> type) throws Exception {
    Instances table = Inputs.table("training.arff", "x,y");
    double[][] rows = table.stream().map(Instance::toDoubleArray).toArray(double[][]::new);
    Database database = new StaticArrayDatabase(new ArrayAdapterDatabaseConnection(rows), null);
    database.initialize();
    Clustering<?> result =
        ((ClusteringAlgorithm<?>) new ELKIBuilder<>(type).build()).autorun(database);
    result
        .getAllClusters()
        .forEach(
            each -> facts.add(type.getName(), "gives " + each.getModel().getClass().getName()));
    double ratio = CohortResult.of(result).cost() / costInWeka(type.getSimpleName(), table);
    facts.add(
        type.getName(),
        Math.abs(ratio - 1) < 1e-9 ? "costs what Weka's does" : "differs from Weka's");
  }

  private static double costInWeka(String name, Instances table) throws Exception {
    Clusterer clusterer =
        (Clusterer) Class.forName("weka.clusterers." + name).getConstructor().newInstance();
    ((OptionHandler) clusterer).setOptions(new String[] {"-A", "weka.core.EuclideanDistance -D"});
    clusterer.buildClusterer(table);
    return (double) clusterer.getClass().getMethod("getCost").invoke(clusterer);
  }
}
