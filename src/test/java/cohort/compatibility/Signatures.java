package cohort.compatibility;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weka.core.Tag;

/**
 * The classes and members that a program can name. A member is listed under each class that has it,
 * so it may move between base classes.
 */
final class Signatures {
  private static final String API = "cohort.api";

  private Signatures() {}

  /**
   * What the manual of a built checkout shows: all of the API, and of the classes that its pages on
   * the hosts name, the methods that they name and each option's getter, setter and choices.
   */
  static Facts shown(Path checkout) throws IOException {
    StringBuilder pages = new StringBuilder();
    for (String page : List.of("weka", "elki", "options", "command", "anonymity")) {
      pages.append(Files.readString(checkout.resolve("docs/" + page + ".md")));
    }
    String manual = pages.toString();
    List<Class<?>> own = classesIn(checkout.resolve("target/classes"));
    Facts facts = new Facts();
    for (Class<?> type : own) {
      if (type.getPackageName().equals(API) && isPublic(type)) {
        add(facts, type, member -> member.getDeclaringClass() == type);
      } else if (type.getName().matches("(weka|elki|cohort\\.elki)\\.[\\w.]+")
          && Pattern.compile("[`.]" + type.getSimpleName() + "\\b").matcher(manual).find()) {
        add(
            facts,
            type,
            member ->
                own.contains(member.getDeclaringClass())
                    && (member instanceof Constructor
                        || manual.matches("(?s).*[`.]" + member.getName() + "\\(.*")
                        || isOfAnOption(type, member)));
      }
    }
    return facts;
  }

  /** All public members of these classes. */
  static Facts offered(Collection<String> classes) {
    Facts facts = new Facts();
    classes.forEach(name -> load(name).ifPresent(type -> add(facts, type, member -> true)));
    return facts;
  }

  static Optional<Class<?>> load(String name) {
    try {
      return Optional.of(Class.forName(name, false, Signatures.class.getClassLoader()));
    } catch (ClassNotFoundException gone) {
      return Optional.empty();
    }
  }

  private static List<Class<?>> classesIn(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .map(file -> root.relativize(file).toString().replace(File.separatorChar, '.'))
          .filter(name -> name.endsWith(".class"))
          .sorted()
          .flatMap(name -> load(name.replaceFirst("\\.class$", "")).stream())
          .toList();
    }
  }

  /** Whether a member is one of a getter and a setter, or the choices that a setter takes. */
  static boolean isOfAnOption(Class<?> type, Member member) {
    String setter = member.getName().replaceFirst("^get", "set");
    return member instanceof Field field
        ? field.getType() == Tag[].class
        : setter.matches("set[A-Z].*")
            && Arrays.stream(type.getMethods()).anyMatch(each -> each.getName().equals(setter));
  }

  private static boolean isPublic(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
  }

  private static void add(Facts facts, Class<?> type, Predicate<Member> chosen) {
    if (isPublic(type)) {
      facts.add(type.getName(), "public");
      facts.addAll(
          type.getName(),
          Stream.concat(
                  above(type)
                      .filter(each -> !each.startsWith("cohort.") && !each.endsWith(".Object"))
                      .map(each -> "is a " + each),
                  Stream.<Member[]>of(type.getConstructors(), type.getMethods(), type.getFields())
                      .flatMap(Arrays::stream)
                      .filter(chosen)
                      .map(Signatures::signature))
              .sorted()
              .toList());
    }
  }

  /** Through these types a host, or a program written for it, calls the class. */
  private static Stream<String> above(Class<?> type) {
    return Stream.concat(
            Stream.<Class<?>>ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
        .flatMap(each -> Stream.concat(Stream.of(each.getName()), above(each)));
  }

  private static String signature(Member member) {
    String text;
    if (member instanceof Field field) {
      text = field.getGenericType().getTypeName() + " " + field.getName();
    } else {
      Executable code = (Executable) member;
      String parameters = names(code.getGenericParameterTypes());
      text =
          (code instanceof Method method
                  ? method.getGenericReturnType().getTypeName() + " " + method.getName()
                  : "new")
              + "("
              + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
              + ")"
              + (code.getExceptionTypes().length > 0
                  ? " throws " + names(code.getExceptionTypes())
                  : "");
    }
    return (Modifier.isStatic(member.getModifiers()) ? "static " : "")
        + text.replace("java.lang.", "").replace(API + ".", "");
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(joining(", "));
  }
}
