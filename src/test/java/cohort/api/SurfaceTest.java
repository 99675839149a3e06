package cohort.api;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** What the API promises about itself: no host, no internal type, and Javadoc throughout. */
class SurfaceTest {
  private static final JavaClasses MAIN = new ClassFileImporter().importPath("target/classes");

  @Test
  void theApiAndAllBelowItUseNoHost() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "cohort.api..",
            "cohort.data..",
            "cohort.constraint..",
            "cohort.pipeline..",
            "cohort.settings..",
            "cohort.report..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "weka..",
            "elki..",
            "cohort.weka..",
            "cohort.elki..",
            "cohort.explorer..",
            "cohort.cli..")
        .check(MAIN);
  }

  private static boolean isApi(JavaClass type) {
    return type.getPackageName().equals("cohort.api")
        && type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(SurfaceTest::isApi).orElse(true);
  }

  @Test
  void publicSignaturesHoldOnlyTheApisTypesAndJavas() {
    List<JavaClass> used = new ArrayList<>();
    for (JavaClass type : MAIN.stream().filter(SurfaceTest::isApi).toList()) {
      used.addAll(type.getAllRawSuperclasses());
      used.addAll(type.getAllRawInterfaces());
      type.getMembers().stream()
          .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
          .forEach(member -> used.addAll(member.getAllInvolvedRawTypes()));
    }
    assertThat(used)
        .isNotEmpty()
        .allMatch(type -> type.isPrimitive() || type.getName().startsWith("java.") || isApi(type));
  }

  @Test
  void everyPublicMemberHasJavadoc() throws Exception {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    Map<String, Boolean> documented = new HashMap<>();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
      File[] sources = new File("src/main/java/cohort/api").listFiles();
      JavacTask task =
          (JavacTask)
              compiler.getTask(null, files, null, null, null, files.getJavaFileObjects(sources));
      for (CompilationUnitTree unit : task.parse()) {
        for (Tree type : unit.getTypeDecls()) {
          collect(new TreePath(new TreePath(unit), type), "", Trees.instance(task), documented);
        }
      }
    }
    assertThat(documented).containsKey(".Cohort.kMeans(int k)");
    assertThat(documented.keySet()).allMatch(documented::get, "has Javadoc");
  }

  private static void collect(TreePath path, String owner, Trees trees, Map<String, Boolean> all) {
    boolean documented = trees.getDocComment(path) != null;
    Tree tree = path.getLeaf();
    if (tree instanceof ClassTree type
        && type.getModifiers().getFlags().contains(Modifier.PUBLIC)) {
      String name = owner + "." + type.getSimpleName();
      all.put(name, documented);
      type.getMembers().forEach(member -> collect(new TreePath(path, member), name, trees, all));
    } else if (tree instanceof MethodTree method
        && method.getModifiers().getFlags().contains(Modifier.PUBLIC)) {
      all.put(owner + "." + method.getName() + "(" + method.getParameters() + ")", documented);
    } else if (tree instanceof VariableTree field
        && field.getModifiers().getFlags().contains(Modifier.PUBLIC)) {
      all.put(owner + "." + field.getName(), documented);
    }
  }
}
