package cohort.cli.weka;

import cohort.core.model.Refusal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import weka.clusterers.Clusterer;
import weka.clusterers.DensityBasedClusterer;
import weka.core.Drawable;
import weka.core.Utils;

/** Refuses the options that Weka's evaluation of a clusterer would accept and then pass over. */
final class EvaluationOptions {
  /** Weka passes over the first of each pair if the second is given. */
  private static final List<String> OVERRULED = List.of("dp", "gp", "pc", "xp", "xT", "xl");

  private EvaluationOptions() {}

  static void check(Clusterer clusterer, String[] options) throws Exception {
    Set<Character> given = new HashSet<>();
    for (char letter : "cdglpstTx".toCharArray()) {
      String value = Utils.getOption(letter, options.clone());
      // The class -1 stands for none.
      if (!value.isEmpty() && !(letter == 'c' && value.equals("-1"))) {
        given.add(letter);
      }
    }
    if (given.contains('x') && !(clusterer instanceof DensityBasedClusterer)) {
      throw new Refusal(
          "-x cross-validates only a clusterer with densities; leave it out, or wrap this one in"
              + " MakeDensityBasedClusterer.");
    }
    if (given.contains('s') && !given.contains('x')) {
      throw new Refusal("-s is the seed of the folds of -x; for the clusterer's seed give -S.");
    }
    if (given.contains('g') && !(clusterer instanceof Drawable)) {
      throw new Refusal("-g saves a graph, and this clusterer has none; leave it out.");
    }
    if (given.containsAll(List.of('t', 'l', 'T', 'p'))) {
      throw new Refusal("-t is not used with both -l and -T; leave it out.");
    }
    for (String pair : OVERRULED) {
      if (given.contains(pair.charAt(0)) && given.contains(pair.charAt(1))) {
        throw new Refusal(
            "-%s is not used together with -%s; run a command for each.",
            pair.charAt(0), pair.charAt(1));
      }
    }
  }
}
