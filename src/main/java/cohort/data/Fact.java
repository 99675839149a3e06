package cohort.data;

/** One labelled line of a report. */
public record Fact(String label, String text) {}
