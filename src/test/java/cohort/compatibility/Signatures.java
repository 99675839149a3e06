package cohort.compatibility;

import java.io.File;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weka.clusterers.LUKMedian;

/**
 * The classes and members that a program can name. A member is listed under each promised class
 * that has it, so it may move between base classes. Any other type of Cohort's that a signature
 * names must keep its name and its enum constants; its methods stay internal.
 */
final class Signatures {
  private static final Pattern PROMISED =
      Pattern.compile("(weka|elki)\\..*|cohort\\.elki\\.CohortResult");
  private static final Pattern COHORT_TYPE = Pattern.compile("cohort\\.[\\w.$]+");

  private final Facts facts = new Facts();
  private final Set<String> namedTypes = new TreeSet<>();

  private Signatures() {}

  /** What a release promises, which is only the members that Cohort itself declares. */
  static Facts promised() throws Exception {
    return describe(Signatures::isCohorts);
  }

  /** What a build offers. A host's member counts, because it can stand in for an override. */
  static Facts offered() throws Exception {
    return describe(owner -> true);
  }

  /** The promised classes of the build whose folder of classes is on the class path. */
  static List<Class<?>> classes() throws Exception {
    Path root =
        Path.of(LUKMedian.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<Class<?>> classes = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).sorted().toList()) {
        String name =
            root.relativize(file).toString().replace(File.separatorChar, '.').replace(".class", "");
        if (PROMISED.matcher(name).matches()) {
          classes.add(Class.forName(name));
        }
      }
    }
    return classes.stream().filter(type -> Modifier.isPublic(type.getModifiers())).toList();
  }

  private static boolean isCohorts(Class<?> type) {
    return LUKMedian.class
        .getProtectionDomain()
        .getCodeSource()
        .equals(type.getProtectionDomain().getCodeSource());
  }

  private static Facts describe(Predicate<Class<?>> owners) throws Exception {
    Signatures signatures = new Signatures();
    for (Class<?> type : classes()) {
      signatures.addClass(type, owners);
    }
    for (String name : signatures.namedTypes) {
      signatures.addNamedType(Class.forName(name));
    }
    return signatures.facts;
  }

  private void addClass(Class<?> type, Predicate<Class<?>> owners) {
    String name = type.getName();
    facts.addAll(name, access(type.getModifiers()));
    facts.add(name, type.getTypeParameters().length + " type parameters");
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor)) {
        add(name + " new" + parameters(constructor), constructor, exceptions(constructor));
      }
    }
    for (Class<?> owner : hierarchy(type)) {
      if (owners.test(owner)) {
        addSupertypes(name, owner);
        addMembers(name, owner);
      }
    }
  }

  /** The class and all above it, classes before interfaces, so an override is met first. */
  private static Set<Class<?>> hierarchy(Class<?> type) {
    List<Class<?>> all = new ArrayList<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      all.add(owner);
    }
    for (int next = 0; next < all.size(); next++) {
      all.addAll(List.of(all.get(next).getInterfaces()));
    }
    return new LinkedHashSet<>(all);
  }

  private void addSupertypes(String name, Class<?> owner) {
    Stream.concat(Stream.ofNullable(owner.getSuperclass()), Arrays.stream(owner.getInterfaces()))
        .filter(above -> above != Object.class && Modifier.isPublic(above.getModifiers()))
        .forEach(above -> facts.add(name, "is a " + nameOf(above)));
  }

  private void addMembers(String name, Class<?> owner) {
    for (Method method : owner.getDeclaredMethods()) {
      if (isVisible(method)) {
        add(
            name + " " + method.getName() + parameters(method),
            method,
            "returns " + nameOf(method.getGenericReturnType()) + ", " + exceptions(method));
      }
    }
    for (Field field : owner.getDeclaredFields()) {
      if (isVisible(field)) {
        add(name + " " + field.getName(), field, "holds " + nameOf(field.getGenericType()));
      }
    }
  }

  private void add(String subject, Member member, String types) {
    if (!facts.subjects().contains(subject)) {
      facts.add(subject, (Modifier.isStatic(member.getModifiers()) ? "static, " : "") + types);
      facts.addAll(subject, access(member.getModifiers()));
    }
  }

  private void addNamedType(Class<?> type) {
    if (Modifier.isPublic(type.getModifiers())) {
      facts.add(type.getName(), "public");
    }
    if (type.isEnum()) {
      for (Object constant : type.getEnumConstants()) {
        facts.add(type.getName(), "has " + ((Enum<?>) constant).name());
      }
    }
  }

  /** Each statement grants something, so widening access or dropping {@code final} passes. */
  private static List<String> access(int modifiers) {
    List<String> granted = new ArrayList<>();
    if (Modifier.isPublic(modifiers)) {
      granted.add("public");
    }
    if (!Modifier.isFinal(modifiers)) {
      granted.add("not final");
    }
    if (!Modifier.isAbstract(modifiers)) {
      granted.add("not abstract");
    }
    return granted;
  }

  private static boolean isVisible(Member member) {
    int modifiers = member.getModifiers();
    return !member.isSynthetic()
        && (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers));
  }

  private String parameters(Executable executable) {
    String list =
        Arrays.stream(executable.getGenericParameterTypes())
            .map(this::nameOf)
            .collect(Collectors.joining(", "));
    return "(" + (executable.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list) + ")";
  }

  private String exceptions(Executable executable) {
    return "throws "
        + Arrays.stream(executable.getExceptionTypes())
            .filter(type -> !RuntimeException.class.isAssignableFrom(type))
            .map(this::nameOf)
            .sorted()
            .toList();
  }

  /** Also notes the types of Cohort's that the name contains. */
  private String nameOf(Type type) {
    String name = type.getTypeName();
    COHORT_TYPE.matcher(name).results().map(MatchResult::group).forEach(namedTypes::add);
    return name.replace("java.lang.", "");
  }
}
