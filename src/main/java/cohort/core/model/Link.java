package cohort.core.model;

/**
 * Rows that must all share a cluster, or of which no two may. {@code cause} says where the link
 * comes from, such as "'north' in column 'family'".
 */
public record Link(Label label, String cause, int[] rows) {}
