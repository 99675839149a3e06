# shellcheck shell=bash
# Sourced from a checkout's root. Builds the jars, lays out a Spark from Maven's jars alone, and
# defines spark-submit for it. That Spark listens on the loopback address only.
# The arguments go to Maven.

setting() {
  sed -n "s|^ *<$1>\(.*\)</$1>|\1|p" pom.xml | head -n 1
}

mvn -B -ntp -q "$@" package
jar --create --file target/spark/tests.jar -C target/spark/test-classes .
cohort_jar=$PWD/target/cohort-spark-$(setting version).jar

export SPARK_HOME SPARK_SCALA_VERSION=2.13 SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=localhost
SPARK_HOME=$PWD/target/spark/home-$(setting spark.version)
if [[ ! -e $SPARK_HOME/RELEASE ]]; then
  mvn -B -ntp -q -f src/spark-test/spark-home.xml dependency:copy-dependencies \
    -Dspark.version="$(setting spark.version)" -Dscala.version="$(setting scala.version)" \
    -DoutputDirectory="$SPARK_HOME/jars"
  touch "$SPARK_HOME/RELEASE"
fi
rm -rf "$SPARK_HOME/work"
mkdir -p "$SPARK_HOME/conf"
cp src/spark-test/{spark-defaults.conf,log4j2.properties} "$SPARK_HOME/conf"

# What Spark's own script does: its launcher prints the command for Java, after a first line.
spark-submit() {
  local words
  mapfile -d '' words < <(java -Xmx128m -cp "$SPARK_HOME/jars/*" org.apache.spark.launcher.Main \
    org.apache.spark.deploy.SparkSubmit "$@")
  "${words[1]#$'\n'}" "${words[@]:2}"
}
export -f spark-submit

# Submits a class of the tests with its arguments, after any options for spark-submit.
submit() {
  local class=$1 options=()
  shift
  while [[ ${1:-} == --* ]]; do
    options+=("$1" "$2")
    shift 2
  done
  spark-submit "${options[@]}" --jars "$cohort_jar,$(<target/spark/junit.jars)" \
    --class "$class" target/spark/tests.jar "$@"
}
