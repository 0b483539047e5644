package org.rdfpath.tools;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/**
 * On a cluster, a task is a fresh process that has only what was serialised for it. An embedded
 * task shares the client's, so no run of one shows what a task would lack.
 */
class FreshTaskTest {
  private static final JavaClasses PRODUCT = ArchitectureTest.PRODUCT;

  /** Without its copy of Xerces, which stands alone. */
  private static final String JENA = "org\\.apache\\.jena\\.(?!ext\\.xerces\\.).*";

  /**
   * Jena's classes initialise each other in a cycle, which fails for good unless it is entered by
   * {@code JenaSystem.init}. So every way from a serialisable class into Jena must pass a class
   * whose static initialiser begins with that call.
   */
  @Test
  void jenaIsStartedBeforeItIsTouched() {
    Map<JavaClass, String> ways = new HashMap<>();
    Deque<JavaClass> reached = new ArrayDeque<>();
    for (JavaClass root : PRODUCT) {
      if (mayBeSent(root) && !arrivesWithJena(root, new HashSet<>())) {
        ways.put(root, root.getSimpleName());
        reached.add(root);
      }
    }
    Map<String, String> unguarded = new TreeMap<>();
    while (!reached.isEmpty()) {
      JavaClass from = reached.remove();
      for (JavaAccess<?> access : from.getAccessesFromSelf()) {
        JavaClass to = access.getTargetOwner();
        String way = ways.get(from) + " > " + to.getSimpleName();
        if (!initialisesItsTarget(access)) {
          continue;
        } else if (to.getName().matches(JENA)) {
          unguarded.putIfAbsent(from.getName(), way);
        } else if (PRODUCT.contain(to.getName())
            && !startsJena(to)
            && ways.putIfAbsent(to, way) == null) {
          reached.add(to);
        }
      }
    }
    assertThat(ways.keySet()).extracting(JavaClass::getSimpleName).contains("PieceReading");
    assertThat(unguarded.values()).isEmpty();
  }

  /**
   * Every enum is serialisable, but one without an interface of its own travels only in a field.
   */
  private static boolean mayBeSent(JavaClass type) {
    return type.isEnum() && type.getInterfaces().isEmpty()
        ? type.getFieldsWithTypeOfSelf().stream()
            .map(JavaField::getOwner)
            .anyMatch(owner -> !owner.equals(type) && owner.isAssignableTo(Serializable.class))
        : type.isAssignableTo(Serializable.class);
  }

  /** Whether deserialising an instance initialises a class that starts Jena. */
  private static boolean arrivesWithJena(JavaClass type, Set<JavaClass> seen) {
    return startsJena(type)
        || (seen.add(type)
            && PRODUCT.contain(type.getName())
            && type.getFields().stream()
                .filter(field -> !field.getModifiers().contains(JavaModifier.STATIC))
                .filter(field -> !field.getModifiers().contains(JavaModifier.TRANSIENT))
                .anyMatch(field -> arrivesWithJena(field.getRawType(), seen)));
  }

  private static boolean startsJena(JavaClass type) {
    return type.getStaticInitializer().stream()
            .flatMap(block -> block.getAccessesFromSelf().stream())
            .min(Comparator.comparingInt(JavaAccess::getLineNumber))
            .filter(first -> first.getTarget().getFullName().endsWith(".JenaSystem.init()"))
            .isPresent()
        || type.getRawSuperclass().filter(FreshTaskTest::startsJena).isPresent();
  }

  /** The use of an instance does not: whatever made that instance came first. */
  private static boolean initialisesItsTarget(JavaAccess<?> access) {
    return access.getName().equals("<init>")
        || access
            .getTarget()
            .resolveMember()
            .map(member -> member.getModifiers().contains(JavaModifier.STATIC))
            .orElse(false);
  }

  /** The endpoint's settings are its server's, and the training is a process of its own. */
  @Test
  void theClientCanSetNothingUpForItsProcessAlone() {
    fields().that().areStatic().should().beFinal().check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackage("..tools.serve..")
        .and()
        .doNotBelongToAnyOf(Training.class)
        .should()
        .callMethod(System.class, "setProperty", String.class, String.class)
        .check(PRODUCT);
  }
}
