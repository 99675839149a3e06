package cohort.settings;

/** How closely each cluster must follow the groups' overall shares. */
public enum Fairness {
  NONE,
  PROPORTIONAL,
  EXACT
}
