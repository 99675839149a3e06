package cohort.cli.weka;

import cohort.cli.Exit;
import cohort.cli.Status;
import cohort.core.model.InternalFault;
import cohort.core.model.Refusal;
import cohort.settings.Arguments;
import cohort.settings.Scheme;
import java.util.Arrays;
import java.util.List;
import weka.Run;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.clusterers.Clusterer;
import weka.core.WekaPackageClassLoaderManager;
import weka.filters.Filter;

/** {@code cohort weka}: runs a clusterer, filter or classifier by its simple or full name. */
public final class WekaMain {
  private static final List<String> PACKAGES =
      List.of("", "weka.commands.", "weka.clusterers.", "weka.filters.unsupervised.attribute.");

  private final Evaluator evaluator;

  /** Evaluates a clusterer by Weka's options, and returns the report. */
  @FunctionalInterface
  public interface Evaluator {
    String evaluate(Clusterer clusterer, String[] options) throws Exception;
  }

  public WekaMain(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Takes the class's name and then its options. {@link WekaSetup} must have run. */
  public Status run(String[] args) {
    return Exit.statusOfHost(
        () -> {
          if (args.length == 0 || args[0].startsWith("-")) {
            throw new Refusal("Name a class after 'weka': %s.", Scheme.classNames());
          }
          run(find(args[0]), Arrays.copyOfRange(args, 1, args.length));
        });
  }

  private void run(Object scheme, String[] options) throws Exception {
    boolean help = Arguments.wantsHelp(options);
    try {
      if (scheme instanceof WekaCommand command) {
        command.run(command, options);
      } else if (help && scheme instanceof Filter filter) {
        Filter.filterFile(filter, new String[] {"-h"});
      } else {
        try (RefusedRows refused = RefusedRows.watch()) {
          evaluate(scheme, help ? new String[] {"-h"} : options, refused);
        }
      }
    } catch (Exception e) {
      // Weka delivers its help as an exception.
      if (!help || InternalFault.isOurs(e)) {
        throw e;
      }
      System.out.println(String.valueOf(e.getMessage()).replace("Help requested.", "").strip());
    }
  }

  private void evaluate(Object scheme, String[] options, RefusedRows refused) throws Exception {
    WekaFiles.checkReadable(options);
    if (scheme instanceof Clusterer clusterer) {
      WekaFiles.checkWritable(WekaFiles.outputs(options, "-d", "-g"), WekaFiles.inputs(options));
      EvaluationOptions.check(clusterer, options);
      WekaFiles.checkCsvIsReadWhole(options);
      WekaFiles.Command evaluation =
          words -> refused.unlessAny(evaluator.evaluate(clusterer, words));
      System.out.println(
          WekaFiles.keepingOldFile("g", WekaFiles.keepingOldFile("d", evaluation)).run(options));
    } else if (scheme instanceof Classifier classifier) {
      WekaFiles.checkWritable(
          WekaFiles.outputs(options, "-d", "-threshold-file"), WekaFiles.inputs(options));
      WekaFiles.Command evaluation =
          words -> refused.unlessAny(Evaluation.evaluateModel(classifier, words));
      System.out.println(WekaFiles.keepingOldFile("d", evaluation).run(options));
    } else if (scheme instanceof Filter filter) {
      if (!FilterCommand.isPersonal(filter)) {
        WekaFiles.checkCsvIsReadWhole(options);
      }
      FilterCommand.run(filter, options, refused);
    } else {
      throw new Refusal(
          "%s is not a clusterer, filter or classifier; name one, such as %s.",
          scheme.getClass().getName(), Scheme.classNames());
    }
  }

  private static Object find(String given) throws Exception {
    String name = given.replaceFirst("^\\.", "");
    for (String prefix : PACKAGES) {
      if (WekaMain.class.getResource("/" + (prefix + name).replace('.', '/') + ".class") != null) {
        return WekaPackageClassLoaderManager.objectForName(prefix + name);
      }
    }
    List<String> matches = Run.findSchemeMatch("." + name, false);
    if (matches.size() != 1) {
      throw new Refusal(
          matches.isEmpty()
              ? "Weka has no class '" + given + "'; Cohort's are " + Scheme.classNames() + "."
              : "'"
                  + given
                  + "' could be "
                  + String.join(" or ", matches)
                  + "; give the full name.");
    }
    return WekaPackageClassLoaderManager.objectForName(matches.get(0));
  }
}
