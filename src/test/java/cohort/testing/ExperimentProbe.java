package cohort.testing;

import java.beans.PropertyDescriptor;
import java.io.File;
import java.nio.file.Files;
import java.util.Arrays;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.Clusterer;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.PluginManager;
import weka.core.Range;
import weka.core.Utils;
import weka.core.WekaPackageClassLoaderManager;
import weka.core.converters.ConverterUtils.DataSource;
import weka.experiment.Experiment;
import weka.experiment.InstancesResultListener;
import weka.experiment.PairedCorrectedTTester;
import weka.experiment.PropertyNode;
import weka.experiment.RandomSplitResultProducer;
import weka.experiment.ResultProducer;
import weka.experiment.SplitEvaluator;
import weka.gui.GenericObjectEditor;

/**
 * Does what the Experimenter's Setup, Run and Analyse do, in a JVM that has only Weka. The
 * arguments are a table and the clusterers.
 */
public final class ExperimentProbe {
  private static final String EVALUATOR = "weka.experiment.CohortSplitEvaluator";

  private ExperimentProbe() {}

  public static void main(String[] words) throws Exception {
    GenericObjectEditor.determineClasses();
    System.out.println(
        "Offered: "
            + PluginManager.getPluginNamesOfType(SplitEvaluator.class.getName())
                .contains(EVALUATOR));
    File results = Files.createTempFile("results", ".arff").toFile();
    results.deleteOnExit();
    File saved = Files.createTempFile("setup", ".exp").toFile();
    saved.deleteOnExit();
    Experiment.write(saved.getPath(), setUp(words, results));
    Experiment experiment = Experiment.read(saved.getPath());
    experiment.initialize();
    experiment.runExperiment();
    experiment.postProcess();
    analyse(DataSource.read(results.getPath()));
  }

  private static Experiment setUp(String[] words, File results) throws Exception {
    Clusterer[] clusterers = new Clusterer[words.length - 1];
    for (int place = 0; place < clusterers.length; place++) {
      String[] spec = Utils.splitOptions(words[place + 1]);
      clusterers[place] =
          AbstractClusterer.forName(
              "weka.clusterers." + spec[0], Arrays.copyOfRange(spec, 1, spec.length));
    }
    SplitEvaluator evaluator =
        (SplitEvaluator) WekaPackageClassLoaderManager.objectForName(EVALUATOR);
    RandomSplitResultProducer producer = new RandomSplitResultProducer();
    producer.setSplitEvaluator(evaluator);
    InstancesResultListener destination = new InstancesResultListener();
    destination.setOutputFile(results);
    Experiment experiment = new Experiment();
    experiment.setResultListener(destination);
    // The editor copies an object through its options.
    experiment.setResultProducer((ResultProducer) OptionHandler.makeCopy(producer));
    experiment.setUsePropertyIterator(true);
    experiment.setPropertyPath(
        new PropertyNode[] {
          node(evaluator, "splitEvaluator", producer), node(clusterers[0], "clusterer", evaluator)
        });
    experiment.setPropertyArray(clusterers);
    experiment.getDatasets().addElement(new File(words[0]));
    return experiment;
  }

  private static PropertyNode node(Object value, String name, Object owner) throws Exception {
    return new PropertyNode(
        value, new PropertyDescriptor(name, owner.getClass()), owner.getClass());
  }

  private static void analyse(Instances results) throws Exception {
    System.out.println("Results: " + results.size());
    PairedCorrectedTTester tester = new PairedCorrectedTTester();
    tester.setInstances(results);
    tester.setRunColumn(results.attribute("Key_Run").index());
    tester.setDatasetKeyColumns(columns(results, "Key_Dataset"));
    tester.setResultsetKeyColumns(columns(results, "Key_Scheme", "Key_Scheme_options"));
    System.out.println(tester.multiResultsetFull(0, results.attribute("Cost").index()));
  }

  private static Range columns(Instances results, String... names) {
    return new Range(
        Range.indicesToRangeList(
            Arrays.stream(names).mapToInt(name -> results.attribute(name).index()).toArray()));
  }
}
