package weka.core;

import cohort.core.model.Numbers;
import cohort.core.model.Refusal;
import cohort.data.ColumnNames;
import cohort.data.Globe;
import cohort.data.Unplaced;
import java.io.Serializable;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.neighboursearch.PerformanceStats;
import weka.gui.ProgrammaticProperty;

/**
 * The distance in kilometres over the Earth's surface, from a latitude and a longitude in degrees.
 */
@NullMarked
public class GreatCircleDistance implements DistanceFunction, Serializable {
  private static final long serialVersionUID = 1L;
  private static final String LATITUDE_HELP =
      "The column with the latitude in degrees. By default the one named latitude or lat.";
  private static final String LONGITUDE_HELP =
      "The column with the longitude in degrees. By default the one named longitude, lon, long or"
          + " lng.";

  private String latitude = "";
  private String longitude = "";
  private int latitudeColumn = -1;
  private int longitudeColumn = -1;
  private @Nullable Instances data;

  public GreatCircleDistance() {}

  public String globalInfo() {
    return "The distance in kilometres over the Earth's surface. Only the latitude and longitude"
        + " columns count.";
  }

  /** Finds the two columns, and refuses a place that does not exist. */
  @Override
  @ProgrammaticProperty
  public void setInstances(Instances instances) {
    List<String> names =
        IntStream.range(0, instances.numAttributes())
            .mapToObj(column -> instances.attribute(column).name())
            .toList();
    latitudeColumn = find(instances, names, Globe.Axis.LATITUDE, latitude);
    longitudeColumn = find(instances, names, Globe.Axis.LONGITUDE, longitude);
    Predicate<IntPredicate> isUnplaced = Unplaced.test(names);
    for (int row = 0; row < instances.size(); row++) {
      Instance place = instances.get(row);
      if (!isUnplaced.test(place::isMissing)) {
        Globe.check(row, place.value(latitudeColumn), place.value(longitudeColumn));
      }
    }
    data = instances;
  }

  private static int find(Instances instances, List<String> names, Globe.Axis axis, String given) {
    String option = "-" + axis;
    List<Integer> found =
        given.isEmpty() ? axis.among(names) : ColumnNames.find(names, option, given);
    if (found.size() != 1 || !instances.attribute(found.get(0)).isNumeric()) {
      throw new Refusal(
          "GreatCircleDistance needs one numeric %s column among %s; name it as in -A"
              + " \"weka.core.GreatCircleDistance %s NAME\".",
          axis, Numbers.list(names), option);
    }
    return found.get(0);
  }

  @Override
  public @Nullable Instances getInstances() {
    return data;
  }

  /** Refuses a row whose place is missing or does not exist. */
  public void checkPlace(Instance row) {
    Globe.check(row.value(latitudeColumn), row.value(longitudeColumn));
  }

  /** The row's place as a point on the unit sphere. Refuses a place that does not exist. */
  private double[] pointOf(Instance row) {
    checkPlace(row);
    return Globe.point(row.value(latitudeColumn), row.value(longitudeColumn));
  }

  @Override
  public double distance(Instance first, Instance second) {
    return Globe.of(pointOf(first), pointOf(second)).distance(0, 1);
  }

  @Override
  public double distance(Instance first, Instance second, PerformanceStats stats) {
    return distance(first, second);
  }

  @Override
  public double distance(Instance first, Instance second, double cutOff) {
    double distance = distance(first, second);
    return distance > cutOff ? Double.POSITIVE_INFINITY : distance;
  }

  @Override
  public double distance(Instance first, Instance second, double cutOff, PerformanceStats stats) {
    return distance(first, second, cutOff);
  }

  @Override
  public void postProcessDistances(double[] distances) {}

  @Override
  public void update(Instance row) {}

  @Override
  public void clean() {
    data = data == null ? null : data.stringFreeStructure();
  }

  /** The two columns, once they have been found. */
  @Override
  public String getAttributeIndices() {
    return latitudeColumn < 0 ? "first-last" : (latitudeColumn + 1) + "," + (longitudeColumn + 1);
  }

  /** Has no effect: the columns are chosen by name. */
  @Override
  @ProgrammaticProperty
  public void setAttributeIndices(String range) {}

  @Override
  public boolean getInvertSelection() {
    return false;
  }

  /** Has no effect: the columns are chosen by name. */
  @Override
  @ProgrammaticProperty
  public void setInvertSelection(boolean invert) {}

  public String getLatitude() {
    return latitude;
  }

  @OptionMetadata(displayName = "latitude", description = LATITUDE_HELP, displayOrder = 1)
  public void setLatitude(String column) {
    latitude = column;
  }

  public String getLongitude() {
    return longitude;
  }

  @OptionMetadata(displayName = "longitude", description = LONGITUDE_HELP, displayOrder = 2)
  public void setLongitude(String column) {
    longitude = column;
  }

  @Override
  public Enumeration<weka.core.Option> listOptions() {
    return Collections.enumeration(
        List.of(
            new weka.core.Option("\t" + LATITUDE_HELP, "latitude", 1, "-latitude <column>"),
            new weka.core.Option("\t" + LONGITUDE_HELP, "longitude", 1, "-longitude <column>")));
  }

  @Override
  public void setOptions(String[] options) throws Exception {
    latitude = Utils.getOption("latitude", options);
    longitude = Utils.getOption("longitude", options);
  }

  @Override
  public String[] getOptions() {
    return Stream.of(List.of("-latitude", latitude), List.of("-longitude", longitude))
        .filter(pair -> !pair.get(1).isEmpty())
        .flatMap(List::stream)
        .toArray(String[]::new);
  }
}
