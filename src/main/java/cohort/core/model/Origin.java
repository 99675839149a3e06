package cohort.core.model;

import java.util.List;

/** How a solution was begun: the method, its cost before any search, and what it proves. */
public record Origin(String method, double cost, Guarantee guarantee, List<String> remarks) {}
