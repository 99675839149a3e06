package elki.clustering.constrained;

import cohort.elki.CohortAlgorithm;
import cohort.elki.CohortParameterizer;
import cohort.settings.Scheme;
import cohort.settings.Settings;
import elki.data.model.Model;
import elki.distance.Distance;
import elki.utilities.documentation.Reference;
import elki.utilities.documentation.Title;

/**
 * Clustering under any objective and any constraints together.
 *
 * @param <O> the type of the rows
 */
@Title("Clustering under any objective and any constraints together")
@Reference(
    authors = "Xiaoliang Wu, Feng Shi, Yutian Guo, Zhen Zhang, Junyu Huang, Jianxin Wang",
    title = "An approximation algorithm for lower-bounded k-median with constant factor",
    booktitle = "Science China Information Sciences 65(4), 2022")
@Reference(
    authors = "Anna Arutyunova, Melanie Schmidt",
    title = "Achieving Anonymity via Weak Lower Bound Constraints for k-Median and k-Means",
    booktitle = "Symposium on Theoretical Aspects of Computer Science (STACS), 2021")
@Reference(
    authors = "Neelima Gupta, Sapna Grover, Rajni Dabas",
    title = "Constant factor approximations for Lower and Upper bounded Clusterings",
    booktitle = "arXiv:2203.14058, 2022")
@Reference(
    authors = "Clemens Rösner, Melanie Schmidt",
    title = "Privacy preserving clustering with constraints",
    booktitle = "International Colloquium on Automata, Languages, and Programming (ICALP), 2018")
@Reference(
    authors = "Dishant Goyal, Ragesh Jaiswal, Amit Kumar",
    title = "FPT Approximation for Constrained Metric k-Median/Means",
    booktitle = "International Symposium on Parameterized and Exact Computation (IPEC), 2020")
@Reference(
    authors = "P. S. Bradley, K. P. Bennett, A. Demiriz",
    title = "Constrained K-Means Clustering",
    booktitle = "Microsoft Research, MSR-TR-2000-65, 2000")
public class ConstrainedClusterer<O> extends CohortAlgorithm<O, Model> {
  private ConstrainedClusterer(Settings settings, Distance<? super O> distance) {
    super(settings, distance, Model.class);
  }

  /**
   * Reads the options, from the command line or from an {@code ELKIBuilder}.
   *
   * @param <O> the type of the rows
   */
  public static class Par<O> extends CohortParameterizer<O> {
    public Par() {
      super(Scheme.CONSTRAINED_CLUSTERER);
    }

    @Override
    public ConstrainedClusterer<O> make() {
      return new ConstrainedClusterer<>(settings(), distance());
    }
  }
}
