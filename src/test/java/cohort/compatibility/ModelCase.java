package cohort.compatibility;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weka.clusterers.Clusterer;
import weka.core.BatchPredictor;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.SparseInstance;
import weka.filters.Filter;

/**
 * One line of {@code models.txt}: how to make a model, and all that it can be asked once opened.
 */
record ModelCase(Path release, String name, String columns, String command) {
  /** The oldest models, one of each class. They were trained on the iris data. */
  static final Path FORMAT_1 = Path.of("src/test/resources/models/format-1");

  static List<ModelCase> all(Path release) throws IOException {
    return Inputs.lines(release.resolve("models.txt")).stream()
        .map(Inputs::fields)
        .map(fields -> new ModelCase(release, fields.get(0), fields.get(1), fields.get(2)))
        .toList();
  }

  Path file(String ending) {
    return release.resolve("models").resolve(name + ending);
  }

  Object make(Path scratch) throws Exception {
    String[] words = Inputs.words(command, scratch).toArray(String[]::new);
    String home =
        words[0].equals("Microaggregate")
            ? "weka.filters.unsupervised.attribute."
            : "weka.clusterers.";
    OptionHandler model =
        (OptionHandler) Class.forName(home + words[0]).getConstructor().newInstance();
    model.setOptions(Arrays.copyOfRange(words, 1, words.length));
    if (model instanceof BatchPredictor predictor) {
      // No option sets this, and the default would not show whether it was saved.
      predictor.setBatchSize("7");
    }
    if (isTrained()) {
      train(model);
    }
    return model;
  }

  private boolean isTrained() {
    return !name.startsWith("untrained");
  }

  private Instances rows(String file) throws Exception {
    Instances rows = Inputs.table(file, columns);
    if (name.startsWith("sparse")) {
      for (int row = 0; row < rows.size(); row++) {
        rows.set(row, new SparseInstance(rows.get(row)));
      }
    }
    return rows;
  }

  private void train(Object model) throws Exception {
    Instances rows = rows("training.arff");
    if (model instanceof Filter filter) {
      filter.setInputFormat(rows);
      Filter.useFilter(rows, filter);
    } else {
      ((Clusterer) model).buildClusterer(rows);
    }
  }

  /** Uses the model up: an untrained one is trained, to show that its options still take effect. */
  Facts describe(Object model) throws Exception {
    Facts facts = state(model);
    if (!isTrained()) {
      train(model);
      facts.add("once trained", WekaState.json(forcedResult(model)));
    } else if (model instanceof Filter filter) {
      for (String file : List.of("training.arff", "new.arff")) {
        facts.add("filters " + file, WekaState.text(Filter.useFilter(rows(file), filter)));
      }
    } else {
      addClusters(facts, (Clusterer) model, rows("training.arff"), rows("new.arff"));
    }
    return facts;
  }

  /** A result that the options of the untrained cases leave the solver no choice about. */
  private static Object forcedResult(Object model) throws Exception {
    return model instanceof Filter
        ? Math.round((double) ask(model, "getInformationLoss"))
        : List.of(
            ((double[]) ask(model, "getMinimumSizes"))[0],
            ((double[]) ask(model, "getMaximumSizes"))[0]);
  }

  static Facts describeFormat1(Object model) throws Exception {
    Instances iris = iris();
    Instances moved = iris();
    moved.forEach(row -> row.setValue(2, row.value(2) + 0.55));
    Facts facts = state(model);
    addClusters(facts, (Clusterer) model, iris, moved);
    return facts;
  }

  static Instances iris() throws IOException {
    return Inputs.arff(Path.of("datasets/iris.arff"));
  }

  private static Facts state(Object model) throws Exception {
    Facts facts = new Facts();
    facts.add("class", model.getClass().getName());
    WekaState.of((OptionHandler) model, getter -> true).forEach(facts::addAll);
    return facts;
  }

  private static void addClusters(Facts facts, Clusterer model, Instances training, Instances fresh)
      throws Exception {
    facts.add("report", model.toString());
    facts.add("clusters", String.valueOf(model.numberOfClusters()));
    facts.add("labels of training rows", WekaState.json(labels(model, training)));
    facts.add("labels of new rows", WekaState.json(labels(model, fresh)));
    facts.add(
        "distributions",
        WekaState.json(((BatchPredictor) model).distributionsForInstances(training)));
    List<Object> memberships = new ArrayList<>();
    for (int row = 0; row < training.size(); row++) {
      memberships.add(model.getClass().getMethod("getMembership", int.class).invoke(model, row));
    }
    facts.add("memberships", WekaState.json(memberships));
  }

  static List<Integer> labels(Clusterer model, Instances rows) {
    List<Integer> labels = new ArrayList<>();
    for (Instance row : rows) {
      try {
        labels.add(model.clusterInstance(row));
      } catch (RuntimeException fault) {
        throw fault;
      } catch (Exception unclustered) {
        // This is how a Weka clusterer says that a row is in no cluster.
        labels.add(-1);
      }
    }
    return labels;
  }

  private static Object ask(Object model, String getter) throws Exception {
    return model.getClass().getMethod(getter).invoke(model);
  }
}
