package cohort.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * All that the solvers know of the constraints. Each constraint adds its primitives to a builder,
 * and from then on no code can tell which constraint a primitive came from.
 *
 * @param resources limits on totals; one that can never bind is left out
 * @param shares limits on the groups' parts of each cluster
 * @param together sets of rows that share a cluster, or all stay out
 * @param apart sets of rows of which no two share a cluster
 * @param friends sets whose first row shares its cluster with at least one of the others
 * @param siteLinks rows that only one site may serve, or that it may not
 * @param adjacency the graph in which each cluster is connected
 * @param reach how far a row may lie from its centre
 * @param requiredSites sites that must be centres
 * @param outliers how many rows may stay out
 * @param payment what a row pays
 * @param wishes the rules that may break, the most important first
 */
public record Primitives(
    List<Resource> resources,
    List<Share> shares,
    List<Link> together,
    List<Link> apart,
    List<Link> friends,
    List<SiteLink> siteLinks,
    Optional<Adjacency> adjacency,
    Optional<AllowedPairs> reach,
    int[] requiredSites,
    int outliers,
    Payment payment,
    List<Wish> wishes) {

  public static final Label REQUIRED_SITES = new Label("the required sites", "-site-attribute");

  /** Whether anything ties particular rows to each other or to centres. */
  public boolean tiesRows() {
    return !together.isEmpty()
        || !apart.isEmpty()
        || !siteLinks.isEmpty()
        || needsAnnealing()
        || reach.isPresent()
        || requiredSites.length > 0;
  }

  /** How many entries the lists of limits have; 0 if there are none. */
  public int listLength() {
    return withWished().mapToInt(Resource::listLength).max().orElse(0);
  }

  /** Whether some limit, hard or wished, differs from site to site. */
  public boolean hasLimitsBySite() {
    return withWished().anyMatch(resource -> resource.varies(Limits.Scope.BY_SITE));
  }

  private Stream<Resource> withWished() {
    return Stream.concat(
        resources.stream(), wishes.stream().flatMap(wish -> wish.rules().resources.stream()));
  }

  /** Whether a list gives each cluster limits of its own. */
  public boolean hasLists() {
    return listLength() > 0;
  }

  /** What messages call the primitives that restrict a clustering, each name once. */
  public List<String> names() {
    return labels().stream().map(Label::name).distinct().toList();
  }

  /** The labels of the primitives that restrict a clustering. */
  public List<Label> labels() {
    return Stream.of(
            resources.stream().map(Resource::label),
            shares.stream().map(Share::label),
            together.stream().map(Link::label),
            apart.stream().map(Link::label),
            friends.stream().map(Link::label),
            siteLinks.stream().map(SiteLink::label),
            adjacency.stream().map(Adjacency::label),
            reach.stream().map(AllowedPairs::label),
            requiredSites.length > 0 ? Stream.of(REQUIRED_SITES) : Stream.<Label>empty())
        .flatMap(labels -> labels)
        .distinct()
        .toList();
  }

  /** The plan in force, if a wish is to keep it. */
  public Optional<Payment.Targets> wishedPins() {
    return wishes.stream().flatMap(wish -> wish.pins().stream()).findFirst();
  }

  /** Whether a wish, and no limit, decides how many rows stay out. */
  public boolean wishesCoverage() {
    return wishes.stream().anyMatch(Wish::isCoverage);
  }

  /** Whether some primitive is beyond any assignment of rows to centres, and needs annealing. */
  public boolean needsAnnealing() {
    return adjacency.isPresent() || !friends.isEmpty() || !wishes.isEmpty();
  }

  /** The others, to which more may be added. */
  public Builder assignable() {
    Builder others = withoutWishes();
    others.friends.clear();
    others.adjacency = Optional.empty();
    return others;
  }

  /** The hard ones, to which more may be added. */
  public Builder withoutWishes() {
    return new Builder().leaveOut(outliers).pay(payment).add(this, label -> true);
  }

  /** Only the hard ones with certain labels. */
  public Primitives keeping(Predicate<Label> kept) {
    return new Builder().leaveOut(outliers).pay(payment).add(this, kept).build();
  }

  /** The primitives when only these sites are left, in rising order. */
  Primitives atSites(int[] sites) {
    IntUnaryOperator place = site -> Math.max(-1, Arrays.binarySearch(sites, site));
    Payment paid = payment;
    if (payment instanceof Payment.Borrowing weak) {
      paid = new Payment.Borrowing(weak.overlapRule(), weak.fullMinimum().atSites(sites));
    } else if (payment instanceof Payment.Targets targets) {
      paid =
          new Payment.Targets(
              targets.ofRow(),
              Arrays.stream(targets.sites()).map(place).toArray(),
              targets.alpha());
    }
    return new Primitives(
        resources.stream().map(resource -> resource.atSites(sites)).toList(),
        shares,
        together,
        apart,
        friends,
        siteLinks.stream()
            .map(link -> link.at(place.applyAsInt(link.site())))
            .filter(link -> link.site() >= 0)
            .toList(),
        adjacency,
        reach,
        Arrays.stream(requiredSites).map(place).toArray(),
        outliers,
        paid,
        wishes.stream().map(wish -> wish.atSites(sites)).toList());
  }

  /** Collects the primitives of one problem. */
  public static final class Builder {
    private final List<Resource> resources = new ArrayList<>();
    private final List<Share> shares = new ArrayList<>();
    private final List<Link> together = new ArrayList<>();
    private final List<Link> apart = new ArrayList<>();
    private final List<Link> friends = new ArrayList<>();
    private final List<SiteLink> siteLinks = new ArrayList<>();
    private Optional<AllowedPairs> reach = Optional.empty();
    private Optional<Adjacency> adjacency = Optional.empty();
    private final BitSet requiredSites = new BitSet();
    private final List<Wish> wishes = new ArrayList<>();
    private int outliers;
    private Payment payment = new Payment.Plain();

    /** Adds the primitives that restrict a clustering and have certain labels. */
    public Builder add(Primitives other, Predicate<Label> kept) {
      other.resources.stream().filter(each -> kept.test(each.label())).forEach(resources::add);
      other.shares.stream().filter(each -> kept.test(each.label())).forEach(shares::add);
      other.together.stream().filter(each -> kept.test(each.label())).forEach(together::add);
      other.apart.stream().filter(each -> kept.test(each.label())).forEach(apart::add);
      other.friends.stream().filter(each -> kept.test(each.label())).forEach(friends::add);
      other.siteLinks.stream().filter(each -> kept.test(each.label())).forEach(this::link);
      other.adjacency.filter(each -> kept.test(each.label())).ifPresent(this::connect);
      other.reach.filter(each -> kept.test(each.label())).ifPresent(this::limit);
      return kept.test(REQUIRED_SITES) ? open(other.requiredSites) : this;
    }

    public Builder limit(Resource resource) {
      // Limits by site tie the centres to sites, even where they cannot bind.
      if (resource.hasMinimum() || resource.hasMaximum() || resource.varies(Limits.Scope.BY_SITE)) {
        resources.add(resource);
      }
      return this;
    }

    public Builder limit(Share share) {
      if (share.least().compareTo(Ratio.ZERO) > 0 || share.most().compareTo(Ratio.ONE) < 0) {
        shares.add(share);
      }
      return this;
    }

    /** The shortest of several reaches counts. */
    public Builder limit(AllowedPairs other) {
      if (reach.isEmpty() || other.distance() < reach.get().distance()) {
        reach = Optional.of(other);
      }
      return this;
    }

    /** Drops the reach. */
    public Builder reachAll() {
      reach = Optional.empty();
      return this;
    }

    public Builder merge(Link link) {
      if (link.rows().length > 1) {
        together.add(link);
      }
      return this;
    }

    public Builder separate(Link link) {
      if (link.rows().length > 1) {
        apart.add(link);
      }
      return this;
    }

    /** The link's first row shares its cluster with one of the others, and so never stays out. */
    public Builder befriend(Link link) {
      if (link.rows().length > 1) {
        friends.add(link);
      }
      return this;
    }

    /** A site that rows are tied to must open. */
    public Builder link(SiteLink link) {
      if (link.rows().length > 0) {
        siteLinks.add(link);
        if (link.together()) {
          requiredSites.set(link.site());
        }
      }
      return this;
    }

    public Builder connect(Adjacency graph) {
      if (adjacency.isPresent()) {
        throw new Refusal(
            "Contiguity is asked for twice, which is not supported; give all neighbours in one"
                + " constraint.");
      }
      adjacency = Optional.of(graph);
      return this;
    }

    public Builder open(int[] sites) {
      Arrays.stream(sites).forEach(requiredSites::set);
      return this;
    }

    public Builder leaveOut(int rows) {
      outliers = rows;
      return this;
    }

    public Builder pay(Payment other) {
      if (!(payment instanceof Payment.Plain)) {
        throw new Refusal(
            "Overlap, fault tolerance, ordered weights, targets and uncertain objects each define"
                + " what a row pays, so two of them together are not supported; leave one out.");
      }
      payment = other;
      return this;
    }

    /** It is less important than those before it. */
    public Builder wish(Wish wish) {
      wishes.add(wish);
      return this;
    }

    public Primitives build() {
      return new Primitives(
          List.copyOf(resources),
          List.copyOf(shares),
          List.copyOf(together),
          List.copyOf(apart),
          List.copyOf(friends),
          List.copyOf(siteLinks),
          adjacency,
          reach,
          requiredSites.stream().toArray(),
          outliers,
          payment,
          List.copyOf(wishes));
    }
  }
}
