package cohort.core.solve;

import cohort.core.model.Link;
import cohort.core.model.Payment;
import cohort.core.model.Primitives;
import cohort.core.model.Resource;
import cohort.core.model.SiteLink;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What messages call the rules that a bound dropped or loosened. */
final class LeftOut {
  private LeftOut() {}

  /** For a bound that keeps some of the primitives. None keeps contiguity. */
  static List<String> of(Primitives all, Primitives kept) {
    Primitives dropped =
        new Primitives(
            without(all.resources(), kept.resources(), Resource::loosest),
            without(all.shares(), kept.shares(), share -> share),
            without(all.together(), kept.together(), Link::label),
            without(all.apart(), kept.apart(), Link::label),
            without(all.friends(), kept.friends(), Link::label),
            without(all.siteLinks(), kept.siteLinks(), SiteLink::label),
            all.adjacency(),
            kept.reach().isEmpty() ? all.reach() : Optional.empty(),
            kept.requiredSites().length == 0 ? all.requiredSites() : new int[0],
            0,
            new Payment.Plain(),
            List.of());
    List<String> names = new ArrayList<>(dropped.names());
    all.resources().stream()
        .filter(total -> total.listLength() > 0 && !dropped.resources().contains(total))
        .map(total -> "the differences between the listed limits on " + total.label().name())
        .distinct()
        .forEach(names::add);
    all.wishes().forEach(wish -> names.add(wish.name()));
    if (all.payment() instanceof Payment.Targets) {
      names.add("the targets");
    }
    return names;
  }

  private static <T> List<T> without(List<T> all, List<T> kept, Function<T, Object> key) {
    Set<Object> keys = kept.stream().map(key).collect(Collectors.toSet());
    return all.stream().filter(each -> !keys.contains(key.apply(each))).toList();
  }
}
