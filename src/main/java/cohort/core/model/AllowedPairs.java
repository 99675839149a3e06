package cohort.core.model;

/** The primitive of allowed pairs: a row may join only a centre within this distance. */
public record AllowedPairs(Label label, double distance) {}
